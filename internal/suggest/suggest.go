// Package suggest finds the name that a misspelt one was meant to be.
package suggest

import (
	"iter"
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
		distance := levenshtein.ComputeDistance(name, strings.ToLower(candidate))
		if distance < limit || distance == limit && (best == "" || candidate < best) {
			best, limit = candidate, distance
		}
	}
	return best
}

// DidYouMean returns "; did you mean x?" to end a message with, or "".
func DidYouMean(name string, candidates iter.Seq[string]) string {
	if nearest := Nearest(name, candidates); nearest != "" {
		return "; did you mean " + nearest + "?"
	}
	return ""
}
