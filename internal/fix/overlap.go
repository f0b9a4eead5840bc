package fix

import (
	"cmp"
	"slices"

	"github.com/steplint/steplint/internal/loader/part21"
)

// compatible returns the repairs that can be made together, and their edits in order. Of two
// whose edits overlap, the later waits for the next round. Two may share an edit.
func compatible(repairs []repair) (kept []repair, edits []part21.Edit) {
	type owned struct {
		part21.Edit
		owner int
	}
	var all []owned
	for owner, r := range repairs {
		for _, e := range r.edits {
			all = append(all, owned{e, owner})
		}
	}
	slices.SortStableFunc(all, func(a, b owned) int { return compareEdits(a.Edit, b.Edit) })
	waits := make([]bool, len(repairs))
	for before := 0; len(all) != before; {
		before = len(all)
		last := all[0]
		for _, e := range all[1:] {
			if e.Start < last.End && e.Edit != last.Edit && !waits[e.owner] && !waits[last.owner] {
				waits[max(e.owner, last.owner)] = true
			}
			if !waits[e.owner] && (e.End > last.End || waits[last.owner]) {
				last = e
			}
		}
		all = slices.DeleteFunc(all, func(e owned) bool { return waits[e.owner] })
	}
	for owner, r := range repairs {
		if !waits[owner] {
			kept = append(kept, r)
		}
	}
	return kept, editsOf(kept)
}

// editsOf returns the edits of some repairs in order, each once.
func editsOf(repairs []repair) (edits []part21.Edit) {
	for _, r := range repairs {
		edits = append(edits, r.edits...)
	}
	slices.SortFunc(edits, compareEdits)
	return slices.Compact(edits)
}

func compareEdits(a, b part21.Edit) int {
	if a.Start != b.Start {
		return cmp.Compare(a.Start, b.Start)
	}
	return cmp.Or(cmp.Compare(a.End, b.End), cmp.Compare(a.Text, b.Text))
}
