// Package phrase puts together the bits of English that messages share.
package phrase

import (
	"strconv"
	"strings"
)

// Count writes a number with its noun: "1 value", "2 values".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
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
		return strings.Join(items[:limit], ", ") + " " + conjunction + " " + strconv.Itoa(len(items)-limit) + " more"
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
