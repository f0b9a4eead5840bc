package damage

import (
	"math"
	"slices"

	"github.com/steplint/steplint/internal/loader/literal"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

func (w *walker) checkAggregate(v part21.Value, t *dictionary.Type) {
	members := w.p.List(v)
	if least, most := Sizes(t); len(members) < least || len(members) > most {
		if !AnyInvalid(members) {
			w.add(Fault{Kind: WrongSize, Value: v, Type: t})
		}
		w.checkUntyped(v)
		return
	}
	depth := len(w.path)
	w.path = append(w.path, 0)
	for i, member := range members {
		if kind := member.Kind(); kind == part21.Real && t.Element.Kind == express.Real || kind == part21.Unset && t.Optional {
			continue
		}
		w.path[depth] = i
		w.checkValue(member, t.Element)
	}
	if len(members) > 1 && (t.Kind == express.Set || t.Unique) {
		w.checkDistinct(members, t)
	}
	w.path = w.path[:depth]
}

// Sizes returns how many members an aggregate may have, as far as its bounds are constants.
func Sizes(t *dictionary.Type) (least, most int) {
	least, most = 0, math.MaxInt
	if t.Kind == express.Array {
		if t.Low.Known && t.High.Known {
			least = t.High.Value - t.Low.Value + 1
			most = least
		}
		return least, most
	}
	if t.Low.Known {
		least = t.Low.Value
	}
	if t.High.Known {
		most = t.High.Value
	}
	return least, most
}

// AnyInvalid reports whether the parser could not read one of some values. It
// has said so, and their number then means nothing.
func AnyInvalid(values []part21.Value) bool {
	return slices.ContainsFunc(values, func(v part21.Value) bool { return v.Kind() == part21.Invalid })
}

// checkDistinct finds each member that repeats an earlier one. The last
// step of the path is its to set.
func (w *walker) checkDistinct(members []part21.Value, t *dictionary.Type) {
	if fewDistinctReferences(members) {
		return
	}
	references, others := map[part21.Value]int{}, map[string]int{}
	keys := literal.Keys{File: w.p.File, Schema: w.p.Schema}
	var key []byte
	for i, member := range members {
		var first int
		var keyed bool
		if member.Kind() == part21.Reference {
			first = firstIndex(references, member, i)
		} else if key, keyed = keys.Append(key[:0], member, t.Element); keyed {
			first = firstIndex(others, string(key), i)
		} else {
			continue
		}
		if first < i {
			w.path[len(w.path)-1] = i
			w.add(Fault{Kind: Repeated, Value: member, Type: t, First: first})
		}
	}
}

// fewDistinctReferences settles the common case, a short list of references, without a map.
func fewDistinctReferences(members []part21.Value) bool {
	if len(members) > 32 {
		return false
	}
	for i, member := range members {
		if member.Kind() != part21.Reference || slices.Contains(members[:i], member) {
			return false
		}
	}
	return true
}

func firstIndex[K comparable](seen map[K]int, key K, index int) int {
	if first, ok := seen[key]; ok {
		return first
	}
	seen[key] = index
	return index
}
