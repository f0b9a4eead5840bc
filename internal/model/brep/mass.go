package brep

import (
	"math"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/model/units"
)

var representationName = role("representation", "name")

// Density returns that of a product definition in grams to the cubic millimetre, or 0 where the file gives none.
func (s *Shapes) Density(definition part21.Instance) (density float64) {
	if definition == part21.None {
		return 0
	}
	own := s.r.Users(definition, characterized)
	for _, property := range append(navigate.AllUsers(s.r, own, characterized), own...) {
		s.eachItem(property, func(item, representation part21.Instance) {
			if s.name(item, itemName) != "density measure" && s.name(representation, representationName) != "density" {
				return
			}
			if q, known := units.QuantityOf(s.r, item); known && q.Mass == 1 && q.Length == -3 && q.Value > 0 {
				density = q.Value
			}
		})
	}
	return density
}

// Masses works out those of shapes in grams. A shape has none unless each of its solids has a density.
type Masses struct {
	shapes *Shapes
	known  map[*Shape]float64
}

// Masses returns those of the bodies that Measure has seen.
func (s *Shapes) Masses() *Masses { return &Masses{s, map[*Shape]float64{}} }

// Of returns the mass of a shape, or 0 where it is not known.
func (m *Masses) Of(shape *Shape) float64 {
	if mass := m.of(shape, 0); mass <= math.MaxFloat64 {
		return mass
	}
	return 0
}

// of is NaN where it is not known. A shape that is no product's has the density of the one around it.
func (m *Masses) of(shape *Shape, density float64) float64 {
	mass, known := m.known[shape]
	if known {
		return mass
	}
	if shape.Definition != part21.None {
		density = m.shapes.Density(shape.Definition)
	}
	for _, b := range shape.Bodies {
		if own, _ := m.shapes.Measured(b); b.Solid && (own.NoVolume || density == 0) {
			mass = math.NaN()
		} else {
			mass += own.Volume * density
		}
	}
	for _, o := range shape.Occurrences {
		mass += m.of(o.Shape, density) * math.Pow(o.Frame.X.Length(), 3)
	}
	if shape.Broken {
		mass = math.NaN()
	}
	m.known[shape] = mass
	return mass
}
