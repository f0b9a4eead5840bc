package fix_test

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/unicode"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/fix"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/loader"
	"github.com/steplint/steplint/schema"
)

var checker = sync.OnceValues(func() (*checks.Checker, error) { return checks.New(checks.Options{}) })

// A bench mends texts under the strict profile.
type bench struct {
	testing.TB
	options   loader.Options
	settings  checks.Settings
	anonymise bool
}

func newBench(t testing.TB, schemas ...string) *bench {
	t.Helper()
	if schemas == nil {
		schemas = []string{"core"}
	}
	finder, err := schema.NewFinder(schema.Options{Sources: schemas})
	if err != nil {
		t.Fatal(err)
	}
	return &bench{TB: t, options: loader.Options{Schemas: finder}, settings: checks.Settings{Profile: checks.Strict}}
}

func (b *bench) load(text []byte) (*model.File, error) {
	population, err := loader.Read(b.Context(), "test.stp", bytes.NewReader(text), b.options)
	return (*model.File)(population), err
}

func (b *bench) open(text string) *model.File {
	b.Helper()
	file, err := b.load([]byte(text))
	if err != nil {
		b.Fatal(err)
	}
	return file
}

func (b *bench) check(file *model.File) finding.Result {
	c, err := checker()
	if err != nil {
		b.Fatal(err)
	}
	result, _ := c.Check(b.Context(), (*loader.Population)(file), b.settings)
	return result
}

func (b *bench) job() fix.Job {
	return fix.Job{Load: b.load, Check: b.check, Runs: b.settings.Runs, Anonymise: b.anonymise}
}

func isFixable(f finding.Finding) bool { return f.Fixable }

var rulesOfForm = []checks.RuleSetting{{Rules: "*", Off: true}, {Rules: "{syntax,header,structure}/*"}}

func isOfForm(rule string) bool { return checks.Settings{Rules: rulesOfForm}.Runs(rule) }

// mend returns the mended text, and holds it to what is promised of every file.
func (b *bench) mend(text string) (string, fix.Outcome) {
	b.Helper()
	file := b.open(text)
	outcome, err := fix.Mend(b.Context(), file, b.job())
	if err != nil && file.Source().Frozen() == "" {
		b.Fatalf("%v, in:\n%.2000q", err, text)
	}
	if fixable := slices.ContainsFunc(b.check(file).Findings, isFixable); fixable != (outcome.Text != nil) && !b.anonymise {
		b.Fatalf("fixable is %v, but the changes are %v, in:\n%.2000q", fixable, outcome.Changes, text)
	}
	if outcome.Text == nil {
		return text, outcome
	}
	if n := slices.IndexFunc(outcome.Result.Findings, isFixable); n >= 0 {
		b.Fatalf("a fixable finding is left: %s", outcome.Result.Findings[n].Message)
	}
	if again, err := fix.Mend(b.Context(), b.open(string(outcome.Text)), b.job()); err != nil || again.Text != nil {
		b.Fatalf("a second run gives %v and %v", again.Changes, err)
	}
	return string(outcome.Text), outcome
}

// expect mends each text, set in a file. A text that is to stay as it is must have a finding of form.
func (b *bench) expect(file func(string) string, cases [][2]string) {
	b.Helper()
	for _, c := range cases {
		before, want := file(c[0]), file(c[1])
		if c[1] == stays {
			want = before
		}
		got, outcome := b.mend(before)
		if got != want {
			b.Errorf("%q (-want +got):\n%s", c[0], cmp.Diff(want, got))
		}
		ofForm := func(f finding.Finding) bool { return isOfForm(f.Rule) }
		if c[1] == stays && !slices.ContainsFunc(outcome.Result.Findings, ofForm) {
			b.Errorf("%q has nothing wrong", c[0])
		}
	}
}

const stays = "stays as it is"

func data(text string) string { return fixture.Exchange("AUTOMOTIVE_DESIGN", text) }

func named(name string) string { return data("#1=APPLICATION_CONTEXT('" + name + "');") }

