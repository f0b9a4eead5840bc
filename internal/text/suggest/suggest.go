// Package suggest finds the name that a misspelt one was meant to be.
package suggest

import (
	"iter"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// Nearest returns the candidate closest to name, or "" where none is close.
// Case is ignored, and a tie goes to the first in alphabetical order.
func Nearest(name string, candidates iter.Seq[string]) string {
	name = strings.ToLower(name)
	best, limit := "", min(max(len(name)/3, 2), 4, len(name)-1)
	for candidate := range candidates {
		if gap := len(candidate) - len(name); gap > limit || -gap > limit {
			continue
		}
		distance := edits(name, strings.ToLower(candidate))
		if distance < limit || distance == limit && (best == "" || candidate < best) {
			best, limit = candidate, distance
		}
	}
	return best
}

// edits is the Levenshtein distance, but a swap of two letters is one slip and not two.
func edits(a, b string) int {
	distance := levenshtein.ComputeDistance(a, b)
	if distance == 2 && slices.Equal(slices.Sorted(slices.Values([]byte(a))), slices.Sorted(slices.Values([]byte(b)))) {
		return 1
	}
	return distance
}

// DidYouMean returns "; did you mean x?" to end a message with, or "".
func DidYouMean(name string, candidates iter.Seq[string]) string {
	if nearest := Nearest(name, candidates); nearest != "" {
		return "; did you mean " + nearest + "?"
	}
	return ""
}
