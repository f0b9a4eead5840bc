// Package damage finds the values that do not fit their declarations.
package damage

import "github.com/steplint/steplint/internal/loader/part21"

// Set records the values whose syntax or structure is reported as wrong, so
// that later checks do not report one cause again. The zero value is empty, and so is nil.
type Set struct {
	instances []uint64
	slots     map[slot]bool
}

type slot struct {
	instance part21.Instance
	index    int
}

const everySlot = -1

// Mark records that one slot of an instance is damaged.
func (d *Set) Mark(i part21.Instance, index int) {
	if d.slots == nil {
		d.slots = map[slot]bool{}
	}
	for len(d.instances) <= int(i>>6) {
		d.instances = append(d.instances, 0)
	}
	d.instances[i>>6] |= 1 << (i & 63)
	d.slots[slot{i, index}] = true
}

// MarkAll records that no value of an instance can be trusted.
func (d *Set) MarkAll(i part21.Instance) { d.Mark(i, everySlot) }

// Empty reports whether nothing is damaged.
func (d *Set) Empty() bool { return d == nil || len(d.slots) == 0 }

// Touches reports whether any slot of an instance is damaged.
func (d *Set) Touches(i part21.Instance) bool {
	return d != nil && uint(i>>6) < uint(len(d.instances)) && d.instances[i>>6]&(1<<(i&63)) != 0
}

// Has reports whether one slot of an instance is damaged.
func (d *Set) Has(i part21.Instance, index int) bool {
	return d.Touches(i) && (d.slots[slot{i, index}] || d.slots[slot{i, everySlot}])
}
