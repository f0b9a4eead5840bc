package evaluator

import (
	"math"
	"unsafe"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

// Kind is the sort of a value.
type Kind uint8

// The kinds of value.
const (
	// Indeterminate is `?`.
	Indeterminate Kind = iota
	Integer
	Real
	Logical
	String
	Binary
	Enumeration
	// Instance is an instance of the population.
	Instance
	// Constructed is an entity value that an expression made.
	Constructed
	Array
	List
	Set
	Bag
	// initialiser is the value of […], which takes the kind of what it meets.
	initialiser
)

// Truth is a value of three-valued logic, in the order of clause 8.1.4.
type Truth uint8

// The logical values.
const (
	False Truth = iota
	Unknown
	True
)

func (t Truth) not() Truth { return True - t }

func truth(b bool) Truth {
	if b {
		return True
	}
	return False
}

// Value is an EXPRESS value. The zero Value is indeterminate. A Value belongs
// to the Evaluator that made it.
//
// It is three words, so that it travels in registers and no number, string or
// instance needs an allocation. Only this file knows what the pointer holds.
type Value struct {
	tag tag
	n   uint64
	p   unsafe.Pointer
}

// tag packs a value's kind, its form, its defined type and an array's low index.
type tag uint64

// form says how a string or an aggregate is held.
type form uint8

const (
	// plain is an ordinary string, or the first n members of a buffer.
	plain form = iota
	// typeName is a string from TYPEOF, which compares without its schema.
	typeName
	// stored is a list in the file, whose members are decoded when they are read.
	stored
	// listed is a slice of instances, and ascending one that is in file order.
	listed
	ascending
)

const (
	formShift    = 8
	definedShift = 12
	lowShift     = 32
	definedMask  = 1<<lowShift - 1<<definedShift
)

func newTag(k Kind, f form) tag { return tag(k) | tag(f)<<formShift }

func (v Value) kind() Kind   { return Kind(v.tag) }
func (v Value) form() form   { return form(v.tag >> formShift & 0xf) }
func (v Value) exists() bool { return v.kind() != Indeterminate }

func (v Value) isNumber() bool    { return v.kind() == Integer || v.kind() == Real }
func (v Value) isText() bool      { return v.kind() >= String && v.kind() <= Enumeration }
func (v Value) isEntity() bool    { return v.kind() == Instance || v.kind() == Constructed }
func (v Value) isAggregate() bool { return v.kind() >= Array }
func (v Value) isUnordered() bool { return v.kind() == Set || v.kind() == Bag }

// Kind returns the sort of the value.
func (v Value) Kind() Kind {
	if v.kind() == initialiser {
		return List
	}
	return v.kind()
}

// Int returns the value of an Integer.
func (v Value) Int() int64 { return int64(v.n) }

// Float returns the value of a Real or an Integer.
func (v Value) Float() float64 {
	if v.kind() == Integer {
		return float64(v.Int())
	}
	return math.Float64frombits(v.n)
}

// Truth returns the value of a Logical, and Unknown for any other value.
func (v Value) Truth() Truth {
	if v.kind() != Logical {
		return Unknown
	}
	return Truth(v.n)
}

// Text returns a String, the bits of a Binary or the lower-case item of an
// Enumeration, and "" for any other value.
func (v Value) Text() string {
	if !v.isText() {
		return ""
	}
	return unsafe.String((*byte)(v.p), v.n)
}

// Instance returns the instance that an Instance is, and part21.None for any other value.
func (v Value) Instance() part21.Instance {
	if v.kind() != Instance {
		return part21.None
	}
	return part21.Instance(v.n)
}

// whole returns a number that has no fraction as an int.
func (v Value) whole() (int, bool) {
	if v.kind() == Real {
		x := v.Float()
		return int(x), x == math.Trunc(x) && math.Abs(x) < 1<<53
	}
	return int(v.n), v.kind() == Integer
}

func integer[N int | int64](n N) Value { return Value{tag: tag(Integer), n: uint64(n)} }

// number returns a Real, or `?` for what is no finite number.
func number(x float64) Value {
	if x-x != 0 {
		return Value{}
	}
	return Value{tag: tag(Real), n: math.Float64bits(x)}
}

func logical(t Truth) Value { return Value{tag: tag(Logical), n: uint64(t)} }

func text(k Kind, s string) Value {
	return Value{tag(k), uint64(len(s)), unsafe.Pointer(unsafe.StringData(s))}
}

func nameOfType(s string) Value {
	v := text(String, s)
	v.tag = newTag(String, typeName)
	return v
}

// InstanceValue returns an instance as a value.
func InstanceValue(i part21.Instance) Value { return Value{tag: tag(Instance), n: uint64(i)} }

func (r *record) value() Value  { return Value{tag: tag(Constructed), p: unsafe.Pointer(r)} }
func (v Value) record() *record { return (*record)(v.p) }

func (b *buffer) value(k Kind) Value {
	return Value{tag(k), uint64(len(b.members)), unsafe.Pointer(b)}
}

// empty returns an aggregate with no members.
func empty(k Kind) Value { return Value{tag: newTag(k, ascending)} }

// buffer returns that of a plain aggregate, and nil for any other value.
func (v Value) buffer() *buffer {
	if !v.isAggregate() || v.form() != plain {
		return nil
	}
	return (*buffer)(v.p)
}

func storedList(k Kind, list part21.Value, element *dictionary.Type) Value {
	return Value{newTag(k, stored), uint64(list), unsafe.Pointer(element)}
}

func (v Value) storedList() (list part21.Value, element *dictionary.Type) {
	return part21.Value(v.n), (*dictionary.Type)(v.p)
}

// instanceList returns an aggregate of distinct instances.
func instanceList(k Kind, f form, members []part21.Instance) Value {
	if len(members) == 0 {
		// Values are keys, so where an empty one was made must not show.
		return Value{tag: newTag(k, f)}
	}
	return Value{newTag(k, f), uint64(len(members)), unsafe.Pointer(unsafe.SliceData(members))}
}

func (v Value) isInstanceList() bool { return v.form() >= listed }

func (v Value) instanceList() []part21.Instance { return unsafe.Slice((*part21.Instance)(v.p), v.n) }

// as returns an aggregate under another kind, with no defined type.
func (v Value) as(k Kind) Value {
	v.tag = newTag(k, v.form())
	return v
}

// low returns the index of an aggregate's first member.
func (v Value) low() int {
	if v.kind() == Array {
		return int(int32(v.tag >> lowShift))
	}
	return 1
}

func (v Value) withLow(low int) Value {
	v.tag = tag(uint32(v.tag)) | tag(low)<<lowShift
	return v
}

// defined returns one more than the index of the value's defined type, or 0.
func (v Value) defined() int { return int(v.tag & definedMask >> definedShift) }

func (v Value) withDefined(t *dictionary.DefinedType) Value {
	if t != nil {
		v.tag = v.tag&^definedMask | tag(t.Index+1)<<definedShift
	}
	return v
}
