package product

import (
	"math"
	"slices"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/model/units"
)

// A usage puts one definition straight into another. It alone says which is the parent.
var (
	usageIn = navigate.Roles(
		"next_assembly_usage_occurrence.relating_product_definition",
		"quantified_assembly_component_usage.relating_product_definition",
		"next_assembly_usage.relating_view",
	)
	usageOf = navigate.Roles(
		"next_assembly_usage_occurrence.related_product_definition",
		"quantified_assembly_component_usage.related_product_definition",
		"next_assembly_usage.related_view",
	)
	parentEnd = navigate.Roles("product_definition_relationship.relating_product_definition", "next_assembly_usage.relating_view")
	childEnd  = navigate.Roles("product_definition_relationship.related_product_definition", "next_assembly_usage.related_view")

	quantity = navigate.Roles("quantified_assembly_component_usage.quantity", "next_assembly_usage.quantity")
)

// Parent returns the assembly that a usage is in, or part21.None.
func Parent(r navigate.Reader, usage part21.Instance) part21.Instance {
	return Of(r, navigate.Follow(r, usage, parentEnd...))
}

// Child returns the component that a usage places, or part21.None.
func Child(r navigate.Reader, usage part21.Instance) part21.Instance {
	return Of(r, navigate.Follow(r, usage, childEnd...))
}

// Components returns the usages that put components straight into a product.
func Components(r navigate.Reader, product part21.Instance) []part21.Instance {
	return betweenProducts(r, navigate.AllUsers(r, Definitions(r, product), usageIn...))
}

// Uses returns the usages that put a product straight into an assembly.
func Uses(r navigate.Reader, product part21.Instance) []part21.Instance {
	definitions := Definitions(r, product)
	placeable := slices.Concat(definitions, navigate.AllUsers(r, definitions, occurrenceOf...))
	// An ARM's occurrence is a definition too, and may be listed twice.
	slices.Sort(placeable)
	return betweenProducts(r, navigate.AllUsers(r, slices.Compact(placeable), usageOf...))
}

// Below returns, in file order, the usages at any depth in a product. Of a
// component it enters only the definition that is used. It ends on a cycle too.
func Below(r navigate.Reader, product part21.Instance) (usages []part21.Instance) {
	seen := map[part21.Instance]bool{}
	for queue := Definitions(r, product); len(queue) > 0; queue = queue[1:] {
		at := queue[0]
		if at == part21.None || seen[at] {
			continue
		}
		seen[at], queue = true, append(queue, navigate.Follow(r, at, occurrenceOf...))
		for _, usage := range navigate.AllUsers(r, []part21.Instance{at}, usageIn...) {
			usages, queue = append(usages, usage), append(queue, navigate.Follow(r, usage, childEnd...))
		}
	}
	slices.Sort(usages)
	return betweenProducts(r, usages)
}

func betweenProducts(r navigate.Reader, usages []part21.Instance) []part21.Instance {
	return slices.DeleteFunc(usages, func(usage part21.Instance) bool {
		_, _, counts := ends(r, usage, Of)
		return !counts
	})
}

// ends returns the products of a usage. It does not count where it joins two
// definitions of one product, which is how AP210 writes the components of a board.
func ends(r navigate.Reader, usage part21.Instance, of func(navigate.Reader, part21.Instance) part21.Instance) (parent, child part21.Instance, counts bool) {
	from, to := navigate.Follow(r, usage, parentEnd...), navigate.Follow(r, usage, childEnd...)
	parent, child = of(r, from), of(r, to)
	return parent, child, parent != child || from == to
}

// Quantity returns the number of pieces that a usage stands for. An amount,
// such as a length of wire, is one piece.
func Quantity(r navigate.Reader, usage part21.Instance) int {
	if count := units.Count(r, navigate.Follow(r, usage, quantity...)); count >= 1 && count <= math.MaxInt32 {
		return int(count)
	}
	return 1
}
