package brep

import (
	"slices"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/model/part42"
)

// A product's shape is some representations that are joined by plain relationships.
// Another shape is placed in it by a relationship with a transformation, or by a mapped item.

func role(entity, attribute string) navigate.Role {
	return navigate.Role{Entity: entity, Attribute: attribute}
}

var (
	characterized   = role("property_definition", "definition")
	represented     = role("property_definition_representation", "definition")
	representedBy   = role("property_definition_representation", "used_representation")
	aspectOf        = role("shape_aspect", "of_shape")
	firstRelated    = role("representation_relationship", "rep_1")
	secondRelated   = role("representation_relationship", "rep_2")
	transformation  = role("representation_relationship_with_transformation", "transformation_operator")
	placedBy        = role("context_dependent_shape_representation", "representation_relation")
	placedUsage     = role("context_dependent_shape_representation", "represented_product_relation")
	usageParent     = role("product_definition_relationship", "relating_product_definition")
	mappingSource   = role("mapped_item", "mapping_source")
	mappingTarget   = role("mapped_item", "mapping_target")
	mappingOrigin   = role("representation_map", "mapping_origin")
	mappedShape     = role("representation_map", "mapped_representation")
	firstPlacement  = role("item_defined_transformation", "transform_item_1")
	secondPlacement = role("item_defined_transformation", "transform_item_2")
)

type assembler struct {
	*Shapes
	Assembly
	reader *part42.Reader
	// owners holds the first shape that each representation is part of. Those in bound are a product's own.
	owners map[part21.Instance]*Shape
	bound  map[part21.Instance]bool
	all    []*Shape
	budget geom.Budget
}

func (s *Shapes) assemble() *Assembly {
	a := &assembler{Shapes: s, reader: s.Reader(), owners: map[part21.Instance]*Shape{}, bound: map[part21.Instance]bool{}}
	a.ofDefinition, a.budget = map[part21.Instance]*Shape{}, geom.Budget(1<<20+8*s.p.Len())
	for _, link := range s.r.Extent("shape_definition_representation") {
		property, representation := a.follow(link, represented), a.follow(link, representedBy)
		if definition := a.follow(property, characterized); s.r.Is(definition, "product_definition") && s.isShape(representation) {
			a.bind(definition, representation)
		}
	}
	a.Assembly.Shapes = slices.Clone(a.all)
	for _, shape := range a.Assembly.Shapes {
		a.gather(shape)
	}
	for _, relationship := range s.r.Extent(firstRelated.Entity) {
		if a.places(relationship) {
			a.placeByRelationship(relationship)
		}
	}
	// Filling a shape may add others to the list.
	for n := 0; n < len(a.all); n++ {
		a.fill(a.all[n])
	}
	a.Model, a.ofUsage = a.model(), map[part21.Instance]Occurrence{}
	for _, shape := range a.all {
		for _, o := range shape.Occurrences {
			if o.Usage != part21.None {
				a.ofUsage[o.Usage] = o
			}
		}
	}
	return &a.Assembly
}

func (a *assembler) follow(i part21.Instance, r navigate.Role) part21.Instance {
	return navigate.Follow(a.r, i, r)
}

func (a *assembler) bind(definition, representation part21.Instance) {
	shape := a.ofDefinition[definition]
	if shape == nil {
		shape = &Shape{Definition: definition}
		a.ofDefinition[definition], a.all = shape, append(a.all, shape)
	}
	if a.owners[representation] == nil {
		a.owners[representation] = shape
	}
	a.bound[representation], shape.representations = true, append(shape.representations, representation)
}

// places reports whether a relationship puts one shape in another, and does not join two forms of one.
func (a *assembler) places(relationship part21.Instance) bool {
	return a.r.Is(relationship, transformation.Entity) || len(a.r.Users(relationship, placedBy)) > 0
}

