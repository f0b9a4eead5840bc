package diff

// This file reads one model as parts that use each other.

import (
	"cmp"
	"slices"
	"strings"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/diff/content"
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
	// placed holds the uses that are yet to be given to their parts.
	placed []*use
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

// name returns a text, or "" for the words that exporters write where there is none.
func (s *side) name(i part21.Instance, roles ...navigate.Role) string {
	text, _ := navigate.Text(s.r, i, roles...)
	if text = strings.TrimSpace(text); slices.Contains([]string{"none", "unknown", "null", "*"}, strings.ToLower(text)) {
		return ""
	}
	return text
}
