// Package brep reads the shapes of a file: its bodies with their faces and edges,
// the assemblies that place them, and what they measure. All lengths are millimetres.
//
// A Body is only a name for one in the file. Its Geometry is many times larger than
// its text, so it is built for whoever asks, and is not kept. Measures are kept.
package brep

import (
	"cmp"
	"slices"
	"sync"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model/damage"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/model/part42"
	"github.com/steplint/steplint/internal/model/units"
)

// Shapes is those of one population. It is safe for concurrent use.
type Shapes struct {
	p        *population.Population
	r        navigate.Reader
	contexts *units.Contexts

	// first is only ever forked.
	first    func() *part42.Reader
	bodies   func() []*Body
	assembly func() *Assembly

	mutex    sync.Mutex
	measured map[*Body]*Measures
	reaches  reachTable
}

// New returns the shapes of a population. It reads nothing yet.
func New(p *population.Population, contexts *units.Contexts, damage func() *damage.Set) *Shapes {
	s := &Shapes{p: p, r: navigate.Plain(p), contexts: contexts, measured: map[*Body]*Measures{}}
	s.reaches.known, s.reaches.open = map[way[*Body]]float64{}, map[*Body][]geom.Vector{}
	s.first = sync.OnceValue(func() *part42.Reader { return part42.NewReader(p, part42.NewVocabulary(p), damage()) })
	s.bodies, s.assembly = sync.OnceValue(s.findBodies), sync.OnceValue(s.assemble)
	return s
}

// Reader returns a new reader of the population's geometry.
func (s *Shapes) Reader() *part42.Reader { return s.first().Fork() }

// Body is a solid, or surfaces that stand alone.
type Body struct {
	Instance part21.Instance
	Kind     Kind
	// Solid reports whether the body is meant to enclose a volume.
	Solid bool
	// Representation is the first that holds the body, or part21.None.
	Representation part21.Instance
	Context        units.Context
	// Faces counts those that the file lists. A body of the kind Other counts as one.
	Faces int

	// repetition is the work up to this body, as a multiple of what the file's size explains.
	repetition int
}

// Kind is the way in which a body is given.
type Kind uint8

// The kinds of body.
const (
	// Bounded is by faces on surfaces.
	Bounded Kind = iota
	Tessellated
	// Other is a way that cannot be evaluated, such as a tree of Boolean operations.
	Other
)

// Uncertainty returns the distance within which two of the body's points are one.
func (b *Body) Uncertainty() float64 {
	// A gap below this harms no importer, whatever the context claims.
	const finest = 1e-7
	return max(b.Context.Uncertainty*b.Context.Millimetres(), finest)
}

// sorts lists the entities of bodies. An instance is of the first that it has.
var sorts = []struct {
	entity string
	kind   Kind
	solid  bool
	// listed marks an entity that is a body only as an item of a shape's representation.
	listed bool
}{
	{"manifold_solid_brep", Bounded, true, false},
	{"shell_based_surface_model", Bounded, false, false},
	{"face_based_surface_model", Bounded, false, false},
	{"tessellated_solid", Tessellated, true, false},
	{"tessellated_shell", Tessellated, false, false},
	{"tessellated_surface_set", Tessellated, false, true},
	{"solid_model", Other, true, true},
	{"boolean_result", Other, true, true},
}

var (
	items          = navigate.Role{Entity: "representation", Attribute: "items"}
	contextOfItems = navigate.Role{Entity: "representation", Attribute: "context_of_items"}
	setElements    = navigate.Role{Entity: "geometric_set", Attribute: "elements"}
)

// Bodies returns all that the file has, in its order. The caller must not change them.
func (s *Shapes) Bodies() []*Body { return s.bodies() }

// Body returns the one that an instance is, or nil.
func (s *Shapes) Body(i part21.Instance) *Body {
	bodies := s.Bodies()
	if n, found := slices.BinarySearchFunc(bodies, i, func(b *Body, i part21.Instance) int { return cmp.Compare(b.Instance, i) }); found {
		return bodies[n]
	}
	return nil
}