// gather adds the representations that are joined to a shape's own.
func (a *assembler) gather(shape *Shape) {
	seen := map[part21.Instance]bool{}
	queue := shape.representations
	for shape.representations = nil; len(queue) > 0 && !shape.Broken; queue = queue[1:] {
		at := queue[0]
		if seen[at] {
			continue
		}
		if seen[at], shape.representations = true, append(shape.representations, at); a.owners[at] == nil {
			a.owners[at] = shape
		}
		shape.Broken = !a.budget.Spend(len(a.p.Uses(at)))
		for _, use := range a.p.Uses(at) {
			if !a.r.Is(use.User, "shape_representation_relationship") || a.places(use.User) {
				continue
			}
			for _, end := range [...]navigate.Role{firstRelated, secondRelated} {
				if other := a.follow(use.User, end); a.isShape(other) && !a.bound[other] {
					queue = append(queue, other)
				}
			}
		}
	}
}

func (a *assembler) shapeOf(representation part21.Instance) *Shape {
	if a.owners[representation] == nil {
		shape := &Shape{Definition: part21.None, representations: []part21.Instance{representation}}
		a.all = append(a.all, shape)
		a.gather(shape)
	}
	return a.owners[representation]
}

// motion reads a placement in a representation, and marks a shape as broken if it cannot.
func (a *assembler) motion(item, representation part21.Instance, in *Shape) geom.Frame {
	a.reader.Begin()
	a.reader.Convert(a.contextOf(representation))
	if f := a.reader.Motion(item); !a.reader.Failed {
		return f
	}
	in.Broken = true
	return geom.World()
}

func (a *assembler) placeByRelationship(relationship part21.Instance) {
	first, second := a.follow(relationship, firstRelated), a.follow(relationship, secondRelated)
	if !a.isShape(first) || !a.isShape(second) {
		return
	}
	o, parent := Occurrence{Shape: a.shapeOf(first), Frame: geom.World(), Instance: relationship, Usage: part21.None}, a.shapeOf(second)
	if users := a.r.Users(relationship, placedBy); len(users) > 0 {
		o.Usage = a.follow(a.follow(users[0], placedUsage), characterized)
	}
	// The product structure decides which of the two is the assembly.
	reversed := o.Usage != part21.None && o.Shape != parent && o.Shape == a.ofDefinition[a.follow(o.Usage, usageParent)]
	if reversed {
		o.Shape, parent = parent, o.Shape
	}
	switch operator := a.follow(relationship, transformation); {
	case a.r.Is(operator, firstPlacement.Entity):
		from, to := a.follow(operator, firstPlacement), a.follow(operator, secondPlacement)
		if a.swapped(from, to, first, second) {
			from, to = to, from
		}
		origin, target := a.motion(from, first, parent), a.motion(to, second, parent)
		o.Frame = target.Place(origin.Inverse())
	case a.r.Is(relationship, transformation.Entity):
		o.Frame = a.motion(operator, second, parent)
	}
	if reversed {
		o.Frame = o.Frame.Inverse()
	}
	parent.Occurrences = append(parent.Occurrences, o)
}

// swapped reports whether each placement of a transformation is in the other's representation. Importers go by that.
func (a *assembler) swapped(from, to, first, second part21.Instance) bool {
	in := func(item, representation part21.Instance) bool {
		// A placement that thousands share is in both.
		const mostUses = 64
		uses := a.p.Uses(item)
		return len(uses) > mostUses || slices.ContainsFunc(uses, func(u population.Use) bool { return u.User == representation })
	}
	return from != part21.None && to != part21.None && !in(from, first) && !in(to, second) && in(from, second) && in(to, first)
}

