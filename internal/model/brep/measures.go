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

// Measure works out the exact measures of some bodies, on all processors. They are kept.
func (s *Shapes) Measure(ctx context.Context, bodies []*Body, jobs int) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	bodies = slices.DeleteFunc(slices.Clone(bodies), func(b *Body) bool { return s.measured[b] != nil })
	for _, b := range bodies {
		s.reaches.ownBox(b)
	}
	results := make([]*Measures, len(bodies))
	s.Build(ctx, bodies, Work{Jobs: jobs}, func(n int, g *Geometry) { results[n] = new(g.Skin(trim.Exact).Measures(g.Body)) })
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
		return *m, s.reaches.ownBox(b)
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
