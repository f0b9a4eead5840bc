package diff

// This file writes the page that shows the changes on the new model.

import (
	"cmp"
	"context"
	"io"
	"path/filepath"
	"strings"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/inspect"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/page"
	"github.com/steplint/steplint/internal/scene"
)

var kindTones = map[Kind]page.Tone{Added: page.Added, Removed: page.Removed, Moved: page.Moved, Changed: page.Reshaped}

// WriteHTML writes a result as a page, which names the program's version.
func WriteHTML(ctx context.Context, w io.Writer, r *Result, version string) error {
	p := &page.Page{Version: version, Answer: page.Answer{Tone: page.Plain, Question: "Is it the same model?", Reply: "No", Detail: r.Verdict()}}
	if r.Same {
		p.Answer.Tone, p.Answer.Reply = page.Good, "Yes"
	}
	var paths []string
	for _, file := range []*model.File{r.Old, r.New} {
		if file != nil {
			paths = append(paths, file.Path())
		}
	}
	p.Subject = strings.Join(page.Names(paths), " → ")
	for _, c := range r.Changes {
		p.Changes = append(p.Changes, page.Change{
			Tone: cmp.Or(kindTones[c.Kind], page.Plain), Subject: c.Subject.Heading(), Part: c.Part, Message: c.Message,
		})
	}
	if shown := cmp.Or(r.New, r.Old); shown != nil {
		m := newMarker(r, shown)
		for n, c := range r.Changes {
			p.Changes[n].Marks = m.marks(c)
		}
		contents := inspect.Contents(ctx, shown, m.shown, scene.Options{Former: m.former})
		p.Files = []page.File{{Path: filepath.Base(shown.Path()), Parts: shown.Parts(), Contents: contents}}
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	return page.Write(w, p)
}

// marker finds where changes lie in the picture.
type marker struct {
	*Result
	shown, old *scene.Locator
	// former gathers the removed faces. It is nil unless there are two files.
	former *scene.Former
}

func newMarker(r *Result, shown *model.File) *marker {
	m := &marker{Result: r, shown: scene.NewLocator(shown)}
	if m.old = m.shown; r.Old != nil && r.New != nil {
		m.old, m.former = scene.NewLocator(r.Old), &scene.Former{File: r.Old}
	}
	return m
}

func (m *marker) marks(c Change) (marks []page.Mark) {
	add := func(tone page.Tone, site *finding.Site) {
		if len(site.Bodies)+len(site.Faces)+len(site.Occurrences) > 0 {
			marks = append(marks, page.Mark{Tone: tone, Site: site})
		}
	}
	if c.Faces != nil {
		add(page.Added, m.shown.OfFaces(c.Faces.Added))
		add(page.Removed, m.removed(c.Faces.Removed))
		add(page.Moved, m.shown.OfFaces(c.Faces.Moved.New))
		add(page.Reshaped, m.shown.OfFaces(c.Faces.Reshaped.New))
	} else if c.Kind == Moved && c.placement != part21.None {
		add(page.Moved, &finding.Site{Occurrences: []uint64{scene.ID(m.New.Of(c.placement), c.placement)}})
	}
	return marks
}

func (m *marker) removed(faces []part21.Instance) *finding.Site {
	site := m.old.OfFaces(faces)
	if m.former != nil {
		m.former.Faces = append(m.former.Faces, faces...)
		for _, ids := range [][]uint64{site.Bodies, site.Faces} {
			for n := range ids {
				ids[n] += scene.FormerIDs
			}
		}
	}
	return site
}
