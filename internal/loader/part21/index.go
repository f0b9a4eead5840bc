package part21

import (
	"hash/maphash"
	"math"
	"math/bits"
)

// An index finds an instance by its id. Where ids are dense, the id gives the
// slot; otherwise slots are a hash table with linear probing.
type index struct {
	// slots holds each instance plus one, so that an empty slot gives None.
	slots  []Instance
	lowest uint64
	sparse bool
	seed   maphash.Seed
}

// maxSpread is the most slots for each instance that dense ids may take.
const maxSpread = 4

func newIndex(instances []instance) index {
	lowest, highest := uint64(math.MaxUint64), uint64(0)
	for i := range instances {
		lowest, highest = min(lowest, instances[i].id), max(highest, instances[i].id)
	}
	count := uint64(len(instances))
	if count > 0 && highest-lowest < maxSpread*count {
		return index{slots: make([]Instance, highest-lowest+1), lowest: lowest}
	}
	return index{slots: make([]Instance, 2<<bits.Len64(count)), sparse: true, seed: maphash.MakeSeed()}
}

// slot returns the slot that holds an id, or the empty one that would, or nil.
func (x *index) slot(instances []instance, id uint64) *Instance {
	if !x.sparse {
		if id-x.lowest < uint64(len(x.slots)) {
			return &x.slots[id-x.lowest]
		}
		return nil
	}
	for at := maphash.Comparable(x.seed, id); ; at++ {
		if slot := &x.slots[at&uint64(len(x.slots)-1)]; *slot == 0 || instances[*slot-1].id == id {
			return slot
		}
	}
}

func (x *index) find(instances []instance, id uint64) Instance {
	if slot := x.slot(instances, id); slot != nil {
		return *slot - 1
	}
	return None
}
