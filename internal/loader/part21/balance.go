package part21

import (
	"regexp"
	"slices"
	"strings"
)

// The records that every header has are of a fixed form. So where one has a parenthesis too
// many or too few, each place for it can be tried, and the form tells the right one. A record
// is reduced to one byte for each token, with s for a string.

const (
	textForm = `[s$]`
	listForm = `(?:\(s?(?:,s)*\)|\$)`
)

var recordForms = map[string]*regexp.Regexp{
	"file_description": recordForm(listForm, textForm),
	"file_name":        recordForm(textForm, textForm, listForm, listForm, textForm, textForm, textForm),
	"file_schema":      recordForm(`\(s(?:,s)*\)`),
}

func recordForm(values ...string) *regexp.Regexp {
	return regexp.MustCompile(`^\(` + strings.Join(values, ",") + `\)`)
}

// mostTokens bounds the search, whose cost grows with their square.
const mostTokens = 200

var balanceRecord = &repair{edits: balanced}

// isFirstOfItsName reports whether a span is that of the latest header record, and no earlier one has its name.
func (p *parser) isFirstOfItsName(span Span) bool {
	header := p.file.Header
	last := len(header) - 1
	return last >= 0 && header[last].Span == span && recordForms[header[last].Name] != nil &&
		slices.IndexFunc(header, func(r Record) bool { return r.Name == header[last].Name }) == last
}

func balanced(f *File, record Span) []Edit {
	c := cursor{text: f.text[:record.End], pos: record.Start}
	form := recordForms[strings.ToLower(string(c.word()))]
	kinds, tokens := c.tokens()
	if kinds == "" {
		return nil
	}
	if whole := len(form.FindString(kinds)); whole > 0 {
		return f.withoutTail(kinds[whole:], tokens[whole-2], tokens[whole:])
	}
	readings := map[string]Edit{}
	try := func(reading string, e Edit) {
		if form.FindString(reading) == reading {
			readings[reading] = e
		}
	}
	for n, token := range tokens {
		if kinds[n] == '(' || kinds[n] == ')' {
			try(kinds[:n]+kinds[n+1:], Edit{Span: token})
		}
		try(kinds[:n]+"("+kinds[n:], Insert(token.Start, "("))
		try(kinds[:n+1]+")"+kinds[n+1:], Insert(token.End, ")"))
	}
	for _, e := range readings {
		if len(readings) == 1 {
			return []Edit{e}
		}
	}
	return nil
}

// withoutTail removes what follows a whole record, if that is only closing parentheses, or says the last value again.
func (f *File) withoutTail(kinds string, last Span, tokens []Span) (edits []Edit) {
	if strings.HasPrefix(kinds, ",s)") && f.Source(tokens[1]) == f.Source(last) {
		kinds = kinds[len(",s"):]
	}
	if strings.Trim(kinds, ")") != "" {
		return nil
	}
	for _, token := range tokens {
		edits = append(edits, f.Replace(token, ""))
	}
	return edits
}

// tokens reads up to a semicolon that ends the text. It returns nothing if there is none, or if a token is of no kind that a header has.
func (c *cursor) tokens() (kinds string, spans []Span) {
	for len(spans) < mostTokens {
		b := c.space()
		start := c.pos
		switch c.skipToken(); {
		case b == ';' && c.space() == 0:
			return kinds, spans
		case b == '\'':
			b = 's'
		case !strings.ContainsRune("(),$", rune(b)) || c.pos != start+1:
			return "", nil
		}
		kinds, spans = kinds+string(b), append(spans, Span{start, c.pos})
	}
	return "", nil
}
