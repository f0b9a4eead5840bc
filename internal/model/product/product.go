// Package product reads a population as an engineer thinks of it: its parts,
// the assemblies that use them, and the part that any instance belongs to. It
// knows the entities of a MIM and of an ARM, and passes over values that are wrong.
package product

import (
	"cmp"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/navigate"
)

// Where there are two roles, the second is that of an ARM.
var (
	versionOf    = navigate.Roles("product_definition_formation.of_product", "product_version.of_product")
	definitionOf = navigate.Roles("product_definition.formation", "product_view_definition.defined_version")
	// An assembly may place an occurrence of a definition, rather than the definition itself.
	occurrenceOf = navigate.Roles("product_definition_occurrence.definition", "definition_based_product_occurrence.derived_from")
	shapeOf      = navigate.Roles("product_definition_shape.definition")

	listedIn     = navigate.Roles("product_related_product_category.products", "product_category_assignment.products")
	categoryOf   = navigate.Roles("product_category_assignment.category")
	categoryName = navigate.Roles("product_category.name")

	towardsProduct = slices.Concat(occurrenceOf, definitionOf, versionOf)
)

// Links lists the entities of all that Of, Parent and Child lead from.
var Links = func() (entities []string) {
	for _, role := range slices.Concat(towardsProduct, parentEnd) {
		entities = append(entities, role.Entity)
	}
	return entities
}()

// Of returns the product of a version, a definition or an occurrence, or part21.None.
func Of(r navigate.Reader, i part21.Instance) part21.Instance {
	const longestWay = 3
	for range longestWay {
		if i = navigate.Follow(r, i, towardsProduct...); i == part21.None || r.Is(i, "product") {
			return i
		}
	}
	return part21.None
}

// Versions returns those of a product.
func Versions(r navigate.Reader, product part21.Instance) []part21.Instance {
	return navigate.AllUsers(r, []part21.Instance{product}, versionOf...)
}

// Definitions returns those of all the versions of a product.
func Definitions(r navigate.Reader, product part21.Instance) []part21.Instance {
	return navigate.AllUsers(r, Versions(r, product), definitionOf...)
}

// Categories returns the names of those that list a product.
func Categories(r navigate.Reader, product part21.Instance) (names []string) {
	for _, category := range navigate.AllUsers(r, []part21.Instance{product}, listedIn...) {
		if assigned := navigate.Follow(r, category, categoryOf...); assigned != part21.None {
			category = assigned
		}
		if name, ok := navigate.Text(r, category, categoryName...); ok {
			names = append(names, name)
		}
	}
	return names
}

var partCategories = []string{"part", "detail", "assembly", "inseparable_assembly", "raw material", "tool"}

// IsPart reports whether a product is a part or an assembly, and not a document,
// a requirement or the like. An ARM says so by the entity. Otherwise a part is in
// a category of parts, or has a shape and is no document.
func IsPart(r navigate.Reader, product part21.Instance) bool {
	if r.Is(product, "part") {
		return true
	}
	categories := Categories(r, product)
	if slices.ContainsFunc(categories, func(name string) bool { return slices.Contains(partCategories, strings.ToLower(name)) }) {
		return true
	}
	return !slices.Contains(categories, "document") && navigate.AllUsers(r, Definitions(r, product), shapeOf...) != nil
}

// longestName is the number of characters kept of a name, which every finding of a part repeats.
const longestName = 100

// Label returns a product's number and name, such as "W-1 (wedge)", or the one
// of them that says anything.
func Label(r navigate.Reader, product part21.Instance) string {
	text := func(attribute string) string {
		whole, _ := navigate.Text(r, product, navigate.Role{Entity: "product", Attribute: attribute})
		whole = strings.TrimSpace(whole)
		if runes := []rune(whole); len(runes) > longestName {
			return string(runes[:longestName]) + "…"
		}
		return whole
	}
	id, name := text("id"), text("name")
	if id == "" || name == "" || name == id {
		return cmp.Or(id, name)
	}
	return id + " (" + name + ")"
}
