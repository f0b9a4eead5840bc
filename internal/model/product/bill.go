package product

import (
	"slices"
	"strings"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/navigate"
)

// Line is a part or an assembly in a flat bill of materials.
type Line struct {
	Product  part21.Instance `json:"-"`
	Number   string          `json:"number"`
	Name     string          `json:"name"`
	Revision string          `json:"revision"`
	Material string          `json:"material"`
	// Quantity counts its pieces in all the assemblies that no other uses, at any depth. It is no integer,
	// since few instances may call for more than one holds. It is 0, for not known, in and below a cycle.
	Quantity float64 `json:"quantity,omitempty"`
	// Assembly marks one that has components, and Top one that is a component of none.
	Assembly bool `json:"assembly"`
	Top      bool `json:"top"`
}

// Bill returns the flat bill of materials in the order of Tree. It leaves out the products that are no parts.
func (s *Structure) Bill() (lines []Line) {
	r, tree := navigate.Plain(s.p), s.Tree()
	quantities, used := totalQuantities(tree)
	for n, product := range r.Extent("product") {
		if assembly := len(tree[n].Children) > 0; assembly || used[n] || IsPart(r, product) {
			lines = append(lines, Line{
				Product: product, Number: trimmed(r, product, productID...), Name: trimmed(r, product, productName...),
				Revision: revision(r, product), Material: Material(r, product),
				Quantity: quantities[n], Assembly: assembly, Top: !used[n],
			})
		}
	}
	return lines
}

var (
	productID   = navigate.Roles("product.id")
	productName = navigate.Roles("product.name")
	versionID   = navigate.Roles("product_definition_formation.id", "product_version.id")
)

func trimmed(r navigate.Reader, i part21.Instance, roles ...navigate.Role) string {
	text, _ := navigate.Text(r, i, roles...)
	return strings.TrimSpace(text)
}

func revision(r navigate.Reader, product part21.Instance) string {
	var ids []string
	for _, version := range Versions(r, product) {
		ids = append(ids, trimmed(r, version, versionID...))
	}
	return distinct(ids)
}

// distinct joins the texts that say anything, in an order that does not depend on the file's.
func distinct(texts []string) string {
	slices.Sort(texts)
	return strings.Join(slices.DeleteFunc(slices.Compact(texts), func(text string) bool { return text == "" }), ", ")
}

// totalQuantities hands the pieces of an assembly down once all of its own are counted.
func totalQuantities(tree []finding.Part) (quantities []float64, used []bool) {
	quantities, used = make([]float64, len(tree)), make([]bool, len(tree))
	waiting := make([]int, len(tree))
	for _, part := range tree {
		for _, child := range part.Children {
			used[child.Part] = true
			waiting[child.Part]++
		}
	}
	var ready []int
	for n := range tree {
		if !used[n] {
			quantities[n], ready = 1, append(ready, n)
		}
	}
	for ; len(ready) > 0; ready = ready[1:] {
		for _, child := range tree[ready[0]].Children {
			// The bound keeps the sum finite.
			quantities[child.Part] = min(quantities[child.Part]+quantities[ready[0]]*float64(child.Count), 1e290)
			if waiting[child.Part]--; waiting[child.Part] == 0 {
				ready = append(ready, child.Part)
			}
		}
	}
	for n := range tree {
		if waiting[n] > 0 {
			quantities[n] = 0
		}
	}
	return quantities, used
}
