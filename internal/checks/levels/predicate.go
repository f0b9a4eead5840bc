package levels

import (
	"math"
	"slices"
	"strings"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/model/pmi"
	"github.com/steplint/steplint/internal/model/reach"
)

// predicates are the conditions that read values, by the names that the table gives them.
// The instance is part21.None where a global rule names none.
var predicates = map[string]func(*facts, *Graded) bool{
	"needs no mending": func(_ *facts, b *Graded) bool { return b.Sound },
	"styles a representation": func(f *facts, b *Graded) bool {
		return f.is(f.value(b.Instance, "styled_item", "item").Instance(), "representation")
	},
	"is a ratio with a derived unit": func(f *facts, b *Graded) bool {
		return f.measureKind(b.Instance) == "ratio" && f.is(f.unit(b.Instance), "derived_unit")
	},
	"has a unit of its kind": func(f *facts, b *Graded) bool {
		return f.is(f.unit(b.Instance), f.measureKind(b.Instance)+"_unit") && f.is(f.unit(b.Instance), "conversion_based_unit")
	},
	"has equal limits": func(f *facts, b *Graded) bool {
		return f.amount(f.value(b.Instance, "tolerance_value", "lower_bound").Instance()) ==
			f.amount(f.value(b.Instance, "tolerance_value", "upper_bound").Instance())
	},
	// In any unit from a nanometre to a kilometre, this is far below the bound for "too large".
	"is next to zero": func(f *facts, b *Graded) bool { return math.Abs(f.amount(b.Instance)) < 1e-9 },
	"has a negative major radius": func(f *facts, b *Graded) bool {
		radius, _ := navigate.Number(navigate.Plain(f.p), b.Instance, navigate.Role{Entity: "toroidal_surface", Attribute: "major_radius"})
		return radius < 0
	},
	"has a name": func(f *facts, b *Graded) bool { return f.productName(b.Instance) != "" },
	"have one name": func(f *facts, b *Graded) bool {
		return !slices.ContainsFunc(b.Related, func(other breach.Related) bool { return f.productName(other.Instance) != f.productName(b.Instance) })
	},
	"is an untoleranced dimension": func(f *facts, b *Graded) bool {
		dimension := pmi.At(f.m.PMI().Dimensions, b.Instance)
		return dimension != nil && !dimension.Toleranced
	},
	"is an unused datum": func(f *facts, b *Graded) bool {
		datum := pmi.At(f.m.PMI().Datums, b.Instance)
		return datum != nil && !datum.Used
	},
	"is borrowed":     isBorrowed,
	"no body is lost": func(f *facts, _ *Graded) bool { return f.keepsBodies() },
	"fits its shapes": func(f *facts, _ *Graded) bool { return len(f.m.Misfits()) == 0 },
}

// isBorrowed reports whether an entity that the schema lacks is in another published schema.
func isBorrowed(f *facts, b *Graded) bool {
	return f.m.Choice.Elsewhere != nil && f.m.Choice.Elsewhere(b.Key) != ""
}

func (f *facts) allBodiesAreReached() (found bool) {
	for _, entity := range reach.Bodies {
		for _, body := range f.p.Extent(f.p.Schema.Entity(entity)) {
			if found = true; f.m.Subjects.Of(body) != finding.AffectsShape {
				return false
			}
		}
	}
	return found
}

func (f *facts) value(i part21.Instance, entity, attribute string) part21.Value {
	return f.p.Value(i, f.p.Attribute(entity, attribute))
}

func (f *facts) productName(i part21.Instance) string {
	name, _ := navigate.Text(navigate.Plain(f.p), i, navigate.Role{Entity: "product", Attribute: "name"})
	return strings.TrimSpace(name)
}

func (f *facts) unit(measure part21.Instance) part21.Instance {
	return f.value(measure, "measure_with_unit", "unit_component").Instance()
}

// amount returns the number of a measure, or NaN.
func (f *facts) amount(measure part21.Instance) float64 {
	if x, ok := navigate.Number(navigate.Plain(f.p), measure, navigate.Role{Entity: "measure_with_unit", Attribute: "value_component"}); ok {
		return x
	}
	return math.NaN()
}

// measureKind returns "length" for a length_measure or a positive_length_measure, and so on.
func (f *facts) measureKind(measure part21.Instance) string {
	value := f.value(measure, "measure_with_unit", "value_component")
	if value.Kind() != part21.Typed {
		return ""
	}
	name, _ := f.p.Typed(value)
	return strings.TrimSuffix(strings.TrimPrefix(name, "positive_"), "_measure")
}
