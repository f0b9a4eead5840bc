package diff

// This file compares all that has no comparison of its own. A statement is an instance that nothing refers to,
// with all that it leads to as far as the anchors: a property, an approval, a layer, a net on a circuit board.

import (
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/diff/content"
	"github.com/steplint/steplint/internal/diff/pair"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/model/product"
	"github.com/steplint/steplint/internal/model/units"
)

type statement struct {
	content.Node
	side    *side
	subject Subject
	// in is the part whose shape lists it, or nil.
	in     *part
	digest content.Digest
}

var subjectOf = map[finding.Affects]Subject{
	finding.AffectsShape: Shape, finding.AffectsStructure: Structure, finding.AffectsPMI: PMI, finding.AffectsProperties: Properties,
	finding.AffectsAppearance: Appearance, finding.AffectsAdministration: Administration,
}

func (c *comparison) statements() {
	c.findStamps()
	s := &pair.Set[*statement]{}
	both(func() { s.Old = c.old.statements() }, func() { s.New = c.new.statements() })
	content.Pair(s, func(st *statement) content.Digest { return st.digest }, func(a, b *statement) bool { return c.comparer.Alike(a.Node, b.Node) })
	s.Pairs = nil

	groups := map[*statement]uint64{}
	for _, st := range slices.Concat(s.Old, s.New) {
		groups[st] = st.group()
	}
	content.Resembling(s, func(st *statement) (uint64, content.Node) { return groups[st], st.Node })
	pair.ByUnique(s, (*statement).nameless)
	notes := &notes{comparison: c}
	// A difference is explained once, and best by the statement of the most serious subject.
	slices.SortStableFunc(s.Pairs, func(a, b pair.Of[*statement]) int { return a.New.subject.compare(b.New.subject) })
	for _, p := range s.Pairs {
		notes.changed(p.Old, p.New)
	}
	for _, st := range s.Old {
		notes.lone(st, Removed)
	}
	for _, st := range s.New {
		notes.lone(st, Added)
	}
	notes.report()
}

// group is the same for the statements that may be forms of one.
func (st *statement) group() uint64 {
	var owner uint64
	if p := st.part(); p != nil {
		owner = p.token()
	}
	what := st.side.title(st.Instance)
	if st.Open || st.in != nil {
		what = st.side.entityWords(st.Instance)
	}
	return content.Mix(owner, content.Hash(what))
}

// nameless stands for all of a statement but its first value, which nearly always is its name.
func (st *statement) nameless() uint64 {
	fields := st.Fields()
	if len(fields) < 3 || st.side.ownName(st.Instance) == "" {
		return 0
	}
	hash := content.Hash(st.side.entityWords(st.Instance))
	for _, d := range fields[1:] {
		hash = content.Mix(hash, d.Form)
	}
	return hash
}

func (st *statement) part() *part {
	if st.in != nil {
		return st.in
	}
	return st.side.ofProduct[st.side.Products.OwningProduct(st.Instance)]
}

func (s *side) statements() (all []*statement) {
	add := func(n content.Node, subject Subject, in *part) {
		st := &statement{n, s, subject, in, n.Digest()}
		if in != nil {
			owner, _ := anchor(asProduct, in.token())
			st.digest = st.digest.Then(owner)
		}
		if !st.digest.Gone {
			all = append(all, st)
		}
	}
	for _, p := range s.parts {
		for _, item := range p.items {
			add(item, s.itemSubject(item.Instance), p)
		}
	}
	for i := range part21.Instance(s.Population.Len()) {
		n := s.anchored.Node(i, s.usual)
		if subject, own, open := s.opened(i); open {
			n.Open = true
			add(n, subject, own)
		} else if subject, is := s.topLevel(i); is {
			add(n, subject, nil)
		}
	}
	return all
}

// itemSubject returns that of something in a shape which is not compared as a body or a use.
func (s *side) itemSubject(i part21.Instance) Subject {
	switch {
	case s.r.Is(i, "placement"), s.r.Is(i, "descriptive_representation_item"):
		return Properties
	case s.Subjects.Of(i) == finding.AffectsAppearance, s.Shapes.Body(i) != nil:
		// Triangles beside an exact body are only there to be shown.
		return Appearance
	case s.r.Is(i, "mapped_item"):
		return Placement
	}
	return Shape
}

// opened reports whether an instance is an anchor whose own values are yet to be compared.
func (s *side) opened(i part21.Instance) (subject Subject, own *part, is bool) {
	switch s.role(i) {
	case asProduct:
		subject, own = Properties, s.ofProduct[i]
	case asVersion, asDefinition:
		subject = Administration
	case asUsage:
		if subject = Structure; s.isPlainUsage(i) {
			return "", nil, false
		}
	case asStyle:
		if subject = Appearance; !s.Unlisted(i) || s.isPlainColour(i, 0) {
			return "", nil, false
		}
	default:
		return "", nil, false
	}
	d, anchored := s.Anchor(i)
	if !anchored {
		// Such as one of several versions. What refers to it may all be passed over.
		subject = Structure
	}
	return subject, own, !d.Gone
}

