package structure_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/checks/header"
	"github.com/steplint/steplint/internal/checks/structure"
	"github.com/steplint/steplint/internal/checks/syntax"
	"github.com/steplint/steplint/internal/checks/unique"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/testing/checktest"
	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/testing/testenv"
)

// dataBreaches returns those of structure, UNIQUE and INVERSE, which other validators take as one job.
func dataBreaches(t *testing.T, p *population.Population) []breach.Breach {
	t.Helper()
	return append(checktest.Run(t, structure.Family{}, p).Breaches, checktest.Run(t, unique.Family{}, p).Breaches...)
}

func TestIfcOpenShellAgrees(t *testing.T) {
	for _, row := range testenv.Table(t, "suites", "ifcopenshell-validate", "EXPECTED.tsv") {
		file := fixture.File(t, testenv.Path(t, "suites", "ifcopenshell-validate", row["file"]))
		schema := fixture.Published(t, strings.TrimSuffix(strings.ToLower(row["schema"]), "_add2"))
		got := slices.Concat(checktest.OnText(t, header.Family{}, file).Breaches, dataBreaches(t, fixture.Bind(file, schema)))
		if want := map[string]int{"pass": 0, "fail": 1}[row["verdict"]]; len(got) != want {
			t.Errorf("%s: got %v, want %d breaches", row["file"], got, want)
		}
	}
}

// STEPcode's verdicts are on the data: its own files have time stamps without a time.
func TestSTEPcodeAgreesOnFiles(t *testing.T) {
	differences := map[string]string{
		"test_array_bounds_FAIL1.p21": "the bound is computed, so the check of the schema's rules reports it",
	}
	for _, row := range testenv.Table(t, "suites", "stepcode-p21", "EXPECTED.tsv") {
		schema := fixture.Published(t, "ap214e3")
		if strings.HasSuffix(row["schema"], ".exp") {
			schema = fixture.Schema(t, string(testenv.Read(t, "suites", "stepcode-p21", row["schema"])))
		}
		got := dataBreaches(t, fixture.Bind(fixture.File(t, testenv.Path(t, "suites", "stepcode-p21", row["file"])), schema))
		if agrees := (len(got) == 0) == (row["verdict"] == "pass"); agrees != (differences[row["file"]] == "") {
			t.Errorf("%s: got %v, and STEPcode says %s", row["file"], got, row["verdict"])
		}
	}
}

func TestSTEPcodeAgreesOnInstances(t *testing.T) {
	differences := map[string]string{
		"(A()B(.BEE.)AA(4)BB(4.5)AABB());": "ISO 10303-21 wants the records in alphabetical order, and STEPcode takes any",
	}
	schema := fixture.Schema(t, string(testenv.Read(t, "suites", "stepcode-p21", "multiple_inheritance_derived.exp")))
	for _, row := range testenv.Table(t, "suites", "stepcode-p21", "INSTANCES.tsv") {
		p := fixture.Population(t, schema, "#1="+row["instance"])
		got := slices.Concat(checktest.Run(t, syntax.Family{}, p).Breaches, dataBreaches(t, p))
		if agrees := (len(got) == 0) == (row["verdict"] == "pass"); agrees != (differences[row["instance"]] == "") {
			t.Errorf("%s: got %v, and STEPcode says %s", row["instance"], got, row["verdict"])
		}
	}
}

// jsdaiDifferences gives the reason for each kind of instance that only one side flags.
var jsdaiDifferences = map[string]string{
	"ap203-occt-ocaf.stp: only we report structure/unknown-entity": refusedOnReading,

	"ap214-onshape-abc0050.step: only we report structure/derived-value": ignoresDerived,
	"ap214-psstep-inductor.stp: only we report structure/derived-value":  ignoresDerived,
	"ap214-spatial-triangle.stp: only we report structure/derived-value": ignoresDerived,
	"ap242-catiav5-ctc01.stp: only we report structure/derived-value":    ignoresDerived,
	"ap242e1-creo11-plate.stp: only we report structure/typed-parameter": "JSDAI takes .NULL. for NULL_STYLE(.NULL.), but a value in a select must name its type",

	"ap242-catiav5-signed-trace.stp: only we report structure/illegal-combination":            refusedOnReading,
	"ap242-catiav5-tessellated-signed.stp: only we report structure/illegal-combination":      refusedOnReading,
	"ap242-catiav5-signed-trace.stp: only JSDAI reports property_definition.definition":       followsRefusal,
	"ap242-catiav5-tessellated-signed.stp: only JSDAI reports property_definition.definition": followsRefusal,
}

