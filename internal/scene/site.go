package scene

// This file finds the faces, edges and points that stand for an instance in a picture.

import (
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/model/brep"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/model/part42"
)

// Locator finds sites in one file, on one goroutine.
type Locator struct {
	// Marked holds the bodies on which the sites so far lie.
	Marked map[*brep.Body]bool

	file    *model.File
	parts   map[part21.Instance]int
	readers map[*model.Model]*part42.Reader
}

// NewLocator returns that of a file.
func NewLocator(file *model.File) *Locator {
	return &Locator{map[*brep.Body]bool{}, file, partIndexes(file), map[*model.Model]*part42.Reader{}}
}

// search gathers one site.
type search struct {
	*Locator
	finding.Site
	m    *model.Model
	r    *part42.Reader
	seen map[part21.Instance]bool
	// climbs is how many more users the search may visit.
	climbs int
}

func (l *Locator) search(subject part21.Instance) *search {
	const mostClimbs = 40
	m := l.file.Of(subject)
	if l.readers[m] == nil {
		l.readers[m] = m.Shapes.Reader()
	}
	s := &search{Locator: l, m: m, r: l.readers[m], seen: map[part21.Instance]bool{part21.None: true}, climbs: mostClimbs}
	for _, product := range m.Products.Concerned(subject) {
		s.Parts = append(s.Parts, l.parts[product])
	}
	return s
}

// Of returns the site of an instance, or nil.
func (l *Locator) Of(i part21.Instance) *finding.Site {
	return l.OfBreach(&breach.Breach{Place: breach.At(i)})
}

// OfFaces returns the site of some faces. Those that are all of a body stand as that body.
func (l *Locator) OfFaces(faces []part21.Instance) *finding.Site {
	site := &finding.Site{}
	for _, m := range l.file.Models() {
		for body, own := range facesByBody(l.file, m, faces) {
			if l.Marked[body] = true; len(own) >= body.Faces {
				site.Bodies = append(site.Bodies, ID(m, body.Instance))
				continue
			}
			for face := range own {
				site.Faces = append(site.Faces, ID(m, face))
			}
		}
	}
	slices.Sort(site.Bodies)
	slices.Sort(site.Faces)
	return site
}

// OfBreach returns what a breach marks, or else the site of its instance, or else that of its related ones. It may be nil.
func (l *Locator) OfBreach(b *breach.Breach) *finding.Site {
	if b.Instance == part21.None {
		return nil
	}
	s := l.search(b.Instance)
	if b.Marks != nil {
		s.addMarks(b.Marks, s.m.Shapes.BodyAt(b.Instance))
	}
	if s.empty() {
		s.add(b.Instance)
	}
	for n := 0; n < len(b.Related) && s.empty(); n++ {
		if i := b.Related[n].Instance; i != part21.None && l.file.Of(i) == s.m {
			s.add(i)
		}
	}
	if s.empty() && s.Parts == nil {
		return nil
	}
	return new(s.Site)
}

func (s *search) empty() bool { return len(s.Bodies)+len(s.Faces)+len(s.Edges)+len(s.Strokes) == 0 }

func (s *search) addMarks(marks *breach.Marks, body *brep.Body) {
	for _, i := range marks.Items {
		s.add(i)
	}
	if body == nil {
		return
	}
	for _, line := range marks.Lines {
		s.stroke(body, line.From, line.To)
	}
	for _, ends := range marks.Sides {
		s.begin(body)
		if from, to := s.r.Point(ends[0]), s.r.Point(ends[1]); !s.r.Failed {
			s.stroke(body, from, to)
		}
	}
}

func (s *search) begin(body *brep.Body) {
	s.r.Begin()
	s.r.Refill()
	s.r.Convert(body.Context)
}

func (s *search) stroke(body *brep.Body, from, to geom.Vector) {
	if from.Finite() && to.Finite() {
		s.Marked[body] = true
		s.Strokes = append(s.Strokes, finding.Stroke{Body: ID(s.m, body.Instance), From: [3]float64{from.X, from.Y, from.Z}, To: [3]float64{to.X, to.Y, to.Z}})
	}
}

