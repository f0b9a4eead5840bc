package dictionary_test

import (
	"errors"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

var expectation = regexp.MustCompile(` -- (error|warning) at ("(?:[^"\\]|\\.)*"): (.*)$`)

func read(t testing.TB, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(text), "\r\n", "\n")
}

func flawedSchemas(t testing.TB) []string {
	parts := strings.Split(read(t, "testdata/flaws.txt"), "====\n")[1:]
	for i, part := range parts {
		if !strings.HasPrefix(part, "SCHEMA") {
			parts[i] = "SCHEMA s;\n" + part + "END_SCHEMA;\n"
		}
	}
	return parts
}

func TestFlaws(t *testing.T) {
	for _, text := range flawedSchemas(t) {
		var want []string
		lines := strings.Split(text, "\n")
		for i, line := range lines {
			if match := expectation.FindStringSubmatch(line); match != nil {
				at, _ := strconv.Unquote(match[2])
				before, _, _ := strings.Cut(line, at)
				column := 1 + utf8.RuneCountInString(before)
				want = append(want, fmt.Sprintf("%s s.exp:%d:%d: %s", match[1], i+1, column, match[3]))
				lines[i] = strings.TrimSuffix(line, match[0])
			}
		}
		if diff := cmp.Diff(want, flaws(strings.Join(lines, "\n"))); diff != "" {
			t.Errorf("%s\n(-want +got):\n%s", text, diff)
		}
	}
}

func flaws(text string) (all []string) {
	s, err := dictionary.Load("s.exp", text)
	if err != nil {
		for line := range strings.SplitSeq(err.Error(), "\n") {
			all = append(all, "error "+line)
		}
		return all
	}
	for _, warning := range s.Review() {
		all = append(all, "warning "+warning.Error())
	}
	return all
}

func TestUnknownNamesInAPublishedTextAreWarnings(t *testing.T) {
	file, err := express.Parse("s.exp", "SCHEMA s; TYPE item = SELECT (gone); WHERE wr1 : absent(SELF); END_TYPE; END_SCHEMA;")
	if err != nil {
		t.Fatal(err)
	}
	file.Published = true
	s, err := dictionary.Resolve("s", func(string) (*express.File, error) { return file, nil })
	if err != nil {
		t.Fatal(err)
	}
	want := "s.exp:1:31: unknown type gone\ns.exp:1:50: unknown function absent"
	if got := dictionary.Errors(s.Review()).Error(); got != want {
		t.Errorf("got %s", got)
	}
}

func TestDepthIsAnErrorAndNeverAnOverflow(t *testing.T) {
	const n = 200_000
	repeat := func(text string) string { return strings.Repeat(text, n) }
	chain := func(link string) string {
		var b strings.Builder
		for i := range 20_000 {
			fmt.Fprintf(&b, link, i, (i+1)%20_000)
		}
		return b.String()
	}
	constant := func(value string) string { return "CONSTANT c : INTEGER := " + value + "; END_CONSTANT;" }
	for name, body := range map[string]string{
		"parentheses":      constant(repeat("(")),
		"aggregates":       constant(repeat("[")),
		"intervals":        constant(repeat("{")),
		"calls":            constant(repeat("f(")),
		"queries":          constant(repeat("QUERY(x <* ")),
		"signs":            constant(repeat("NOT ")),
		"sums":             constant(repeat("1+") + "1"),
		"qualifiers":       constant("c" + repeat(".c")),
		"indexes":          constant(repeat("c[")),
		"types":            "TYPE t = " + repeat("LIST OF "),
		"supertypes":       "ENTITY e SUPERTYPE OF " + repeat("(ONEOF("),
		"statements":       "FUNCTION f : INTEGER;" + repeat("IF TRUE THEN "),
		"functions":        repeat("FUNCTION f : INTEGER;"),
		"attributes":       "ENTITY e;" + chain("a%d_%d : REAL;") + "END_ENTITY;",
		"subtypes":         chain("ENTITY e%d SUBTYPE OF (e%d); END_ENTITY;"),
		"defined types":    chain("TYPE t%d = t%d; END_TYPE;"),
		"nested selects":   chain("TYPE t%d = SELECT (t%d); END_TYPE;"),
		"extended selects": chain("TYPE t%d = EXTENSIBLE SELECT BASED_ON t%d; END_TYPE;"),
	} {
		_, err := dictionary.Load("s.exp", "SCHEMA s;"+body+"END_SCHEMA;")
		if flaw, ok := errors.AsType[dictionary.Diagnostic](err); !ok || !strings.Contains(flaw.Message, "than the limit of") {
			t.Errorf("%s: got %.200v, want a limit", name, err)
		}
	}
}

// FuzzLoad holds that any text gives a schema or an error with a place.
func FuzzLoad(f *testing.F) {
	f.Add(read(f, "testdata/workshop.exp"))
	for _, text := range flawedSchemas(f) {
		f.Add(regexp.MustCompile(` -- .*`).ReplaceAllString(text, ""))
	}
	f.Fuzz(func(t *testing.T, text string) {
		skimmed := slices.Collect(express.SchemaNames(text))
		express.OneLine(text)
		file, err := express.Parse("s.exp", text)
		if err == nil && !slices.Contains(skimmed, dictionary.Governing(file)) {
			t.Fatalf("skimming found %q, and not %s", skimmed, dictionary.Governing(file))
		}
		for _, published := range []bool{false, true} {
			var s *dictionary.Schema
			if file != nil {
				file.Published = published
				s, err = dictionary.Resolve(dictionary.Governing(file), func(string) (*express.File, error) { return file, nil })
			}
			if flaw, ok := errors.AsType[dictionary.Diagnostic](err); err != nil && (!ok || flaw.Line < 1 || flaw.Column < 1) {
				t.Fatalf("an error without a place: %v", err)
			}
			if s != nil {
				s.Review()
				express.Digest(s.Scope.Syntax)
			}
		}
	})
}
