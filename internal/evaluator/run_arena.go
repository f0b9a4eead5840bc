package evaluator

import "github.com/steplint/steplint/internal/loader/part21"

// arena is where small aggregates and constructed values are made. Those of
// one verdict are of no use to the next, which takes their place: left to the
// collector, they would double the memory that a large file needs.
type arena struct {
	values    pool[Value]
	instances pool[part21.Instance]
	buffers   pool[buffer]
	records   pool[record]
	// retained reports that something made since beginVerdict must outlive the verdict.
	retained bool
	// generation changes whenever values may have been overwritten.
	generation int
}

// poolSize is the number of items in a pool. What does not fit goes to the heap.
const poolSize = 512

type pool[T any] struct {
	items []T
	// The items before floor are spoken for, and those up to used are the verdict's.
	floor, used int
}

// take returns n items, which hold whatever they held before.
func (p *pool[T]) take(n int) []T {
	end := p.used + n
	if end > len(p.items) {
		return make([]T, n)
	}
	taken := p.items[p.used:end:end]
	p.used = end
	return taken
}

func (p *pool[T]) mark() {
	if 2*p.used >= len(p.items) {
		p.items, p.used = make([]T, poolSize), 0
	}
	p.floor = p.used
}

// beginVerdict starts a verdict.
func (s *arena) beginVerdict() {
	s.retained = false
	s.generation++
	s.values.mark()
	s.instances.mark()
	s.buffers.mark()
	s.records.mark()
}

// endVerdict takes back all that was made since beginVerdict, unless any of it is retained.
func (s *arena) endVerdict() {
	s.generation++
	if !s.retained {
		s.values.used, s.instances.used = s.values.floor, s.instances.floor
		s.buffers.used, s.records.used = s.buffers.floor, s.records.floor
	}
}

// retain must be told of each value that is kept from one verdict to another.
func (s *arena) retain(v Value) {
	if v.kind() == Constructed || v.isAggregate() && v.form() != stored {
		s.retained = true
	}
}

func (s *arena) newBuffer(capacity int) *buffer {
	b := &s.buffers.take(1)[0]
	*b = buffer{members: s.values.take(capacity)[:0]}
	return b
}

// newRecord returns a record, all of whose values the caller must set.
func (s *arena) newRecord(c *class) *record {
	r := &s.records.take(1)[0]
	*r = record{c, s.values.take(len(c.slots))}
	return r
}

// newInstances returns an empty slice for a list that may come to some size.
func (s *arena) newInstances(most int) []part21.Instance {
	return s.instances.take(min(most, 16))[:0]
}