// list adds an instance to one of the site's lists, if a body has it.
func (s *search) list(ids *[]uint64, i part21.Instance) {
	if body := s.m.Shapes.BodyAt(i); body != nil {
		s.Marked[body], *ids = true, append(*ids, ID(s.m, i))
	}
}

func (s *search) add(i part21.Instance) {
	if s.seen[i] || len(s.seen) > 2*breach.MostMarks {
		return
	}
	s.seen[i] = true
	r, plain := s.r, navigate.Plain(s.m.Population)
	r.Begin()
	r.Refill()
	switch {
	case s.m.Shapes.Body(i) != nil:
		s.list(&s.Bodies, i)
	case r.Has(i, r.OrientedFace.Element):
		s.add(r.Follow(i, r.OrientedFace.Element))
	case r.Has(i, r.OrientedEdge.Element):
		s.add(r.Follow(i, r.OrientedEdge.Element))
	case r.Has(i, r.OrientedClosedShell.Element):
		s.add(r.Follow(i, r.OrientedClosedShell.Element))
	case r.Has(i, r.Faces):
		s.addShell(i)
	case r.Has(i, r.Bounds) || plain.Is(i, "tessellated_face"):
		s.list(&s.Faces, i)
	case r.Has(i, r.EdgeList):
		s.addAll(r.Items(i, r.EdgeList))
	case r.Has(i, r.EdgeStart):
		s.list(&s.Edges, i)
	case r.Has(i, r.VertexGeometry):
		s.addVertex(i)
	case plain.Is(i, "geometric_representation_item") || plain.Is(i, "topological_representation_item"):
		s.climb(i)
	default:
		s.addRequirement(i, plain)
	}
}

// requirementPieces are the entities that make up a dimension, a tolerance or a datum, and toDimension the links from those that it does not refer to.
var (
	requirementPieces = []string{"measure_with_unit", "tolerance_value", "limits_and_fits", "shape_dimension_representation", "shape_aspect"}
	toDimension       = navigate.Roles("plus_minus_tolerance.toleranced_dimension", "dimensional_characteristic_representation.dimension")
)

// addRequirement adds the geometry of the dimension, tolerance or datum that an instance is, or is a piece of.
func (s *search) addRequirement(i part21.Instance, plain navigate.Reader) {
	features := s.m.PMI().FeaturesOf(i)
	for _, f := range features {
		for _, item := range f.Items() {
			s.add(item.Instance)
		}
	}
	s.add(navigate.Follow(plain, i, toDimension...))
	if features == nil && slices.ContainsFunc(requirementPieces, func(entity string) bool { return plain.Is(i, entity) }) {
		s.climb(i)
	}
}

func (s *search) addAll(members []part21.Value) {
	for _, v := range members[:min(len(members), breach.MostMarks)] {
		s.add(v.Instance())
	}
}

// addShell takes a shell that is all of its body for the body.
func (s *search) addShell(shell part21.Instance) {
	faces := s.r.Items(shell, s.r.Faces)
	if body := s.m.Shapes.BodyAt(shell); body != nil && (len(faces) >= body.Faces || len(faces) > breach.MostMarks) {
		s.add(body.Instance)
	} else {
		s.addAll(faces)
	}
}

func (s *search) addVertex(vertex part21.Instance) {
	if body := s.m.Shapes.BodyAt(vertex); body != nil {
		s.begin(body)
		if point, placed := s.r.VertexPoint(vertex); placed && !s.r.Failed {
			s.stroke(body, point, point)
		} else {
			s.climb(vertex)
		}
	}
}

// climb goes from a point, a curve or the like to what is made of it.
func (s *search) climb(i part21.Instance) {
	uses := s.m.Population.Uses(i)
	uses = uses[:min(len(uses), s.climbs)]
	s.climbs -= len(uses)
	for _, use := range uses {
		s.add(use.User)
	}
}
