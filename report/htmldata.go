package report

import (
	"strings"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/text/inert"
)

// pageRelated is how many related places a finding lists on the page.
const pageRelated = 50

// pageData is what page/model.js reads. All its text is inert. To keep a large
// report small enough to mail, findings are rows and each text is stored once.
type pageData struct {
	ShowNotes  bool        `json:"showNotes"`
	Files      []pageFile  `json:"files"`
	Rules      []pageRule  `json:"rules"`
	Findings   []row       `json:"findings"`
	Texts      []string    `json:"texts"`
	Wireframes []wireframe `json:"wireframes"`

	textIndex map[string]int
	ruleIndex map[finding.Rule]int
	// points is how many more points the page's wireframes may hold.
	points int
}

// row is a JSON array whose members model.js names by position.
type row []any

type pageFile struct {
	Path     string  `json:"path"`
	Verdict  verdict `json:"verdict"`
	Coverage []int   `json:"coverage"`
	Parts    []row   `json:"parts"`
}

type pageRule struct {
	jsonRule
	Text     string `json:"text,omitempty"`
	Language string `json:"language,omitempty"`
}

func pageDataOf(results []finding.Result, options Options) *pageData {
	d := &pageData{
		ShowNotes: options.lists(finding.Note),
		Files:     []pageFile{}, Rules: []pageRule{}, Findings: []row{}, Wireframes: []wireframe{},
		textIndex: map[string]int{}, ruleIndex: map[finding.Rule]int{}, points: pagePoints,
	}
	d.text("")
	for i := range results {
		d.Files = append(d.Files, d.file(results[i], options))
	}
	// The most serious findings come first, also for the points of the wireframes.
	for level := finding.Error; level >= finding.Note && options.keeps(level); level-- {
		for i := range results {
			for j := range results[i].Findings {
				if f := &results[i].Findings[j]; f.Level == level {
					d.Findings = append(d.Findings, d.finding(i, ruleOf(&results[i], f.Rule), f))
				}
			}
		}
	}
	return d
}

// text returns the index of a text. That of the empty text is 0.
func (d *pageData) text(raw string) int { return d.store(inert.Text(raw)) }

func (d *pageData) store(text string) int {
	index, known := d.textIndex[text]
	if !known {
		index = len(d.Texts)
		d.textIndex[text] = index
		d.Texts = append(d.Texts, text)
	}
	return index
}

func (d *pageData) texts(raw []string) []int {
	indexes := make([]int, len(raw))
	for i, text := range raw {
		indexes[i] = d.text(text)
	}
	return indexes
}

func (d *pageData) file(result finding.Result, options Options) pageFile {
	var remarks []string
	if result.Failure != "" {
		remarks = append(remarks, failure(result))
	}
	for _, r := range coverage(pageList, result) {
		remarks = append(remarks, r.String())
	}
	parts := make([]row, len(result.Parts))
	for i, part := range result.Parts {
		children := []row{}
		for _, child := range part.Children {
			if child.Part >= 0 && child.Part < len(parts) {
				children = append(children, row{child.Part, child.Count})
			}
		}
		parts[i] = row{d.text(part.Label), inert.Text(part.Instance), children}
	}
	return pageFile{inert.Text(result.Path), tallyOf(options, result).Verdict, d.texts(remarks), parts}
}

func (d *pageData) rule(r finding.Rule) int {
	index, known := d.ruleIndex[r]
	if !known {
		index = len(d.Rules)
		d.ruleIndex[r] = index
		words := jsonRule{inert.Text(r.ID), inert.Lines(r.Title), inert.Lines(r.Description), inert.Lines(r.Help), inert.Lines(r.Source)}
		d.Rules = append(d.Rules, pageRule{words, inert.Lines(strings.TrimSpace(r.Text)), inert.Text(r.Language)})
	}
	return index
}

func (d *pageData) finding(file int, rule finding.Rule, f *finding.Finding) row {
	e, _ := excerptOf(f)
	r := row{
		file, d.rule(rule), int(f.Level), f.Line, f.Column,
		d.texts([]string{f.Message, f.Instance, f.Entity, f.Part, f.Label, f.Help, f.Lowered, f.Affects.String(), f.Affects.Meaning()}),
		[]int{d.store(e.before), d.store(e.marked), d.store(e.after)},
		d.texts(f.Details), d.texts(few(f.Related, pageRelated, relation)),
	}
	if c := f.Context; c != nil {
		r = append(r, d.neighbours(c.UsedBy), d.neighbours(c.RefersTo), d.wireframe(c.Edges))
	}
	return r
}

func (d *pageData) neighbours(neighbours []finding.Neighbour) []row {
	rows := make([]row, len(neighbours))
	for i, n := range neighbours {
		rows[i] = row{d.text(n.Instance), d.text(n.Entity), d.text(n.Attribute), n.Line}
	}
	return rows
}

// wireframe returns the index of the drawing of the edges, or -1 where there is nothing to draw.
func (d *pageData) wireframe(edges []finding.Edge) int {
	w, points := wireframeOf(edges, min(d.points, wireframePoints))
	if points == 0 && w.LeftOut == 0 {
		return -1
	}
	d.points -= points
	d.Wireframes = append(d.Wireframes, w)
	return len(d.Wireframes) - 1
}
