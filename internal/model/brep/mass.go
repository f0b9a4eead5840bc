package brep

import (
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/model/units"
)

var (
	representationName = role("representation", "name")
	madeFrom           = role("make_from_usage_option", "relating_product_definition")
	stock              = role("make_from_usage_option", "related_product_definition")
)

// Density returns that of a product definition, or of what it is made from, in grams
// to the cubic millimetre. It is 0 where the file gives none.
func (s *Shapes) Density(definition part21.Instance) float64 {
	if definition == part21.None {
		return 0
	}
	density := s.ownDensity(definition)
	if options := s.r.Users(definition, madeFrom); density == 0 && len(options) == 1 {
		if material := navigate.Follow(s.r, options[0], stock); material != part21.None {
			return s.ownDensity(material)
		}
	}
	return density
}

func (s *Shapes) ownDensity(definition part21.Instance) (density float64) {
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

// Masses returns totals whose volume is the mass in grams, and whose centroid is the centre of mass.
// A shape has none unless each of its solids has a density. Measure must have seen the bodies.
func (s *Shapes) Masses() *Totals {
	densities := map[*Body]float64{}
	for _, shape := range s.Assembly().Shapes {
		if len(shape.Bodies) > 0 {
			density := s.Density(shape.Definition)
			for _, b := range shape.Bodies {
				densities[b] = density
			}
		}
	}
	return NewTotals(func(b *Body) (weighed Measures) {
		own, _ := s.Measured(b)
		weighed.Add(densities[b], own.Moments)
		weighed.NoVolume = b.Solid && (own.NoVolume || densities[b] == 0)
		return weighed
	})
}
