package evaluator

import (
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

// The acyclic_… functions follow every path from every instance, and some never
// end on a path that runs into a cycle. One search of the graph answers for all.

// appendInstances appends a value, or its members, as far as they are instances.
func (e *Evaluator) appendInstances(to []part21.Instance, v Value) []part21.Instance {
	if v.kind() == Instance {
		return append(to, v.Instance())
	}
	for member := range e.Members(v) {
		to = e.appendInstances(to, member)
	}
	return to
}

// declaredField returns an attribute as a function of a known text refers to it.
func (e *Evaluator) declaredField(entity, name string) *field {
	return e.field(name, e.p.Attribute(entity, name))
}

// acyclicReplica serves acyclic_point_replica(replica, replica.parent_pt) and its kind.
func (e *Evaluator) acyclicReplica(function *dictionary.Algorithm) fastPath {
	entity := strings.TrimPrefix(function.Name, "acyclic_")
	attribute := strings.Replace("parent_"+strings.TrimSuffix(entity, "_replica"), "point", "pt", 1)
	statusOf := e.cycleLookup(graphKey{function, e.p.Schema.Entity(entity)}, func(e *Evaluator) edges {
		isReplica, parent := e.typeTest(entity), e.declaredField(entity, attribute)
		return func(to []part21.Instance, i part21.Instance) []part21.Instance {
			if v := parent.read(InstanceValue(i)); isReplica.count(v) > 0 {
				return e.appendInstances(to, v)
			}
			return to
		}
	})
	parent := e.declaredField(entity, attribute)
	return func(arguments []Value) Truth {
		if s := statusOf(arguments[0]); s != 0 && parent.read(arguments[0]) == arguments[1] {
			return truth(s&onCycle == 0)
		}
		return Unknown
	}
}

// acyclicRelationship serves acyclic_product_definition_relationship(r, [r.related_product_definition], kind).
func (e *Evaluator) acyclicRelationship(function *dictionary.Algorithm, kind *dictionary.Entity) fastPath {
	const entity = "product_definition_relationship"
	if kind == nil || !slices.Contains(kind.Lineage, e.p.Schema.Entity(entity)) {
		return nil
	}
	statusOf := e.cycleLookup(graphKey{function, kind}, func(e *Evaluator) edges {
		isKind, relating := e.typeTest(kind.Name), e.declaredField(entity, "relating_product_definition")
		uses := e.role(entity + ".related_product_definition")
		return func(to []part21.Instance, i part21.Instance) []part21.Instance {
			if e.p.Is(i, kind) {
				parent := relating.read(InstanceValue(i))
				if e.p.Is(parent.Instance(), kind) {
					fail("a relationship stands for a product definition")
				}
				return e.appendInstances(to, parent)
			}
			for user := range e.Members(uses.users(InstanceValue(i))) {
				if isKind.count(user) > 0 {
					to = append(to, user.Instance())
				}
			}
			return to
		}
	})
	related := e.declaredField(entity, "related_product_definition")
	return func(arguments []Value) Truth {
		relation, relatives := arguments[0], arguments[1]
		if s := statusOf(relation); s != 0 && e.Len(relatives) == 1 && e.member(relatives, 0) == related.read(relation) {
			return truth(s&leadsToCycle == 0)
		}
		return Unknown
	}
}

// acyclicMappingAbove serves acyclic_mapped_representation(item), which looks
// for the item among those that map the representations that it is in. Its text
// indexes the maps by the wrong variable and misses some cycles, so those are interpreted.
func (e *Evaluator) acyclicMappingAbove(function *dictionary.Algorithm) fastPath {
	mapped := e.p.Schema.Entity("mapped_item")
	statusOf := e.cycleLookup(graphKey{function, mapped}, func(e *Evaluator) edges {
		f := e.finderFor(function.Scope.Lookup("using_representations"))
		maps, items := e.role("representation_map.mapped_representation"), e.role("mapped_item.mapping_source")
		return func(to []part21.Instance, i part21.Instance) []part21.Instance {
			if e.p.Is(i, mapped) {
				return e.appendInstances(to, f.representations(InstanceValue(i)))
			}
			for m := range e.Members(maps.users(InstanceValue(i))) {
				to = e.appendInstances(to, items.users(m))
			}
			return to
		}
	})
	return func(arguments []Value) Truth {
		if statusOf(arguments[0])&(searched|onCycle) == searched {
			return True
		}
		return Unknown
	}
}

// acyclicMappingBelow serves the older acyclic_mapped_representation(parents, [item]),
// which descends. It is TRUE where each parent lists the item and no cycle is in reach.
func (e *Evaluator) acyclicMappingBelow(function *dictionary.Algorithm) fastPath {
	representation := e.p.Schema.Entity("representation")
	statusOf := e.cycleLookup(graphKey{function, e.p.Schema.Entity("mapped_item")}, func(e *Evaluator) edges {
		isMapped, isItem, anyRole := e.typeTest("mapped_item"), e.typeTest("representation_item"), e.role("")
		source, target := e.declaredField("mapped_item", "mapping_source"), e.declaredField("representation_map", "mapped_representation")
		items := e.declaredField("representation", "items")
		return func(to []part21.Instance, i part21.Instance) []part21.Instance {
			v := InstanceValue(i)
			if e.p.Is(i, representation) {
				to = e.appendInstances(to, items.read(v))
			}
			if isMapped.count(v) > 0 {
				return e.appendInstances(to, target.read(source.read(v)))
			}
			for user := range e.Members(anyRole.users(v)) {
				if isItem.count(v) > 0 && isItem.count(user) > 0 {
					to = append(to, user.Instance())
				}
			}
			return to
		}
	})
	listing := e.role("representation.items")
	return func(arguments []Value) Truth {
		parents, children := arguments[0], arguments[1]
		if e.Len(children) != 1 {
			return Unknown
		}
		item := e.member(children, 0)
		if statusOf(item)&(searched|leadsToCycle) == searched && e.subset(parents.as(Set), listing.users(item)) == True {
			return True
		}
		return Unknown
	}
}

// withFastPath compiles a call that is interpreted only where a fast path has no answer.
func (r *routine) withFastPath(args []expression, fast fastPath) expression {
	return func() Value {
		top := r.e.top
		frame := r.frameFor(args)
		v := logical(fast(frame))
		if v.Truth() == Unknown {
			v = r.enter(frame)
		}
		r.e.top = top
		return v
	}
}
