// Package express parses EXPRESS (ISO 10303-11) into syntax trees.
//
// EXPRESS ignores case, so every name in a tree is lower case; Span gives the
// spelling of the source. Names are resolved later, by package dictionary.
package express

// Span is a stretch of a File's text, in bytes.
type Span struct{ Start, End int32 }

// Extent returns the span, so that every node that embeds one is a Node.
func (s Span) Extent() Span { return s }

// Node is any part of a syntax tree.
type Node interface{ Extent() Span }

// File is one EXPRESS source and the schemas it declares.
type File struct {
	Path    string
	Text    string
	Schemas []*Schema
	// Published marks a standard's own text, whose flaws its user cannot mend.
	// The parser leaves it unset.
	Published bool

	named map[string][]*Schema
}

// Named returns the file's schemas of that name: one at most, unless it is flawed.
func (f *File) Named(name string) []*Schema { return f.named[name] }

// Source returns the text of a node as it is written.
func (f *File) Source(n Node) string { return f.Text[n.Extent().Start:n.Extent().End] }

// Ident is a name where it is declared or used.
type Ident struct {
	Span
	Name string
}

// Schema is a SCHEMA declaration.
type Schema struct {
	Span
	Name    Ident
	Version string
	Imports []*Import
	Declarations
}

// Import is a USE FROM or REFERENCE FROM clause. With no Items it takes all.
type Import struct {
	Span
	Use    bool
	Schema Ident
	Items  []ImportItem
}

// ImportItem is an imported name. As is Name unless the clause renames it.
type ImportItem struct{ Name, As Ident }

// Declarations are those of a schema, or the nested ones of an algorithm.
type Declarations struct {
	Constants   []*Variable
	Types       []*TypeDecl
	Entities    []*Entity
	Algorithms  []*Algorithm
	Rules       []*Rule
	Constraints []*SubtypeConstraint
}

// TypeDecl is a TYPE declaration.
type TypeDecl struct {
	Span
	Name  Ident
	Type  Type
	Where []*Where
}

// Entity is an ENTITY declaration.
type Entity struct {
	Span
	Name        Ident
	Abstract    bool
	SupertypeOf *SupertypeExpr
	SubtypeOf   []Ident
	Explicit    []*Attribute
	Derived     []*Attribute
	Inverse     []*Attribute
	Unique      []*Unique
	Where       []*Where
}

// AttributeRef is `name`, or `SELF\entity.name` where Entity has a name.
type AttributeRef struct{ Entity, Name Ident }

// Attribute declares or redeclares one explicit, derived or inverse attribute.
type Attribute struct {
	Span
	AttributeRef
	Renamed  Ident
	Optional bool
	Type     Type
	// Value is the expression of a derived attribute.
	Value Expr
	// For is the attribute that an inverse attribute inverts.
	For AttributeRef
}

// Unique is a uniqueness rule. Label is empty where the source gives none.
type Unique struct {
	Span
	Label      string
	Attributes []AttributeRef
}

// Where is a domain rule. Label is empty where the source gives none.
type Where struct {
	Span
	Label string
	expr  deferred[Expr]
}

// SupertypeOp joins the operands of a supertype expression.
type SupertypeOp uint8

// The forms of a supertype expression.
const (
	Subtype SupertypeOp = iota
	OneOf
	AllOf // AND
	AnyOf // ANDOR
)

// SupertypeExpr is one subtype by Name, or Operands joined by Op.
type SupertypeExpr struct {
	Span
	Op       SupertypeOp
	Name     Ident
	Operands []*SupertypeExpr
}

// SubtypeConstraint is a SUBTYPE_CONSTRAINT declaration.
type SubtypeConstraint struct {
	Span
	Name, Entity Ident
	Abstract     bool
	TotalOver    []Ident
	Expr         *SupertypeExpr
}

// Variable is a constant, a formal parameter or a local variable.
type Variable struct {
	Span
	Name Ident
	Type Type
	// Value is the initial value, or nil.
	Value Expr
	// Var marks a procedure's parameter that is passed by reference.
	Var bool
}

// Block is what functions, procedures and rules have in common.
type Block struct {
	Declarations
	Locals []*Variable
	Body   []Stmt
}

// Algorithm is a FUNCTION, or a PROCEDURE where Result is nil.
type Algorithm struct {
	Span
	Name       Ident
	Parameters []*Variable
	Result     Type
	block      deferred[Block]
}

// Rule is a global RULE.
type Rule struct {
	Span
	Name Ident
	For  []Ident
	Block
	Where []*Where
}
