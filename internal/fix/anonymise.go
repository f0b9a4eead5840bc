package fix

import (
	"errors"
	"fmt"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/personal"
	"github.com/steplint/steplint/internal/text/phrase"
)

// Personal is the subject of the change that removes names and paths.
const Personal = "anonymise"

var kindsInWords = map[personal.Kind]string{personal.Name: "a person's name or address", personal.Path: "a local path"}

// removals returns the repairs that take people's names and local paths out of the file.
func (m *mender) removals() (repairs []repair, err error) {
	source := m.file.Source()
	if source.Unreadable {
		return nil, errors.New(source.Frozen())
	}
	mentions := personal.InHeader(source)
	for _, each := range m.file.Models() {
		if span, found := personal.Unsearchable(each.Population); found {
			return nil, fmt.Errorf("%s on line %d is too damaged to be searched for names; mend it first",
				phrase.Cut(source.Source(span)), source.Region(span).Line)
		}
		mentions = append(mentions, personal.InData(each.Population)...)
	}
	for _, mention := range mentions {
		message := strings.ToUpper(phrase.Cut(mention.Entity)) + " holds " + kindsInWords[mention.Kind]
		repairs = append(repairs, repair{subject: Personal, message: message, edits: []part21.Edit{removal(source, mention)}})
	}
	m.removed = append(m.removed, mentions...)
	if repairs != nil {
		return repairs, nil
	}
	// The names are all known now, so the comments can be searched for them.
	m.traces = personal.Traces(source, m.removed)
	for _, trace := range m.traces {
		if trace.Dispensable {
			edit := source.Replace(trace.Span, "(removed)")
			repairs = append(repairs, repair{subject: Personal, message: "a comment holds " + kindsInWords[trace.Kind], edits: []part21.Edit{edit}})
		}
	}
	return repairs, nil
}

// removal keeps the end of a string as it is written where it can, whatever its code page.
func removal(source *part21.File, mention personal.Mention) part21.Edit {
	span, rest := mention.Span, mention.Anonymous
	if rest != "" && !strings.ContainsAny(rest, `'\`) && strings.HasSuffix(source.Source(span), rest+"'") {
		return source.Replace(part21.Span{Start: span.Start + 1, End: span.End - 1 - len(rest)}, "")
	}
	return source.Replace(span, part21.Quote(rest))
}

// leftOver tells of what stays outside the header and the administrative data, where a removal could do harm.
func (m *mender) leftOver() (remarks []string) {
	source := m.file.Source()
	for n, trace := range m.traces {
		if n == m.Shown && m.Shown > 0 {
			return append(remarks, fmt.Sprintf("So may %s (--verbose shows each).", phrase.Count(len(m.traces)-n, "more place")))
		}
		remarks = append(remarks, fmt.Sprintf("Line %d may still hold %s: %s", source.Region(trace.Span).Line, kindsInWords[trace.Kind],
			phrase.Cut(strings.Join(strings.Fields(trace.Text), " "))))
	}
	return remarks
}