func (s *Shapes) findBodies() (bodies []*Body) {
	var usual units.Context
	if contexts := units.Assigning(s.r); len(contexts) > 0 {
		usual = s.contexts.Of(contexts[0])
	}
	for _, sort := range sorts {
		for _, i := range s.r.Extent(sort.entity) {
			b := &Body{Instance: i, Kind: sort.kind, Solid: sort.solid, Representation: s.holder(i), Context: usual, Faces: 1}
			if b.Representation != part21.None {
				b.Context = s.contextOf(b.Representation)
			}
			if !sort.listed || s.isShape(b.Representation) {
				bodies = append(bodies, b)
			}
		}
	}
	slices.SortStableFunc(bodies, func(a, b *Body) int { return cmp.Compare(a.Instance, b.Instance) })
	bodies = slices.CompactFunc(bodies, func(a, b *Body) bool { return a.Instance == b.Instance })
	s.countFaces(bodies)
	return bodies
}

// holder returns the first representation that has an item. One of a shape goes before any other.
func (s *Shapes) holder(item part21.Instance) part21.Instance {
	holders := s.r.Users(item, items)
	if len(holders) == 0 {
		return part21.None
	}
	return holders[max(slices.IndexFunc(holders, s.isShape), 0)]
}

func (s *Shapes) isShape(representation part21.Instance) bool {
	return s.r.Is(representation, "shape_representation") && !s.r.Is(representation, "draughting_model")
}

func (s *Shapes) contextOf(representation part21.Instance) units.Context {
	return s.contexts.Of(navigate.Follow(s.r, representation, contextOfItems))
}

// countFaces also works out how much the file repeats itself. Bodies may share shells,
// and faces loops, so a small file could otherwise ask for quadratic work.
func (s *Shapes) countFaces(bodies []*Body) {
	r, work, usual := s.Reader(), 0, 1<<18+8*s.p.Len()
	// sides holds the count for each shell, since that too would be quadratic.
	sides := map[part21.Instance]int{}
	for _, b := range bodies {
		switch b.Kind {
		case Tessellated:
			b.Faces = len(s.tessellatedFaces(b))
			work += b.Faces
		case Bounded:
			b.Faces = 0
			for _, shell := range shellsOf(r, b) {
				faces := r.Items(shell.Instance, r.Faces)
				if _, known := sides[shell.Instance]; !known {
					sides[shell.Instance] = countSides(r, faces)
				}
				b.Faces, work = b.Faces+len(faces), work+sides[shell.Instance]
			}
		}
		b.repetition = 1 + work/usual
	}
}

func countSides(r *part42.Reader, faces []part21.Value) (count int) {
	for _, face := range faces {
		element, _ := r.Unwrap(face.Instance(), r.OrientedFace)
		bounds := r.Items(element, r.Bounds)
		// Past the file's own size the count is high enough, and would be dear to finish.
		if count += 1 + len(bounds); count > 8*r.Len() {
			continue
		}
		for _, v := range bounds {
			loop := r.Follow(v.Instance(), r.BoundLoop)
			count += len(r.Items(loop, r.EdgeList)) + len(r.Items(loop, r.Polygon))
		}
	}
	return count
}

// LooseSurfaces returns the bounded surfaces that a shape has with no topology. They are not evaluated.
func (s *Shapes) LooseSurfaces() (surfaces []part21.Instance) {
	for _, set := range s.r.Extent(setElements.Entity) {
		if s.r.Is(s.holder(set), "geometrically_bounded_surface_shape_representation") {
			for _, v := range s.p.List(s.r.Value(set, setElements)) {
				if s.r.Is(v.Instance(), "bounded_surface") {
					surfaces = append(surfaces, v.Instance())
				}
			}
		}
	}
	return surfaces
}

// BodyAt returns the one that an instance is, or is part of, or nil.
func (s *Shapes) BodyAt(i part21.Instance) *Body {
	if own := s.Body(i); own != nil {
		return own
	}
	return s.BodyOf(i)
}

// BodyOf returns one that a shell, a face, an edge or a vertex is part of, or nil.
func (s *Shapes) BodyOf(item part21.Instance) *Body {
	const longestWay = 10
	topological := s.p.Schema.Entity("topological_representation_item")
	for step := 0; step < longestWay && item != part21.None; step++ {
		uses := s.p.Uses(item)
		item = part21.None
		for _, use := range uses {
			if b := s.Body(use.User); b != nil {
				return b
			}
			if item == part21.None && s.p.Is(use.User, topological) && len(s.p.Uses(use.User)) > 0 {
				item = use.User
			}
		}
	}
	return nil
}
