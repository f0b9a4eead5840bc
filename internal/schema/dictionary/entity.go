package dictionary

import (
	"slices"

	"github.com/steplint/steplint/internal/schema/express"
)

// Entity is an entity data type.
type Entity struct {
	Name  string
	Index int
	// Abstract is set by the entity's own head or by a subtype constraint.
	Abstract   bool
	Supertypes []*Entity
	Subtypes   []*Entity
	// Lineage is the entity's ancestors, each once, in the order in which a
	// simple record lists their attributes, and then the entity itself.
	Lineage []*Entity
	// Explicit holds the attributes that the entity itself adds to a record, in order.
	Explicit []*Attribute
	// Attributes holds all that the entity itself declares or redeclares, of every kind.
	Attributes []*Attribute
	// Constraints holds the SUPERTYPE OF clause and each subtype constraint's expression.
	Constraints []*SupertypeExpr
	// TotalOver holds the TOTAL_OVER list of each subtype constraint.
	TotalOver [][]*Entity
	Unique    []*Unique
	Where     []*Where
	Scope     *Scope
	Syntax    *express.Entity
}

// Is reports whether e is other or one of its subtypes.
func (e *Entity) Is(other *Entity) bool { return slices.Contains(e.Lineage, other) }

// Record returns the attributes of a simple record, in the order of the file.
func (e *Entity) Record() []*Attribute {
	var record []*Attribute
	for _, ancestor := range e.Lineage {
		record = append(record, ancestor.Explicit...)
	}
	return record
}

// Attribute returns the nearest declaration, in the entity or an ancestor, of
// the attribute with that name, or nil.
func (e *Entity) Attribute(name string) *Attribute {
	for _, ancestor := range slices.Backward(e.Lineage) {
		for _, a := range ancestor.Attributes {
			if a.Name == name {
				return a
			}
		}
	}
	return nil
}

// AttributeKind says where an attribute's value comes from.
type AttributeKind uint8

// The kinds of attribute.
const (
	Explicit AttributeKind = iota
	Derived
	Inverse
)

// Attribute is one declaration or redeclaration of an attribute.
type Attribute struct {
	// Name is the new name, where a redeclaration is RENAMED.
	Name   string
	Kind   AttributeKind
	Entity *Entity
	// Origin is the first declaration of the attribute, which is the attribute
	// itself unless it is a redeclaration. It identifies the attribute.
	Origin   *Attribute
	Type     *Type
	Optional bool
	// For is the Origin of the attribute that an inverse attribute inverts.
	For *Attribute
	// Syntax holds a derived attribute's expression, read in Entity.Scope.
	Syntax *express.Attribute
}

// SupertypeExpr is one subtype, or Operands joined by Op. Entity is nil for a
// subtype that is out of the governing schema's reach.
type SupertypeExpr struct {
	Op       express.SupertypeOp
	Entity   *Entity
	Operands []*SupertypeExpr
}

// Unique is a uniqueness rule.
type Unique struct {
	// ID is the rule id, such as "unique/product_definition_shape.ur1".
	ID string
	// Attributes holds the Origin of each attribute that the rule names.
	Attributes []*Attribute
	Syntax     *express.Unique
}

// EntitySet is a set of the entities of one schema. The zero value is empty.
type EntitySet []uint64

// Has reports whether the set holds e, which may be nil.
func (s EntitySet) Has(e *Entity) bool {
	return e != nil && e.Index/64 < len(s) && s[e.Index/64]&(1<<(e.Index%64)) != 0
}

// Add puts e in the set.
func (s *EntitySet) Add(e *Entity) {
	(*bitSet)(s).add(e.Index)
}

// Meets reports whether two sets share an entity.
func (s EntitySet) Meets(other EntitySet) bool {
	for i := range min(len(s), len(other)) {
		if s[i]&other[i] != 0 {
			return true
		}
	}
	return false
}
