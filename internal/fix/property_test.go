package fix_test

import (
	"bytes"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/charmap"

	"github.com/steplint/steplint/internal/fix"
	"github.com/steplint/steplint/internal/model"
)

func example(t testing.TB, name string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join("..", "..", "testdata", "examples", name))
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// slips each spoil a text in a way that has just one repair.
var slips = []struct {
	place *regexp.Regexp
	spoil func(string) string
}{
	{regexp.MustCompile(`(?m)^#\d+=\(\w+\(\)NAMED_UNIT\(\*\)`), func(s string) string {
		head, records, _ := strings.Cut(s, "=(")
		return head + "=(NAMED_UNIT(*)" + strings.TrimSuffix(records, "NAMED_UNIT(*)")
	}},
	{regexp.MustCompile(`NAMED_UNIT\(\*\)\w*\(?\)?SI_|ORIENTED_EDGE\('',\*,\*`), func(s string) string { return strings.ReplaceAll(s, "*", "$") }},
	{regexp.MustCompile(`(POINT|DIRECTION|_FACE|_LOOP|_BREP|_SHELL|PLANE|_3D|SHAPE_REPRESENTATION)\('',`), func(s string) string { return strings.Replace(s, "''", "$", 1) }},
	{regexp.MustCompile(`[(,]-?\d+\.[,)E]`), func(s string) string { return strings.Replace(s, ".", "", 1) }},
	{regexp.MustCompile(`[(,]-?0\.\d`), func(s string) string { return strings.Replace(s, "0.", ".", 1) }},
	{regexp.MustCompile(`(?m)=[A-Z_0-9]+\(|,\.[A-Z]+\.|^ENDSEC`), strings.ToLower},
	{regexp.MustCompile(`(?m)^FILE_.*\)`), func(s string) string { return s + ")" }},
	{regexp.MustCompile(`(?m)^#`), func(s string) string { return "\uFEFF" + s }},
}

func spoilt(text string, random *rand.Rand) string {
	for _, slip := range slips {
		odds := random.Float64() * random.Float64()
		text = slip.place.ReplaceAllStringFunc(text, func(s string) string {
			if random.Float64() < odds {
				return slip.spoil(s)
			}
			return s
		})
	}
	return text
}

var spoilable = []string{"wedge.stp", "wedge-with-hole.stp", "bicycle.stp", "brake.stp", "toleranced-block.stp"}

func TestSlipsAreUndoneByteForByte(t *testing.T) {
	b, random := newBench(t), rand.New(rand.NewPCG(17, 1))
	for n := range 40 {
		want := example(t, spoilable[n%len(spoilable)])
		text := spoilt(want, random)
		if end := []string{"\n", "\r\n", "\r"}[n%3]; end != "\n" {
			want, text = strings.ReplaceAll(want, "\n", end), strings.ReplaceAll(text, "\n", end)
		}
		if got, _ := b.mend(text); got != want {
			t.Fatalf("(-want +got):\n%s", cmp.Diff(want, got))
		}
	}
}

func TestAChangeThatDoesHarmIsRefused(t *testing.T) {
	text := example(t, "wedge-untidy.stp")
	for reason, harm := range map[string][2]string{
		"structure/dangling-reference": {"#17=MANIFOLD_SOLID_BREP('',#18)", "#17=MANIFOLD_SOLID_BREP('',#18);#9000=VERTEX_POINT('',#9001)"},
		"(structure)":                  {"'W-1','wedge'", "'W-2','wedge'"},
		"(units)":                      {".MILLI.", ".CENTI."},
	} {
		b := newBench(t)
		job := b.job()
		job.Load = func(text []byte) (*model.File, error) {
			return b.load(bytes.Replace(text, []byte(harm[0]), []byte(harm[1]), 1))
		}
		if outcome, err := fix.Mend(t.Context(), b.open(text), job); err == nil || !strings.Contains(err.Error(), reason) || outcome.Text != nil {
			t.Errorf("%s gives %v, want %s", harm[1], err, reason)
		}
	}
}

func lineEnds(text string) int { return strings.Count(text, "\n") + strings.Count(text, "\r") }

// FuzzMend holds any text to the promises of bench.mend.
func FuzzMend(f *testing.F) {
	random := rand.New(rand.NewPCG(17, 2))
	f.Add(spoilt(example(f, "wedge-untidy.stp"), random), true)
	f.Add(spoilt(example(f, "brake.stp"), random), false)
	cyrillic, _ := charmap.Windows1251.NewEncoder().String(`C:\Детали\Вал`)
	for _, text := range []string{
		named(cyrillic), "\uFEFF" + named("ä\t\\X2\\00e9\\X0\\"), inHeader("FILE_SCHEMA((('ap214 {1 0 10303 214 3 1 1'));"),
		data("#1=presentation_style_assignment((.null.));#2=(si_unit($,.metre.)NAMED_UNIT($));#3=direction($,(1,.5,1e3));#4=PERSON('a','Doe',*,$,$,$);"),
	} {
		f.Add(text, false)
		f.Add(text, true)
	}
	schemas := newBench(f).options
	f.Fuzz(func(t *testing.T, text string, anonymise bool) {
		b := newBench(t)
		b.options, b.settings.Rules = schemas, rulesOfForm
		file, err := b.load([]byte(text))
		// Packing is undone before a file comes here.
		if err != nil || strings.HasPrefix(text, "PK") || strings.HasPrefix(text, "\x1F\x8B") {
			return
		}
		mended, _ := b.mend(text)
		if !strings.Contains(text, "\x00") && lineEnds(mended) != lineEnds(text) || b.open(mended).Source().Len() != file.Source().Len() {
			t.Fatalf("lines or instances have come or gone: %q", mended)
		}
		b.anonymise = anonymise
		if outcome, err := fix.Mend(t.Context(), file, b.job()); anonymise && err == nil && outcome.Text != nil {
			b.mend(text)
		}
	})
}
