package geometry

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"sync"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/brep"
	"github.com/steplint/steplint/internal/text/phrase"
)

var (
	errNoSubject = errors.New("the unit, or the shape that is meant, is not plain")
	errNoMeasure = errors.New("the shape that is meant could not be measured whole")
)

// comparison holds the stated measures against the computed ones.
type comparison struct {
	*checker
	tolerance float64
	omissions []omission
	masses    func() *brep.Totals
	traits    map[*brep.Shape]traits
}

// traits is what, at any depth in a shape, may make its measures differ.
type traits struct{ faulty, hollow, tessellated bool }

func (c *checker) checkStated() {
	if !c.Run(validationProperty) {
		return
	}
	m := &comparison{checker: c, tolerance: c.limits[validationProperty]["error_share"], traits: map[*brep.Shape]traits{}}
	m.masses = sync.OnceValue(c.Shapes.Masses)
	doubtful := m.doubtful(c.Shapes.Stated())
	var shapes []*brep.Shape
	for _, s := range doubtful {
		shapes = append(shapes, s.Shape)
	}
	c.Shapes.Measure(c.ctx, brep.BodiesIn(shapes...), c.Jobs)
	exact := c.Shapes.Totals()
	wrong := slices.DeleteFunc(doubtful, func(s brep.Stated) bool { return m.agrees(s, exact.Of(s.Shape)) })
	m.report(wrong, exact)
	c.admit(m.omissions)
}

// doubtful returns the stated measures that the rough ones do not bear out.
func (m *comparison) doubtful(all []brep.Stated) (doubtful []brep.Stated) {
	rough := brep.NewTotals(func(b *brep.Body) brep.Measures { return m.verdicts[b].rough })
	zeros := map[*brep.Shape]bool{}
	for _, s := range all {
		if s.Shape != nil && s.Property != brep.Centroid && s.Value == 0 && !zeros[s.Shape] && rough.Of(s.Shape).Solids > 0 {
			zeros[s.Shape] = true
			m.outcome.Breaches = append(m.outcome.Breaches, breach.Breach{
				Rule: validationProperty, Level: finding.Note, Place: breach.At(s.Item), Key: "zero",
				Message: "the file states a " + propertyNames[s.Property] + " of 0, which means that the exporter did not compute its measures",
				Help:    "nothing needs mending, but the receiver cannot use these values to confirm the import",
			})
		}
	}
	for _, s := range all {
		switch {
		case s.Shape == nil:
			m.omit(s, errNoSubject)
		case zeros[s.Shape]:
		case m.traitsOf(s.Shape).faulty:
			m.omit(s, brep.ErrReported)
		case !(difference(s, rough.Of(s.Shape), math.Cbrt(rough.Of(s.Shape).Volume)) <= m.tolerance/3):
			doubtful = append(doubtful, s)
		}
	}
	return doubtful
}

func (m *comparison) omit(s brep.Stated, reason error) {
	m.omissions = append(m.omissions, omission{cause{validationProperty, "stated measure", reason}, s.Item, 1})
}

func (m *comparison) traitsOf(shape *brep.Shape) traits {
	t, known := m.traits[shape]
	if known {
		return t
	}
	// A part with no bodies may have them in another file, and one that is not placed may be anywhere.
	t.hollow = len(shape.Bodies)+len(shape.Occurrences) == 0 || m.Shapes.HasUnplaced(shape)
	for _, b := range shape.Bodies {
		t.faulty, t.tessellated = t.faulty || m.verdicts[b].faulty, t.tessellated || b.Kind == brep.Tessellated
	}
	for _, o := range shape.Occurrences {
		inner := m.traitsOf(o.Shape)
		t = traits{t.faulty || inner.faulty, t.hollow || inner.hollow, t.tessellated || inner.tessellated}
	}
	m.traits[shape] = t
	return t
}

// computed returns the volume or the area that comes nearest to a stated one. Exporters
// differ on whether an area takes in the voids, and the surfaces that stand alone.
func computed(s brep.Stated, m brep.Measures) float64 {
	if s.Property == brep.Volume {
		return m.Volume
	}
	return slices.MinFunc([]float64{m.Area + m.FreeArea, m.Area, m.Area - m.VoidArea}, func(a, b float64) int {
		return cmp.Compare(math.Abs(a-s.Value), math.Abs(b-s.Value))
	})
}

