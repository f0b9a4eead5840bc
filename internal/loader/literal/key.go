package literal

import (
	"bytes"
	"encoding/binary"
	"math"
	"slices"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// Keys makes bytes that are equal for two values just where those are instance
// equal (ISO 10303-11, 12.2.2): the same instance, or the same plain value.
type Keys struct {
	File *part21.File
	// Schema gives the types of typed parameters.
	Schema *dictionary.Schema
}

// Append appends the key of a value of type t, which may be nil. It reports
// false where any of the value is unset or unknown, and so equal to nothing.
func (k Keys) Append(key []byte, v part21.Value, t *dictionary.Type) ([]byte, bool) {
	switch f, kind := k.File, v.Kind(); kind {
	case part21.Reference:
		return binary.AppendUvarint(append(key, byte(kind)), uint64(v)), true
	case part21.Integer:
		return appendWhole(key, f.Int(v)), true
	case part21.Real:
		x := f.Float(v)
		if x == math.Trunc(x) && math.Abs(x) < math.MaxInt64 {
			return appendWhole(key, int64(x)), true
		}
		return binary.LittleEndian.AppendUint64(append(key, byte(kind)), math.Float64bits(x)), true
	case part21.String:
		return appendText(key, kind, f.Text(v)), true
	case part21.Binary:
		return appendText(key, kind, f.Bits(v)), true
	case part21.Enumeration:
		return appendText(key, kind, f.Enumeration(v)), true
	case part21.Typed:
		name, inner := f.Typed(v)
		if named := k.Schema.Type(name); named != nil {
			t = named.Type
		}
		return k.Append(appendText(key, kind, name), inner, t)
	case part21.List:
		return k.appendList(key, f.List(v), t)
	default:
		return key, false
	}
}

func (k Keys) appendList(key []byte, members []part21.Value, t *dictionary.Type) ([]byte, bool) {
	var element *dictionary.Type
	if t != nil {
		element = t.Element
	}
	keys := make([][]byte, len(members))
	for i, member := range members {
		var ok bool
		if keys[i], ok = k.Append(nil, member, element); !ok {
			return key, false
		}
	}
	if t != nil && (t.Kind == express.Set || t.Kind == express.Bag) {
		slices.SortFunc(keys, bytes.Compare)
	}
	key = binary.AppendUvarint(append(key, byte(part21.List)), uint64(len(members)))
	for _, member := range keys {
		key = append(key, member...)
	}
	return key, true
}

func appendWhole(key []byte, n int64) []byte {
	return binary.AppendVarint(append(key, byte(part21.Integer)), n)
}

func appendText(key []byte, kind part21.Kind, text string) []byte {
	return append(binary.AppendUvarint(append(key, byte(kind)), uint64(len(text))), text...)
}
