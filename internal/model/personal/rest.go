package personal

import (
	"regexp"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model/damage"
	"github.com/steplint/steplint/internal/model/document"
)

// Unsearchable returns the first record that may hold a mention, and is too damaged to tell.
func Unsearchable(p *population.Population) (_ part21.Span, found bool) {
	for _, record := range p.Header {
		miscounted := record.Name == "file_name" && len(record.Values) != len(document.HeaderAttributes(record.Name))
		if record.Broken || miscounted || hasInvalid(p.File, record.Values) {
			return p.LocateInHeader(record), true
		}
	}
	for _, i := range searched(p) {
		shape := p.Shape(i)
		miscounted := shape.Is(p.Schema.Entity("person")) && slices.ContainsFunc(shape.Slots, func(s population.Slot) bool { return s.Attribute == nil })
		if shape.Signature.Broken || miscounted && shape.Known || hasInvalid(p.File, p.Parameters(i)) {
			return p.Locate(i), true
		}
	}
	return part21.Span{}, false
}

func hasInvalid(file *part21.File, values []part21.Value) bool {
	return damage.AnyInvalid(values) || slices.ContainsFunc(values, func(v part21.Value) bool { return damage.AnyInvalid(file.List(v)) })
}

var homeOwner = regexp.MustCompile(`(?i)` + homeFolders + `([^/\\]+)`)

// Traces returns the strings and comments, anywhere in a file, that hold a local path, a mail
// address, or a word of a name that is in some mentions. Only Kind, Text and Span are set.
func Traces(file *part21.File, mentions []Mention) (traces []Mention) {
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
	for span, text := range file.Texts {
		m := Mention{Instance: part21.None, Span: span}
		isNamed := len(known) > 0 && slices.ContainsFunc(words(text), func(word string) bool { return known[word] })
		if (isNamed || strings.ContainsAny(text, `/\@`)) && m.read(text, isNamed) {
			m.Anonymous = ""
			traces = append(traces, m)
		}
	}
	return traces
}
