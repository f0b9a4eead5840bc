package diff

import (
	"fmt"
	"math"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/geom/trim"
	"github.com/steplint/steplint/internal/model/brep"
	"github.com/steplint/steplint/internal/text/phrase"
)

// size is the measures of some bodies. One that is not known is NaN.
type size struct {
	solids       int
	volume, area float64
	box          geom.Box
	noBox        bool
}

func newSize(m brep.Measures, box geom.Box) size {
	s := size{int(m.Solids), m.Volume, m.Area + m.FreeArea, box, box.Empty()}
	if m.NoVolume {
		s.volume = math.NaN()
	}
	if m.NoArea {
		s.area = math.NaN()
	}
	return s
}

func (s size) plus(other size) size {
	return size{s.solids + other.solids, s.volume + other.volume, s.area + other.area, s.box.Union(other.box), s.noBox || other.noBox}
}

func sizeOf(bodies []*brep.Geometry) size {
	sum := size{box: geom.NoBox()}
	for _, g := range bodies {
		sum = sum.plus(newSize(g.Skin(trim.Exact).Measures(g.Body), g.TightBox()))
	}
	return sum
}

// measure is sizeOf for bodies that are not built.
func (c *comparison) measure(s *side, bodies []*brep.Body) size {
	s.Shapes.Measure(c.ctx, bodies, 0)
	sum := size{box: geom.NoBox()}
	for _, b := range bodies {
		sum = sum.plus(newSize(s.Shapes.Measured(b)))
	}
	return sum
}

// like reports whether two sizes differ no more than those do which two exporters give one shape.
func (s size) like(other size, tolerance float64) bool {
	share := 1e-3
	if s.volume > 0 {
		share += tolerance * s.area / s.volume
	}
	near := func(a, b float64) bool { return math.Abs(a-b) <= share*math.Abs(a) || math.IsNaN(a) && math.IsNaN(b) }
	return s.solids == other.solids && near(s.volume, other.volume) && near(s.area, other.area)
}

// scaleTo returns the factor by which the volume, the area and the box all say that a shape has grown or shrunk, or else 0.
func (s size) scaleTo(other size) float64 {
	factor := math.Cbrt(other.volume / s.volume)
	agrees := func(other float64) bool { return math.Abs(other-factor) < 1e-5*factor }
	if math.Abs(factor-1) > 1e-3 && agrees(math.Sqrt(other.area/s.area)) && agrees(other.box.Diagonal()/s.box.Diagonal()) {
		return factor
	}
	return 0
}

// changeTo says how the measures went from s to others, in clauses.
func (s size) changeTo(other size, tolerance float64) (clauses []string) {
	if s.solids != other.solids {
		clauses = append(clauses, fmt.Sprintf("the number of solids went from %d to %d", s.solids, other.solids))
	}
	for _, m := range []struct {
		name, unit    string
		before, after float64
	}{{"volume", " mm³", s.volume, other.volume}, {"area", " mm²", s.area, other.area}} {
		word := func(x float64) string {
			if math.IsNaN(x) {
				return "unknown"
			}
			return phrase.Rounded(x, 6) + m.unit
		}
		switch before, after := word(m.before), word(m.after); {
		case before != after && !(math.Abs(m.before-m.after) < 1e-7*m.before):
			clauses = append(clauses, fmt.Sprintf("the %s went from %s to %s", m.name, before, after))
		case m.name == "volume" && m.before > 0:
			clauses = append(clauses, "the volume is still "+after)
		}
	}
	if known := !s.noBox && !other.noBox && !s.box.Empty() && !other.box.Empty(); known {
		if before, after := s.box.High.Sub(s.box.Low), other.box.High.Sub(other.box.Low); before.Distance(after) > 2*tolerance {
			clauses = append(clauses, fmt.Sprintf("the size went from %s to %s", extents(before), extents(after)))
		}
	}
	return clauses
}

func extents(v geom.Vector) string {
	word := func(x float64) string { return phrase.Rounded(math.Round(x*1e6)/1e6, 6) }
	return word(v.X) + " × " + word(v.Y) + " × " + word(v.Z) + " mm"
}
