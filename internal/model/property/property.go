// Package property reads the named values that a file gives its parts and their features,
// such as a material, a mass or a supplier's number.
package property

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/model/units"
	"github.com/steplint/steplint/internal/text/phrase"
)

// Property is one with its values.
type Property struct {
	Name string
	// Validation marks one that only repeats what the model measures, so that an importer can check its work.
	Validation bool
	// Items holds the values.
	Items []part21.Instance
}

var (
	definition     = navigate.Roles("property_definition_representation.definition")
	representation = navigate.Roles("property_definition_representation.used_representation")
	name           = navigate.Roles("property_definition.name", "general_property.name")
	description    = navigate.Roles("property_definition.description")
	items          = navigate.Roles("representation.items")

	words  = navigate.Roles("descriptive_representation_item.description")
	number = navigate.Roles("value_representation_item.value_component", "literal_number.the_value")
	flag   = navigate.Roles("boolean_literal.the_value")
)

// At returns the property that an instance ties to its values, and whether it is such a tie.
func At(r navigate.Reader, link part21.Instance) (p Property, is bool) {
	defined := navigate.Follow(r, link, definition...)
	if !r.Is(defined, "property_definition") && !r.Is(defined, "general_property") || r.Is(defined, "product_definition_shape") {
		return p, false
	}
	kind, _ := navigate.Text(r, defined, name...)
	detail, _ := navigate.Text(r, defined, description...)
	kind, detail = strings.TrimSpace(kind), strings.TrimSpace(detail)
	// The CAx-IF's practices give the kind, such as "material property", where others give the name.
	plain := strings.ReplaceAll(strings.ToLower(kind), "_", " ")
	p.Name, p.Validation = cmp.Or(kind, detail), strings.HasSuffix(plain, "validation property")
	if plain == "material property" || plain == "user defined attribute" {
		p.Name = cmp.Or(detail, kind)
	}
	for _, v := range r.Source().List(navigate.First(r, navigate.Follow(r, link, representation...), items...)) {
		p.Items = append(p.Items, v.Instance())
	}
	return p, true
}

// Value returns an item or a measure as a sentence shows it, such as 'steel' or 2.5 kilogram. It is empty for any other instance.
func Value(r navigate.Reader, i part21.Instance) string {
	if x, unit := units.Measure(r, i); unit != part21.None {
		return strings.TrimSpace(Number(x) + " " + unitName(r, unit))
	}
	if x, is := navigate.Number(r, i, number...); is {
		return Number(x)
	}
	if text, is := navigate.Text(r, i, words...); is {
		if strings.TrimSpace(text) == "" {
			text, _ = navigate.Text(r, i, navigate.Role{Entity: "representation_item", Attribute: "name"})
		}
		return "'" + phrase.Cut(text) + "'"
	}
	return map[string]string{"t": "true", "f": "false"}[navigate.Item(r, i, flag...)]
}

// Number writes one to the digits that are no noise.
func Number(x float64) string { return strconv.FormatFloat(x+0, 'g', 9, 64) }

func unitName(r navigate.Reader, unit part21.Instance) string {
	if own, named := units.Name(r, unit); named {
		return phrase.Cut(strings.ToLower(own))
	}
	var factors []string
	for _, v := range r.Source().List(r.Value(unit, navigate.Role{Entity: "derived_unit", Attribute: "elements"})) {
		own, _ := units.Name(r, navigate.Follow(r, v.Instance(), navigate.Role{Entity: "derived_unit_element", Attribute: "unit"}))
		if exponent, _ := navigate.Number(r, v.Instance(), navigate.Role{Entity: "derived_unit_element", Attribute: "exponent"}); Number(exponent) != "1" {
			own += "^" + Number(exponent)
		}
		factors = append(factors, strings.ToLower(own))
	}
	return phrase.Cut(strings.Join(factors, " "))
}