func TestSpelling(t *testing.T) {
	newBench(t).expect(data, [][2]string{
		{"#1=cartesian_Point('a',(1.e3,2.,3.));#2=(length_unit()NAMED_UNIT(*)si_unit(.milli.,.METRE.));",
			"#1=CARTESIAN_POINT('a',(1.E3,2.,3.));#2=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));"},
		{"#1=carte\r\nsian_point('',(1\ne3,-.5,.5e-1)); /* keep 1e3 */", "#1=CARTE\r\nSIAN_POINT('',(1\n.E3,-0.5,0.5E-1)); /* keep 1e3 */"},
		{"#1=CARTESIAN_POINT('',(1,-20 ,3.5));", "#1=CARTESIAN_POINT('',(1.,-20. ,3.5));"},
		{"#1=LENGTH_MEASURE_WITH_UNIT(length_measure( 5 ),$);", "#1=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE( 5. ),$);"},
		{"#1=CARTESIAN_POINT('',(1,5,2,5,0,0));#2=CARTESIAN_POINT('',(1,5,0));", stays},
		{"#1=CARTESIAN_POINT($,(1.D3,nan,0));#2=direction('',(1.,0.));#3=DIRECTION('',(nan,1.e3));", stays},
		{"#1=DIRECTION('Geh\xE4use',(1.,0.));#2=DIRECTION('\xE4' (1.,0.));", stays},
		{"#1=DIRECTION('',(nan,0.));#2=direction('',(1,0.));", "#1=DIRECTION('',(nan,0.));#2=DIRECTION('',(1.,0.));"},
		{"\uFEFF#1=DIRECTION('\x41',(1.,\uFEFF\uFEFF0.));\uFEFF", "#1=DIRECTION('A',(1.,0.));"},
		{"#1=DIRECTION('',(1\uFEFF2.,0.));", stays},
	})
}

