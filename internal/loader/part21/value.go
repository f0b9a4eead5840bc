package part21

import (
	"strconv"
	"strings"
)

// Kind is the sort of a parameter.
type Kind uint8

// The kinds of parameter.
const (
	// Unset is `$`.
	Unset Kind = iota
	// Omitted is `*`.
	Omitted
	Integer
	Real
	String
	Binary
	Enumeration
	// Reference names an instance that is in the file.
	Reference
	List
	// Typed is a value inside the name of a defined type.
	Typed
	// Dangling names an instance that is not in the file.
	Dangling
	// External names something that the file says is elsewhere, of unknown type.
	External
	// Invalid is a value already reported as a fault, or lost with the end of a truncated file.
	Invalid
)

// Value is a parameter: its kind in the low four bits, and above them an
// offset into the text or an index into one of the File's tables.
type Value uint64

func newValue(kind Kind, payload int) Value { return Value(payload)<<4 | Value(kind) }

// pair returns a List or Typed value: where its content starts in the table of
// values, and its length or the index of its name.
func pair(kind Kind, first, detail int) Value { return Value(first)<<32 | newValue(kind, detail) }

// maxDetail is the largest length or index that pair has room for.
const maxDetail = 1<<28 - 1

// A Dangling or External value holds an id, or with this bit set the offset of
// a name that is not a number or is too large for the bits left.
const spelled Value = 1 << 63

func (v Value) offset() int { return int(v &^ spelled >> 4) }

// Kind returns the sort of the value.
func (v Value) Kind() Kind { return Kind(v & 0xf) }

// Instance returns the target of a Reference, and None for any other value.
func (v Value) Instance() Instance {
	if v.Kind() != Reference {
		return None
	}
	return Instance(v >> 4)
}

// List returns the members of a List, and nil for any other value.
func (f *File) List(v Value) []Value {
	if v.Kind() != List {
		return nil
	}
	return f.values[v>>32:][:uint32(v)>>4]
}

// Typed returns the type name, in lower case, and the value of a Typed value.
func (f *File) Typed(v Value) (string, Value) {
	return f.names[uint32(v)>>4], f.values[v>>32]
}

// Enumeration returns the item of an Enumeration, in lower case and without its dots.
func (f *File) Enumeration(v Value) string { return f.names[v>>4] }

// EachTarget visits the target of each Reference among the parameters of i, at any depth.
func (f *File) EachTarget(i Instance, visit func(Instance)) {
	for _, v := range f.Parameters(i) {
		// Most parameters are no list, and not worth a call.
		switch v.Kind() {
		case Reference:
			visit(v.Instance())
		case List, Typed:
			f.EachReference(v, visit)
		}
	}
}

// EachReference visits the target of each Reference in v, at any depth.
func (f *File) EachReference(v Value, visit func(Instance)) {
	switch v.Kind() {
	case Reference:
		visit(v.Instance())
	case List:
		for _, member := range f.List(v) {
			// Most members are numbers, which are not worth a call.
			if member.Kind() >= Reference {
				f.EachReference(member, visit)
			}
		}
	case Typed:
		_, inner := f.Typed(v)
		f.EachReference(inner, visit)
	}
}

// Target returns the name that a Dangling or External value gives, such as "#211".
func (f *File) Target(v Value) string {
	switch {
	case v.Kind() == Reference:
		return "#" + strconv.FormatUint(f.ID(v.Instance()), 10)
	case v.Kind() != Dangling && v.Kind() != External:
		return ""
	case v&spelled == 0:
		return "#" + strconv.FormatUint(uint64(v>>4), 10)
	}
	c := f.cursorAt(v.offset())
	c.skipToken()
	return unwrap(f.text[v.offset():c.pos])
}

// Bits returns a Binary as a string of zeros and ones.
func (f *File) Bits(v Value) string {
	if v.Kind() != Binary {
		return ""
	}
	c := f.cursorAt(v.offset() + 1)
	digits := c.word()
	var bits strings.Builder
	for _, digit := range digits[1:] {
		for shift := 3; shift >= 0; shift-- {
			bits.WriteByte('0' + hexValue(digit)>>shift&1)
		}
	}
	// The first digit counts the zeros that pad the second.
	return bits.String()[digits[0]-'0':]
}
