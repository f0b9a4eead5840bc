package evaluator

import (
	"slices"
	"sync"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
)

// usageGraph is the graph in which an item leads to the items that use it, and so
// on up to the representations that list them (ISO 10303-43).
type usageGraph struct {
	p *population.Population
	// through marks the shapes that a path may pass through.
	through []bool
	// items holds, for each shape, the slot of representation.items, or -1.
	items []int
}

func newUsageGraph(p *population.Population, through []string) *usageGraph {
	a := &usageGraph{p: p, through: make([]bool, len(p.Shapes)), items: make([]int, len(p.Shapes))}
	items := p.Attribute("representation", "items")
	for i, shape := range p.Shapes {
		a.items[i] = shape.Slot(items)
		for _, entity := range through {
			a.through[i] = a.through[i] || shape.Is(p.Schema.Entity(entity))
		}
	}
	return a
}

// classify says whether a use leads further up, whether it is a representation's,
// and whether the user is too damaged to tell.
func (a *usageGraph) classify(use population.Use) (leads, lists, unsure bool) {
	shape := a.p.Shape(use.User)
	leads, lists = a.through[shape.Index], a.items[shape.Index] == int(use.Slot)
	unread := int(use.Slot) >= len(shape.Slots) || shape.Slots[use.Slot].Attribute == nil
	return leads, lists, !shape.Known || unread && !leads
}

// above appends the items that use an instance.
func (a *usageGraph) above(to []part21.Instance, i part21.Instance) []part21.Instance {
	for _, use := range a.p.Uses(i) {
		if a.through[a.p.Shape(use.User).Index] {
			to = append(to, use.User)
		}
	}
	return to
}

// lazyGraph is a usage graph and its index, each built when it is first needed.
type lazyGraph struct {
	graph      func() *usageGraph
	buildIndex func() *representationIndex
}

func newLazyGraph(p *population.Population, through ...string) lazyGraph {
	graph := sync.OnceValue(func() *usageGraph { return newUsageGraph(p, through) })
	return lazyGraph{graph, sync.OnceValue(func() *representationIndex { return newRepresentationIndex(graph()) })}
}

// walkUp returns the items above one, and the representations that list it or
// them, in depth-first order.
func (e *Evaluator) walkUp(a *usageGraph, start part21.Instance, avoid Value) (items, representations []part21.Instance) {
	e.taint |= readPopulation
	var passed, found instanceSet
	items = e.newInstances(scanLimit)
	for pending := append(e.newInstances(scanLimit), start); len(pending) > 0; {
		i := pending[len(pending)-1]
		if pending = pending[:len(pending)-1]; !passed.add(i) {
			continue
		}
		if i != start {
			items = append(items, i)
		}
		if e.p.HasHiddenUsers(i) {
			e.taint |= usersIncomplete
		}
		uses, before := e.p.Uses(i), len(pending)
		e.spend(1 + len(uses))
		for _, use := range uses {
			leads, lists, unsure := a.classify(use)
			if unsure {
				e.taint |= usersIncomplete
			}
			if lists && found.add(use.User) {
				representations = append(representations, use.User)
			}
			if leads && e.contains(avoid, InstanceValue(use.User)) != True {
				pending = append(pending, use.User)
			}
		}
		slices.Reverse(pending[before:])
	}
	return items, representations
}

// instanceSet is a set that needs no allocation while it is small.
type instanceSet struct {
	few  [scanLimit]part21.Instance
	size int
	more map[part21.Instance]bool
}

// add reports whether i is new.
func (s *instanceSet) add(i part21.Instance) bool {
	switch {
	case slices.Contains(s.few[:s.size], i) || s.more[i]:
		return false
	case s.size < len(s.few):
		s.few[s.size] = i
		s.size++
	case s.more == nil:
		s.more = map[part21.Instance]bool{i: true}
	default:
		s.more[i] = true
	}
	return true
}
