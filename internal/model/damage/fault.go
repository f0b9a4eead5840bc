package damage

import (
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

// Fault is a value that does not fit its declaration.
type Fault struct {
	Kind     Kind
	Instance part21.Instance
	// Path leads to the value: its slot, then a position in each enclosing list.
	Path  []int
	Slot  *Slot
	Value part21.Value
	// Type is what the value should have been. It is nil for Dangling, and for the faults of an asterisk.
	Type *dictionary.Type
	// First is, for Repeated, the position of the member's first appearance.
	First int
	// Unlisted counts the further faults of the slot, which are left out.
	Unlisted int
}

// Kind is the way in which a value fails.
type Kind uint8

// These faults leave a value good to read.
const (
	// DerivedValue is a value where `*` belongs.
	DerivedValue Kind = iota
	// IntegerForReal is a real without its point. A slot has one at most.
	IntegerForReal
	// Repeated is a member that equals an earlier one, where all must differ.
	Repeated
	// WrongWidth is a string or a binary that is too long or too short.
	WrongWidth
	firstDamaging
)

// These faults damage the slot.
const (
	// MisplacedAsterisk is `*` for an attribute that is not derived.
	MisplacedAsterisk Kind = firstDamaging + iota
	// Missing is `$` for an attribute that is not optional.
	Missing
	// Dangling is a reference to an instance that is not in the file.
	Dangling
	// WrongTarget is a reference to an instance that the entity or select does not admit.
	WrongTarget
	// WrongType is a value of another kind than its type.
	WrongType
	// RealForInteger is a whole number with a point.
	RealForInteger
	// UnknownItem is an enumeration item that the type lacks.
	UnknownItem
	// WrongSize is an aggregate with too few or too many members.
	WrongSize
	// UnnamedType is a bare value in a select, which one of the select's types could hold.
	UnnamedType
	// NeedlessType is a sound value inside the name of a type, outside a select.
	NeedlessType
	// NamedSelect is a value inside the name of a select.
	NamedSelect
	// NotInSelect is a value inside the name of a type that the select does not admit.
	NotInSelect
	// NotAsRedeclared is one inside the name of another type than that to which its select is narrowed.
	NotAsRedeclared
)
