package phrase_test

import (
	"fmt"
	"strings"

	"github.com/steplint/steplint/internal/text/phrase"
)

func ExampleCount() {
	fmt.Println(phrase.Count(1, "value"), "or", phrase.Count(0, "value"))
	fmt.Println(phrase.Count(1200, "entity"), phrase.Agree(1200, "has", "have"), phrase.Count(2, "key"))
	// Output:
	// 1 value or 0 values
	// 1,200 entities have 2 keys
}

func ExampleA() {
	fmt.Println(phrase.A("edge"), phrase.A("unit"), phrase.A("uncertainty"))
	// Output: an edge a unit an uncertainty
}

func ExampleList() {
	fmt.Println(phrase.List([]string{"a", "b", "c"}, "or", 3))
	fmt.Println(phrase.List([]string{"a", "b", "c"}, "and", 1))
	// Output:
	// a, b or c
	// a and 2 more
}

func ExampleCut() {
	cut := phrase.Cut(strings.Repeat("ä", 100))
	fmt.Println(strings.Count(cut, "ä"), strings.TrimLeft(cut, "ä"))
	// Output: 72 …
}
