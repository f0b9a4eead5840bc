package diff_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/diff"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/testing/checktest"
	"github.com/steplint/steplint/internal/testing/fixture"
)

func open(t testing.TB, text string) *model.File {
	t.Helper()
	file, err := model.Open(t.Context(), "test.stp", fixture.Parse(t, text), checktest.Core(t))
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func compare(t testing.TB, older, newer *model.File) *diff.Result {
	t.Helper()
	result, err := diff.Compare(t.Context(), older, newer, diff.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// said returns the changes between two texts, one a line, as "subject kind part: message".
func said(t testing.TB, older, newer string) string {
	t.Helper()
	var lines []string
	for _, c := range compare(t, open(t, older), open(t, newer)).Changes {
		lines = append(lines, fmt.Sprintf("%s %s %s: %s", c.Subject, c.Kind, c.Part, c.Message))
	}
	return strings.Join(lines, "\n")
}

var messages = regexp.MustCompile(`: .*`)

// expect also makes sure that another export of the new file gives the same changes.
func expect(t *testing.T, older, newer, want string) {
	t.Helper()
	if got := said(t, older, newer); got != strings.TrimSpace(want) {
		t.Fatalf("got\n%s\nwant\n%s", got, want)
	}
	random := rand.New(rand.NewPCG(3, 4))
	// Noise may show in the numbers of a message.
	got := said(t, fixture.Reexport(t, older, random), fixture.Noisy(fixture.Reexport(t, newer, random), random))
	if messages.ReplaceAllString(got, "") != messages.ReplaceAllString(strings.TrimSpace(want), "") {
		t.Errorf("after another export, got\n%s\nwant\n%s", got, want)
	}
}

func example(t testing.TB, name string) string {
	t.Helper()
	text, err := os.ReadFile("../../testdata/examples/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// edited replaces each first text by the one after it. An empty first text adds instances.
func edited(t testing.TB, text string, edits ...string) string {
	t.Helper()
	for n := 0; n < len(edits); n += 2 {
		from, to := edits[n], edits[n+1]
		if from == "" {
			from, to = "ENDSEC;\nEND-", to+"\nENDSEC;\nEND-"
		}
		if !strings.Contains(text, from) {
			t.Fatalf("no %q to replace", from)
		}
		text = strings.ReplaceAll(text, from, to)
	}
	return text
}

// edit is a change to an example, and what is said of it.
type edit struct {
	name  string
	edits []string
	want  string
}

func expectEach(t *testing.T, text string, cases []edit) {
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) { expect(t, text, edited(t, text, c.edits...), c.want) })
	}
}

func TestHeader(t *testing.T) {
	block := example(t, "toleranced-block.stp")
	expectEach(t, block, []edit{
		{"time stamp", []string{"2026-01-01T00", "2027-02-03T04"}, ""},
		{"author", []string{"('author')", "('planner')"}, "header changed : the author changed from 'author' to 'planner'"},
	})
	if !compare(t, open(t, block), open(t, edited(t, block, "'writer'", "'other'"))).Same {
		t.Error("a change of the header makes the models differ")
	}
}

func TestWhatCannotBeComparedIsNeverTheSame(t *testing.T) {
	block := example(t, "toleranced-block.stp")
	strange := edited(t, block, "#302=CYLINDRICAL_SURFACE('',#301,4.)", "#302=HELICOID('',#301,4.)")
	for _, c := range []struct{ name, older, newer, want string }{
		{"an unknown surface, written alike", strange, strange, ""},
		{"an unknown surface, with another number", strange, edited(t, strange, "#301,4.)", "#301,5.)"), "shape not-compared W-1 (sample): the shape is written differently, and some of it cannot be compared in the old file: steplint cannot evaluate a helicoid"},
		{"a lost point", block, edited(t, block, "#302=CYLINDRICAL_SURFACE('',#301", "#302=CYLINDRICAL_SURFACE('',#9999"), "shape not-compared W-1 (sample): the shape is written differently, and some of it cannot be compared in the new file: it rests on a value that is wrong"},
		{"an unknown entity", edited(t, block, "", "#900=COATING(#8,'zinc',8.);"), edited(t, block, "", "#900=COATING(#8,'zinc',12.);"), "properties changed W-1 (sample): a value of the coating changed from 8 to 12"},
		{"a syntax error", edited(t, block, "", "#900=COATING(#8,'zinc' 8.);"), edited(t, block, "", "#900=COATING(#8,'zinc' 12.);"), "properties not-compared : a coating is written differently, and cannot be read in the old file"},
		{"a ring of references", edited(t, block, "", "#900=LINK(#901,#8,1); #901=LINK(#900,#8,2);"), edited(t, block, "", "#900=LINK(#901,#8,1); #901=LINK(#900,#8,3);"), "properties changed W-1 (sample): a value of the link changed from 2 to 3"},
		{"an early end", block, block[:strings.LastIndex(block, "ENDSEC")], "structure not-compared : the new file ends early, so the rest of it cannot be compared"},
		{"data after the end", block + "#900=COATING(8.);", block + "#900=COATING(12.);", "structure not-compared : the new file has text that cannot be read, which 'steplint check' points out"},
	} {
		if got := said(t, c.older, c.newer); got != c.want {
			t.Errorf("%s: got\n%s\nwant\n%s", c.name, got, c.want)
		}
	}
	if _, err := diff.Compare(t.Context(), open(t, block), open(t, "solid cube"), diff.Options{}); err == nil {
		t.Error("a file that is not STEP gives no error")
	}
}

func TestMendingIsNoChange(t *testing.T) {
	block := example(t, "toleranced-block.stp")
	expectEach(t, block, []edit{
		{"a real without its point", []string{"#301,4.)", "#301,4)"}, ""},
		{"an unset name", []string{"#309=ADVANCED_FACE(''", "#309=ADVANCED_FACE($"}, ""},
		{"an unnamed type", []string{"LENGTH_MEASURE(0.05)", "0.05"}, ""},
		{"the order of a complex instance", []string{"LENGTH_UNIT()NAMED_UNIT(*)", "NAMED_UNIT(*)LENGTH_UNIT()"}, ""},
		{"the order of a set", []string{"#175,#219,#241", "#241,#175,#219"}, ""},
		{"a point that nothing uses", []string{"", "#900=CARTESIAN_POINT('',(1.,2.,3.));"}, ""},
	})
}

func TestCancel(t *testing.T) {
	file := open(t, example(t, "wedge.stp"))
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := diff.Compare(ctx, file, file, diff.Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

// FuzzCompare asks that any two texts can be compared and written, and that each is the same as itself.
func FuzzCompare(f *testing.F) {
	f.Add(example(f, "wedge.stp"), example(f, "wedge-with-hole.stp"))
	f.Add(example(f, "toleranced-block.stp"), example(f, "wedge-off-its-plane.stp"))
	f.Add(example(f, "brake.stp"), example(f, "bicycle.stp"))
	f.Add(cart{}.text(), cart{wheels: []float64{5}}.text())
	schemas := checktest.Core(f)
	f.Fuzz(func(t *testing.T, older, newer string) {
		var files []*model.File
		for _, text := range []string{older, newer} {
			source, err := part21.Parse(t.Context(), []byte(text), part21.Options{})
			if err != nil || source.Unreadable {
				return
			}
			file, err := model.Open(t.Context(), "test.stp", source, schemas)
			if err != nil {
				return
			}
			files = append(files, file)
		}
		result := compare(t, files[0], files[1])
		if err := errors.Join(diff.WriteText(io.Discard, result), diff.WriteMarkdown(io.Discard, result, ""), diff.WriteJSON(io.Discard, result, "")); err != nil {
			t.Error(err)
		}
		if changes := compare(t, files[1], files[1]).Changes; changes != nil {
			t.Errorf("a file differs from itself: %+v", changes)
		}
	})
}

func TestALongChainOfReferences(t *testing.T) {
	const links = 20_000
	chain := func(odd int) string {
		var data strings.Builder
		for n := 1; n < links; n++ {
			fmt.Fprintf(&data, "#%d=LINK(#%d,%d);", n, n+1, map[bool]int{true: 1}[n == odd])
		}
		return fixture.Exchange("AUTOMOTIVE_DESIGN", data.String()+fmt.Sprintf("#%d=END();", links))
	}
	plain := open(t, chain(0))
	for _, odd := range []int{0, 1, 1001, 1002, links / 2, links - 1001, links - 1} {
		if same := compare(t, plain, open(t, chain(odd))).Same; same != (odd == 0) {
			t.Errorf("with link %d changed, same is %v", odd, same)
		}
	}
}
