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

	p *population.Population
	// faulty holds the instances that have faults. Those are found again on request, since a file may have millions.
	faulty []part21.Instance
}

// Faults yields them in file order. Each is valid only until the next.
func (s *Survey) Faults(yield func(*Fault) bool) {
	w := walker{p: s.p}
	for _, i := range s.faulty {
		w.checkInstance(i, &s.Layouts[s.p.Shape(i).Index])
		for n := range w.faults {
			if !yield(&w.faults[n]) {
				return
			}
		}
	}
}

// InSlot returns all the faults of one parameter, with those that Faults leaves out as repeats.
func (s *Survey) InSlot(i part21.Instance, slot int) []Fault {
	w := walker{p: s.p, instance: i, path: []int{slot}, exhaustive: true}
	w.checkSlot(s.p.Parameters(i)[slot], s.Layouts[s.p.Shape(i).Index].slots[slot])
	return w.faults
}

// Find surveys a population.
func Find(p *population.Population) *Survey {
	s := &Survey{p: p, Layouts: make([]Layout, len(p.Shapes))}
	w := &walker{p: p, damaged: &s.Damaged}
	for n, shape := range p.Shapes {
		if len(shape.Instances) > 0 && !shape.Foreign {
			s.Layouts[n] = newLayout(p.Schema, shape)
		}
	}
	for i := range part21.Instance(p.Len()) {
		if shape := p.Shape(i); !shape.Foreign {
			if w.checkInstance(i, &s.Layouts[shape.Index]); len(w.faults) > 0 {
				s.faulty = append(s.faulty, i)
			}
		}
	}
	return s
}

// Fits reports whether some values could stand in the first of some slots.
func Fits(p *population.Population, values []part21.Value, slots []*Slot) bool {
	trial := walker{p: p, damaged: &Set{}, path: []int{0}}
	for n, v := range values {
		if trial.checkSlot(v, slots[n]); len(trial.faults) > 0 && !trial.damaged.Empty() {
			return false
		}
	}
	return true
}

// walker goes through values, and knows the place that it has reached.
type walker struct {
	p *population.Population
	// damaged is nil where the damage is known already.
	damaged *Set
	// faults are those of the instance at hand.
	faults []Fault
	// exhaustive asks for every fault of a slot.
	exhaustive bool

	instance part21.Instance
	slot     *Slot
	path     []int
	// narrowed reports whether the type at hand is that of a redeclaration, which
	// limits the value but has no effect on how it is written.
	narrowed bool
	// first is the index in faults of the current slot's first fault.
	first int
}

func (w *walker) checkInstance(i part21.Instance, layout *Layout) {
	if w.instance, w.faults = i, w.faults[:0]; layout.damaged {
		w.damaged.mark(i, everySlot)
	}
	for slot, v := range w.p.Parameters(i) {
		w.path = append(w.path[:0], slot)
		w.checkSlot(v, layout.slots[slot])
	}
}

func (w *walker) checkSlot(v part21.Value, slot *Slot) {
	w.slot, w.first = slot, len(w.faults)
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
	case kind == part21.Unset && slot.Optional:
	default:
		for n, t := range slot.Types {
			w.narrowed = n < len(slot.Types)-1
			if w.checkValue(v, t); len(w.faults) > w.first {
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
	if len(w.faults)-w.first == mostPerSlot && !w.exhaustive {
		w.faults[len(w.faults)-1].Unlisted++
		return
	}
	f.Instance, f.Slot, f.Path = w.instance, w.slot, slices.Clone(w.path)
	w.faults = append(w.faults, f)
}

func (w *walker) markSlot() { w.damaged.mark(w.instance, w.path[0]) }
