package baseline

import (
	"maps"
	"path"
	"slices"

	"github.com/steplint/steplint/finding"
)

// entriesOf returns what the baseline holds for a result's file, under its own
// path or under one from which the file has been moved.
func (b *Baseline) entriesOf(result *finding.Result) file {
	key := b.key(result.Path)
	if known, ok := b.files[key]; ok || len(result.Findings) == 0 {
		return known
	}
	if known, ok := b.files[formerKey(key)]; ok {
		return known
	}
	if b.orphans == nil {
		b.findOrphans()
	}
	shared := map[string]int{}
	for _, e := range tally(result.Findings) {
		for _, orphan := range b.orphans[e.Fingerprint] {
			shared[orphan]++
		}
	}
	best, most := "", 0
	for _, orphan := range slices.Sorted(maps.Keys(shared)) {
		// A file that keeps its name needs one finding in common, and any other file more than half.
		score, sameName := 2*shared[orphan], path.Base(orphan) == path.Base(key)
		if sameName {
			score += 2 * len(b.files[orphan].Findings)
		}
		if !b.claimed[orphan] && score > len(b.files[orphan].Findings) && score > most {
			best, most = orphan, score
		}
	}
	b.claimed[best] = true
	return b.files[best]
}

// findOrphans indexes the entries of the files that no longer exist.
func (b *Baseline) findOrphans() {
	b.orphans, b.claimed = map[string][]string{}, map[string]bool{}
	for key, known := range b.files {
		if b.isGone(key) {
			for _, e := range known.Findings {
				b.orphans[e.Fingerprint] = append(b.orphans[e.Fingerprint], key)
			}
		}
	}
}
