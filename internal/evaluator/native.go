package evaluator

import (
	"strings"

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

// fastPath gives the result of a call from its arguments, or Unknown to have it interpreted.
type fastPath func(arguments []Value) Truth

// fastPath returns that for a call of a known function, or nil.
func (c *compiler) fastPath(x *express.Call, m nativeKind) fastPath {
	function, _ := c.scope.Lookup(x.Name.Name).(*dictionary.Algorithm)
	switch m {
	case acyclicReplica:
		return c.e.acyclicReplica(function)
	case acyclicRelationship:
		if name, ok := c.constantText(x.Args[2]); ok {
			return c.e.acyclicRelationship(function, c.e.p.Schema.Entity(strings.ToLower(unqualified(name))))
		}
	case acyclicMappingAbove:
		return c.e.acyclicMappingAbove(function)
	case acyclicMappingBelow:
		return c.e.acyclicMappingBelow(function)
	case assemblyShape:
		return c.e.assemblyShape()
	case directAssemblyShape:
		return c.e.directAssemblyShape()
	}
	return nil
}
