package checks_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/testing/testenv"
)

// requirementsLost holds the cases that fail although their table says that they pass: by consequence, each is an error.
var requirementsLost = []string{"tolerance-on-no-face.stp", "datum-without-feature.stp"}

func TestEachFaultInPMIGivesOneFinding(t *testing.T) {
	for _, row := range testenv.Table(t, "cases", "pmi", "EXPECTED.tsv") {
		got := brief(check(t, string(testenv.Read(t, "cases", "pmi", row["file"])), "core", checks.Settings{}), finding.Warning)
		level := "warning"
		if row["exit"] == "1" || slices.Contains(requirementsLost, row["file"]) {
			level = "error"
		}
		want := regexp.MustCompile(fmt.Sprintf("^%s (%s) %s", level, row["rule"], row["instance"]))
		if row["rule"] == "" && got != nil || row["rule"] != "" && (len(got) != 1 || !want.MatchString(got[0])) {
			t.Errorf("%s: got %q, want %s", row["file"], got, want)
		}
	}
}

func TestLoosePMIFailsOnlyIfARequirementIsLost(t *testing.T) {
	loose := edit(t, example(t, "toleranced-block.stp"), "ENDSEC;\nEND", `
		#400=DATUM('',$,#9,.F.,'D'); #401=SHAPE_ASPECT('',$,#9,.T.); #402=DIMENSIONAL_SIZE(#401,'radius');
		#403=DIMENSIONAL_SIZE(#401,'diameter'); #404=PLUS_MINUS_TOLERANCE(#349,#403);`+"\nENDSEC;\nEND")
	want := []string{
		"warning practice/datum-without-feature #400", "warning practice/tolerance-without-geometry #402", "error practice/tolerance-without-geometry #404",
	}
	if diff := cmp.Diff(want, brief(check(t, loose, "core", only("practice/*")), finding.Warning)); diff != "" {
		t.Error(diff)
	}
}