func TestStrings(t *testing.T) {
	newBench(t).expect(named, [][2]string{
		{`C:\parts\new\`, `C:\\parts\\new\\`},
		{`C:\J\X2\00F6\X0\rg\a`, `C:\\J\X2\00F6\X0\rg\\a`},
		{`\X2\00e9\X0\ \X\e4`, `\X2\00E9\X0\ \X\E4`},
		{"a\tb", `a\X\09b`},
		{"Größe 𠮷 it''s", `Gr\X2\00F600DF\X0\e \X4\00020BB7\X0\ it''s`},
		{"ä\r\nö", "\\X2\\00E4\\X0\\\r\n\\X2\\00F6\\X0\\"},
		{"Geh\xE4use", `Geh\X2\00E4\X0\use`},
		{"C:\\\xC2\xE0\xEB\\\xCE\xF1\xFC", `C:\\\X2\04120430043B\X0\\\\X2\041E0441044C\X0\`},
		{"\x83\x5C\x83\x50\x83\x62\x83\x67", `\X2\30BD30B130C330C8\X0\`},
		{`\\server\share`, stays},
		{`C:\a\S\b`, stays},
		{`\x2\00E9\x0\`, stays},
		{`\u00e9`, stays},
		{`\X2\00E\X0\`, stays},
		{`\X2\D800\X0\`, stays},
		{"lost \uFFFD", stays},
		{"Bry\xB3a", stays},
		{strings.Repeat("ä ", 4000), stays},
	})
}

func TestAGivenCodePageLeavesNoDoubt(t *testing.T) {
	b := newBench(t)
	b.options.Encoding = "windows-1250"
	b.expect(named, [][2]string{{"Bry\xB3a", `Bry\X2\0142\X0\a`}})
}

func TestValues(t *testing.T) {
	const (
		exponents = "#8=DIMENSIONAL_EXPONENTS(0.,0.,0.,0.,0.,0.,0.);#9=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);"
		vertex    = "#1=CARTESIAN_POINT('',(0.,0.,0.));#2=VERTEX_POINT('',#1);#3=VERTEX_POINT('',#1);#4=EDGE('',#2,#2);"
	)
	newBench(t).expect(data, [][2]string{
		{"#1=PRESENTATION_STYLE_ASSIGNMENT((.null.));", "#1=PRESENTATION_STYLE_ASSIGNMENT((NULL_STYLE(.NULL.)));"},
		{"#1=MEASURE_WITH_UNIT(5.,#2);#2=SI_UNIT(*,$,.METRE.);", stays},
		{exponents + "#1=(SI_UNIT($,.METRE.) /* a */ NAMED_UNIT(#9)\nLENGTH_UNIT());", exponents + "#1=(LENGTH_UNIT() /* a */ NAMED_UNIT(*)\nSI_UNIT($,.METRE.));"},
		{vertex + "#5=ORIENTED_EDGE('',#2,$,#4,.T.);", vertex + "#5=ORIENTED_EDGE('',*,*,#4,.T.);"},
		{vertex + "#5=ORIENTED_EDGE('',#3,*,#4,.T.);", stays},
		{"#1=SI_UNIT(.MILLI.,$,.METRE.);", stays},
		{"#1=SI_UNIT(*,*,.METRE.);", stays},
		{"#1=DIRECTION($,(1.,0.));#2=DIRECTION(*,(1.,0.));#3=ORGANIZATION(*,'a',*);", "#1=DIRECTION('',(1.,0.));#2=DIRECTION('',(1.,0.));#3=ORGANIZATION($,'a',$);"},
		{"#1=DIRECTION('',(1.,$));#2=VECTOR('',#1,$);", stays},
		{"#1=PRODUCT($,'a','',());", stays},
		{"#1=DRAUGHTING_PRE_DEFINED_COLOUR($);", stays},
	})
}

const wedge = `SCHEMA wedge;
	TYPE tag = STRING; END_TYPE; TYPE size = REAL; END_TYPE; TYPE either = SELECT (tag, size); END_TYPE;
	ENTITY holder; values : LIST OF either; END_ENTITY;
	ENTITY ruled; name, description : STRING; WHERE wr1 : SELF\ruled.name = 'x'; END_ENTITY;
	ENTITY keyed; name : STRING; UNIQUE ur1 : name; END_ENTITY;
	ENTITY dimensional_exponents; l, m, t, i, k, n, j : REAL; END_ENTITY;
	ENTITY named_unit; dimensions : dimensional_exponents; END_ENTITY;
	ENTITY conversion_based_unit SUBTYPE OF (named_unit); END_ENTITY;
	ENTITY length_unit SUBTYPE OF (named_unit); END_ENTITY; ENTITY mass_unit SUBTYPE OF (named_unit); END_ENTITY;
END_SCHEMA;`

func TestValuesUnderASchema(t *testing.T) {
	const exponents = "#8=DIMENSIONAL_EXPONENTS(0.,0.,0.,0.,0.,0.,0.);#9=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);"
	path := filepath.Join(t.TempDir(), "wedge.exp")
	if err := os.WriteFile(path, []byte(wedge), 0o600); err != nil {
		t.Fatal(err)
	}
	newBench(t, path).expect(func(text string) string { return fixture.Exchange("WEDGE", text) }, [][2]string{
		{"#1=HOLDER(('a'" + strings.Repeat(",2", 200) + "));", "#1=HOLDER((TAG('a')" + strings.Repeat(",SIZE(2.)", 200) + "));"},
		{"#1=RULED($,$);", "#1=RULED($,'');"},
		{"#1=KEYED($);", stays},
		{exponents + "#1=(CONVERSION_BASED_UNIT()LENGTH_UNIT()NAMED_UNIT(*));", exponents + "#1=(CONVERSION_BASED_UNIT()LENGTH_UNIT()NAMED_UNIT(#9));"},
		{exponents + "#1=(CONVERSION_BASED_UNIT()MASS_UNIT()NAMED_UNIT(*));", stays},
	})
}

// inHeader puts a record in the place of the one that has its name.
func inHeader(record string) string {
	name, _, _ := strings.Cut(record, "(")
	before, rest, _ := strings.Cut(named("a"), name)
	_, after, _ := strings.Cut(rest, "\n")
	return before + record + "\n" + after
}

func TestParenthesesInTheHeader(t *testing.T) {
	const name = "FILE_NAME('a','2026-01-01T00:00:00',('b','c'),(''),'','','');"
	newBench(t).expect(inHeader, [][2]string{
		{"FILE_DESCRIPTION(('a)'),'2;1')));", "FILE_DESCRIPTION(('a)'),'2;1');"},
		{"FILE_DESCRIPTION(('a')),'2;1');", "FILE_DESCRIPTION(('a'),'2;1');"},
		{"FILE_DESCRIPTION(('a'),'2;1'),\n'2;1');", "FILE_DESCRIPTION(('a'),'2;1')\n;"},
		{"FILE_DESCRIPTION(('a'),'2;1'),'3;1');", stays},
		{"FILE_SCHEMA((('automotive_design'));", "FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));"},
		{"FILE_SCHEMA(('AUTOMOTIVE_DESIGN');", "FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));"},
		{strings.Replace(name, "'c')", "'c'", 1), name},
		{strings.Replace(name, "('b'", "'b'", 1), name},
		{strings.Replace(name, "'b',", "'b'),", 1), name},
		{"FILE_NAME('a'));", stays},
	})
	newBench(t).expect(data, [][2]string{{"#1=DIRECTION('',(1.,0.)));", stays}})
}

func TestSchemaIdentifiers(t *testing.T) {
	newBench(t).expect(func(id string) string { return inHeader("FILE_SCHEMA(('" + id + "'));") }, [][2]string{
		{"automotive_design. {1 0 10303 214 3 1 1 }", "AUTOMOTIVE_DESIGN {1 0 10303 214 3 1 1 }"},
		{"AUTOMOTIVE_DESIGN { 1 0 10303 214 3 1 1 ", "AUTOMOTIVE_DESIGN { 1 0 10303 214 3 1 1 }"},
		{"Automotive Design", "AUTOMOTIVE_DESIGN"},
		{"AP242", "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF"},
		{"AP203", stays},
		{"AUTOMOTIVE_DESIGN_CC2", stays},
		{"AUTOMOTIVE_DESIGN { 1 0 10303 214 -1 1 1 }", stays},
		{"AUTOMOTIVE_DESIGN { 1 0 103", stays},
		{"MY SCHEMA", stays},
		{"automotive_design','AUTOMOTIVE_DESIGN", stays},
	})
}

func TestAllOtherBytesStay(t *testing.T) {
	const comment = "/* \xC2\xE0\xEB \x98 */ \t"
	b := newBench(t)
	stored := func(text string) string { return strings.ReplaceAll(data(comment+text), "\n", "\r\n") + "\x1A" }
	b.expect(stored, [][2]string{{
		"#1=(si_unit($,.METRE.)NAMED_UNIT(* " + comment + "));", "#1=(NAMED_UNIT(* " + comment + ")SI_UNIT($,.METRE.));",
	}})

	b.settings.Rules = []checks.RuleSetting{{Rules: "syntax/{raw-8-bit-text,byte-order-mark}", Off: true}}
	b.expect(named, [][2]string{{"C:\\\xC2\xE0\xEB\\\xCE\xF1\xFC", "C:\\\\\xC2\xE0\xEB\\\\\xCE\xF1\xFC"}})
	b.expect(func(name string) string { return "\uFEFF" + named(name) }, [][2]string{{`a\b`, `a\\b`}})
}

func TestAFileIsStoredPlainly(t *testing.T) {
	wide, _ := unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewEncoder().String(named("ä"))
	for _, text := range []string{wide, "\uFEFF" + named("ä")} {
		if got, _ := newBench(t).mend(text); got != named(`\X2\00E4\X0\`) {
			t.Errorf("%q gives %q", text, got)
		}
	}
}

func TestASignedFileIsRefused(t *testing.T) {
	b := newBench(t)
	outcome, err := fix.Mend(t.Context(), b.open(named(`a\b`)+"SIGNATURE AAAA ENDSEC;"), b.job())
	if err == nil || !strings.Contains(err.Error(), "signed") || outcome.Text != nil || slices.ContainsFunc(outcome.Result.Findings, isFixable) {
		t.Errorf("got %+v and %v", outcome, err)
	}
}
