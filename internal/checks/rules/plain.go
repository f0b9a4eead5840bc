package rules

import (
	_ "embed"
	"fmt"
	"slices"
	"strings"
	"sync"

	"go.yaml.in/yaml/v3"

	"github.com/steplint/steplint/internal/evaluator"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/text/phrase"
)

//go:embed plain.yaml
var plainText []byte

// plainMessage is one of plain.yaml, which describes the fields.
type plainMessage struct {
	Of                   string
	Digests              []string
	Title, Heading       string
	Message, Help        string
	When, Found, At, Key string
	Sound, Quotes        bool
}

var plainMessages = sync.OnceValue(func() map[string][]*plainMessage {
	var all []*plainMessage
	if err := yaml.Unmarshal(plainText, &all); err != nil {
		panic(fmt.Errorf("plain.yaml: %w", err))
	}
	byOwner := map[string][]*plainMessage{}
	for _, e := range all {
		byOwner[e.Of] = append(byOwner[e.Of], e)
	}
	return byOwner
})

// plainMessages returns those that are about the clause's text.
func (c clause) plainMessages() []*plainMessage {
	candidates := plainMessages()[c.owner()]
	if candidates == nil {
		return nil
	}
	digest := express.Digest(c.where.Syntax.Expr())
	return slices.DeleteFunc(slices.Clone(candidates), func(e *plainMessage) bool { return !slices.Contains(e.Digests, digest) })
}

// term is an expression of a plain message, as a function of self and found.
type term func(...evaluator.Value) evaluator.Value

// template is a plain message that is compiled for one evaluator.
type template struct {
	*plainMessage
	when, found term
	pieces      []piece
}

// piece is some text, and the expression that follows it, if any does.
type piece struct {
	text   string
	term   term
	entity bool
}

func newTemplate(e *evaluator.Evaluator, scope *dictionary.Scope, source *plainMessage) *template {
	compile := func(text string) term {
		if text == "" {
			return nil
		}
		return e.Term(parseTerm(text), scope, "self", "found")
	}
	t := &template{plainMessage: source, when: compile(source.When), found: compile(source.Found)}
	for rest := source.Message; rest != ""; {
		var p piece
		var expression string
		p.text, rest, _ = strings.Cut(rest, "{")
		expression, rest, _ = strings.Cut(rest, "}")
		expression, p.entity = strings.CutPrefix(expression, "a ")
		p.term = compile(expression)
		t.pieces = append(t.pieces, p)
	}
	return t
}

func parseTerm(text string) express.Expr {
	file, err := express.Parse("plain.yaml", "SCHEMA s; TYPE t = INTEGER; WHERE "+text+"; END_TYPE; END_SCHEMA;")
	if err != nil {
		panic(err)
	}
	return file.Schemas[0].Types[0].Where[0].Expr()
}

// fill returns the template's message, or "" where it does not apply.
func (w *messageWriter) fill(t *template, self, found evaluator.Value) string {
	if t.when != nil && t.when(self, found).Truth() != evaluator.True {
		return ""
	}
	if t.found != nil {
		found = t.found(self, found)
	}
	message := w.buffer[:0]
	for _, p := range t.pieces {
		message = append(message, p.text...)
		if p.term == nil {
			continue
		}
		switch v := p.term(self, found); {
		case v.Kind() == evaluator.Indeterminate, !w.isWritten(v):
			return ""
		case v.Kind() != evaluator.Instance:
			message = append(message, w.e.Show(v)...)
		case p.entity:
			message = append(message, phrase.A(phrase.Cut(w.p.Shape(v.Instance()).Name))...)
		default:
			message = append(message, w.p.Label(v.Instance())...)
		}
	}
	w.buffer = message
	return string(message)
}
