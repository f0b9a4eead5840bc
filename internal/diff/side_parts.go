package diff

// This file gives each part its bodies, its other items and its components.

import (
	"slices"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/brep"
	"github.com/steplint/steplint/internal/model/product"
)

// partOf returns the part that has a shape. One without a product goes by the label of an assembly that places it.
func (s *side) partOf(shape *brep.Shape, label string) *part {
	p := s.ofShape[shape]
	if p == nil {
		if p = s.ofProduct[product.Of(s.r, shape.Definition)]; p == nil {
			p = &part{product: part21.None, label: label}
			s.parts = append(s.parts, p)
		}
		s.ofShape[shape] = p
		s.addShape(p, shape, map[*brep.Shape]bool{})
	}
	if p.product == part21.None {
		p.label = min(p.label, label)
	}
	return p
}

// addShape also takes in the shapes without a product that are placed without being moved.
func (s *side) addShape(p *part, shape *brep.Shape, taken map[*brep.Shape]bool) {
	taken[shape], p.broken = true, p.broken || shape.Broken
	for _, b := range shape.Bodies {
		s.addBody(p, b)
	}
	for _, o := range shape.Occurrences {
		if o.Usage == part21.None && o.Shape.Definition != part21.None && !s.r.Is(o.Instance, "mapped_item") {
			// Without a usage, such a relationship makes no component. It is left to the statements.
			continue
		}
		u := &use{parent: p, in: shape, Occurrence: o, count: product.Quantity(s.r, o.Usage)}
		s.ofUse[o.Instance] = u
		if o.Shape.Definition == part21.None && o.Usage == part21.None && isStill(o.Frame) && !taken[o.Shape] {
			u.child, u.unlisted = p, true
			s.addShape(p, o.Shape, taken)
			continue
		}
		u.child = s.partOf(o.Shape, p.label)
		s.placed = append(s.placed, u)
	}
	delete(s.ofUse, part21.None)
	for _, representation := range shape.Representations() {
		s.addItems(p, representation, shape.Broken)
	}
}

func isStill(f geom.Frame) bool { return f.Origin.Length()+twist(f, geom.World()) < 1e-8 }

func (s *side) addBody(p *part, b *brep.Body) {
	if s.hold(p, b.Instance) {
		p.bodies = append(p.bodies, b)
	}
}

// hold makes a part a holder of something, and reports whether that is new.
func (s *side) hold(p *part, i part21.Instance) bool {
	holders := s.holders[i]
	if len(holders) > 0 && holders[len(holders)-1] == p {
		return false
	}
	s.holders[i] = append(holders, p)
	return true
}

// addUses gives the placed ones to their parts. Where parts share a shape, the usage says which of them is meant.
func (s *side) addUses() {
	meant := func(found *part, named part21.Instance, shape *brep.Shape) *part {
		if p := s.ofProduct[named]; p != nil && p != found && len(shape.Representations()) > 0 && slices.Contains(s.holders[shape.Representations()[0]], p) {
			return p
		}
		return found
	}
	for _, u := range s.placed {
		u.parent, u.child = meant(u.parent, product.Parent(s.r, u.Usage), u.in), meant(u.child, product.Child(s.r, u.Usage), u.Shape)
		s.addUse(u)
	}
}

func (s *side) addUse(u *use) {
	u.parent.uses, u.place = append(u.parent.uses, u), frameDigest(u.Frame)
	u.child.used++
	if u.Usage != part21.None {
		s.ofUse[u.Usage] = u
	}
}

// addItems takes the bodies too where the shape is broken, since such a shape does not list them.
func (s *side) addItems(p *part, representation part21.Instance, broken bool) {
	if !s.hold(p, representation) {
		return
	}
	context := s.plain.Context(representation)
	p.contexts = append(p.contexts, s.statedUnits(representation))
	for _, v := range s.Population.List(s.r.Value(representation, representationItems)) {
		i := v.Instance()
		switch b := s.Shapes.Body(i); {
		case b != nil && broken:
			s.addBody(p, b)
		case i == part21.None, b != nil && s.holders[i] != nil, s.ofUse[i] != nil && !broken:
		case s.r.Is(i, setElements.Entity) && s.Population.List(s.r.Value(i, setElements)) != nil:
			// Exporters group curves as they please.
			s.Population.EachReference(s.r.Value(i, setElements), func(element part21.Instance) { p.items = append(p.items, s.anchored.Node(element, context)) })
		case !s.r.Is(i, "placement") || s.isCoordinateSystem(i):
			p.items = append(p.items, s.anchored.Node(i, context))
		}
	}
}

// isCoordinateSystem reports whether a placement in a shape is there for its own sake: it has a name, and places nothing.
func (s *side) isCoordinateSystem(placement part21.Instance) bool {
	for _, use := range s.Population.Uses(placement) {
		if !s.r.Is(use.User, "representation") && !s.r.Is(use.User, "styled_item") && !s.r.Is(use.User, "presentation_layer_assignment") {
			return false
		}
	}
	return s.name(placement, itemName) != ""
}

// addUsages adds the components that have no placement. Where one is placed by a mapped item, that already is its use.
func (s *side) addUsages(p *part) {
	if p.product == part21.None {
		return
	}
	mapped := map[*part]int{}
	for _, u := range p.uses {
		if u.Usage == part21.None {
			mapped[u.child]++
		}
	}
	for _, usage := range product.Components(s.r, p.product) {
		child := s.ofProduct[product.Child(s.r, usage)]
		u := &use{parent: p, child: child, Occurrence: brep.Occurrence{Usage: usage, Instance: part21.None}, count: product.Quantity(s.r, usage)}
		switch {
		case child == nil, s.ofUse[usage] != nil:
		case mapped[child] > 0:
			mapped[child]--
			u.unlisted, s.ofUse[usage] = true, u
			p.mappedNames = append(p.mappedNames, s.useName(u))
		default:
			s.addUse(u)
		}
	}
}
