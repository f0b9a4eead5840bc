package page

import (
	"encoding/json"
	"math"
	"slices"
	"strings"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/text/inert"
)

// data is what assets/report.js reads. All its text is inert. To keep a large
// report small, findings are rows and each text is stored once.
type data struct {
	ShowNotes bool              `json:"showNotes"`
	Files     []dataFile        `json:"files"`
	Rules     []json.RawMessage `json:"rules"`
	Findings  []json.RawMessage `json:"findings"`
	Texts     []json.RawMessage `json:"texts"`

	textIndex    map[string]int
	ruleIndex    map[finding.Rule]int
	findingIndex map[*finding.Finding]int
	// size is about the number of bytes on the page so far.
	size int
}

// row is a JSON array whose members report.js names by position.
type row []any

type dataFile struct {
	Path         string          `json:"path"`
	Verdict      string          `json:"verdict"`
	Summary      string          `json:"summary"`
	Worst        int             `json:"worst"`
	Coverage     []int           `json:"coverage"`
	Parts        json.RawMessage `json:"parts,omitempty"`
	Scene        []byte          `json:"scene,omitempty"`
	SceneLeftOut bool            `json:"sceneLeftOut,omitempty"`
	NotDrawn     []int           `json:"notDrawn,omitempty"`
}

type dataRule struct {
	ID          string `json:"id"`
	Heading     string `json:"heading"`
	Title       string `json:"title"`
	Description string `json:"description"`
	Help        string `json:"help"`
	Source      string `json:"source"`
	Text        string `json:"text"`
	Language    string `json:"language"`
}

type dataSite struct {
	Parts       []int       `json:"parts,omitempty"`
	Occurrences []uint64    `json:"occurrences,omitempty"`
	Bodies      []uint64    `json:"bodies,omitempty"`
	Faces       []uint64    `json:"faces,omitempty"`
	Edges       []uint64    `json:"edges,omitempty"`
	Strokes     [][]float64 `json:"strokes,omitempty"`
}

// encode returns JSON that is inert in a web page. It cannot fail, since the page's values hold no number that JSON lacks.
func encode(value any) json.RawMessage {
	encoded, _ := json.Marshal(value)
	return inert.JSON(encoded)
}

func newData(p *Page) *data {
	d := &data{
		ShowNotes: p.ShowNotes, Files: []dataFile{}, Rules: []json.RawMessage{}, Findings: []json.RawMessage{},
		textIndex: map[string]int{}, ruleIndex: map[finding.Rule]int{}, findingIndex: map[*finding.Finding]int{},
	}
	d.store("")
	for _, f := range p.Files {
		d.Files = append(d.Files, dataFile{Path: inert.Text(f.Path), Verdict: f.Verdict, Summary: f.Summary, Worst: int(f.Worst), Coverage: d.texts(f.Coverage)})
	}
	// The list of files stands in the template too.
	d.size += 2 * len(encode(d.Files))
	return d
}

// add appends a value to one of the lists, and returns its index.
func (d *data) add(list *[]json.RawMessage, value any) int {
	encoded := encode(value)
	*list, d.size = append(*list, encoded), d.size+len(encoded)+1
	return len(*list) - 1
}

// store returns the index of a text that is inert. That of the empty text is 0.
func (d *data) store(text string) int {
	index, known := d.textIndex[text]
	if !known {
		index = d.add(&d.Texts, text)
		d.textIndex[text] = index
	}
	return index
}

func (d *data) texts(raw []string) []int {
	indexes := make([]int, len(raw))
	for i, text := range raw {
		indexes[i] = d.store(inert.Text(text))
	}
	return indexes
}

func (d *data) rule(r finding.Rule) int {
	index, known := d.ruleIndex[r]
	if !known {
		index = d.add(&d.Rules, dataRule{
			inert.Text(r.ID), inert.Text(Heading(r)), inert.Lines(r.Title), inert.Lines(r.Description), inert.Lines(r.Help),
			inert.Lines(r.Source), inert.Lines(strings.TrimSpace(r.Text)), inert.Text(r.Language),
		})
		d.ruleIndex[r] = index
	}
	return index
}

func (d *data) addFinding(f Finding) {
	fixable := ""
	if f.Fixable {
		fixable = "the command steplint fix can mend this"
	}
	r := row{
		f.File, d.rule(f.Of), int(f.Level), f.Line, f.Column,
		d.texts([]string{f.Message, f.Instance, f.Entity, f.Part, f.Label, f.Help, f.Lowered, f.Affects.String(), f.Affects.Meaning(), fixable}),
		[]int{d.store(f.Pieces[0]), d.store(f.Pieces[1]), d.store(f.Pieces[2])},
		d.texts(f.Details), d.texts(f.Relations), siteOf(f.Site),
	}
	if c := f.Context; c != nil {
		r = append(r, row{d.neighbours(c.UsedBy), c.MoreUsedBy}, row{d.neighbours(c.RefersTo), c.MoreRefersTo})
	}
	d.findingIndex[f.Finding] = d.add(&d.Findings, r)
}

func (d *data) neighbours(neighbours []finding.Neighbour) []row {
	rows := make([]row, len(neighbours))
	for i, n := range neighbours {
		rows[i] = row{d.texts([]string{n.Instance, n.Entity, n.Attribute}), n.Line}
	}
	return rows
}

func siteOf(site *finding.Site) dataSite {
	if site == nil {
		return dataSite{}
	}
	own := dataSite{Parts: site.Parts, Occurrences: site.Occurrences, Bodies: site.Bodies, Faces: site.Faces, Edges: site.Edges}
	for _, s := range site.Strokes {
		numbers := slices.Concat([]float64{float64(s.Body)}, s.From[:], s.To[:])
		for n, x := range numbers[1:] {
			numbers[n+1] = math.Round(x*1e5) / 1e5
		}
		if !slices.ContainsFunc(numbers, func(x float64) bool { return math.IsNaN(x) || math.IsInf(x, 0) }) {
			own.Strokes = append(own.Strokes, numbers)
		}
	}
	return own
}

// marksOf returns the attribute by which a row of a table says what it marks.
func marksOf(marks []Mark) string {
	rows := []row{}
	for _, m := range marks {
		rows = append(rows, row{m.Tone, siteOf(m.Site)})
	}
	return string(encode(rows))
}

func siteMarks(site *finding.Site) string { return marksOf([]Mark{{"chosen", site}}) }

func partRows(parts []finding.Part) []row {
	rows := make([]row, len(parts))
	for i, part := range parts {
		children := []row{}
		for _, child := range part.Children {
			if child.Part >= 0 && child.Part < len(parts) {
				children = append(children, row{child.Part, child.Count})
			}
		}
		rows[i] = row{inert.Text(part.Label), inert.Text(part.Instance), children}
	}
	return rows
}
