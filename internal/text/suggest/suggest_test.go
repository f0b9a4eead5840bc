package suggest

import (
	"slices"
	"testing"
)

func TestNearest(t *testing.T) {
	candidates := slices.Values([]string{"metre", "gram", "gray", "cartesian_point", "ball", "real"})
	for name, want := range map[string]string{
		"METER":           "metre",
		"cartesain_point": "cartesian_point",
		"grab":            "gram",
		"rael":            "real",
		"furlong":         "",
		"":                "",
	} {
		if got := Nearest(name, candidates); got != want {
			t.Errorf("Nearest(%q) = %q, want %q", name, got, want)
		}
	}
}
