package part21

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

// EachReference visits the target of each Reference in v, at any depth.
func (f *File) EachReference(v Value, visit func(Instance)) {
	switch v.Kind() {
	case Reference:
		visit(v.Instance())
	case List:
		for _, member := range f.List(v) {
			f.EachReference(member, visit)
		}
	case Typed:
		_, inner := f.Typed(v)
		f.EachReference(inner, visit)
	}
}
