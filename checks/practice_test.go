package checks_test

import (
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/testing/testenv"
	"github.com/steplint/steplint/loader"
)

func only(rules string) checks.Settings {
	return checks.Settings{Rules: []checks.RuleSetting{{Rules: "*", Off: true}, {Rules: rules}}}
}

// practices checks a file where it lies, so that the files which it names are looked for.
func practices(t *testing.T, path string) []finding.Finding {
	t.Helper()
	population, err := loader.Load(t.Context(), path, loader.Options{Schemas: finder(t, "core")})
	if err != nil {
		t.Fatal(err)
	}
	result, err := tryCheck(t.Context(), population, only("practice/*"))
	if err != nil {
		t.Fatal(err)
	}
	return result.Findings
}

// docs/reference/practice.md says what is wrong with each of these files.
func TestPracticesOnTheCorpus(t *testing.T) {
	want := map[string]int{
		"ap203-idfstep-test2.step reversed-placement":         7,
		"ap203e2-theorem-as1.stp absurd-uncertainty":          5,
		"ap210-stdeveloper-h08a.210 conversion-factor":        1,
		"ap214-catiav5-s1-root.stp missing-file":              4,
		"ap214-kicad-wio-sx1262.step clashing-part-number":    3,
		"ap214-lksoft-pdm-d14.stp missing-document":           11,
		"ap214-onshape-abc0050.step absurd-uncertainty":       1,
		"ap214-unknown-eight-cyl.stp clashing-part-number":    2,
		"ap242-handedited-box-guid.stp empty-part-number":     1,
		"ap242e1-coretechnologie-d2mi904.stp reversed-limits": 7,
		"ap242e1-nist-ctc05.stp empty-part-number":            1,
		"ap242e1-onshape-pro-mini.step clashing-part-number":  5,
	}
	got := map[string]int{}
	for _, row := range testenv.Table(t, "corpus", "SOURCES.tsv") {
		for _, f := range practices(t, testenv.Path(t, "corpus", row["file"])) {
			got[row["file"]+" "+strings.TrimPrefix(f.Rule, "practice/")]++
		}
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

var (
	namedUnit = regexp.MustCompile(`(?i)#(\d+)\s*=[^;]*?CONVERSION_BASED_UNIT\s*\(\s*'([^']+)'\s*,\s*#(\d+)`)
	measure   = regexp.MustCompile(`(?i)#(\d+)\s*=[^;#]*?_MEASURE\s*\(\s*([-+.\dE]+)`)
)

// TestWrongFactorsAreCaught edits the text of real files, and asks nothing of the code under test to do so.
func TestWrongFactorsAreCaught(t *testing.T) {
	random, mutants := rand.New(rand.NewPCG(10303, 41)), 0
	for _, row := range testenv.Table(t, "corpus", "SOURCES.tsv") {
		text := string(testenv.Read(t, "corpus", row["file"]))
		if !mechanical.MatchString(row["file"]) || !strings.Contains(text, "CONVERSION_BASED_UNIT") {
			continue
		}
		byName := map[string][][]string{}
		for _, unit := range namedUnit.FindAllStringSubmatch(text, -1) {
			byName[unit[2]] = append(byName[unit[2]], unit)
		}
		factors := map[string][]int{}
		for _, at := range measure.FindAllStringSubmatchIndex(text, -1) {
			factors[text[at[2]:at[3]]] = at[4:]
		}
		for _, name := range slices.Sorted(maps.Keys(byName)) {
			unit := byName[name][random.IntN(len(byName[name]))]
			at, by := factors[unit[3]], []float64{0.001, 1 / 25.4, 0.99, 1.01, 10, 25.4}[random.IntN(6)]
			factor, err := strconv.ParseFloat(text[at[0]:at[1]], 64)
			if err != nil {
				t.Fatal(err)
			}
			mutant := fmt.Sprintf("%s%E%s", text[:at[0]], factor*by, text[at[1]:])
			got := brief(check(t, mutant, "core", only("practice/conversion-factor")), finding.Error)
			if mutants++; !slices.Contains(got, "error practice/conversion-factor #"+unit[1]) {
				t.Errorf("%s: #%s, '%s' times %v, gives %q", row["file"], unit[1], name, by, got)
			}
		}
	}
	if t.Logf("%d mutants", mutants); mutants < 20 {
		t.Errorf("only %d mutants were made", mutants)
	}
}

func TestExternalReferences(t *testing.T) {
	folder := t.TempDir()
	if err := os.CopyFS(folder, os.DirFS(testenv.Path(t, "suites", "external-references"))); err != nil {
		t.Fatal(err)
	}
	all := func() (said []string) {
		paths, _ := filepath.Glob(filepath.Join(folder, "*.stp"))
		for _, path := range paths {
			for _, f := range practices(t, path) {
				said = append(said, filepath.Base(path)+": "+f.Message)
			}
		}
		return said
	}
	if got := all(); got != nil {
		t.Errorf("the whole assembly gives %q", got)
	}
	if err := errors.Join(
		os.Remove(filepath.Join(folder, "HEAD_BACK.stp")),
		os.Rename(filepath.Join(folder, "TAIL.stp"), filepath.Join(folder, "Tail.stp")),
	); err != nil {
		t.Fatal(err)
	}
	want := []string{
		"HEAD.stp: the file 'HEAD_BACK.stp' is not there",
		"s1-c5-214.stp: the file 'TAIL.stp' is spelt 'Tail.stp' on disk",
	}
	if diff := cmp.Diff(want, all()); diff != "" {
		t.Error(diff)
	}
}

// extras gives the wedge a unit by conversion, a file, a mesh and some counts.
const extras = `
#400=(CONVERSION_BASED_UNIT('INCH',#401)LENGTH_UNIT()NAMED_UNIT(#402)); #402=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);
#401=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#11); #403=DOCUMENT_FILE('a.stp','',$,#404,'',$); #404=DOCUMENT_TYPE('');
#405=APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('b.stp',#406,#407,(#403)); #406=IDENTIFICATION_ROLE('',$);
#407=EXTERNAL_SOURCE(IDENTIFIER('parts')); #408=DOCUMENT_REPRESENTATION_TYPE('digital',#403);
#410=VALUE_REPRESENTATION_ITEM('number of children',COUNT_MEASURE(0.)); #411=INTEGER_REPRESENTATION_ITEM('number of facets',2);
#412=INTEGER_REPRESENTATION_ITEM('number of annotations',0); #413=INTEGER_REPRESENTATION_ITEM('number of datum targets',0);
#414=REPRESENTATION('',(#410,#411,#412,#413),#48); #415=PROPERTY_DEFINITION('validation property',$,#9);
#416=PROPERTY_DEFINITION_REPRESENTATION(#415,#414); #417=COORDINATES_LIST('',3,((0.,0.,0.),(1.,0.,0.),(0.,1.,0.)));
#418=COMPLEX_TRIANGULATED_FACE('',#417,3,(),$,(),((1,2,3)),((1,2,3))); #419=TESSELLATED_SHELL('',(#418),$);
#420=TESSELLATED_SHAPE_REPRESENTATION('',(#419),#48); #421=SHAPE_DEFINITION_REPRESENTATION(#9,#420);
#422=(LENGTH_MEASURE_WITH_UNIT()MEASURE_REPRESENTATION_ITEM()MEASURE_WITH_UNIT(LENGTH_MEASURE(1.),#400)REPRESENTATION_ITEM('lower limit'));
#423=MEASURE_REPRESENTATION_ITEM('upper limit',LENGTH_MEASURE(30.),#11); #424=SHAPE_DIMENSION_REPRESENTATION('',(#422,#423),#48);
`

var anyValue = regexp.MustCompile(`[(,](#\d+|'[^']*'|\$|\.\w+\.|-?\d[\d.E-]*|\w+\([^()]*\)|\([^()]*\))`)

// A built-in of Rego that gets a value of the wrong type would end the whole check.
func TestPracticesTakeAnyValues(t *testing.T) {
	wedge := example(t, "wedge.stp")
	start, geometry := strings.Index(wedge, "#1="), strings.Index(wedge, "#100=")
	sound := wedge[start:geometry] + frame + pmi + extras
	ids := regexp.MustCompile(`#\d+`).FindAllString(sound, -1)
	odd := []string{
		"$", "*", "''", "'x'", "0.", "-1.", "7", "1.E308", "1.E-320", "1.E999", ".T.", "()", "(1)", "(#11,#11)", "((#4))", "#999", `"0F"`,
		"LENGTH_MEASURE(0.)", "LENGTH_MEASURE(1.E308)", "LENGTH_MEASURE(-1.E999)", "COUNT_MEASURE(1.E30)", "DESCRIPTIVE_MEASURE('x')", "IDENTIFIER(1)",
	}
	for seed := range uint64(60) {
		random, model := rand.New(rand.NewPCG(10303, seed)), sound
		for range 6 {
			values := anyValue.FindAllStringSubmatchIndex(model, -1)
			at, choices := values[random.IntN(len(values))], odd
			if model[at[2]] == '#' && random.IntN(4) > 0 {
				choices = ids
			}
			model = model[:at[2]] + choices[random.IntN(len(choices))] + model[at[3]:]
		}
		if _, err := tryCheck(t.Context(), load(t, wedge[:start]+model+wedge[geometry:], "core"), only("practice/*")); err != nil {
			t.Errorf("seed %d: %v", seed, err)
		}
	}
}
