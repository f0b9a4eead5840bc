package diff

// This file reads one model as parts that use each other.

import (
	"cmp"
	"slices"
	"strings"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/diff/content"
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/model/brep"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/model/product"
	"github.com/steplint/steplint/internal/model/units"
)

// side is the old model or the new one.
type side struct {
	*model.Model
	isOld bool
	r     navigate.Reader
	// plain reads content to its end, and anchored as far as the anchors.
	plain, anchored *content.Reader
	// roles has one for each of the population's shapes.
	roles []role
	// usual is the context of numbers that stand outside any representation.
	usual units.Context

	parts []*part
	// loose holds the bodies that belong to no product.
	loose     *part
	ofProduct map[part21.Instance]*part
	ofShape   map[*brep.Shape]*part
	// holders has the parts of each body, and of each representation of a shape. Parts may share these.
	holders map[part21.Instance][]*part
	placed  []*use
	// ofUse has the usage and the link of each use.
	ofUse map[part21.Instance]*use

	// tokens holds what stands in both files for a body, a face or an edge, where that is not its own digest.
	tokens []uint64
	// rewritten holds the anchor for the items without a token, in each body that the other file writes otherwise.
	rewritten map[*brep.Body]content.Digest
	// stamped holds the dates that only repeat the time of the export.
	stamped map[part21.Instance]bool
}

// part is a product. It may also be a shape without one, which another places.
type part struct {
	product part21.Instance
	label   string
	bodies  []*brep.Body
	// items holds what its shape has beside bodies and uses, such as curves.
	items []content.Node
	uses  []*use
	// mappedNames holds those of the usages that mapped items place. Which is which is not known.
	mappedNames []string
	// used counts its uses in others.
	used int
	// contexts holds those of its shape.
	contexts []units.Context
	// single is set where it has no second version or definition.
	single bool
	// broken is set where a component of it cannot be placed.
	broken bool

	partner *part
	// shape stands for its geometry and that of its components, and whole for their names and colours too.
	shape, whole content.Digest
}

// use is a part in another.
type use struct {
	parent, child *part
	// Occurrence has no shape for a use that is not placed. in is the parent's.
	brep.Occurrence
	in *brep.Shape
	// place stands for its frame.
	place content.Digest
	// count is the number of pieces.
	count   int
	partner *use
	// unlisted marks one that is not among its parent's uses, and has no token of its own.
	unlisted bool
	// token stands for it in both files.
	token uint64
}

func (u *use) placed() bool { return u.Shape != nil }

var (
	representationItems = navigate.Role{Entity: "representation", Attribute: "items"}
	setElements         = navigate.Role{Entity: "geometric_set", Attribute: "elements"}
	itemName            = navigate.Role{Entity: "representation_item", Attribute: "name"}
)

func newSide(m *model.Model, layouts content.Layouts) *side {
	s := &side{
		Model: m, r: navigate.Plain(m.Population), plain: content.NewReader(m, layouts), usual: usualContext(m), loose: &part{product: part21.None},
		ofProduct: map[part21.Instance]*part{}, ofShape: map[*brep.Shape]*part{},
		holders: map[part21.Instance][]*part{}, ofUse: map[part21.Instance]*use{},
		tokens: make([]uint64, m.Population.Len()), rewritten: map[*brep.Body]content.Digest{},
	}
	s.anchored, s.roles = s.plain.Anchored(s), s.findRoles()
	for _, i := range s.r.Extent("product") {
		s.ofProduct[i] = &part{product: i, label: product.Label(s.r, i), single: len(product.Versions(s.r, i)) <= 1 && len(product.Definitions(s.r, i)) <= 1}
		s.parts = append(s.parts, s.ofProduct[i])
	}
	for _, shape := range m.Shapes.Assembly().Shapes {
		s.partOf(shape, "")
	}
	s.addUses()
	for _, p := range s.parts {
		s.addUsages(p)
	}
	for _, b := range m.Shapes.Bodies() {
		isShape := b.Kind != brep.Tessellated || len(s.ofShape) == 0
		if s.holders[b.Instance] == nil && (isShape || s.holders[b.Representation] == nil && m.Subjects.Of(b.Instance) == finding.AffectsShape) {
			s.addBody(s.loose, b)
			s.loose.contexts = append(s.loose.contexts, b.Context)
		}
	}
	s.parts = append(s.parts, s.loose)
	// The two sides are read at once, so the bulk of the work is best done here.
	for _, p := range s.parts {
		for _, b := range p.bodies {
			s.node(b, b.Instance).Digest()
		}
	}
	return s
}

// usualContext returns the units that most contexts have.
func usualContext(m *model.Model) (usual units.Context) {
	counts := map[units.Context]int{}
	for context := range m.Units.All {
		context.Uncertainty = 0
		counts[context]++
		if cmp.Or(counts[context]-counts[usual], cmp.Compare(context.Length.Size, usual.Length.Size), cmp.Compare(context.Angle.Size, usual.Angle.Size)) > 0 {
			usual = context
		}
	}
	return usual
}

// node returns an item of a body, in the body's units.
func (s *side) node(b *brep.Body, item part21.Instance) content.Node {
	return s.plain.Node(item, b.Context)
}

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
	p.contexts = append(p.contexts, context)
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

// name returns a text, or "" for the words that exporters write where there is none.
func (s *side) name(i part21.Instance, roles ...navigate.Role) string {
	text, _ := navigate.Text(s.r, i, roles...)
	if text = strings.TrimSpace(text); slices.Contains([]string{"none", "unknown", "null", "*"}, strings.ToLower(text)) {
		return ""
	}
	return text
}

// owner returns the label of the part that an instance belongs to.
func (s *side) owner(i part21.Instance) string { return s.Products.Owner(i) }
