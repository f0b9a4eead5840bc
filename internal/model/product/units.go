package product

import (
	"math"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
)

// Unit is a unit of measure. The zero value is a unit that the file does not state.
type Unit struct {
	// Name is lower case, such as "millimetre" or "inch".
	Name string
	// Size is in metres or radians, as the file defines it, or 0 where it does not.
	Size float64
}

// Units are what the numbers in one representation context mean.
type Units struct {
	Length, Angle Unit
	// Uncertainty is the distance below which two points are one, converted to
	// Length. It is the largest that the context states, or 0.
	Uncertainty float64
}

// UnitsOf returns the units of a representation context.
func UnitsOf(p *population.Population, context part21.Instance) Units {
	var units Units
	for _, v := range p.List(p.Value(context, p.Attribute("global_unit_assigned_context", "units"))) {
		switch unit := v.Instance(); {
		case units.Length.Name == "" && p.Is(unit, p.Schema.Entity("length_unit")):
			units.Length = readUnit(p, unit)
		case units.Angle.Name == "" && p.Is(unit, p.Schema.Entity("plane_angle_unit")):
			units.Angle = readUnit(p, unit)
		}
	}
	for _, v := range p.List(p.Value(context, p.Attribute("global_uncertainty_assigned_context", "uncertainty"))) {
		value, unit := readMeasure(p, v.Instance())
		if !p.Is(unit, p.Schema.Entity("length_unit")) {
			continue
		}
		if size := unitSize(p, unit); size > 0 && units.Length.Size > 0 {
			value *= size / units.Length.Size
		}
		if value > units.Uncertainty && !math.IsInf(value, 0) {
			units.Uncertainty = value
		}
	}
	return units
}

func readUnit(p *population.Population, unit part21.Instance) Unit {
	name := item(p, unit, "prefix") + item(p, unit, "name")
	if name == "" {
		name = strings.ToLower(text(p, unit, "conversion_based_unit", "name") + text(p, unit, "context_dependent_unit", "name"))
	}
	if name == "" {
		name = "unnamed unit"
	}
	return Unit{Name: name, Size: unitSize(p, unit)}
}

// longestConversion bounds a chain of units that are defined by each other, which may be a ring.
const longestConversion = 16

var prefixExponents = map[string]int{
	"exa": 18, "peta": 15, "tera": 12, "giga": 9, "mega": 6, "kilo": 3, "hecto": 2, "deca": 1,
	"deci": -1, "centi": -2, "milli": -3, "micro": -6, "nano": -9, "pico": -12, "femto": -15, "atto": -18,
}

func unitSize(p *population.Population, unit part21.Instance) float64 {
	size := 1.0
	for range longestConversion {
		if item(p, unit, "name") != "" {
			return size * math.Pow10(prefixExponents[item(p, unit, "prefix")])
		}
		factor, base := readMeasure(p, p.Value(unit, p.Attribute("conversion_based_unit", "conversion_factor")).Instance())
		if size, unit = size*factor, base; size <= 0 || size > 1e100 {
			break
		}
	}
	return 0
}

func readMeasure(p *population.Population, measure part21.Instance) (value float64, unit part21.Instance) {
	value = number(p, p.Value(measure, p.Attribute("measure_with_unit", "value_component")))
	return value, p.Value(measure, p.Attribute("measure_with_unit", "unit_component")).Instance()
}

// item returns an enumerated attribute of an SI unit, or "".
func item(p *population.Population, unit part21.Instance, attribute string) string {
	if v := p.Value(unit, p.Attribute("si_unit", attribute)); v.Kind() == part21.Enumeration {
		return p.Enumeration(v)
	}
	return ""
}
