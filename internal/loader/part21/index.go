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

func newIndex(f *File) index {
	lowest, highest := uint64(math.MaxUint64), uint64(0)
	for i := range Instance(f.Len()) {
		lowest, highest = min(lowest, f.ID(i)), max(highest, f.ID(i))
	}
	count := uint64(f.Len())
	if count > 0 && highest-lowest < maxSpread*count {
		return index{slots: make([]Instance, int(highest-lowest)+1), lowest: lowest}
	}
	return index{slots: make([]Instance, 2<<bits.Len64(count)), sparse: true, seed: maphash.MakeSeed()}
}

// slot returns the slot that holds an id, or the empty one that would, or nil.
func (f *File) slot(id uint64) *Instance {
	x := &f.index
	if x.sparse {
		return f.probe(id)
	}
	if id-x.lowest < uint64(len(x.slots)) {
		return &x.slots[id-x.lowest]
	}
	return nil
}

func (f *File) probe(id uint64) *Instance {
	x := &f.index
	for at := maphash.Comparable(x.seed, id); ; at++ {
		if slot := &x.slots[at&uint64(len(x.slots)-1)]; *slot == 0 || f.ID(*slot-1) == id {
			return slot
		}
	}
}
