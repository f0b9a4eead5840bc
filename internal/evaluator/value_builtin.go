package evaluator

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// The built-in functions and procedures (clauses 15 and 16).

func ofReal(f func(float64) float64) func(*Evaluator, Value) Value {
	return func(_ *Evaluator, v Value) Value {
		if !v.isNumber() {
			return Value{}
		}
		return number(f(v.Float()))
	}
}

func absolute(_ *Evaluator, v Value) Value {
	if v.isNumber() && v.Float() >= 0 {
		return v
	}
	return negate(v)
}

func arcTangent(_ *Evaluator, x, y Value) Value {
	if !x.isNumber() || !y.isNumber() {
		return Value{}
	}
	return number(math.Atan(x.Float() / (y.Float() + 0))) // Adding zero turns -0 into 0.
}

func length(e *Evaluator, v Value) Value {
	if !v.isText() {
		return Value{}
	}
	e.spend(int(v.n) / 64)
	return integer(utf8.RuneCountInString(v.Text()))
}

func odd(_ *Evaluator, v Value) Value {
	n, ok := v.whole()
	if !ok {
		return logical(Unknown)
	}
	return logical(truth(n%2 != 0))
}

var numberPattern = regexp.MustCompile(`^[+-]?\d+(\.\d*([eE][+-]?\d+)?)?$`)

func parseNumber(_ *Evaluator, v Value) Value {
	s := strings.TrimSpace(v.Text())
	if !numberPattern.MatchString(s) {
		return Value{}
	}
	if n, err := strconv.ParseInt(s, 10, 64); err == nil {
		return integer(n)
	}
	x, _ := strconv.ParseFloat(s, 64) // Out of range it is infinite, which is `?`.
	return number(x)
}

func orElse(_ *Evaluator, v, substitute Value) Value {
	if v.exists() {
		return v
	}
	return substitute
}

func (e *Evaluator) sizeOf(v Value) Value {
	if !v.isAggregate() {
		return Value{}
	}
	return integer(e.Len(v))
}

func (e *Evaluator) highIndex(v Value) Value {
	if !v.isAggregate() {
		return Value{}
	}
	return integer(v.low() + e.Len(v) - 1)
}

func lowIndex(_ *Evaluator, v Value) Value {
	if !v.isAggregate() {
		return Value{}
	}
	return integer(v.low())
}

func (e *Evaluator) usedIn(v, role Value) Value {
	if role.kind() != String {
		return Value{}
	}
	return e.role(role.Text()).users(v)
}

func (e *Evaluator) valueIn(aggregate, v Value) Value {
	if !aggregate.isAggregate() || !v.exists() {
		return logical(Unknown)
	}
	e.spend(e.Len(aggregate))
	result := False
	for member := range e.Members(aggregate) {
		if result = max(result, e.equal(member, v)); result == True {
			break
		}
	}
	return logical(result)
}

func (e *Evaluator) valueUnique(aggregate Value) Value {
	if !aggregate.isAggregate() {
		return logical(Unknown)
	}
	result := True
	alike := map[uint64][]Value{}
	for member := range e.Members(aggregate) {
		if !member.exists() {
			result = Unknown
			continue
		}
		hash := e.valueHash(member, valueHashDepth, false)
		e.spend(1 + len(alike[hash]))
		for _, other := range alike[hash] {
			if result = min(result, e.equal(member, other).not()); result == False {
				return logical(False)
			}
		}
		alike[hash] = append(alike[hash], member)
	}
	return logical(result)
}

// insert is INSERT (clause 16.1).
func (e *Evaluator) insert(list, member, position Value) Value {
	after, ok := position.whole()
	switch {
	case !ok || after < 0 || after > e.Len(list):
		return Value{}
	case after == e.Len(list):
		return e.withMember(list, member)
	}
	b := e.copyOf(list, 1)
	b.members = slices.Insert(b.members, after, member)
	return b.value(list.kind())
}

// remove is REMOVE (clause 16.2).
func (e *Evaluator) remove(list, _, position Value) Value {
	at, ok := position.whole()
	if !ok || at < 1 || at > e.Len(list) {
		return Value{}
	}
	b := e.copyOf(list, 0)
	b.members = slices.Delete(b.members, at-1, at)
	return b.value(list.kind())
}

func (e *Evaluator) substring(v, low, high Value) Value {
	first, okFirst := low.whole()
	last, okLast := high.whole()
	if v.kind() != String && v.kind() != Binary || !okFirst || !okLast {
		return Value{}
	}
	e.spend(int(v.n) / 16)
	characters := []rune(v.Text())
	if first < 1 || last < first || last > len(characters) {
		return Value{}
	}
	return text(v.kind(), string(characters[first-1:last]))
}