// isPlainUsage reports whether a usage says no more than the comparison of components has seen.
func (s *side) isPlainUsage(i part21.Instance) bool {
	u := s.ofUse[i]
	if u == nil || u.parent.product != product.Parent(s.r, i) || u.child.product != product.Child(s.r, i) {
		return false
	}
	counted := units.Count(s.r, navigate.Follow(s.r, i, quantity)) == float64(u.count)
	return u.parent.single && u.child.single && (counted || s.Population.Shape(i).Name == "next_assembly_usage_occurrence") ||
		u.partner != nil && u.count != u.partner.count
}

var quantity = navigate.Role{Entity: "quantified_assembly_component_usage", Attribute: "quantity"}

// plainStyles are the entities of a style that says no more than the colour of a surface.
var plainStyles = []string{
	"styled_item", "over_riding_styled_item", "presentation_style_assignment", "surface_style_usage", "surface_side_style",
	"surface_style_fill_area", "fill_area_style", "fill_area_style_colour", "colour_rgb", "draughting_pre_defined_colour",
}

// isPlainColour reports whether a styled item says no more than the comparison of colours has seen.
func (s *side) isPlainColour(i part21.Instance, depth int) bool {
	item := navigate.Follow(s.r, i, styledItem)
	plain := depth < len(plainStyles) && slices.Contains(plainStyles, s.Population.Shape(i).Name) && !s.r.Is(item, "edge") && !s.r.Is(item, "vertex")
	count := 0
	s.Population.EachTarget(i, func(target part21.Instance) {
		if plain && target != item && s.role(target) != asStyle {
			// A plain style is a chain, so a fork needs no following.
			count++
			plain = count == 1 && s.isPlainColour(target, depth+1)
		}
	})
	return plain
}

// topLevel reports whether an instance is a statement because nothing else would lead to it.
func (s *side) topLevel(i part21.Instance) (Subject, bool) {
	affects := s.Subjects.Of(i)
	uses := s.Population.Uses(i)
	if affects == finding.AffectsNothing {
		// What nothing uses is no part of a model. In a file without products, all is of that kind.
		switch {
		case len(uses) > 0 && !s.plain.Cyclic(i) || len(s.ofProduct) > 0 && !s.r.Is(i, "representation") || s.Shapes.Body(i) != nil:
			return "", false
		case s.r.Is(i, "geometric_representation_item"), s.r.Is(i, "shape_representation"):
			affects = finding.AffectsShape
		default:
			affects = finding.AffectsProperties
		}
	} else if !s.plain.Cyclic(i) {
		for _, use := range uses {
			if use.User != i && s.Subjects.Of(use.User) != finding.AffectsNothing {
				return "", false
			}
		}
	}
	return subjectOf[affects], !s.Population.Shape(i).Foreign && !s.isSeen(i)
}

var (
	usedRepresentation = navigate.Role{Entity: "property_definition_representation", Attribute: "used_representation"}
	definitionOf       = navigate.Roles("property_definition_representation.definition", "property_definition.definition")
	placedRelation     = navigate.Role{Entity: "context_dependent_shape_representation", Attribute: "representation_relation"}
	related            = navigate.Roles("representation_relationship.rep_1", "representation_relationship.rep_2")
)

// isSeen reports whether an instance only ties together what has been compared as parts, shapes and their places.
func (s *side) isSeen(i part21.Instance) bool {
	if _, anchored := s.Anchor(i); anchored {
		return true
	}
	follow := func(i part21.Instance, roles ...navigate.Role) part21.Instance {
		return navigate.Follow(s.r, i, roles...)
	}
	switch {
	case s.r.Is(i, "shape_definition_representation"):
		shape, representation := follow(i, definitionOf...), follow(i, usedRepresentation)
		if !s.r.Is(shape, "product_definition_shape") {
			return false
		}
		as := s.role(follow(shape, definitionOf...))
		return (as == asDefinition || as == asUsage) && s.holders[representation] != nil || as == asUsage && s.onlyPlaces(representation)
	case s.r.Is(i, placedRelation.Entity):
		u := s.ofUse[follow(i, placedRelation)]
		return u != nil && !u.parent.broken && s.role(u.Usage) == asUsage
	case s.r.Is(i, "shape_representation_relationship") && s.ofUse[i] == nil && !s.r.Is(i, "representation_relationship_with_transformation"):
		first, second := s.holders[follow(i, related[0])], s.holders[follow(i, related[1])]
		if len(first) > len(second) {
			first, second = second, first
		}
		return slices.ContainsFunc(first, func(p *part) bool { return slices.Contains(second, p) })
	}
	as := s.role(follow(i, definitionOf...))
	return s.Population.Shape(i).Name == "product_definition_shape" && (as == asDefinition || as == asUsage)
}

// onlyPlaces reports whether a representation holds nothing but uses and placements.
func (s *side) onlyPlaces(representation part21.Instance) bool {
	return !slices.ContainsFunc(s.Population.List(s.r.Value(representation, representationItems)), func(v part21.Value) bool {
		return s.ofUse[v.Instance()] == nil && !s.r.Is(v.Instance(), "placement")
	})
}
