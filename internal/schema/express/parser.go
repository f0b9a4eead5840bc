package express

import (
	"fmt"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/text/suggest"
)

// The parser descends the grammar of annex A with one token in hand, and stops
// at the first error. These limits bound the depth of its trees, so that all
// that reads one may recurse.
const (
	// MaxSize is the length of the longest text, in bytes.
	MaxSize = 256 << 20
	// maxNesting bounds brackets, blocks and types within each other.
	maxNesting = 500
	// maxOperators bounds the operators and qualifiers between two semicolons.
	maxOperators = 20_000
)

type parser struct {
	scanner
	token token
	// end is where the last token that was taken ends.
	end                int32
	nesting, operators int
	// defers leaves rules and the bodies of algorithms for later.
	defers bool
}

// Parse returns the syntax tree of a text. An error is a Diagnostic.
func Parse(path, text string) (*File, error) { return newParser(path, text).parse() }

func (p *parser) parse() (file *File, err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case Diagnostic:
			file, err = nil, cause
		default:
			panic(cause)
		}
	}()
	if len(p.text) > MaxSize {
		p.fail(Span{}, "the schema is larger than the limit of %d MiB", MaxSize>>20)
	}
	p.next()
	if p.is("iso") {
		p.fail(p.token, "this is an exchange file, not an EXPRESS schema")
	}
	for len(p.file.Schemas) == 0 || p.token.kind != endToken {
		s := p.schema()
		p.file.Schemas = append(p.file.Schemas, s)
		p.file.named[s.Name.Name] = append(p.file.named[s.Name.Name], s)
	}
	return p.file, nil
}

func newParser(path, text string) *parser {
	words := make(map[string]word, min(len(text)/256, 1<<14))
	return &parser{scanner: scanner{file: &File{Path: path, Text: text, named: map[string][]*Schema{}}, text: text, words: words}}
}

// next takes the token in hand.
func (p *parser) next() token {
	taken := p.token
	p.end = taken.End
	p.token = p.scan()
	return taken
}

// peek returns the text of the token after the one in hand.
func (p *parser) peek() string {
	ahead := p.scanner
	return ahead.scan().text
}

func (p *parser) is(text string) bool { return p.token.text == text }

func (p *parser) accept(text string) bool {
	if !p.is(text) {
		return false
	}
	p.next()
	return true
}

func (p *parser) expect(text string) {
	if !p.accept(text) {
		p.unexpected(display(text), text)
	}
}

// semicolon ends a declaration or a statement. A missing one is reported where
// it belongs, which is seldom the line of the next token.
func (p *parser) semicolon() {
	if !p.accept(";") {
		p.fail(Span{p.end, p.end}, "expected ';' before %s", p.found())
	}
	p.operators = 0
}

// close takes the keyword that ends a block and its semicolon.
func (p *parser) close(keyword string) {
	p.expect(keyword)
	p.semicolon()
}

// unexpected fails at the token in hand, which may be one of keywords misspelt.
func (p *parser) unexpected(wanted string, keywords ...string) {
	p.misplaced(p.token, wanted, keywords...)
}

func (p *parser) misplaced(t token, wanted string, keywords ...string) {
	p.token = t
	p.fail(t, "expected %s, found %s%s", wanted, p.found(), hint(t, keywords))
}

func hint(t token, keywords []string) string {
	if nearest := suggest.Nearest(t.text, slices.Values(keywords)); t.kind == nameToken && nearest != "" && isLetter(nearest[0]) {
		return "; did you mean " + display(nearest) + "?"
	}
	return ""
}

func (p *parser) found() string {
	switch p.token.kind {
	case endToken:
		return "the end of the file"
	case stringToken, encodedToken:
		return "a string"
	case fixedToken:
		return display(p.token.text)
	default:
		return fmt.Sprintf("'%.80s'", p.file.Source(p.token))
	}
}

func display(fixed string) string {
	if isLetter(fixed[0]) {
		return strings.ToUpper(fixed)
	}
	return "'" + fixed + "'"
}

// from returns the span from start to the end of the last token taken.
func (p *parser) from(start int32) Span { return Span{start, p.end} }

func (p *parser) enter() {
	if p.nesting++; p.nesting > maxNesting {
		p.fail(p.token, "nested deeper than the limit of %d levels", maxNesting)
	}
}

func (p *parser) leave() { p.nesting-- }

func (p *parser) atName() bool { return p.token.kind == nameToken }

func (p *parser) ident() Ident {
	if !p.atName() {
		if reserved[p.token.text] {
			p.fail(p.token, "expected a name, found the reserved word %s", p.found())
		}
		p.unexpected("a name")
	}
	t := p.next()
	return Ident{t.Span, t.text}
}

// commaList parses one item or more, with commas between them.
func commaList[T any](p *parser, item func() T) []T {
	items := []T{item()}
	for p.accept(",") {
		items = append(items, item())
	}
	return items
}

// bracketedList parses a commaList in parentheses.
func bracketedList[T any](p *parser, item func() T) []T {
	p.expect("(")
	items := commaList(p, item)
	if !p.accept(")") {
		p.unexpected("',' or ')'")
	}
	return items
}
