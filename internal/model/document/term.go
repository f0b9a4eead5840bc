package document

import (
	"slices"

	"github.com/open-policy-agent/opa/v1/ast"
)

// termSink builds Rego terms. Keys and values wait on a stack until the array
// or object that holds them ends.
type termSink struct {
	stack []*ast.Term
	// starts holds the place on the stack where each open array or object starts.
	starts []int
	keys   map[string]*ast.Term
	pairs  [][2]*ast.Term
}

func (s *termSink) push(t *ast.Term) { s.stack = append(s.stack, t) }

// take returns the finished value.
func (s *termSink) take() *ast.Term {
	t := s.stack[0]
	s.stack = s.stack[:0]
	return t
}

func (s *termSink) begin() { s.starts = append(s.starts, len(s.stack)) }

// end returns what was pushed since begin. The next push overwrites it.
func (s *termSink) end() []*ast.Term {
	start := s.starts[len(s.starts)-1]
	members := s.stack[start:]
	s.stack, s.starts = s.stack[:start], s.starts[:len(s.starts)-1]
	return members
}

func (s *termSink) null()              { s.push(ast.InternedNullTerm) }
func (s *termSink) boolean(b bool)     { s.push(ast.InternedTerm(b)) }
func (s *termSink) number(text string) { s.push(ast.NewTerm(ast.Number(text))) }
func (s *termSink) text(text string)   { s.push(ast.StringTerm(text)) }
func (s *termSink) beginArray()        { s.begin() }
func (s *termSink) endArray()          { s.push(ast.ArrayTerm(slices.Clone(s.end())...)) }
func (s *termSink) beginObject()       { s.begin() }

func (s *termSink) key(key string) {
	t := s.keys[key]
	if t == nil {
		t = ast.StringTerm(key)
		s.keys[key] = t
	}
	s.push(t)
}

func (s *termSink) endObject() {
	s.pairs = s.pairs[:0]
	for pair := range slices.Chunk(s.end(), 2) {
		s.pairs = append(s.pairs, [2]*ast.Term(pair))
	}
	s.push(ast.ObjectTerm(s.pairs...))
}

func (s *termSink) names(l *layout) {
	if l.typesTerm == nil {
		s.beginArray()
		for _, name := range l.types {
			s.text(name)
		}
		l.typesTerm = ast.ArrayTerm(slices.Clone(s.end())...)
	}
	s.push(l.typesTerm)
}