// difference returns a share of the measure, or of the shape's size for a centroid. It is NaN where that is not known.
func difference(s brep.Stated, m brep.Measures, size float64) float64 {
	switch {
	case s.Property == brep.Area && m.NoArea || s.Property != brep.Area && m.NoVolume:
		return math.NaN()
	case s.Property != brep.Area && m.Solids == 0:
		// Some exporters state the volume or the centre of surfaces, each in its own way.
		return 0
	case s.Property == brep.Centroid:
		return m.Centroid().Distance(s.Point) / size
	}
	own := computed(s, m)
	return math.Abs(own-s.Value) / max(own, math.SmallestNonzeroFloat64)
}

// agrees also reports true, and says why, where it cannot tell.
func (m *comparison) agrees(s brep.Stated, measures brep.Measures) bool {
	off := difference(s, measures, math.Cbrt(measures.Volume))
	if s.Property == brep.Centroid && off > m.tolerance {
		box := m.Shapes.Boxes(m.ctx, []*brep.Shape{s.Shape}, m.Jobs)[0]
		if off = math.NaN(); !box.Empty() {
			off = difference(s, measures, box.Diagonal())
		}
		// Some exporters weigh each part of an assembly by its density.
		if byMass := m.masses().Of(s.Shape); !byMass.NoVolume && byMass.Centroid().Distance(s.Point) <= m.tolerance*box.Diagonal() {
			return true
		}
	}
	if math.IsNaN(off) || off > m.tolerance && m.traitsOf(s.Shape).hollow {
		m.omit(s, errNoMeasure)
		return true
	}
	return off <= m.tolerance
}

var propertyNames = map[brep.Property]string{brep.Volume: "volume", brep.Area: "surface area", brep.Centroid: "centroid"}

// report gives one finding to each shape, and none to a shape that holds one which has a finding.
func (m *comparison) report(wrong []brep.Stated, exact *brep.Totals) {
	// A volume says more than an area, and a solid more than its part.
	slices.SortStableFunc(wrong, func(a, b brep.Stated) int {
		return cmp.Or(cmp.Compare(exact.Of(a.Shape).Solids, exact.Of(b.Shape).Solids), cmp.Compare(a.Property, b.Property))
	})
	explained := map[*brep.Body]bool{}
	for _, s := range wrong {
		bodies := brep.BodiesIn(s.Shape)
		if slices.ContainsFunc(bodies, func(b *brep.Body) bool { return explained[b] }) {
			continue
		}
		for _, b := range bodies {
			explained[b] = true
		}
		found := describeStated(s, exact.Of(s.Shape))
		if m.traitsOf(s.Shape).tessellated {
			found.Level, found.Details = finding.Warning, append(found.Details, "the shape is a mesh, and the value may be that of the exact shape which it was made from")
		}
		if len(bodies) == 1 {
			found.Related = []breach.Related{{Place: breach.At(bodies[0].Instance), Message: "is what was measured"}}
		} else if s.Shape.Definition != part21.None {
			found.Related = []breach.Related{{Place: breach.At(s.Shape.Definition), Message: "is what was measured"}}
		}
		m.outcome.Breaches = append(m.outcome.Breaches, found)
	}
}

func describeStated(s brep.Stated, m brep.Measures) breach.Breach {
	found := breach.Breach{Rule: validationProperty, Place: breach.At(s.Item)}
	if s.Property == brep.Centroid {
		found.Message = fmt.Sprintf("the centroid is %s from the stated one: the file states %s, and its shape has %s",
			length(m.Centroid().Distance(s.Point)), place(s.Point), place(m.Centroid()))
		return found
	}
	own, unit, power := computed(s, m), " mm³", 3.0
	if s.Property == brep.Area {
		unit, power = " mm²", 2
	}
	found.Message = fmt.Sprintf("the file states a %s of %s, but its shape has %s", propertyNames[s.Property], phrase.Rounded(s.Value, 4)+unit, phrase.Rounded(own, 4)+unit)
	ratio := math.Pow(max(own/s.Value, s.Value/own), 1/power)
	for _, factor := range []float64{10, 25.4, 100, 304.8, 1000} {
		if math.Abs(ratio/factor-1) < 0.005 {
			found.Details = []string{fmt.Sprintf("they would agree if lengths were scaled by %v, so the shape or the value has the wrong unit", factor)}
		}
	}
	return found
}