// fill adds the bodies and the mapped items of a shape's representations.
func (a *assembler) fill(shape *Shape) {
	type placed struct {
		shape *Shape
		frame geom.Frame
	}
	related := map[placed]bool{}
	for _, o := range shape.Occurrences {
		related[placed{o.Shape, o.Frame}] = true
	}
	seen := map[part21.Instance]bool{}
	for _, representation := range a.representationsOf(shape) {
		members := a.p.List(a.r.Value(representation, items))
		if shape.Broken = shape.Broken || !a.budget.Spend(len(members)); shape.Broken {
			return
		}
		for _, v := range members {
			item := v.Instance()
			if seen[item] {
				continue
			}
			if seen[item] = true; a.Body(item) != nil {
				shape.Bodies = append(shape.Bodies, a.Body(item))
			} else if o, is := a.mapped(item, representation, shape); is && !related[placed{o.Shape, o.Frame}] {
				// Some exporters write an occurrence in both ways.
				shape.Occurrences = append(shape.Occurrences, o)
			}
		}
	}
	// Triangles beside exact bodies are a second form of them.
	if slices.ContainsFunc(shape.Bodies, func(b *Body) bool { return b.Kind == Bounded && b.Solid }) {
		shape.Bodies = slices.DeleteFunc(shape.Bodies, func(b *Body) bool { return b.Kind == Tessellated })
	}
}

// representationsOf takes those of a shape's aspects if its own hold nothing but placements, as in early AP203.
func (a *assembler) representationsOf(shape *Shape) []part21.Instance {
	for _, representation := range shape.representations {
		if slices.ContainsFunc(a.p.List(a.r.Value(representation, items)), func(v part21.Value) bool { return !a.r.Is(v.Instance(), "placement") }) {
			return shape.representations
		}
	}
	if shape.Definition == part21.None || len(shape.Occurrences) > 0 {
		return shape.representations
	}
	var all []part21.Instance
	for _, aspect := range navigate.AllUsers(a.r, a.r.Users(shape.Definition, characterized), aspectOf) {
		all = append(all, a.representationsOfAspect(aspect)...)
	}
	return all
}

func (s *Shapes) representationsOfAspect(aspect part21.Instance) (all []part21.Instance) {
	for _, link := range navigate.AllUsers(s.r, s.r.Users(aspect, characterized), represented) {
		if representation := navigate.Follow(s.r, link, representedBy); s.isShape(representation) {
			all = append(all, representation)
		}
	}
	return all
}

func (a *assembler) mapped(item, representation part21.Instance, in *Shape) (Occurrence, bool) {
	source := a.follow(item, mappingSource)
	inner := a.follow(source, mappedShape)
	if !a.isShape(inner) {
		return Occurrence{}, false
	}
	origin, target := a.motion(a.follow(source, mappingOrigin), inner, in), a.motion(a.follow(item, mappingTarget), representation, in)
	return Occurrence{Shape: a.shapeOf(inner), Frame: target.Place(origin.Inverse()), Instance: item, Usage: part21.None}, true
}

// model returns the shape of the whole file, and cuts the cycles.
func (a *assembler) model() *Shape {
	placed, model := map[*Shape]bool{}, &Shape{Definition: part21.None}
	for _, shape := range a.all {
		for _, o := range shape.Occurrences {
			placed[o.Shape] = true
		}
	}
	// Definitions that share a representation are one thing in the model.
	for _, shape := range a.Assembly.Shapes {
		if !placed[shape] && (len(shape.representations) == 0 || a.owners[shape.representations[0]] == shape) {
			model.Occurrences = append(model.Occurrences, Occurrence{shape, geom.World(), part21.None, part21.None})
		}
	}
	open := map[*Shape]bool{}
	for _, shape := range a.all {
		model.Broken = cutCycles(shape, open) || model.Broken
	}
	if len(a.Assembly.Shapes) == 0 {
		model.Bodies = a.Bodies()
	}
	return model
}

// cutCycles reports whether it cut any. open holds true for the shapes on the way here, and false for those that are done.
func cutCycles(shape *Shape, open map[*Shape]bool) (cut bool) {
	if _, seen := open[shape]; seen {
		return false
	}
	open[shape] = true
	shape.Occurrences = slices.DeleteFunc(shape.Occurrences, func(o Occurrence) bool {
		if open[o.Shape] {
			shape.Broken, cut = true, true
			return true
		}
		cut = cutCycles(o.Shape, open) || cut
		return false
	})
	open[shape] = false
	return cut
}
