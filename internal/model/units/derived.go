package units

import (
	"math"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/navigate"
)

var (
	elements        = navigate.Roles("derived_unit.elements")
	elementUnit     = navigate.Roles("derived_unit_element.unit")
	elementExponent = navigate.Roles("derived_unit_element.exponent")
)

// Quantity is a number of grams and millimetres, each to some power: 7.85E-3 g/mm³ for the density of steel.
type Quantity struct {
	Value        float64
	Mass, Length float64
}

// QuantityOf converts a measure, and reports whether its unit is made of masses and lengths.
func QuantityOf(r navigate.Reader, measure part21.Instance) (Quantity, bool) {
	q := Quantity{Value: 1}
	for range longestChain {
		value, unit := Measure(r, measure)
		if q.Value *= value; unit == part21.None {
			break
		}
		if r.Is(unit, "derived_unit") {
			for _, v := range r.Source().List(navigate.First(r, unit, elements...)) {
				exponent, stated := navigate.Number(r, v.Instance(), elementExponent...)
				if !stated || !q.multiply(r, navigate.Follow(r, v.Instance(), elementUnit...), exponent) {
					return Quantity{}, false
				}
			}
			return q, !math.IsInf(q.Value, 0) && !math.IsNaN(q.Value)
		}
		// A unit such as the litre is defined by a measure of its own.
		if measure = navigate.Follow(r, unit, factor...); measure == part21.None {
			return q, q.multiply(r, unit, 1)
		}
	}
	return Quantity{}, false
}

func (q *Quantity) multiply(r navigate.Reader, unit part21.Instance, exponent float64) bool {
	switch size, _ := SizeOf(r, unit); size.Base {
	case "metre":
		q.Value, q.Length = q.Value*math.Pow(1000*size.Times, exponent), q.Length+exponent
	case "gram":
		q.Value, q.Mass = q.Value*math.Pow(size.Times, exponent), q.Mass+exponent
	default:
		return false
	}
	return true
}
