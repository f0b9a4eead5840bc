package evaluator

import (
	"iter"
	"slices"
	"strings"
)

// buffer holds the members of computed aggregates. Each of them is a prefix of
// the buffer, so that `s := s + x` appends in place and harms no other value.
type buffer struct {
	members []Value
	index   *hashIndex
	// exclusive reports that only one variable holds the buffer, which may
	// therefore be changed in place.
	exclusive bool
	// frozen marks a buffer that outlives ClearMemo, and so must not grow: what one
	// evaluation costs would depend on those before it.
	frozen bool
	// types holds the members of a TYPEOF, without their schema.
	types map[string]bool
}

func (b *buffer) add(v Value) { b.members = append(b.members, v) }

// Len returns the number of an aggregate's members, and 0 for any other value.
func (e *Evaluator) Len(v Value) int {
	switch {
	case !v.isAggregate():
		return 0
	case v.form() == stored:
		list, _ := v.storedList()
		return len(e.p.List(list))
	}
	return int(v.n)
}

// member returns an aggregate's member by its position from 0.
func (e *Evaluator) member(v Value, position int) Value {
	switch v.form() {
	case plain:
		return v.buffer().members[position]
	case stored:
		list, element := v.storedList()
		return e.decode(e.p.List(list)[position], element, Value{})
	}
	return InstanceValue(v.instanceList()[position])
}

// Members yields the members of an aggregate.
func (e *Evaluator) Members(v Value) iter.Seq[Value] {
	return func(yield func(Value) bool) {
		for i := range e.Len(v) {
			if !yield(e.member(v, i)) {
				return
			}
		}
	}
}

// reserve returns an empty buffer, and charges for filling it.
func (e *Evaluator) reserve(capacity int) *buffer {
	e.checkSize(capacity)
	e.spend(capacity)
	return e.newBuffer(capacity)
}

// checkSize refuses a value that is out of all proportion to the file.
func (e *Evaluator) checkSize(members int) {
	if members > 1<<20 && members > (1<<20+e.shared.size()/2)*e.shared.work {
		fail("it builds a value of %d members, more than a file of this size is allowed; raise --max-work", members)
	}
}

// copyOf returns a new buffer with an aggregate's members, and room for more.
func (e *Evaluator) copyOf(v Value, more int) *buffer {
	b := e.reserve(e.Len(v) + more)
	for member := range e.Members(v) {
		b.add(member)
	}
	return b
}

// extensible returns a buffer that holds just v's members, to be appended to.
func (e *Evaluator) extensible(v Value, more int) *buffer {
	if b := v.buffer(); b != nil && len(b.members) == int(v.n) && !b.frozen {
		e.checkSize(len(b.members) + more)
		e.spend(more)
		return b
	}
	b := e.copyOf(v, more)
	if len(b.members) == 0 && more == 1 {
		// What is gathered one by one seldom stops at one.
		b.members = e.values.take(scanLimit / 2)[:0]
	}
	return b
}

// scanLimit is the size up to which searching an aggregate beats indexing it.
const scanLimit = 16

// contains is IN (clause 12.2.3).
func (e *Evaluator) contains(aggregate, v Value) Truth {
	if !aggregate.isAggregate() || !v.exists() {
		return Unknown
	}
	if aggregate.form() == ascending {
		_, found := slices.BinarySearch(aggregate.instanceList(), v.Instance())
		return truth(found)
	}
	if aggregate.isTypeSet() {
		return truth(v.kind() == String && aggregate.buffer().types[strings.ToUpper(unqualified(v.Text()))])
	}
	n := e.Len(aggregate)
	if n > scanLimit && isHashable(v) {
		if index := e.indexOf(aggregate); !index.partial {
			return truth(e.find(index, aggregate, v))
		}
	}
	e.spend(n / 4)
	result := False
	for i := 0; i < n && result != True; i++ {
		result = max(result, e.same(e.member(aggregate, i), v))
	}
	return result
}

// distinct returns the set of an aggregate's members.
func (e *Evaluator) distinct(v Value) Value {
	if v.kind() == Set || v.isInstanceList() || e.Len(v) == 0 {
		return v.as(Set)
	}
	b := e.reserve(e.Len(v))
	for member := range e.Members(v) {
		e.include(b, member)
	}
	return b.value(Set)
}

// include adds a member to the buffer of a set, unless it is there.
func (e *Evaluator) include(b *buffer, v Value) {
	if v.exists() && e.contains(b.value(Set), v) != True {
		b.add(v)
	}
}
