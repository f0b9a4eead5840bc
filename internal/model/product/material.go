package product

import (
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/navigate"
)

var (
	propertyOf          = navigate.Roles("property_definition.definition")
	propertyDescription = navigate.Roles("property_definition.description")
	representationOf    = navigate.Roles("property_definition_representation.definition")
	representedBy       = navigate.Roles("property_definition_representation.used_representation")
	representationName  = navigate.Roles("representation.name")
	representationItems = navigate.Roles("representation.items")
	itemName            = navigate.Roles("representation_item.name")
	itemDescription     = navigate.Roles("descriptive_representation_item.description")

	designated      = navigate.Roles("material_designation.definitions", "material_identification.items")
	designationName = navigate.Roles("material_designation.name", "material_identification.material_name")
	madeFrom        = navigate.Roles("make_from_usage_option.relating_product_definition")
)

// Material returns the name of what a product is made of, or "". The CAx-IF's practices give it
// as a property or as a product that it is made from, and some modules as a designation.
func Material(r navigate.Reader, product part21.Instance) string {
	definitions := Definitions(r, product)
	properties := navigate.AllUsers(r, definitions, propertyOf...)
	var names []string
	for _, property := range slices.Concat(properties, navigate.AllUsers(r, properties, propertyOf...)) {
		names = append(names, materialNames(r, property)...)
	}
	for _, designation := range navigate.AllUsers(r, definitions, designated...) {
		names = append(names, trimmed(r, designation, designationName...))
	}
	if stated := distinct(names); stated != "" {
		return stated
	}
	var stocks []string
	for _, option := range navigate.AllUsers(r, definitions, madeFrom...) {
		stocks = append(stocks, Label(r, Child(r, option)))
	}
	return distinct(stocks)
}

func materialNames(r navigate.Reader, property part21.Instance) (names []string) {
	says := func(i part21.Instance, roles []navigate.Role) bool {
		return strings.EqualFold(strings.ReplaceAll(trimmed(r, i, roles...), "_", " "), "material name")
	}
	for _, link := range navigate.AllUsers(r, []part21.Instance{property}, representationOf...) {
		representation := navigate.Follow(r, link, representedBy...)
		if !says(property, propertyDescription) && !says(representation, representationName) {
			continue
		}
		for _, v := range r.Source().List(navigate.First(r, representation, representationItems...)) {
			name := trimmed(r, v.Instance(), itemName...)
			if name == "" {
				name = trimmed(r, v.Instance(), itemDescription...)
			}
			names = append(names, name)
		}
	}
	return names
}
