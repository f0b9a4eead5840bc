// Package damage holds each instance against the declarations of its entities.
// It finds the records and values that do not fit, and so those that no later
// reading of the file may trust. It has no words for them: see checks/structure.
//
// What follows from the way an instance is written is decided once for its
// shape. The values are then walked once, in file order.
package damage

import (
	"slices"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
)

// Survey is all that does not fit in a population.
type Survey struct {
	// Damaged also holds the values that the parser could not read.
	Damaged Set
	// Layouts has one for each shape, which is zero for a shape without instances.
	Layouts []Layout
	// Faults are in file order.
	Faults []Fault
}

// Find surveys a population.
func Find(p *population.Population) *Survey {
	w := &walker{p: p, Survey: &Survey{Layouts: make([]Layout, len(p.Shapes))}}
	for n, shape := range p.Shapes {
		if len(shape.Instances) > 0 && !shape.Foreign {
			w.Layouts[n] = newLayout(p.Schema, shape)
		}
	}
	for i := range part21.Instance(p.Len()) {
		if shape := p.Shape(i); !shape.Foreign {
			w.checkInstance(i, &w.Layouts[shape.Index])
		}
	}
	return w.Survey
}

// Fits reports whether some values could stand in the first of some slots.
func Fits(p *population.Population, values []part21.Value, slots []*Slot) bool {
	trial := walker{p: p, Survey: &Survey{}, path: []int{0}}
	for n, v := range values {
		if trial.checkSlot(v, slots[n]); len(trial.Faults) > 0 && !trial.Damaged.Empty() {
			return false
		}
	}
	return true
}

// walker goes through values, and knows the place that it has reached.
type walker struct {
	*Survey
	p *population.Population

	instance part21.Instance
	slot     *Slot
	path     []int
	// narrowed reports whether the type at hand is that of a redeclaration, which
	// limits the value but has no effect on how it is written.
	narrowed bool
	// first is the index in Faults of the current slot's first fault.
	first int
}

func (w *walker) checkInstance(i part21.Instance, layout *Layout) {
	if w.instance = i; layout.damaged {
		w.Damaged.mark(i, everySlot)
	}
	for slot, v := range w.p.Parameters(i) {
		w.path = append(w.path[:0], slot)
		w.checkSlot(v, layout.slots[slot])
	}
}

func (w *walker) checkSlot(v part21.Value, slot *Slot) {
	w.slot, w.first = slot, len(w.Faults)
	switch kind := v.Kind(); {
	case slot.Name == "":
		w.checkUntyped(v)
	case kind == part21.Omitted:
		if slot.asterisk == forbidden {
			w.add(Fault{Kind: MisplacedAsterisk, Value: v})
		}
	case slot.asterisk == required:
		if kind != part21.Invalid {
			w.add(Fault{Kind: DerivedValue, Value: v})
		}
	case kind == part21.Unset && slot.optional:
	default:
		for n, t := range slot.Types {
			w.narrowed = n < len(slot.Types)-1
			if w.checkValue(v, t); len(w.Faults) > w.first {
				break
			}
		}
	}
}

// mostPerSlot keeps a list of a million wrong values from giving a million faults.
const mostPerSlot = 10

// add records a fault of the value at hand.
func (w *walker) add(f Fault) {
	if f.Kind >= firstDamaging {
		w.markSlot()
	}
	if len(w.Faults)-w.first == mostPerSlot {
		w.Faults[len(w.Faults)-1].Unlisted++
		return
	}
	f.Instance, f.Slot, f.Path = w.instance, w.slot, slices.Clone(w.path)
	w.Faults = append(w.Faults, f)
}

func (w *walker) markSlot() { w.Damaged.mark(w.instance, w.path[0]) }
