package express

// Kind is the sort of a data type.
type Kind uint8

// The kinds of data type.
const (
	Generic Kind = iota
	GenericEntity
	Integer
	Real
	Number
	Boolean
	Logical
	String
	Binary
	Array
	List
	Set
	Bag
	Aggregate
	Enumeration
	Select
	EntityRef
)

// IsAggregate reports whether values of the kind have elements.
func (k Kind) IsAggregate() bool { return k >= Array && k <= Aggregate }

// Type is a data type as it is written.
type Type interface {
	Node
	isType()
}

type (
	// NamedType refers to an entity or a defined type.
	NamedType struct{ Ident }

	// SimpleType is a built-in or generic type.
	SimpleType struct {
		Span
		Kind Kind
		// Width is that of a string or binary, or the precision of a real, or nil.
		Width Expr
		Fixed bool
	}

	// AggregateType is an ARRAY, LIST, SET, BAG or AGGREGATE.
	AggregateType struct {
		Span
		Kind Kind
		// Low and High are nil where the source gives no bounds.
		Low, High        Expr
		Optional, Unique bool
		Element          Type
	}

	// ChoiceType is an ENUMERATION or a SELECT.
	ChoiceType struct {
		Span
		Kind                      Kind
		Extensible, GenericEntity bool
		BasedOn                   Ident
		Items                     []Ident
	}
)

func (*NamedType) isType()     {}
func (*SimpleType) isType()    {}
func (*AggregateType) isType() {}
func (*ChoiceType) isType()    {}
