// Package dimension finds the points and directions of a shape that have another
// number of coordinates than the space in which the shape lies.
package dimension

import (
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model/damage"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/model/reach"
)

// Misfit is a point or a direction in a context of another dimension.
type Misfit struct {
	Item, Context part21.Instance
	// Slot is that of the item's coordinates or ratios.
	Slot        int
	Has, Wanted int
}

var (
	contextOf = navigate.Role{Entity: "representation", Attribute: "context_of_items"}
	dimension = navigate.Role{Entity: "geometric_representation_context", Attribute: "coordinate_space_dimension"}
	numbers   = navigate.Roles("cartesian_point.coordinates", "direction.direction_ratios")
)

// Misfits returns those of all the shapes of a population.
func Misfits(p *population.Population, subjects *reach.Subjects, damaged *damage.Set) (misfits []Misfit) {
	r := navigate.Plain(p)
	slots, isItem := slices.Repeat([]int{-1}, len(p.Shapes)), make([]bool, len(p.Shapes))
	allSpatial := !slices.ContainsFunc(r.Extent(dimension.Entity), func(context part21.Instance) bool {
		n, _ := navigate.Number(r, context, dimension)
		return n != 3
	})
	for n, shape := range p.Shapes {
		isItem[n] = (shape.Is(p.Schema.Entity("representation_item")) || shape.Is(p.Schema.Entity("composite_curve_segment"))) &&
			!shape.Is(p.Schema.Entity("styled_item"))
		for _, role := range numbers {
			slots[n] = max(slots[n], shape.Slot(p.Attribute(role.Entity, role.Attribute)))
		}
		if slots[n] >= 0 && allSpatial {
			allSpatial = !slices.ContainsFunc(shape.Instances, func(i part21.Instance) bool { return len(p.List(p.Parameters(i)[slots[n]])) != 3 })
		}
	}
	if allSpatial {
		return nil
	}
	// seen has a bit for each dimension under which an item has been visited.
	seen, items := make([]uint8, p.Len()), p.Attribute("representation", "items")
	for _, representation := range r.Extent("representation") {
		context := navigate.Follow(r, representation, contextOf)
		wanted, _ := navigate.Number(r, context, dimension)
		if wanted < 1 || wanted > 3 || subjects.Of(representation) != finding.AffectsShape || damaged.Touches(context) {
			continue
		}
		var pending []part21.Instance
		add := func(i part21.Instance) {
			if bit := uint8(1) << int(wanted); isItem[p.Shape(i).Index] && seen[i]&bit == 0 {
				seen[i] |= bit
				pending = append(pending, i)
			}
		}
		for p.EachReference(p.Value(representation, items), add); len(pending) > 0; {
			i := pending[len(pending)-1]
			pending = pending[:len(pending)-1]
			for slot, v := range p.Parameters(i) {
				switch {
				case damaged.Has(i, slot):
				case slot != slots[p.Shape(i).Index]:
					p.EachReference(v, add)
				case len(p.List(v)) != int(wanted):
					misfits = append(misfits, Misfit{i, context, slot, len(p.List(v)), int(wanted)})
				}
			}
		}
	}
	return misfits
}
