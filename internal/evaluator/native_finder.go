package evaluator

import (
	"slices"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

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
