package evaluator

import "github.com/steplint/steplint/internal/loader/part21"

// assembly_shape_is_defined(usage) looks for a shape relationship that runs backwards: from
// a shape of the assembly, as rep_1, to one of the component, as rep_2. For each usage its
// text goes through all the usages of the component. Here that is done once for each component.

// backwardLinks holds the relationships that lead to the shapes of one component,
// by what has the shape that they start from.
type backwardLinks struct {
	from  map[part21.Instance]map[Value]bool
	taint taint
}

// linkFinder finds backward links.
type linkFinder struct {
	e *Evaluator
	// direct takes a shape for that of its own definition, as AP203's text does, and not of what that is a property of.
	direct bool
	known  map[Value]backwardLinks
}

// usersThatAre returns the users of each of some values in a role, as far as they are of an entity.
func (e *Evaluator) usersThatAre(entity, role string, of ...Value) (users []Value) {
	r, is := e.role(role), e.typeTest(entity)
	for _, v := range of {
		for user := range e.Members(r.users(v)) {
			if e.spend(1); is.count(user) > 0 {
				users = append(users, user)
			}
		}
	}
	return users
}

// of returns the backward links between the component and the assembly of a usage.
func (f *linkFinder) of(usage Value) map[Value]bool {
	const relationship = "product_definition_relationship"
	e := f.e
	component := e.declaredField(relationship, "related_product_definition").read(usage)
	links, ok := f.known[component]
	if !ok {
		before := e.taint
		e.taint = 0
		links.from = f.search(component)
		links.taint, e.taint = e.taint, before
		f.known[component] = links
	}
	if e.taint |= links.taint; len(links.from) == 0 {
		return nil
	}
	return links.from[e.declaredField(relationship, "relating_product_definition").read(usage).Instance()]
}

func (f *linkFinder) search(component Value) map[part21.Instance]map[Value]bool {
	const shape, link = "shape_definition_representation", "property_definition_representation"
	e := f.e
	usages := e.usersThatAre("product_definition_relationship", "product_definition_relationship.related_product_definition", component)
	properties := e.usersThatAre("property_definition", "property_definition.definition", append(usages, component)...)
	from, searched := map[part21.Instance]map[Value]bool{}, map[Value]bool{}
	for _, own := range e.usersThatAre(shape, link+".definition", properties...) {
		representation := e.declaredField(link, "used_representation").read(own)
		if searched[representation] {
			continue
		}
		searched[representation] = true
		for _, relationship := range e.usersThatAre("shape_representation_relationship", "representation_relationship.rep_2", representation) {
			start := e.declaredField("representation_relationship", "rep_1").read(relationship)
			for _, other := range e.usersThatAre(shape, link+".used_representation", start) {
				if owner := f.owner(e.declaredField(link, "definition").read(other)); owner != part21.None {
					if from[owner] == nil {
						from[owner] = map[Value]bool{}
					}
					from[owner][relationship] = true
				}
			}
		}
	}
	return from
}

func (f *linkFinder) owner(definition Value) part21.Instance {
	switch {
	case f.direct:
		return definition.Instance()
	case f.e.typeTest("property_definition").count(definition) > 0:
		return f.e.declaredField("property_definition", "definition").read(definition).Instance()
	}
	return part21.None
}

// assemblyShape serves AP214's text. It is FALSE where there is a backward link,
// and the usage either has no shape or is placed by such a link.
func (e *Evaluator) assemblyShape() fastPath {
	const placement = "context_dependent_shape_representation"
	finder := &linkFinder{e: e, known: map[Value]backwardLinks{}}
	return func(arguments []Value) Truth {
		backward := finder.of(arguments[0])
		if len(backward) == 0 {
			return True
		}
		shapes := e.usersThatAre("product_definition_shape", "property_definition.definition", arguments[0])
		for _, placed := range e.usersThatAre(placement, placement+".represented_product_relation", shapes...) {
			if backward[e.declaredField(placement, "representation_relation").read(placed)] {
				return False
			}
		}
		return truth(len(shapes) > 0)
	}
}

// directAssemblyShape serves AP203's text. Only a shape whose definition is of the wrong type gives
// it a backward link, so those are interpreted.
func (e *Evaluator) directAssemblyShape() fastPath {
	finder := &linkFinder{e: e, direct: true, known: map[Value]backwardLinks{}}
	return func(arguments []Value) Truth {
		if len(finder.of(arguments[0])) == 0 {
			return True
		}
		return Unknown
	}
}
