package product

import (
	"math"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/loader/part21"
)

// usages are the entities that put one definition straight into another, with
// the attributes that name the two.
var usages = []struct{ entity, parent, child string }{
	{"next_assembly_usage_occurrence", "relating_product_definition", "related_product_definition"},
	{"quantified_assembly_component_usage", "relating_product_definition", "related_product_definition"},
	{"next_assembly_usage", "relating_view", "related_view"},
}

// Parts returns the products in file order, each with the parts that it is
// assembled from. The usage occurrence alone says which is the parent.
func (s *Structure) Parts() []finding.Part {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	var parts []finding.Part
	index := map[part21.Instance]int{}
	for _, product := range s.products() {
		index[product] = len(parts)
		parts = append(parts, finding.Part{Label: s.label(product), Instance: s.p.Label(product)})
	}
	positions := map[[2]part21.Instance]int{}
	s.eachUsage(func(parent, child part21.Instance, count int) {
		part, pair := &parts[index[parent]], [2]part21.Instance{parent, child}
		if _, known := positions[pair]; !known {
			positions[pair] = len(part.Children)
			part.Children = append(part.Children, finding.Occurrence{Part: index[child]})
		}
		part.Children[positions[pair]].Count += count
	})
	return parts
}

func (s *Structure) eachUsage(visit func(parent, child part21.Instance, count int)) {
	seen := map[part21.Instance]bool{}
	for _, kind := range usages {
		relating, related := s.p.Attribute(kind.entity, kind.parent), s.p.Attribute(kind.entity, kind.child)
		for _, usage := range s.p.Extent(s.p.Schema.Entity(kind.entity)) {
			from, to := s.p.Value(usage, relating).Instance(), s.p.Value(usage, related).Instance()
			parent, child := s.productOf(from), s.productOf(to)
			// AP210 writes a board's components as further definitions of the board.
			withinProduct := parent == child && from != to
			if !seen[usage] && parent != part21.None && child != part21.None && !withinProduct {
				seen[usage] = true
				visit(parent, child, s.quantity(usage))
			}
		}
	}
}

// quantity returns the number of pieces that a usage stands for. An amount,
// such as a length of wire, is one piece.
func (s *Structure) quantity(usage part21.Instance) int {
	measure := s.p.Value(usage, s.p.Attribute("quantified_assembly_component_usage", "quantity")).Instance()
	v := s.p.Value(measure, s.p.Attribute("measure_with_unit", "value_component"))
	if v.Kind() != part21.Typed {
		return 1
	}
	kind, _ := s.p.Typed(v)
	if count := number(s.p, v); kind == "count_measure" && count >= 1 && count <= math.MaxInt32 {
		return int(count)
	}
	return 1
}
