package population

import (
	"iter"
	"slices"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

// Use is a reference seen from its target: who holds it, and in which slot.
type Use struct {
	User part21.Instance
	Slot int32
}

// userIndex lists the uses of instance i at uses[starts[i]:starts[i+1]].
type userIndex struct {
	starts []uint32
	uses   []Use
}

// Uses returns every reference to i, in file order. A user that lists i twice
// appears twice. The caller must not change the slice.
func (p *Population) Uses(i part21.Instance) []Use {
	index := p.users()
	return index.uses[index.starts[i]:index.starts[i+1]]
}

// Users yields the instances that refer to i through an attribute, each once.
func (p *Population) Users(i part21.Instance, a *dictionary.Attribute) iter.Seq[part21.Instance] {
	return func(yield func(part21.Instance) bool) {
		if a == nil || i == part21.None {
			return
		}
		last := part21.None
		for _, use := range p.Uses(i) {
			if slots := p.Shape(use.User).Slots; use.User == last || slots == nil || slots[use.Slot].Attribute != a.Origin {
				continue
			}
			if last = use.User; !yield(last) {
				return
			}
		}
	}
}

func (p *Population) indexUsers() *userIndex {
	// Counts go two places up, so that filling shifts the starts into place.
	starts := make([]uint32, p.Len()+2)
	p.eachUse(func(target part21.Instance, _ Use) { starts[target+2]++ })
	for i := 2; i < len(starts); i++ {
		starts[i] += starts[i-1]
	}
	uses := make([]Use, int(starts[len(starts)-1]))
	p.eachUse(func(target part21.Instance, use Use) {
		uses[starts[target+1]] = use
		starts[target+1]++
	})
	return &userIndex{starts: starts, uses: uses}
}

func (p *Population) eachUse(visit func(part21.Instance, Use)) {
	var use Use
	found := func(target part21.Instance) { visit(target, use) }
	for i := range part21.Instance(p.Len()) {
		for slot, v := range p.Parameters(i) {
			switch use = (Use{User: i, Slot: int32(slot)}); v.Kind() {
			case part21.Reference:
				visit(v.Instance(), use)
			case part21.List, part21.Typed:
				p.EachReference(v, found)
			}
		}
	}
}

// HasHiddenUsers reports whether text that is lost or unreadable may refer to i.
func (p *Population) HasHiddenUsers(i part21.Instance) bool {
	if len(p.Mentioned) == 0 {
		return p.Truncated
	}
	_, mentioned := slices.BinarySearch(p.Mentioned, i)
	return mentioned || p.Truncated
}
