package damage

import "github.com/steplint/steplint/internal/loader/part21"

// Set holds the values that cannot be trusted. The zero value is empty, and so is nil.
type Set struct {
	instances []uint64
	slots     map[place]bool
}

type place struct {
	instance part21.Instance
	slot     int
}

// everySlot stands for all the values of an instance.
const everySlot = -1

func (s *Set) mark(i part21.Instance, slot int) {
	if s == nil {
		return
	}
	if s.slots == nil {
		s.slots = map[place]bool{}
	}
	for len(s.instances) <= int(i>>6) {
		s.instances = append(s.instances, 0)
	}
	s.instances[i>>6] |= 1 << (i & 63)
	s.slots[place{i, slot}] = true
}

// Empty reports whether nothing is damaged.
func (s *Set) Empty() bool { return s == nil || len(s.slots) == 0 }

// Touches reports whether any slot of an instance is damaged.
func (s *Set) Touches(i part21.Instance) bool {
	return s != nil && uint(i>>6) < uint(len(s.instances)) && s.instances[i>>6]&(1<<(i&63)) != 0
}

// Has reports whether one slot of an instance is damaged.
func (s *Set) Has(i part21.Instance, slot int) bool {
	return s.Touches(i) && (s.slots[place{i, slot}] || s.slots[place{i, everySlot}])
}
