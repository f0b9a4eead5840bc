package inspect

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/model/pmi"
	"github.com/steplint/steplint/internal/text/phrase"
)

// Summary is what a file holds.
type Summary struct {
	Version      int           `json:"version"`
	Path         string        `json:"path"`
	Exporter     string        `json:"exporter"`
	Preprocessor string        `json:"preprocessor"`
	Written      string        `json:"written"`
	Schemas      []schema      `json:"schemas"`
	Instances    int           `json:"instances"`
	SyntaxFaults int           `json:"syntax_faults"`
	Units        []units       `json:"units"`
	Parts        []part        `json:"parts"`
	Entities     []entityCount `json:"entities"`
	Measures     *measures     `json:"measures,omitempty"`
	Solids       []solid       `json:"solids"`
	PMI          *pmi.PMI      `json:"pmi"`
}

type schema struct {
	Declared []string `json:"declared"`
	Used     string   `json:"used"`
}

type entityCount struct {
	Entity    string `json:"entity"`
	Instances int    `json:"instances"`
	Known     bool   `json:"known"`
}

// Summarize returns what a file holds.
func Summarize(ctx context.Context, file *model.File) (*Summary, error) {
	return summarize(ctx, file, 0)
}

// summarize uses no more than so many goroutines, or for 0 one for each processor.
func summarize(ctx context.Context, file *model.File, jobs int) (*Summary, error) {
	source := file.Source()
	if err := file.Readable(); err != nil {
		return nil, err
	}
	// The positions of FILE_NAME's attributes, from ISO 10303-21, clause 8.
	const timeStamp, preprocessorVersion, originatingSystem = 1, 4, 5
	s := &Summary{
		Version:      version,
		Path:         file.Path(),
		Exporter:     fileName(source, originatingSystem),
		Preprocessor: fileName(source, preprocessorVersion),
		Written:      fileName(source, timeStamp),
		Instances:    source.Len(),
		SyntaxFaults: len(source.Faults),
		Units:        countUnits(file),
		Parts:        listParts(file),
		Entities:     countEntities(file),
		Solids:       []solid{},
		PMI:          file.PMI(),
	}
	for _, m := range file.Models() {
		report := m.Choice.Report
		s.Schemas = append(s.Schemas, schema{append([]string{}, report.Declared...), report.Used})
	}
	return s, s.measure(ctx, file, jobs)
}

// fileName returns an attribute of the header's FILE_NAME, or "".
func fileName(source *part21.File, position int) string {
	for _, record := range source.Header {
		if record.Name == "file_name" && position < len(record.Values) {
			return strings.TrimSpace(source.Text(record.Values[position]))
		}
	}
	return ""
}

func countEntities(file *model.File) []entityCount {
	totals := map[entityCount]int{}
	for _, m := range file.Models() {
		for _, shape := range m.Population.Shapes {
			if !shape.Foreign && len(shape.Instances) > 0 {
				totals[entityCount{Entity: shape.Name, Known: shape.Known}] += len(shape.Instances)
			}
		}
	}
	counts := []entityCount{}
	for count, total := range totals {
		count.Instances = total
		counts = append(counts, count)
	}
	slices.SortFunc(counts, func(a, b entityCount) int {
		return cmp.Or(cmp.Compare(b.Instances, a.Instances), cmp.Compare(a.title(), b.title()))
	})
	return counts
}

func (c entityCount) title() string { return entityTitle(c.Entity, c.Known) }

func entityTitle(entity string, known bool) string {
	switch {
	case entity == "":
		return "(unreadable)"
	case !known:
		return entity + " (not in the schema)"
	}
	return entity
}

func (s *Summary) print(out *page) {
	out.line("%s", s.Path)
	out.field("exporter", cmp.Or(s.exporter(), "not stated"))
	out.field("written", s.Written)
	for _, schema := range s.Schemas {
		out.field("schema", cmp.Or(strings.Join(schema.Declared, ", "), "not stated"))
		out.field("read with", schema.Used)
	}
	choices := make([]string, len(s.Units))
	for n, choice := range s.Units {
		if choices[n] = choice.String(); len(s.Units) > 1 {
			choices[n] += " (" + phrase.Count(choice.Contexts, "context") + ")"
		}
	}
	out.field("units", choices...)
	out.field("instances", strconv.Itoa(s.Instances))
	if counts := counted((&PMI{PMI: s.PMI}).requirements()); counts != "" {
		out.field("PMI", counts+", which --pmi lists")
	}
	if s.SyntaxFaults > 0 {
		out.field("syntax", phrase.Count(s.SyntaxFaults, "fault")+", which `steplint check` explains")
	}
	if len(s.Parts) > 0 {
		out.heading("Products")
		printTrees(out, s.Parts)
	}
	s.printMeasures(out)
	if len(s.Entities) > 0 {
		out.heading("Entities")
		width := len(strconv.Itoa(s.Entities[0].Instances))
		for _, count := range s.Entities {
			out.line("  %*d  %s", width, count.Instances, count.title())
		}
	}
}

func (s *Summary) exporter() string {
	return strings.Join(slices.Compact(nonEmpty(s.Exporter, s.Preprocessor)), ", through ")
}

func nonEmpty(texts ...string) []string {
	return slices.DeleteFunc(texts, func(text string) bool { return text == "" })
}
