package personal

import (
	"regexp"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model/document"
)

// Unsearchable returns the first record that may hold a mention, and is too damaged to tell.
func Unsearchable(p *population.Population) (_ part21.Span, found bool) {
	for _, record := range p.Header {
		miscounted := record.Name == "file_name" && len(record.Values) != len(document.HeaderAttributes(record.Name))
		if record.Broken || miscounted || slices.ContainsFunc(record.Values, p.HoldsInvalid) {
			return p.LocateInHeader(record), true
		}
	}
	for _, i := range searched(p) {
		shape := p.Shape(i)
		miscounted := shape.Is(p.Schema.Entity("person")) && slices.ContainsFunc(shape.Slots, func(s population.Slot) bool { return s.Attribute == nil })
		if !p.IsLegible(i) || miscounted && shape.Known {
			return p.Locate(i), true
		}
	}
	return part21.Span{}, false
}

var homeOwner = regexp.MustCompile(`(?i)` + homeFolders + `([^/\\]+)`)

// Trace is a string or a line of a comment that holds a local path, a mail address, or a word of a known name.
type Trace struct {
	Kind Kind
	part21.Prose
	// Dispensable marks a line of a comment that comes before the data, and is no notice of copyright.
	Dispensable bool
}

var notice = regexp.MustCompile(`(?i)copyright|\(c\)|©|licen[cs]e`)

// Traces returns those of the whole file. The names that it knows are those in some mentions.
func Traces(file *part21.File, mentions []Mention) (traces []Trace) {
	names, known := newJudge(file), map[string]bool{}
	for _, m := range mentions {
		name, _, _ := strings.Cut(m.Text, "@")
		if owner := homeOwner.FindStringSubmatch(m.Text); owner != nil {
			name = owner[1]
		} else if m.Kind != Name || m.Anonymous != "" || strings.Contains(name, "://") {
			continue
		}
		for _, word := range words(name) {
			// A shorter word is too often something else.
			known[word] = len(word) > 2 && names.isName(word)
		}
	}
	data := file.Size()
	if file.Len() > 0 {
		data = file.Locate(0).Start
	}
	for prose := range file.Prose {
		var m Mention
		isNamed := len(known) > 0 && slices.ContainsFunc(words(prose.Text), func(word string) bool { return known[word] })
		if (isNamed || strings.ContainsAny(prose.Text, `/\@`)) && m.read(prose.Text, isNamed) {
			traces = append(traces, Trace{m.Kind, prose, prose.InComment && prose.End < data && !notice.MatchString(prose.Text)})
		}
	}
	return traces
}
