package page

// This file shares out the room on a page, which must stay small enough to mail:
// first to the findings, then to the tables, and then to the pictures.

import (
	"encoding/base64"
	"html/template"
	"slices"
	"strings"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/text/phrase"
)

const (
	// mostBytes leaves room, under 20 MB, for the script and the first screen.
	mostBytes = 19_000_000
	// mostTableBytes is for all the files together, and mostRows for one table.
	mostTableBytes = 4_000_000
	mostRows       = 1000
)

// roomForFindings grows with the files, so that a small one never has a large page.
func roomForFindings(files []File) int {
	const least, most, perFile, perInstance = 1_000_000, 7_000_000, 4000, 4
	room := least
	for _, f := range files {
		room += perFile + perInstance*f.Instances
	}
	return min(room, most)
}

// held is the pieces of the page that show what one file holds.
type held struct {
	Figures, Bill, Requirements, Facts template.HTML
}

// tables is what the templates in contents.html read.
type tables struct {
	*finding.Contents
	File  int
	Parts []finding.Part
	// Name is that of the file, where there are several.
	Name                       string
	MoreBill, MoreRequirements int
	// Weighed reports whether any line of the bill has a mass.
	Weighed bool
}

func (doc *document) fill(d *data, layout *template.Template) error {
	if doc.Findings != nil {
		room := d.size + roomForFindings(doc.Files)
		for f := range doc.Findings {
			if d.size > room {
				break
			}
			d.addFinding(f)
		}
	}
	if n := doc.Listed - len(d.Findings); n > 0 {
		doc.LeftOut = append(doc.LeftOut, phrase.Count(n, "finding")+" of "+phrase.Number(doc.Listed)+
			", the least serious and the repeats; --format json lists them all")
	}
	doc.cutChanges(d)
	if err := doc.addTables(d, layout); err != nil {
		return err
	}
	doc.addScenes(d)
	return nil
}

// cutChanges keeps the first changes, as far as they and their marks fit.
func (doc *document) cutChanges(d *data) {
	const mostChanges, markup = 5000, 200
	room := d.size + mostTableBytes
	for n, c := range doc.Changes {
		if d.size += markup + 2*len(encode(c)); n == mostChanges || d.size > room {
			doc.LeftOut = append(doc.LeftOut, phrase.Count(len(doc.Changes)-n, "change")+"; the text format lists them all")
			doc.Changes, d.size = doc.Changes[:n], min(d.size, room)
			return
		}
	}
}

func (doc *document) addTables(d *data, layout *template.Template) error {
	doc.Held = make([]held, len(doc.Files))
	room, leftOut := mostTableBytes, 0
	for _, n := range byNeed(doc.Files) {
		own, size, err := doc.hold(n, layout)
		if err != nil {
			return err
		}
		parts := encode(partRows(doc.Files[n].Parts))
		if size += len(parts); size > room {
			leftOut++
			continue
		}
		room, d.size = room-size, d.size+size
		doc.Held[n], d.Files[n].Parts = own, parts
	}
	if leftOut > 0 {
		doc.LeftOut = append(doc.LeftOut, "the parts and tolerances of "+phrase.Count(leftOut, "file"))
	}
	return nil
}

func (doc *document) hold(n int, layout *template.Template) (own held, size int, err error) {
	f := doc.Files[n]
	if f.Contents == nil {
		return own, 0, nil
	}
	t := tables{Contents: new(*f.Contents), File: n, Parts: f.Parts}
	if len(doc.Files) > 1 {
		t.Name = f.Path
	}
	t.Bill = slices.DeleteFunc(slices.Clone(t.Bill), func(l finding.BillLine) bool { return l.Part < 0 || l.Part >= len(f.Parts) })
	t.Bill, t.MoreBill = firstRows(t.Bill)
	t.Requirements, t.MoreRequirements = firstRows(t.Requirements)
	t.Weighed = slices.ContainsFunc(t.Bill, func(l finding.BillLine) bool { return l.Mass != "" })
	for name, piece := range map[string]*template.HTML{"figures": &own.Figures, "bill": &own.Bill, "requirements": &own.Requirements, "facts": &own.Facts} {
		var text strings.Builder
		if err := layout.ExecuteTemplate(&text, name, t); err != nil {
			return own, 0, err
		}
		*piece, size = template.HTML(text.String()), size+text.Len()
	}
	return own, size, nil
}

func firstRows[Row any](rows []Row) (first []Row, more int) {
	n := min(len(rows), mostRows)
	return rows[:n], len(rows) - n
}

func (doc *document) addScenes(d *data) {
	leftOut := 0
	for _, n := range byNeed(doc.Files) {
		c, f := doc.Files[n].Contents, &d.Files[n]
		if c == nil {
			continue
		}
		f.NotDrawn = d.texts(c.NotDrawn)
		if size := base64.StdEncoding.EncodedLen(len(c.Scene)); size > 0 && d.size+size > mostBytes {
			f.SceneLeftOut = true
			leftOut++
		} else if size > 0 {
			f.Scene, d.size, doc.Drawn = c.Scene, d.size+size, true
		}
	}
	if leftOut > 0 {
		doc.LeftOut = append(doc.LeftOut, "the pictures of "+phrase.Count(leftOut, "file")+"; a report on fewer files has them")
	}
}

// Toleranced reports whether any file has a table of requirements.
func (doc *document) Toleranced() bool {
	return slices.ContainsFunc(doc.Held, func(h held) bool { return h.Requirements != "" })
}

// HasParts reports whether any file has a product.
func (doc *document) HasParts() bool {
	return slices.ContainsFunc(doc.Files, func(f File) bool { return len(f.Parts) > 0 })
}

// Order returns the indexes of the files, the worst first.
func (doc *document) Order() []int { return byNeed(doc.Files) }
