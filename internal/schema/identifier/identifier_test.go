package identifier_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/schema/identifier"
)

func TestParse(t *testing.T) {
	for _, c := range []struct {
		raw, name, version, flaws string
	}{
		{"AUTOMOTIVE_DESIGN { 1 0 10303 214 3 1 1 }", identifier.AP214, "214 3", ""},
		{"AUTOMOTIVE_DESIGN{iso standard 10303 part(214) version(2)}", identifier.AP214, "214 2", ""},
		{"automotive_design", identifier.AP214, "0 0", "is not in upper case"},
		{"AUTOMOTIVE_DESIGN. { 1 0 10303 214 3 1 1 }", identifier.AP214, "214 3", `has the stray characters "." beside the name`},
		{"AUTOMOTIVE_DESIGN_CC2 { 1 2 10303 214 -1 1 5 4 }", identifier.AP214, "0 0", `has "-1" in its object identifier, where a whole number belongs`},
		{"AUTOMOTIVE_DESIGN { 1 0 10303 214 1", identifier.AP214, "214 1", "has an object identifier that does not end with }"},
		{"AP214IS", identifier.AP214, "0 0", ""},
		{"AP242", identifier.AP242, "0 0", ""},
		{"CONFIGURATION_CONTROL_3D_DESIGN_ED2_MIM_LF { 1 0 10303 403 1 1 4}", identifier.AP203e2, "403 1", ""},
		{"CERTIFICATION_ARM", "certification_arm", "0 0", ""},
		{" ", "", "0 0", "has no schema name"},
	} {
		id := identifier.Parse(c.raw)
		if id.Name != c.name || fmt.Sprint(id.Version()) != c.version || strings.Join(id.Flaws, "; ") != c.flaws {
			t.Errorf("%q: got %+v", c.raw, id)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add("AUTOMOTIVE_DESIGN. { iso 0 10303 part(214) 3 }")
	f.Fuzz(func(t *testing.T, raw string) {
		id := identifier.Parse(raw)
		if again := identifier.Parse(id.Name); again.Name != id.Name {
			t.Errorf("%q stands for %q, and that for %q", raw, id.Name, again.Name)
		}
	})
}
