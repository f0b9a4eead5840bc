package pmi

import (
	"math"
	"strconv"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/model/units"
	"github.com/steplint/steplint/internal/text/phrase"
)

// Quantity is what a unit measures.
type Quantity string

// The quantities that PMI has.
const (
	Length Quantity = "length"
	Angle  Quantity = "angle"
	// Other is that of any other unit, and of one that does not say what it measures.
	Other Quantity = "other"
)

// Unit is that of a value. The zero value is none.
type Unit struct {
	// Name is lower case, such as "millimetre" or "inch".
	Name     string   `json:"unit,omitempty"`
	Quantity Quantity `json:"quantity,omitempty"`
	// Size is in millimetres or degrees. It is 0 where the file gives none that is of use.
	Size float64 `json:"unit_size,omitempty"`
}

// Measure is a number as the file states it.
type Measure struct {
	Instance Ref `json:"instance"`
	// Role says what it is for, such as "nominal value" or "width".
	Role  string  `json:"role"`
	Value float64 `json:"value"`
	Unit
}

// largest bounds values and the sizes of units, so that their products are finite.
const largest = 1e100

var measureUnit = role("measure_with_unit.unit_component")

// measure returns nil where the instance holds no number.
func (d *decoder) measure(i part21.Instance, role string) *Measure {
	if i == part21.None {
		return nil
	}
	value, unit := units.Measure(d, i)
	if unit == part21.None || math.Abs(value) > largest {
		d.doubt = true
		return nil
	}
	return &Measure{Instance: d.ref(i), Role: role, Value: value, Unit: d.unit(d.follow(i, measureUnit))}
}

// unit takes the size of a unit where it has one, since an entity such as length_unit is easily left out.
func (d *decoder) unit(i part21.Instance) Unit {
	name, _ := units.Name(d.Reader, i)
	unit := Unit{Name: phrase.Cut(strings.ToLower(strings.TrimSpace(name))), Quantity: Other}
	size, _ := units.SizeOf(d.Reader, i)
	switch {
	case size.Base == "metre":
		unit.Quantity, unit.Size = Length, tidy(size.Times*1000)
	case size.Base == "radian":
		unit.Quantity, unit.Size = Angle, size.Times*180/math.Pi
		// Exporters give the degree to as few as six digits.
		if math.Abs(unit.Size-1) < 1e-5 {
			unit.Size = 1
		}
	case d.Is(i, "length_unit"):
		unit.Quantity = Length
	case d.Is(i, "plane_angle_unit"):
		unit.Quantity = Angle
	}
	if !(unit.Size > 1/largest && unit.Size < largest) {
		unit.Size = 0
	}
	return unit
}

// in returns the value in a unit. It is nil where there is no measure, or it cannot be converted.
func (m *Measure) in(unit Unit) *float64 {
	switch {
	case m == nil:
		return nil
	case m.Unit == unit:
		return new(tidy(m.Value))
	case m.Quantity != unit.Quantity || m.Size == 0 || unit.Size == 0:
		return nil
	}
	return new(tidy(m.Value * m.Size / unit.Size))
}

var millimetre = Unit{"millimetre", Length, 1}

// tidy drops the last digits of a number, which binary fractions and conversions spoil.
func tidy(x float64) float64 { return phrase.Significant(x, 12) }

var (
	itemQualifiers    = role("qualified_representation_item.qualifiers")
	qualifiedMeasure  = role("measure_qualification.qualified_measure")
	measureQualifiers = role("measure_qualification.qualifiers")
	formatType        = role("value_format_type_qualifier.format_type")
	qualifierName     = role("type_qualifier.name")
)

// qualifiers returns how many decimals of a measure are shown, or nil, and
// "maximum" or "minimum" for a value that is one.
func (d *decoder) qualifiers(measure part21.Instance) (decimals *int, bound string) {
	var qualifiers []part21.Instance
	add := func(v part21.Value) {
		d.p.EachReference(v, func(qualifier part21.Instance) { qualifiers = append(qualifiers, qualifier) })
	}
	add(d.Reader.Value(measure, itemQualifiers))
	for _, qualification := range d.Users(measure, qualifiedMeasure) {
		add(navigate.First(d.Reader, qualification, measureQualifiers))
	}
	for _, qualifier := range qualifiers {
		// ISO 6093 writes a format with three decimals as "NR2 1.3".
		_, digits, _ := strings.Cut(d.label(qualifier, formatType), ".")
		if n, err := strconv.Atoi(digits); err == nil && n >= 0 && n < 20 {
			decimals = &n
		}
		if name := d.term(qualifier, qualifierName); name == "maximum" || name == "minimum" {
			bound = name
		}
	}
	return decimals, bound
}

// collect returns the measures that are not nil.
func collect(measures ...*Measure) []*Measure {
	present := []*Measure{}
	for _, m := range measures {
		if m != nil {
			present = append(present, m)
		}
	}
	return present
}
