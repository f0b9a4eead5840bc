// Package units says what a file's units are called and how large they are, in
// a MIM and in an ARM.
package units

import (
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/navigate"
)

// Where there are two roles, the second is that of an ARM.
var (
	siPrefix  = navigate.Roles("si_unit.prefix")
	siName    = navigate.Roles("si_unit.name")
	isSI      = navigate.Roles("unit.si_unit")
	givenName = navigate.Roles("conversion_based_unit.name", "context_dependent_unit.name", "unit.name")
	factor    = navigate.Roles("conversion_based_unit.conversion_factor")
	amount    = navigate.Roles("measure_with_unit.value_component", "value_with_unit.value_component")
	unitOf    = navigate.Roles("measure_with_unit.unit_component", "value_with_unit.unit")
)

// Name returns that of a unit, such as "millimetre" or "INCH", and whether it has one.
func Name(r navigate.Reader, unit part21.Instance) (string, bool) {
	if name := navigate.Item(r, unit, siName...); name != "" {
		return navigate.Item(r, unit, siPrefix...) + name, true
	}
	return navigate.Text(r, unit, givenName...)
}

// Measure returns the number and the unit of a measure. The unit is part21.None where it lacks either.
func Measure(r navigate.Reader, measure part21.Instance) (float64, part21.Instance) {
	if value, ok := navigate.Number(r, measure, amount...); ok {
		return value, navigate.Follow(r, measure, unitOf...)
	}
	return 0, part21.None
}

// Count returns the number of a measure that counts things, and 0 for any other.
func Count(r navigate.Reader, measure part21.Instance) (count float64) {
	if v := navigate.First(r, measure, amount...); v.Kind() == part21.Typed {
		if kind, _ := r.Source().Typed(v); kind == "count_measure" {
			count, _ = navigate.Number(r, measure, amount...)
		}
	}
	return count
}

// Size is a multiple of an SI unit without a prefix: 0.0254 of the metre for an inch.
type Size struct {
	Base string
	// Times is what the file makes it, which may be 0 or negative.
	Times float64
}

// longestChain bounds the units that are defined by each other, which may form a ring.
const longestChain = 16

// SizeOf returns the size of a unit as the file defines it, and whether it does.
func SizeOf(r navigate.Reader, unit part21.Instance) (Size, bool) {
	var factors []float64
	for range longestChain {
		if base, exponent := si(r, unit); base != "" {
			times := product(math.Pow10(exponent), factors)
			return Size{base, times}, !math.IsInf(times, 0)
		}
		var value float64
		if value, unit = Measure(r, navigate.Follow(r, unit, factor...)); unit == part21.None {
			break
		}
		factors = append(factors, value)
	}
	return Size{}, false
}

// product multiplies numbers as the decimals that they were written as, so that
// a yard of three feet of twelve inches is 0.9144 to the last digit.
func product(first float64, others []float64) float64 {
	if len(others) == 0 {
		return first
	}
	exact := big.NewRat(1, 1)
	for _, x := range append(others, first) {
		decimal, _ := new(big.Rat).SetString(strconv.FormatFloat(x, 'g', -1, 64))
		exact.Mul(exact, decimal)
	}
	rounded, _ := exact.Float64()
	return rounded
}

var prefixExponents = map[string]int{
	"exa": 18, "peta": 15, "tera": 12, "giga": 9, "mega": 6, "kilo": 3, "hecto": 2, "deca": 1,
	"deci": -1, "centi": -2, "milli": -3, "micro": -6, "nano": -9, "pico": -12, "femto": -15, "atto": -18,
}

// si returns the name of an SI unit without its prefix, and the prefix's power
// of ten. The name is empty for any other unit.
func si(r navigate.Reader, unit part21.Instance) (base string, exponent int) {
	if base = navigate.Item(r, unit, siName...); base != "" {
		return base, prefixExponents[navigate.Item(r, unit, siPrefix...)]
	}
	if navigate.Item(r, unit, isSI...) != "t" || r.Is(unit, "conversion_based_unit") {
		return "", 0
	}
	// An ARM spells the prefix and the unit as one word.
	name, _ := navigate.Text(r, unit, givenName...)
	name = strings.ReplaceAll(strings.ToLower(strings.TrimSpace(name)), "meter", "metre")
	for prefix, power := range prefixExponents {
		if rest, found := strings.CutPrefix(name, prefix); found {
			name, exponent = rest, power
			break
		}
	}
	if slices.Contains(armBases, name) {
		return name, exponent
	}
	return "", 0
}

// armBases are the SI units of the kinds of unit that an ARM has an entity for.
var armBases = []string{"metre", "gram", "second", "ampere", "kelvin", "mole", "candela", "radian", "steradian"}
