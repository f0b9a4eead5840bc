package express

import (
	"strings"
	"sync"
)

// Most of a long form is WHERE rules and the bodies of algorithms, and one file
// needs few of them. ParseSound only finds where each ends; it is parsed when
// it is first asked for.

// ParseSound is Parse for a text that is known to have no syntax error.
func ParseSound(path, text string) (*File, error) {
	p := newParser(path, text)
	p.defers = true
	return p.parse()
}

// deferred is a part of a tree that may not have been parsed yet.
type deferred[T any] struct {
	value T
	once  sync.Once
	start int32
	// file is nil where the value was parsed with the rest.
	file *File
}

func (d *deferred[T]) get(parse func(*parser) T) *T {
	if d.file != nil {
		d.once.Do(func() {
			p := &parser{scanner: scanner{file: d.file, text: d.file.Text, at: int(d.start), words: map[string]word{}}}
			p.next()
			d.value = parse(p)
		})
	}
	return &d.value
}

// Expr returns the rule's expression.
func (w *Where) Expr() Expr { return *w.expr.get((*parser).expression) }

// Block returns the algorithm's declarations and statements.
func (a *Algorithm) Block() *Block { return a.block.get((*parser).block) }

// whereExpression takes the expression of a rule, up to its semicolon.
func (p *parser) whereExpression(w *Where) {
	if !p.defers {
		w.expr.value = p.expression()
		return
	}
	w.expr.file, w.expr.start = p.file, p.token.Start
	p.at = int(p.token.Start)
	p.end = int32(p.skipToSemicolon())
	p.token = p.scan()
}

// algorithmBlock takes the body of an algorithm, up to the keyword that closes it.
func (p *parser) algorithmBlock(a *Algorithm) {
	if !p.defers {
		a.block.value = p.block()
		return
	}
	a.block.file, a.block.start = p.file, p.token.Start
	p.at = int(p.token.Start)
	// The keywords that open and close an algorithm always follow a semicolon.
	for depth := 1; p.at < len(p.text); p.skipBlanks() {
		switch word := p.text[p.at:wordEnd(p.text, p.at)]; {
		case spells(word, "function") || spells(word, "procedure"):
			depth++
		case spells(word, "end_function") || spells(word, "end_procedure"):
			depth--
		}
		if depth == 0 {
			break
		}
		p.skipToSemicolon()
		p.at = min(p.at+1, len(p.text))
	}
	p.token = p.scan()
}

func spells(word, keyword string) bool {
	return len(word) == len(keyword) && strings.EqualFold(word, keyword)
}

// skipToSemicolon moves to the next one that is a token, and returns the end of the token before it.
func (s *scanner) skipToSemicolon() (end int) {
	piece, _, _ := strings.Cut(s.text[s.at:], ";")
	if strings.Count(piece, "'")%2 == 0 && !strings.Contains(piece, "--") && !strings.Contains(piece, "(*") {
		s.at += len(piece)
		for end = s.at; end > 0 && s.text[end-1] <= ' '; {
			end--
		}
		return end
	}
	for end = s.at; ; end = s.at {
		if t := s.scan(); t.text == ";" || t.kind == endToken {
			s.at = int(t.Start)
			return end
		}
	}
}