const (
	refusedOnReading = "JSDAI refuses these instances as it reads them, and so has no verdict on them"
	followsRefusal   = "JSDAI unsets each reference to an instance that it refused; we report the instance alone"
	ignoresDerived   = "JSDAI ignores a value where ISO 10303-21 wants * for a derived attribute"
)

func TestJSDAIFlagsTheSameInstances(t *testing.T) {
	theirs := map[string]map[string]string{}
	for _, row := range testenv.Table(t, "suites", "verdicts", "jsdai.tsv") {
		if row["verdict"] == "FALSE" && slices.Contains([]string{"aggsize", "inverse", "reftype", "required", "unique"}, row["kind"]) {
			if theirs[row["file"]] == nil {
				theirs[row["file"]] = map[string]string{}
			}
			theirs[row["file"]][row["instance"]] = row["rule"]
		}
	}
	differences := map[string]bool{}
	for _, run := range testenv.Table(t, "suites", "verdicts", "jsdai-runs.tsv") {
		name, schema := run["file"], strings.Replace(run["schema"], "ap214", "ap214e3", 1)
		ours := flagged(t, fixture.Bind(fixture.File(t, testenv.Path(t, "corpus", name)), fixture.Published(t, schema)))
		for instance, rule := range ours {
			if theirs[name][instance] == "" {
				differences[name+": only we report "+rule] = true
			}
		}
		for instance, rule := range theirs[name] {
			if ours[instance] == "" {
				differences[name+": only JSDAI reports "+rule] = true
			}
		}
	}
	if diff := cmp.Diff(slices.Sorted(maps.Keys(jsdaiDifferences)), slices.Sorted(maps.Keys(differences))); diff != "" {
		t.Errorf("the differences (-listed +found):\n%s", diff)
	}
}

// flagged returns a rule for each instance that breaks one. Like JSDAI it counts
// the first of the instances that share a unique value.
func flagged(t *testing.T, p *population.Population) map[string]string {
	t.Helper()
	rules := map[string]string{}
	for _, b := range dataBreaches(t, p) {
		rules[p.Label(b.Instance)] = b.Rule
		if strings.HasPrefix(b.Rule, "unique/") {
			rules[p.Label(b.Related[0].Instance)] = b.Rule
		}
	}
	return rules
}

func TestCases(t *testing.T) {
	messages := map[string]string{
		"schema-name-dot.stp":      "it is read as AUTOMOTIVE_DESIGN",
		"no-file-name.stp":         "FILE_NAME is missing",
		"decimal-comma.stp":        "6 values, but takes at most 3; this looks like decimal commas",
		"dangling-reference.stp":   "edge_geometry names #211, which is not in the file",
		"too-few-attributes.stp":   "magnitude is missing",
		"wrong-reference-type.stp": "position wants an axis2_placement_3d, but #308 is a cartesian_point",
		"reference-for-set.stp":    "frame_of_reference wants a set",
		"unset-mandatory.stp":      "outer is not optional",
		"bad-enumeration.stp":      "did you mean .METRE.",
		"two-shapes.stp":           "#9 and #50 share definition #8",
	}
	for _, folder := range []string{"input", "schema"} {
		for _, row := range testenv.Table(t, "cases", folder, "EXPECTED.tsv") {
			p := fixture.Bind(fixture.File(t, testenv.Path(t, "cases", folder, row["file"])), fixture.Published(t, "ap214e3"))
			got, message := slices.Concat(checktest.Run(t, header.Family{}, p).Breaches, dataBreaches(t, p)), messages[row["file"]]
			if message == "" && len(got) == 0 {
				continue
			}
			if message == "" || len(got) != 1 || !strings.HasPrefix(got[0].Rule, row["rule"]) || !strings.Contains(got[0].Message, message) {
				t.Errorf("%s: got %v, want %q", row["file"], got, message)
			} else if i := got[0].Instance; row["instance"] != "" && (i == part21.None || p.Label(i) != row["instance"]) {
				t.Errorf("%s: the breach is not at %s", row["file"], row["instance"])
			}
		}
	}
}
