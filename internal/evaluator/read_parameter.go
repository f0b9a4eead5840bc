package evaluator

import (
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// decode returns the value that a parameter of a type stands for. Owner is the
// instance that has it as an attribute, if it is one.
func (e *Evaluator) decode(written part21.Value, t *dictionary.Type, owner Value) Value {
	var v Value
	switch written.Kind() {
	case part21.Reference:
		return InstanceValue(written.Instance())
	case part21.Unset:
		return Value{}
	case part21.Real:
		v = e.decodeNumber(written)
	case part21.Integer:
		if v = e.decodeNumber(written); t.Kind == express.Real {
			v = number(v.Float())
		}
	case part21.String:
		v = text(String, e.p.Text(written))
	case part21.Binary:
		v = text(Binary, e.p.Bits(written))
	case part21.Enumeration:
		v = decodeItem(e.p.Enumeration(written), t)
	case part21.List:
		v = e.decodeList(written, t, owner)
	case part21.Typed:
		name, inner := e.p.Typed(written)
		if defined := e.p.Schema.Type(name); defined != nil {
			return e.decode(inner, defined.Type, owner)
		}
		e.taint |= usersIncomplete
		return e.decode(inner, anyType, owner)
	default:
		return e.unknowable(v)
	}
	if t.Kind == express.Select {
		return v
	}
	return v.withDefined(t.Defined)
}

// parsedNumber is a number of the file, with its value.
type parsedNumber struct {
	written part21.Value
	value   Value
}

// decodeNumber returns the value of a number. The rules read most of them several times in a row.
func (e *Evaluator) decodeNumber(written part21.Value) Value {
	recent := &e.recentNumbers[uint8(mix(uint64(written)))]
	switch {
	case recent.written == written:
	case written.Kind() == part21.Real:
		*recent = parsedNumber{written, number(e.p.Float(written))}
	default:
		*recent = parsedNumber{written, integer(e.p.Int(written))}
	}
	return recent.value
}

func decodeItem(item string, t *dictionary.Type) Value {
	if t.Kind != express.Enumeration {
		switch item {
		case "t":
			return logical(True)
		case "f":
			return logical(False)
		case "u":
			return logical(Unknown)
		}
	}
	return text(Enumeration, item)
}

func (e *Evaluator) decodeList(written part21.Value, t *dictionary.Type, owner Value) Value {
	if !t.Kind.IsAggregate() {
		return storedList(List, written, anyType)
	}
	v := storedList(aggregateKind(t.Kind), written, t.Element)
	if t.Kind != express.Array {
		return v
	}
	if low, ok := e.bound(t.Low, owner).whole(); ok {
		return v.withLow(low)
	}
	return v.withLow(1)
}

func aggregateKind(k express.Kind) Kind {
	switch k {
	case express.Array:
		return Array
	case express.Set:
		return Set
	case express.Bag:
		return Bag
	}
	return List
}

// Decode returns the value that a parameter of a type stands for, and reports
// whether it can be trusted.
func (e *Evaluator) Decode(written part21.Value, t *dictionary.Type, owner part21.Instance) (Value, bool) {
	var v Value
	err := e.run(checkEvery, func() { v = e.decode(written, t, InstanceValue(owner)) })
	return v, err == nil && !e.isUnreliable(true)
}
