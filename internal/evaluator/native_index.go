package evaluator

import (
	"github.com/steplint/steplint/internal/loader/part21"
)

// representationIndex holds, for every instance, the representations that it reaches in a
// usage graph. Most items reach just what their user does, and share its set.
type representationIndex struct {
	*usageGraph
	// set holds an index into sets for each instance.
	set     []int32
	sets    []representationSet
	members []part21.Instance
}

type representationSet struct {
	start, end int32
	// incomplete reports that a path may be hidden by damage.
	incomplete bool
	// omitted marks a set that there was no room for.
	omitted bool
}

// representations returns a set's members, in the order in which a depth-first search meets them.
func (f *representationIndex) representations(s representationSet) []part21.Instance {
	return f.members[s.start:s.end]
}

// indexBuilder builds a representationIndex. It goes by strongly connected
// components, since all items of a cycle reach the same representations.
type indexBuilder struct {
	*representationIndex
	// merged and listed hold the last component to take in each set and each representation.
	merged    []int32
	listed    []int32
	component int32
	// room is the number of members that may still be handled.
	room int
}

// noRepresentations is the set of an item that reaches none. Set 0 is that
// of the instances that are no items, and is omitted.
const noRepresentations = 1

func newRepresentationIndex(a *usageGraph) *representationIndex {
	f := &representationIndex{usageGraph: a, set: make([]int32, a.p.Len()), sets: []representationSet{{omitted: true}, {}}}
	b := &indexBuilder{representationIndex: f, merged: make([]int32, 2), listed: make([]int32, a.p.Len()), room: 1<<20 + 4*a.p.Len()}
	c := &components{successors: a.above, label: b.setOfComponent, labels: f.set}
	for i := range part21.Instance(a.p.Len()) {
		if a.through[a.p.Shape(i).Index] {
			c.search(i)
		}
	}
	return f
}

// setOfComponent returns the set of a component, all of whose users have theirs.
func (b *indexBuilder) setOfComponent(component []part21.Instance) int32 {
	if uses := b.p.Uses(component[0]); len(uses) == 1 && len(component) == 1 && !b.p.HasHiddenUsers(component[0]) {
		if leads, lists, unsure := b.classify(uses[0]); leads && !lists && !unsure {
			return max(b.set[uses[0].User], noRepresentations)
		}
	}
	b.component++
	own := representationSet{start: int32(len(b.members))}
	var room [4]int32
	above := room[:0]
	for _, i := range component {
		own.incomplete = own.incomplete || b.p.HasHiddenUsers(i)
		for _, use := range b.p.Uses(i) {
			leads, lists, unsure := b.classify(use)
			own.incomplete = own.incomplete || unsure
			if lists {
				b.add(use.User)
			}
			if set := b.set[use.User]; leads && set > noRepresentations && b.merged[set] != b.component {
				b.merged[set] = b.component
				above = append(above, set)
			}
		}
	}
	if int(own.start) == len(b.members) && !own.incomplete && len(above) <= 1 {
		return append(above, noRepresentations)[0]
	}
	return b.merge(own, above)
}

// merge adds the sets above to the representations that have just been listed.
func (b *indexBuilder) merge(own representationSet, above []int32) int32 {
	direct := len(b.members) - int(own.start)
	for _, index := range above {
		set := b.sets[index]
		own.incomplete = own.incomplete || set.incomplete
		b.room -= int(set.end - set.start)
		if own.omitted = own.omitted || set.omitted || b.room < 0; !own.omitted {
			for _, representation := range b.representations(set) {
				b.add(representation)
			}
		}
	}
	own.end = int32(len(b.members))
	if direct == 0 && len(above) > 0 {
		if first := b.sets[above[0]]; first.end-first.start == own.end-own.start && first.incomplete == own.incomplete && first.omitted == own.omitted {
			b.members = b.members[:own.start]
			return above[0]
		}
	}
	b.sets, b.merged = append(b.sets, own), append(b.merged, 0)
	return int32(len(b.sets) - 1)
}

func (b *indexBuilder) add(representation part21.Instance) {
	if b.listed[representation] != b.component {
		b.listed[representation] = b.component
		b.members = append(b.members, representation)
	}
}
