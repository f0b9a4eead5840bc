// Package phrase puts together the bits of English that messages share.
package phrase

import (
	"strings"

	"github.com/dustin/go-humanize"
)

// Number writes a whole number with its digits grouped: "1,200".
func Number(n int) string { return humanize.Comma(int64(n)) }

// Count writes a number with its noun: "1 value", "1,200 values", "2 entities".
func Count(n int, noun string) string { return Number(n) + " " + Agree(n, noun, plural(noun)) }

// Agree returns the word that goes with a number, such as "is" or "are".
func Agree(n int, one, several string) string {
	if n == 1 {
		return one
	}
	return several
}

func plural(noun string) string {
	if stem, cut := strings.CutSuffix(noun, "y"); cut && strings.TrimRight(stem, "aeiou") == stem {
		return stem + "ies"
	}
	return noun + "s"
}

// A puts "a" or "an" before a name.
func A(name string) string {
	if name != "" && strings.ContainsRune("aeiou", rune(name[0])) && !strings.HasPrefix(name, "uni") && !strings.HasPrefix(name, "us") {
		return "an " + name
	}
	return "a " + name
}

// List joins up to limit items, "a, b or c", and counts the rest.
func List(items []string, conjunction string, limit int) string {
	if len(items) > limit {
		return strings.Join(items[:limit], ", ") + " " + conjunction + " " + Number(len(items)-limit) + " more"
	}
	if last := len(items) - 1; last > 0 {
		return strings.Join(items[:last], ", ") + " " + conjunction + " " + items[last]
	}
	return strings.Join(items, "")
}

// Cut shortens text from a file to a length that a message can carry.
func Cut(text string) string {
	const limit = 72
	length := 0
	for offset := range text {
		if length++; length > limit {
			return text[:offset] + "…"
		}
	}
	return text
}
