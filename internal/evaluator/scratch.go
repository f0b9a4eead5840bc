package evaluator

import "github.com/steplint/steplint/internal/loader/part21"

// scratch is where small aggregates and constructed values are made. Those of
// one verdict are of no use to the next, which takes their place: left to the
// collector, they would double the memory that a large file needs.
type scratch struct {
	values    pool[Value]
	instances pool[part21.Instance]
	buffers   pool[buffer]
	records   pool[record]
	// pinned reports that something made since open must outlive the verdict.
	pinned bool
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

func (p *pool[T]) open() {
	if 2*p.used >= len(p.items) {
		p.items, p.used = make([]T, poolSize), 0
	}
	p.floor = p.used
}

// open starts a verdict.
func (s *scratch) open() {
	s.pinned = false
	s.generation++
	s.values.open()
	s.instances.open()
	s.buffers.open()
	s.records.open()
}

// close takes back all that was made since open, unless any of it is pinned.
func (s *scratch) close() {
	s.generation++
	if !s.pinned {
		s.values.used, s.instances.used = s.values.floor, s.instances.floor
		s.buffers.used, s.records.used = s.buffers.floor, s.records.floor
	}
}

// pin must be told of each value that is kept from one verdict to another.
func (s *scratch) pin(v Value) {
	if v.kind() == Constructed || v.isAggregate() && v.form() != stored {
		s.pinned = true
	}
}

func (s *scratch) newBuffer(capacity int) *buffer {
	b := &s.buffers.take(1)[0]
	*b = buffer{members: s.values.take(capacity)[:0]}
	return b
}

// newRecord returns a record, all of whose values the caller must set.
func (s *scratch) newRecord(c *class) *record {
	r := &s.records.take(1)[0]
	*r = record{c, s.values.take(len(c.slots))}
	return r
}

// newInstances returns an empty slice for a list that may come to some size.
func (s *scratch) newInstances(most int) []part21.Instance {
	return s.instances.take(min(most, 16))[:0]
}
