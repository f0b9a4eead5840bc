package breach

import "github.com/steplint/steplint/internal/loader/part21"

// Damage records the values whose syntax or structure is reported as wrong, so
// that later checks do not report one cause again. The zero value is empty.
type Damage struct {
	instances []uint64
	slots     map[slot]bool
}

type slot struct {
	instance part21.Instance
	index    int
}

const everySlot = -1

// Mark records that one slot of an instance is damaged.
func (d *Damage) Mark(i part21.Instance, index int) {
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
func (d *Damage) MarkAll(i part21.Instance) { d.Mark(i, everySlot) }

// Empty reports whether nothing is damaged.
func (d *Damage) Empty() bool { return len(d.slots) == 0 }

// Touches reports whether any slot of an instance is damaged.
func (d *Damage) Touches(i part21.Instance) bool {
	return uint(i>>6) < uint(len(d.instances)) && d.instances[i>>6]&(1<<(i&63)) != 0
}

// Has reports whether one slot of an instance is damaged.
func (d *Damage) Has(i part21.Instance, index int) bool {
	return d.Touches(i) && (d.slots[slot{i, index}] || d.slots[slot{i, everySlot}])
}
