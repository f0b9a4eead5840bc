package brep

import (
	"context"
	"math"
	"slices"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/geom/trim"
)

// Measures are those of a body, or of a shape with each occurrence placed.
type Measures struct {
	// Solids counts them. It is no integer, since an assembly of few instances may have more than one holds.
	Solids float64
	// Moments are those of the solids, about the origin. Their Area includes that of the cavities.
	geom.Moments
	// VoidArea is that of the cavities, and FreeArea that of the surfaces which are part of no solid.
	VoidArea, FreeArea float64
	// NoVolume and NoArea mark what could not be computed.
	NoVolume, NoArea bool
}

var unmeasured = Measures{NoVolume: true, NoArea: true}

// add adds what is moved by a frame.
func (m *Measures) add(other Measures, f geom.Frame) {
	squared := f.X.Dot(f.X)
	m.Add(1, other.Placed(f))
	m.Solids, m.VoidArea, m.FreeArea = m.Solids+other.Solids, m.VoidArea+squared*other.VoidArea, m.FreeArea+squared*other.FreeArea
	m.NoVolume = m.NoVolume || other.NoVolume || !m.Moment.Finite()
	m.NoArea = m.NoArea || other.NoArea || !(m.Area+m.FreeArea <= math.MaxFloat64)
}

// Skin is the integrals over a body.
type Skin struct {
	// Origin is near the body, so that no digits are lost on one that is far from the world's.
	Origin geom.Vector
	// Faces has the moments of each, and Shells their sums. A tessellated body is one shell.
	Faces  []geom.Moments
	Shells []ShellSkin
}

// ShellSkin is the integrals over a shell.
type ShellSkin struct {
	geom.Moments
	// Gross is the volume if every face added to it. A rough volume may be out by some hundredths of that.
	Gross float64
	// Whole reports whether every face is in the sum, and Closed whether it encloses a volume.
	Whole, Closed bool
	Void          bool
}

// Skin integrates over the body.
func (g *Geometry) Skin(accuracy *trim.Accuracy) Skin {
	box := g.Box()
	skin := Skin{Origin: box.Low.Middle(box.High), Faces: make([]geom.Moments, len(g.Faces))}
	if box.Empty() {
		return Skin{Faces: skin.Faces, Shells: make([]ShellSkin, len(g.Shells))}
	}
	// Faces that were never sewn together still enclose a volume, if they face every way alike.
	closed := func(m geom.Moments) bool { return m.Facing.Length() <= 1e-4*m.Area }
	if g.Triangles != nil {
		m := g.Triangles.Moments(skin.Origin)
		skin.Shells = []ShellSkin{{Moments: m, Whole: true, Closed: closed(m)}}
	}
	done := make([]bool, len(g.Faces))
	g.EachFace(func(n int, f *trim.Face, budget *geom.Budget) {
		if accuracy == trim.Exact {
			*budget *= 32
		}
		skin.Faces[n] = f.Moments(skin.Origin, accuracy, budget)
		// A loop in the wrong place leaves open what the face is.
		done[n] = !budget.Exceeded() && skin.Faces[n].Moment.Finite() && f.Flaw.Kind <= trim.Crossing
	})
	for _, shell := range g.Shells {
		own := ShellSkin{Whole: !slices.Contains(done[shell.First:shell.End], false), Void: shell.Void}
		for n := shell.First; n < shell.End; n++ {
			m := skin.Faces[n]
			// Where the loops of a shell disagree with each other, a normal is the better guide.
			if g.Faces[n].Flaw.Kind == trim.Against && !shell.Balanced {
				m = m.Reversed()
			}
			own.Add(1, m)
			own.Gross += math.Abs(m.Volume)
		}
		own.Closed = own.Whole && (shell.Balanced || closed(own.Moments))
		skin.Shells = append(skin.Shells, own)
	}
	return skin
}

// Measures returns those of a body with this skin. A shell that is inside out counts as it is meant.
func (s Skin) Measures(b *Body) (m Measures) {
	if len(s.Shells) == 0 {
		m = unmeasured
	}
	for _, shell := range s.Shells {
		m.NoArea, m.NoVolume = m.NoArea || !shell.Whole, m.NoVolume || !shell.Closed
		own := shell.Moments
		if own.Volume < 0 != shell.Void {
			own = own.Reversed()
		}
		if m.Add(1, own); shell.Void {
			m.VoidArea += own.Area
		}
	}
	if !b.Solid {
		return Measures{FreeArea: m.Area, NoArea: m.NoArea}
	}
	m.Solids, m.Moment = 1, m.Moment.Plus(m.Volume, s.Origin)
	return m
}

// measured is what is kept of a body.
type measured struct {
	Measures
	// box is the tight one, which is empty if it is not known.
	box geom.Box
}

// Measure works out the exact measures of some bodies, on all processors. They are kept.
func (s *Shapes) Measure(ctx context.Context, bodies []*Body, jobs int) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	bodies = slices.DeleteFunc(slices.Clone(bodies), func(b *Body) bool { return s.measured[b] != nil })
	results := make([]*measured, len(bodies))
	s.Build(ctx, bodies, Work{Jobs: jobs}, func(n int, g *Geometry) {
		results[n] = &measured{Measures: g.Skin(trim.Exact).Measures(g.Body), box: geom.NoBox()}
		if reaches := g.reaches(sixWays(geom.World())); reaches != nil {
			results[n].box = boxOf(reaches)
		}
	})
	for n, result := range results {
		if ctx.Err() == nil {
			s.measured[bodies[n]] = result
		}
	}
}

// Measured returns the measures and the tight box of a body in its own coordinates,
// once Measure has seen it. The box is empty where it is not known.
func (s *Shapes) Measured(b *Body) (Measures, geom.Box) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if m := s.measured[b]; m != nil {
		return m.Measures, m.box
	}
	return unmeasured, geom.NoBox()
}

// Totals adds up the measures of shapes. A shape that is used many times is added up once.
type Totals struct {
	of    func(*Body) Measures
	known map[*Shape]Measures
}

// NewTotals returns the totals that follow from the measures of bodies.
func NewTotals(of func(*Body) Measures) *Totals { return &Totals{of, map[*Shape]Measures{}} }

// Totals returns the exact ones, of the bodies that Measure has seen.
func (s *Shapes) Totals() *Totals {
	return NewTotals(func(b *Body) Measures {
		m, _ := s.Measured(b)
		return m
	})
}

// OfBody returns the measures of a body.
func (t *Totals) OfBody(b *Body) Measures { return t.of(b) }

// Of returns the measures of a shape, in its own coordinates.
func (t *Totals) Of(shape *Shape) Measures {
	total, known := t.known[shape]
	if known {
		return total
	}
	if shape.Broken {
		total = unmeasured
	}
	for _, b := range shape.Bodies {
		total.add(t.of(b), geom.World())
	}
	for _, o := range shape.Occurrences {
		total.add(t.Of(o.Shape), o.Frame)
	}
	t.known[shape] = total
	return total
}
