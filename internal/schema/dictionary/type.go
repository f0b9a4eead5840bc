package dictionary

import "github.com/steplint/steplint/internal/schema/express"

// DefinedType is a TYPE declaration.
type DefinedType struct {
	Name  string
	Index int
	// Type is the type that a use of this name stands for: Type.Defined is the
	// declaration itself.
	Type *Type
	// Underlying is the defined type that this one is declared to equal, or nil.
	Underlying *DefinedType
	Where      []*Where
	Scope      *Scope
	Syntax     *express.TypeDecl
}

// Type is a resolved data type. Defined types are looked through, so Kind and
// the fields that go with it always describe the values themselves.
type Type struct {
	Kind express.Kind
	// Defined is the name under which the type is used, or nil.
	Defined *DefinedType

	// Entity is that of an EntityRef.
	Entity *Entity

	// Element, Low, High, Optional and Unique describe an aggregate.
	Element          *Type
	Low, High        Bound
	Optional, Unique bool

	// Width and Fixed describe a string or a binary.
	Width Bound
	Fixed bool

	// Choice describes a select or an enumeration.
	Choice *Choice
}

// Bound is an aggregate's bound or a width. The zero value is no bound.
type Bound struct {
	Value int
	// Known reports whether Value holds the bound.
	Known bool
	// Expr is set where the bound must be computed, in Scope and for each instance.
	Expr  express.Expr
	Scope *Scope
}

// Choice is the domain of a select or an enumeration, with its bases and with
// the extensions that the governing schema can see.
type Choice struct {
	Extensible bool
	// Items are an enumeration's, in order.
	Items []string
	// Members are a select's direct members: each an *Entity or a *DefinedType.
	Members []Declaration
	// Entities holds the entities that a select names, through nested selects
	// too. Their subtypes are admitted but not listed.
	Entities EntitySet
	// Types holds the defined types, other than selects, that a select names,
	// through nested selects too: those that a typed parameter may name.
	Types []*DefinedType
	// Selects holds the selects nested in this one, at any depth.
	Selects []*DefinedType
}
