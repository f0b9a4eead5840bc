package evaluator

import (
	"context"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

// cycleStatus is what a search has found out about an instance: the taint of all
// that it leads to, and the flags below.
type cycleStatus int32

const (
	searched cycleStatus = 1 << (8 + iota)
	onCycle
	leadsToCycle
)

// graphKey names a graph by the function that walks it and the entity that it starts from.
type graphKey struct {
	function *dictionary.Algorithm
	start    *dictionary.Entity
}

// cycleLookup returns code that looks an instance up in a graph. It gives 0 for
// what is not of the key's entity, and where the graph cannot be had.
func (e *Evaluator) cycleLookup(key graphKey, graph func(*Evaluator) edges) func(Value) cycleStatus {
	var labels []int32
	return func(v Value) cycleStatus {
		if !e.p.Is(v.Instance(), key.start) {
			return 0
		}
		if labels == nil {
			labels = sharedIndex(e.shared, key, func() []int32 {
				// An evaluator of its own keeps the cost from falling on whichever rule asks first.
				own := e.Fork(context.Background())
				return own.findCycles(key.start, graph(own))
			})
		}
		s := cycleStatus(labels[v.Instance()])
		e.taint |= readPopulation | taint(s)
		return s
	}
}

func (e *Evaluator) findCycles(start *dictionary.Entity, next edges) []int32 {
	c := &components{successors: next, labels: make([]int32, e.p.Len())}
	var beyond []part21.Instance
	c.label = func(component []part21.Instance) int32 {
		e.taint, beyond = 0, beyond[:0]
		for _, i := range component {
			beyond = next(beyond, i)
		}
		s := searched | cycleStatus(e.taint)
		for _, i := range beyond {
			if c.labels[i] < 0 {
				s |= onCycle | leadsToCycle
			} else {
				s |= cycleStatus(c.labels[i]) &^ onCycle
			}
		}
		return int32(s)
	}
	err := e.run(e.Budget(), func() {
		for _, i := range e.p.Extent(start) {
			c.search(i)
		}
	})
	if err != nil {
		clear(c.labels)
	}
	return c.labels
}
