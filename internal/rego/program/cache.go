package program

import (
	"slices"

	"github.com/open-policy-agent/opa/v1/ast"
)

// memo keeps the values of Rego's rules and function calls during an evaluation.
// It is a topdown.VirtualCache whose values under data.support can outlast it.
type memo struct {
	// frames has a table for the evaluation, and one for each `with` in force.
	frames []Values
	// shared is nil where nothing is shared.
	shared Values
}

// Values holds entries by the hash of their keys.
type Values map[int]*entry

type entry struct {
	key ast.Ref
	// value is nil where the rule is undefined.
	value *ast.Term
	next  *entry
}

func newMemo(shared Values) *memo { return &memo{frames: []Values{{}}, shared: shared} }

func (m *memo) Push() { m.frames = append(m.frames, Values{}) }

func (m *memo) Pop() { m.frames = m.frames[:len(m.frames)-1] }

func (m *memo) Get(key ast.Ref) (value *ast.Term, undefined bool) {
	if e := m.tableFor(key)[hash(key)].find(key); e != nil {
		return e.value, e.value == nil
	}
	return nil, false
}

func (m *memo) Put(key ast.Ref, value *ast.Term) {
	t, h := m.tableFor(key), hash(key)
	if e := t[h].find(key); e != nil {
		e.value = value
		return
	}
	t[h] = &entry{slices.Clone(key), value, t[h]}
}

// Keys serves only OPA's debugger.
func (m *memo) Keys() []ast.Ref { return nil }

func (m *memo) tableFor(key ast.Ref) Values {
	if m.shared != nil && len(m.frames) == 1 && worthSharing(key) {
		return m.shared
	}
	return m.frames[len(m.frames)-1]
}

// worthSharing takes the path of a rule, or that of a function followed by its
// arguments. The calls about single instances are cheap, and too many to keep.
func worthSharing(key ast.Ref) bool {
	if function, ok := key[0].Value.(ast.Ref); ok {
		return worthSharing(function) && !slices.ContainsFunc(key[1:], isObject)
	}
	return len(key) > 1 && key[1].Value == ast.String("support")
}

func isObject(t *ast.Term) bool {
	_, ok := t.Value.(ast.Object)
	return ok
}

func (e *entry) find(key ast.Ref) *entry {
	for e != nil && !slices.EqualFunc(e.key, key, (*ast.Term).Equal) {
		e = e.next
	}
	return e
}

func hash(key ast.Ref) (h int) {
	for _, term := range key {
		h = h*31 + term.Hash()
	}
	return h
}