// docs/reference/pmi.md says what is wrong with each of these files.
func TestPMIOnTheCorpus(t *testing.T) {
	want := map[string]int{
		"ap242e1-coretechnologie-d2mi904.stp basic-off-geometry": 1,
		"ap242e1-nist-ctc01.stp dimension-without-value":         4,
		"ap242e1-nist-ctc05.stp graphic-only":                    2,
		"ap242e2-nist-ctc02.stp saved-view":                      1,
	}
	got := map[string]int{}
	for _, row := range testenv.Table(t, "suites", "verdicts", "pmi-counts.tsv") {
		for _, f := range check(t, string(testenv.Read(t, "corpus", row["file"])), "core", only("pmi/*")).Findings {
			got[row["file"]+" "+strings.TrimPrefix(f.Rule, "pmi/")]++
		}
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestWhatCannotBeMeasuredIsNoPass(t *testing.T) {
	block := example(t, "toleranced-block.stp")
	if got := check(t, block, "core", only("pmi/*")).Coverage.RulesNotEvaluated; len(got) > 0 {
		t.Errorf("the sound block gives %v", got)
	}
	// The distance now joins planes at right angles, and the flatness is on the whole solid.
	doubtful := edit(t, block, "$,#333,#351)", "$,#333,#329)", "#325,#16,#219", "#325,#16,#323")
	want := []finding.NotEvaluated{
		{Rule: "pmi/tolerance-on-wrong-surface", Reason: "1 tolerance (#372) was passed over, because the feature is free-form, derived or no face"},
		{Rule: "pmi/value-off-geometry", Reason: "1 dimension (#353) was passed over, because the geometry leaves doubt about what to measure"},
	}
	result := check(t, doubtful, "core", only("pmi/{tolerance,value}-*"))
	if diff := cmp.Diff(want, result.Coverage.RulesNotEvaluated); diff != "" || len(result.Findings) > 0 {
		t.Error(diff, result.Findings)
	}
}

var (
	anInstance = regexp.MustCompile(`(#\d+)\s*=([^;]*);`)
	aReference = regexp.MustCompile(`#\d+`)
	aLength    = regexp.MustCompile(`_MEASURE\s*\(\s*([-+.\dE]+)`)
)

// nominalDiameters returns where the number of each diameter stands in a text, by its dimension. It asks nothing of the code under test.
func nominalDiameters(text string) (dimensions []string, places [][]int) {
	starts, records := map[string]int{}, map[string]string{}
	var values []string
	for _, at := range anInstance.FindAllStringSubmatchIndex(text, -1) {
		id, record := text[at[2]:at[3]], text[at[4]:at[5]]
		if starts[id], records[id] = at[4], record; strings.Contains(record, "DIMENSIONAL_CHARACTERISTIC_REPRESENTATION") {
			values = append(values, record)
		}
	}
	for _, value := range values {
		ends := aReference.FindAllString(value, 2)
		for _, item := range aReference.FindAllString(records[ends[1]], -1) {
			if strings.Contains(records[ends[0]], "diameter'") && strings.Contains(records[item], "nominal value") {
				at := aLength.FindStringSubmatchIndex(records[item])
				dimensions, places = append(dimensions, ends[0]), append(places, []int{starts[item] + at[2], starts[item] + at[3]})
			}
		}
	}
	return dimensions, places
}

func TestWrongDiametersAreNoticed(t *testing.T) {
	random, changed, noticed := rand.New(rand.NewPCG(10303, 242)), 0, 0
	for _, name := range []string{"ap242-catiav5-ctc01", "ap242e1-nist-ctc01", "ap242e1-nist-ctc05", "ap242e2-nist-ctc02", "ap242e3-nist-stc06"} {
		text := string(testenv.Read(t, "corpus", name+".stp"))
		dimensions, places := nominalDiameters(text)
		for n, at := range places {
			nominal, err := strconv.ParseFloat(text[at[0]:at[1]], 64)
			if err != nil {
				t.Fatal(err)
			}
			wrong := nominal * []float64{0.95, 1.05}[random.IntN(2)]
			got := brief(check(t, fmt.Sprintf("%s%E%s", text[:at[0]], wrong, text[at[1]:]), "core", only("pmi/*-off-geometry")), finding.Warning)
			if changed++; len(got) == 1 && strings.HasSuffix(got[0], " "+dimensions[n]) {
				noticed++
			} else {
				t.Logf("%s: %s as %v for %v gives %q", name, dimensions[n], wrong, nominal, got)
			}
		}
	}
	if t.Logf("%d of %d are noticed", noticed, changed); changed < 29 || noticed*10 < changed*9 {
		t.Errorf("only %d of %d are noticed", noticed, changed)
	}
}

// morePMI gives the toleranced block an angle, a projected zone, a composite frame, a target and a picture.
const morePMI = `
#400=ANGULAR_LOCATION('',$,#325,#329,.SMALL.); #401=MEASURE_REPRESENTATION_ITEM('nominal value',PLANE_ANGLE_MEASURE(1.5),#12);
#402=SHAPE_DIMENSION_REPRESENTATION('',(#401),#15); #403=DIMENSIONAL_CHARACTERISTIC_REPRESENTATION(#400,#402);
#404=VALUE_FORMAT_TYPE_QUALIFIER('NR2 1.2'); #405=MEASURE_QUALIFICATION('','',#344,(#404));
#406=PROJECTED_ZONE_DEFINITION(#389,(),#325,#382); #407=POSITION_TOLERANCE('',$,#371,#336);
#408=GEOMETRIC_TOLERANCE_RELATIONSHIP('composite','',#387,#407); #409=PLACED_DATUM_TARGET_FEATURE('','circle',#9,.T.,'1');
#410=SHAPE_ASPECT_RELATIONSHIP('',$,#409,#332); #411=DRAUGHTING_CALLOUT('a',(#412)); #412=ANNOTATION_CURVE_OCCURRENCE('',(),#100);
#413=DRAUGHTING_MODEL('',(#411),#15); #414=DRAUGHTING_MODEL_ITEM_ASSOCIATION('',$,#343,#413,#411);
#415=DATUM_REFERENCE(1,#324); #416=PARALLELISM_TOLERANCE('',$,#371,#351,(#415));
`

// Rego writes "<undefined>" into a message for a value that it lacks, and a built-in ends the check on one of the wrong type.
func TestPMIRulesTakeAnyValues(t *testing.T) {
	block := example(t, "toleranced-block.stp")
	start, end := strings.Index(block, "#324="), strings.LastIndex(block, "ENDSEC;")
	sound := block[start:end] + morePMI
	ids := append(aReference.FindAllString(sound, -1), "#12", "#13", "#100")
	odd := []string{
		"$", "*", "''", "'x'", "'radius'", "'upper limit'", "'auxiliary'", "0.", "7", ".T.", "()", "(#11,#11)", "#999",
		"LENGTH_MEASURE(0.)", "LENGTH_MEASURE(-3.)", "LENGTH_MEASURE(1.E99)", "LENGTH_MEASURE(1.E308)", "LENGTH_MEASURE(1.E-320)",
	}
	settings := only("{pmi,practice}/*")
	for seed := range uint64(150) {
		random, model := rand.New(rand.NewPCG(242, seed)), sound
		for range 10 {
			values := anyValue.FindAllStringSubmatchIndex(model, -1)
			at, choices := values[random.IntN(len(values))], odd
			if model[at[2]] == '#' && random.IntN(4) > 0 {
				choices = ids
			}
			model = model[:at[2]] + choices[random.IntN(len(choices))] + model[at[3]:]
		}
		result, err := tryCheck(t.Context(), load(t, block[:start]+model+block[end:], "core"), settings)
		if err != nil {
			t.Errorf("seed %d: %v", seed, err)
		}
		for _, f := range result.Findings {
			if strings.Contains(f.Message, "<undefined>") {
				t.Errorf("seed %d: %s says %q", seed, f.Rule, f.Message)
			}
		}
	}
}
