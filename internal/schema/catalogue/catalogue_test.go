package catalogue

import (
	"fmt"
	"path"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/identifier"
	"github.com/steplint/steplint/internal/testing/testenv"
)

func TestEntriesAgreeWithTheirSources(t *testing.T) {
	listed := 0
	for _, row := range testenv.Table(t, "schemas", "SOURCES.tsv") {
		name, isLong := strings.CutSuffix(path.Base(row["file"]), ".exp")
		if !isLong {
			continue
		}
		listed++
		e, err := Lookup(name)
		if err != nil {
			t.Fatal(err)
		}
		got := fmt.Sprintln(e.Name, e.Schema, e.Repository.Name, e.Repository.Commit, e.Path, e.SHA256, e.Size)
		if want := fmt.Sprintln(name, strings.ToLower(row["schema"]), row["repo"], row["commit"], row["path"], row["sha256"], row["size"]); got != want {
			t.Errorf("got  %swant %s", got, want)
		}
		if err := e.verify(testenv.Read(t, "schemas", row["file"])); err != nil || OfSize(e.Size) != e {
			t.Errorf("%s: %v, or another entry has its size", name, err)
		}
		for raw := range strings.SplitSeq(row["file_schema"], " | ") {
			if strings.Contains(raw, "{") && Declared(identifier.Parse(raw)) != e {
				t.Errorf("%s does not name %s", raw, name)
			}
		}
	}
	if listed != len(entries) {
		t.Errorf("%d entries for %d sources", len(entries), listed)
	}
}

func TestLookup(t *testing.T) {
	for name, want := range map[string]string{
		"ap203": "ap203", "AP214E2": "ap214e2", "ap242": "ap242e4", "AUTOMOTIVE_DESIGN": "ap214e3",
		"ap243e4": `the catalogue has no schema "ap243e4"; did you mean ap242e4?`,
		"house":   `the catalogue has no schema "house"; see 'steplint schema list'`,
	} {
		e, err := Lookup(name)
		got := fmt.Sprint(err)
		if e != nil {
			got = e.Name
		}
		if got != want {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
}

func TestFor(t *testing.T) {
	const ap242 = "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF"
	colour := []dictionary.Usage{{Entity: "colour_rgb", Parameters: 4}}
	for _, c := range []struct {
		declared string
		usage    []dictionary.Usage
		want     string
	}{
		{"AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }", colour, "ap214e1"},
		{"AUTOMOTIVE_DESIGN", nil, "ap214e3"},
		{"AP214IS", nil, "ap214e3"},
		{"CONFIG_CONTROL_DESIGN", nil, "ap203"},
		{"CONFIG_CONTROL_DESIGN", colour, "ap203e2"},
		{"CCDCLG", nil, "ap203e2"},
		{ap242 + ". {1 0 10303 442 1 1 4 }", []dictionary.Usage{{Entity: "no_such_entity"}}, "ap242e1"},
		{ap242 + " { 1 0 10303 442 1 1 4 }", []dictionary.Usage{{Entity: "annotation_placeholder_occurrence", Parameters: 5}}, "ap242e2"},
		{ap242 + " { 1 0 10303 442 4.0757 1 4 }", nil, "ap242e4"},
		{"AP210_ELECTRONIC_ASSEMBLY_INTERCONNECT_AND_PACKAGING_DESIGN_MIM { 1 0 10303 410 1 1 4}", nil, "ap210e2-mim"},
		{"IFC4X3_RC4", nil, "ifc4x3"},
	} {
		if got := For(identifier.Parse(c.declared), c.usage); got == nil || got.Name != c.want {
			t.Errorf("%s with %v: got %v, want %s", c.declared, c.usage, got, c.want)
		}
	}
	if got := For(identifier.Parse("CERTIFICATION_MIM"), nil); got != nil {
		t.Errorf("got %s for a module", got.Name)
	}
}

func TestAFingerprintIsBlindOnlyToBlanks(t *testing.T) {
	original := fingerprint("SCHEMA a;\n" + strings.Repeat("  b c\n", 2000))
	if fingerprint("\n\tSCHEMA  a; \r\n"+strings.Repeat(" b\tc", 2000)) != original {
		t.Error("other blanks give another fingerprint")
	}
	if fingerprint("SCHEMA a;\n  bc\n"+strings.Repeat("  b c\n", 1999)) == original {
		t.Error("joining two words keeps the fingerprint")
	}
}
