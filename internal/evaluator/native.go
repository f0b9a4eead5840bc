package evaluator

import (
	"slices"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// The schemas' graph functions are specifications: run as they are written, they
// walk every path from every item. These give the same results from an index.

// native compiles a call of a function whose text is known, and returns nil for any other.
func (c *compiler) native(x *express.Call, args []expression) expression {
	e := c.e
	switch kind := c.nativeKindOfCall(x); kind {
	case bagToSet:
		return func() Value {
			if bag := args[0](); bag.isAggregate() {
				return e.distinct(bag)
			}
			return empty(Set)
		}
	case usingItems, usingPlainItems:
		g := e.graphOf(kind)
		return func() Value { return e.usingItems(g.graph(), args[0](), args[1]()) }
	case usingRepresentations:
		f := e.finderFor(c.scope.Lookup(x.Name.Name))
		return func() Value { return f.representations(args[0]()) }
	case itemInContext:
		if f := e.contextFinder(); f != nil {
			return func() Value {
				contexts := f.contexts(args[0]())
				return logical(truth(e.contains(contexts, args[1]()) == True))
			}
		}
	}
	return nil
}

func (e *Evaluator) graphOf(using nativeKind) lazyGraph {
	if using == usingItems {
		return e.shared.foundedItems
	}
	return e.shared.items
}

// usingItems returns the items that use an item, however indirectly, by paths that avoid checked.
func (e *Evaluator) usingItems(a *usageGraph, item, checked Value) Value {
	if item.kind() != Instance || !checked.isAggregate() {
		return empty(Set)
	}
	items, _ := e.walkUp(a, item.Instance(), checked)
	return instanceList(Set, listed, items)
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
		if hasHiddenUsers(e.p, i) {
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

// representationFinder finds the representations of items, and their contexts.
type representationFinder struct {
	e *Evaluator
	lazyGraph
	index *representationIndex

	// context is the attribute that leads from a representation to its context.
	context *field
	memo    memoTable
	recent  latestEntry
}

// finderFor returns the finder for a known text of using_representations.
func (e *Evaluator) finderFor(function dictionary.Declaration) *representationFinder {
	return &representationFinder{e: e, lazyGraph: e.graphOf(nativeKindOf(function.(*dictionary.Algorithm).Scope.Lookup("using_items")))}
}

func (f *representationFinder) representations(item Value) Value {
	if item.kind() != Instance {
		return empty(Set)
	}
	e, set := f.e, f.setOf(item.Instance())
	if set.omitted {
		_, found := e.walkUp(f.index.usageGraph, item.Instance(), empty(Set))
		return instanceList(Set, listed, found)
	}
	if e.taint |= readPopulation; set.incomplete {
		e.taint |= usersIncomplete
	}
	return instanceList(Set, listed, f.index.representations(set))
}

func (f *representationFinder) setOf(item part21.Instance) representationSet {
	if f.index == nil {
		f.index = f.buildIndex()
	}
	return f.index.sets[f.index.set[item]]
}

// completeSetOf returns the index of an item's set where that is neither omitted nor incomplete, or else 0.
func (f *representationFinder) completeSetOf(item Value) int32 {
	if item.kind() == Instance {
		if set := f.setOf(item.Instance()); !set.omitted && !set.incomplete {
			return f.index.set[item.Instance()]
		}
	}
	return 0
}

// contextFinder returns nil where the schema's contexts are not as item_in_context expects.
func (e *Evaluator) contextFinder() *representationFinder {
	if e.contexts == nil {
		inverse := e.p.Attribute("representation_context", "representations_in_context")
		if inverse == nil || inverse.For == nil || inverse.For != e.p.Attribute("representation", "context_of_items") {
			return nil
		}
		e.contexts = &representationFinder{e: e, lazyGraph: e.shared.items, context: e.field(inverse.For.Name, inverse.For)}
	}
	return e.contexts
}

// contexts returns those of the representations that an item is in.
func (f *representationFinder) contexts(item Value) Value {
	e, representations := f.e, f.representations(item)
	return e.memoisedLatest(&f.recent, &f.memo, memoKey{representations}, func() Value {
		contexts := make([]part21.Instance, 0, e.Len(representations))
		e.spend(cap(contexts))
		for representation := range e.Members(representations) {
			if context := f.context.read(representation); context.kind() == Instance {
				contexts = append(contexts, context.Instance())
			}
		}
		slices.Sort(contexts)
		return instanceList(Set, ascending, slices.Compact(contexts))
	})
}
