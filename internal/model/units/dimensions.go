package units

import (
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
)

// exponents are those of length, mass, time, current, temperature, amount of substance and luminous intensity.
type exponents [7]float64

// exponentsOf holds those that ISO 10303-41 demands of each kind of unit.
var exponentsOf = map[string]exponents{
	"length_unit": {1}, "mass_unit": {0, 1}, "time_unit": {0, 0, 1}, "plane_angle_unit": {}, "solid_angle_unit": {}, "ratio_unit": {},
}

// Dimensions holds a file's dimensional_exponents by what they say.
type Dimensions struct {
	p     *population.Population
	first map[exponents]part21.Instance
}

// FindDimensions reads those of a population.
func FindDimensions(p *population.Population) Dimensions {
	d := Dimensions{p, map[exponents]part21.Instance{}}
	for _, i := range p.Extent(p.Schema.Entity("dimensional_exponents")) {
		var e exponents
		values := p.Parameters(i)
		sound := len(values) == len(e)
		for n := 0; sound && n < len(e); n++ {
			e[n], sound = p.Float(values[n]), values[n].Kind() == part21.Real || values[n].Kind() == part21.Integer
		}
		if _, taken := d.first[e]; sound && !taken {
			d.first[e] = i
		}
	}
	return d
}

// Of returns the first that has the exponents which a unit's kind demands, or part21.None.
func (d Dimensions) Of(unit part21.Instance) part21.Instance {
	var kinds []exponents
	for _, entity := range d.p.Shape(unit).Entities {
		if e, known := exponentsOf[entity.Name]; known {
			kinds = append(kinds, e)
		}
	}
	if len(kinds) == 1 {
		if i, found := d.first[kinds[0]]; found {
			return i
		}
	}
	return part21.None
}
