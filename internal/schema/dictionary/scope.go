package dictionary

import (
	"iter"
	"math/bits"

	"github.com/steplint/steplint/internal/schema/express"
)

// Scope is the names that one SCHEMA declaration can see, imports included.
// An expression is read in the scope of the declaration that holds it.
type Scope struct {
	Name   string
	File   *express.File
	Syntax *express.Schema

	table *table
	// visible holds the bindings that the schema can see, and exported those
	// that it declares or has by USE, which other schemas can import from it.
	visible, exported bitSet
}

// table holds the names of all the schemas that are resolved together. A short
// form sees thousands of names through a thousand schemas, so a scope is a bit
// set over this table and has no map of its own.
type table struct {
	bindings []binding
	// named holds the positions in bindings of each name.
	named map[string][]int
	// items holds the enumeration types that list each item.
	items map[string][]*DefinedType
	// unreached holds what the governing schema takes in neither explicitly nor implicitly.
	unreached map[Declaration]bool
}

// binding gives a declaration a name: its own, or one from an AS.
type binding struct {
	name        string
	declaration Declaration
	// home is the schema that gives the name.
	home *Scope
}

func (t *table) bind(name string, d Declaration, home *Scope) int {
	index := len(t.bindings)
	t.bindings = append(t.bindings, binding{name, d, home})
	t.named[name] = append(t.named[name], index)
	return index
}

// Lookup returns the declaration of that name, or nil. What is out of the
// governing schema's reach is nil too: no expression in reach names it.
func (s *Scope) Lookup(name string) Declaration {
	if d := s.declared(name); !s.table.unreached[d] {
		return d
	}
	return nil
}

// declared is Lookup without regard to reach.
func (s *Scope) declared(name string) Declaration {
	if index := s.find(name, s.visible); index >= 0 {
		return s.table.bindings[index].declaration
	}
	return nil
}

// find returns the binding of a name in a set, the schema's own before any other, or -1.
func (s *Scope) find(name string, among bitSet) int {
	found := -1
	for _, index := range s.table.named[name] {
		if among.has(index) && (found < 0 || s.table.bindings[index].home == s) {
			found = index
		}
	}
	return found
}

// Enumeration returns an enumeration type that has the item, or nil.
func (s *Scope) Enumeration(item string) *DefinedType {
	var hidden *DefinedType
	for _, t := range s.table.items[item] {
		switch {
		case s.table.unreached[t]:
		case s.declared(t.Name) == t:
			return t
		case hidden == nil:
			hidden = t
		}
	}
	return hidden
}

// Names yields every name that the schema can see.
func (s *Scope) Names() iter.Seq[string] {
	return s.names(s.visible, anything)
}

func (s *Scope) names(among bitSet, keep func(Declaration) bool) iter.Seq[string] {
	return func(yield func(string) bool) {
		for index := range among.all() {
			if b := s.table.bindings[index]; keep(b.declaration) && !yield(b.name) {
				return
			}
		}
	}
}

func is[T Declaration](d Declaration) bool {
	_, ok := d.(T)
	return ok
}

func anything(Declaration) bool { return true }

func isNamedType(d Declaration) bool { return is[*Entity](d) || is[*DefinedType](d) }

type bitSet []uint64

func (s bitSet) has(i int) bool { return i/64 < len(s) && s[i/64]&(1<<(i%64)) != 0 }

// add reports whether the set grew.
func (s *bitSet) add(i int) bool {
	s.extend(i/64 + 1)
	grew := !s.has(i)
	(*s)[i/64] |= 1 << (i % 64)
	return grew
}

// addAll adds the members of other that are not in except, and reports whether the set grew.
func (s *bitSet) addAll(other, except bitSet) bool {
	s.extend(len(other))
	var fresh uint64
	for i, word := range other {
		if i < len(except) {
			word &^= except[i]
		}
		fresh |= word &^ (*s)[i]
		(*s)[i] |= word
	}
	return fresh != 0
}

func (s *bitSet) extend(words int) {
	if len(*s) < words {
		*s = append(*s, make(bitSet, words-len(*s))...)
	}
}

func (s bitSet) all() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, word := range s {
			for ; word != 0; word &= word - 1 {
				if !yield(i*64 + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}
