// Package dictionary resolves EXPRESS syntax trees into the dictionary of one
// governing schema: its entities, types, algorithms and rules, linked to each
// other. Names are lower case. A Schema is read-only once it is resolved.
package dictionary

import (
	"iter"
	"maps"
	"slices"

	"github.com/steplint/steplint/internal/schema/express"
)

// Schema is a governing schema with all that it imports.
type Schema struct {
	Name string
	// Entities holds every entity in reach, at its Index, supertypes first.
	Entities []*Entity
	// Types holds every defined type in reach, at its Index.
	Types []*DefinedType
	Rules []*Rule
	// Scope holds the names that the governing schema itself can see.
	Scope *Scope
	// Open marks a schema that states only part of its domain, as the core
	// does: an entity or type that it lacks is unchecked, not wrong.
	Open bool
	// OpenSelects makes each extensible select and enumeration admit any value.
	OpenSelects bool
	// Warnings are flaws that leave the schema usable.
	Warnings []Diagnostic

	entities map[string]*Entity
	types    map[string]*DefinedType
	// scopes and declarations are kept for Review.
	scopes       []*Scope
	declarations []Declaration
}

// Entity returns the entity that an exchange file means by name, or nil.
func (s *Schema) Entity(name string) *Entity { return s.entities[name] }

// Type returns the defined type that an exchange file means by name, or nil.
func (s *Schema) Type(name string) *DefinedType { return s.types[name] }

// Algorithms yields every function and procedure in reach.
func (s *Schema) Algorithms() iter.Seq[*Algorithm] { return declarationsOf[*Algorithm](s.declarations) }

// Names returns, in order, those of the entities, the types and the global
// rules in reach, and of all else that the governing schema can see.
func (s *Schema) Names() []string {
	names := slices.AppendSeq(slices.Collect(maps.Keys(s.entities)), maps.Keys(s.types))
	for name := range s.Scope.Names() {
		if !isNamedType(s.Scope.Lookup(name)) {
			names = append(names, name)
		}
	}
	for _, rule := range s.Rules {
		names = append(names, rule.Name)
	}
	slices.Sort(names)
	return names
}

// Without returns a copy in which an exchange file cannot name those entities.
func (s *Schema) Without(entities ...string) *Schema {
	narrowed := *s
	narrowed.entities = maps.Clone(s.entities)
	for _, name := range entities {
		delete(narrowed.entities, name)
	}
	return &narrowed
}

// Declaration is an *Entity, a *DefinedType, an *Algorithm or a *Constant.
type Declaration interface{ declaration() }

func (*Entity) declaration()      {}
func (*DefinedType) declaration() {}
func (*Algorithm) declaration()   {}
func (*Constant) declaration()    {}

// NameOf returns the name of an entity or a defined type, and "" for any other declaration.
func NameOf(d Declaration) string {
	switch d := d.(type) {
	case *Entity:
		return d.Name
	case *DefinedType:
		return d.Name
	}
	return ""
}

// Algorithm is a function or a procedure at the top level of a schema.
type Algorithm struct {
	Name   string
	Scope  *Scope
	Syntax *express.Algorithm
}

// Constant is a constant at the top level of a schema.
type Constant struct {
	Name   string
	Type   *Type
	Scope  *Scope
	Syntax *express.Variable
}

// Rule is a global rule.
type Rule struct {
	Name   string
	For    []*Entity
	Where  []*Where
	Scope  *Scope
	Syntax *express.Rule
}

// Where is one clause of an entity, a defined type or a global rule.
type Where struct {
	// ID is the rule id, such as "where/direction.wr1" or "global/compatible_dimension.wr1".
	ID     string
	Scope  *Scope
	Syntax *express.Where
}
