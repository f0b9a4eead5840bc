package part21_test

import (
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/testing/testenv"
)

func wedge(t testing.TB) string {
	t.Helper()
	text, err := os.ReadFile("testdata/wedge.stp")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// layouts returns one file as exporters lay it out.
func layouts(t *testing.T) map[string]string {
	text := wedge(t)
	oneLine := strings.ReplaceAll(text, "\n", "")
	var wrapped []string
	for line := range slices.Chunk([]byte(oneLine), 37) {
		wrapped = append(wrapped, string(line))
	}
	return map[string]string{
		"an instance a line": text,
		"one line":           oneLine,
		"wrapped":            strings.Join(wrapped, "\r\n"),
		"spaced":             strings.NewReplacer("=", " = ", ",", " ,\n  ", "(", " ( ", ")", " ) ").Replace(text),
		"commented":          strings.ReplaceAll(text, ";\n", "; /* next */\n"),
	}
}

// losses counts the instances of a whole file that a damaged copy lacks or reads otherwise.
func losses(whole []string, damaged *part21.File) int {
	read := map[string]bool{}
	for _, line := range instances(damaged) {
		read[line] = true
	}
	return len(slices.DeleteFunc(slices.Clone(whole), func(line string) bool { return read[line] }))
}

func around(text string, at int) string {
	return text[max(at-40, 0):at] + "▶" + text[at:min(at+40, len(text))]
}

func TestLostPunctuationCostsAtMostOneInstance(t *testing.T) {
	for layout, text := range layouts(t) {
		text = strings.Replace(text, "2;1", "2.1", 1) // Without this semicolon, nothing is wrong.
		whole := instances(fixture.Parse(t, text))
		for at := range len(text) {
			if !strings.ContainsRune("';()=", rune(text[at])) {
				continue
			}
			f := fixture.Parse(t, text[:at]+text[at+1:])
			if lost := losses(whole, f); len(f.Faults) != 1 || lost > 1 || f.Truncated {
				t.Errorf("%s, without %q: %d instances lost, faults %q", layout, around(text, at), lost, faults(f))
			}
		}
	}
}

func TestStrayPunctuationCostsAtMostOneInstance(t *testing.T) {
	for layout, text := range layouts(t) {
		whole := instances(fixture.Parse(t, text))
		for at := strings.Index(text, "FILE_"); at < len(text)-30; at++ {
			if text[at] != ',' {
				continue
			}
			stray := []string{"'", ";", "(", ")", "=", `"`, "<"}[at%7]
			f := fixture.Parse(t, text[:at]+stray+text[at:])
			if lost := losses(whole, f); len(f.Faults) > 1 || lost > 1 || f.Truncated {
				t.Errorf("%s, with %s at %q: %d instances lost, faults %q", layout, stray, around(text, at), lost, faults(f))
			}
		}
	}
}

func TestAFileCutAnywhereGivesOneFaultAndNoDanglingReference(t *testing.T) {
	for layout, text := range layouts(t) {
		for at := 1; at < strings.LastIndex(text, ";"); at += 1 + at/1000*2 {
			f := fixture.Parse(t, text[:at])
			if len(f.Faults) != 1 || f.Faults[0].Rule != part21.RuleTruncated || !f.Truncated {
				t.Errorf("%s, cut at %q: faults %q", layout, around(text, at), faults(f))
			}
			if at%16 == 0 && strings.Contains(strings.Join(instances(f), ""), "dangling") {
				t.Errorf("%s, cut at %q: a reference dangles", layout, around(text, at))
			}
		}
	}
}

func TestRealFilesLoseOneInstanceToAQuoteOrASemicolon(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 4))
	for _, row := range testenv.Table(t, "corpus", "SOURCES.tsv") {
		text := string(testenv.Read(t, "corpus", row["file"]))
		if len(text) > 150_000 {
			continue
		}
		original := fixture.Parse(t, text)
		if len(original.Faults) > 0 {
			continue
		}
		whole := instances(original)
		for range 20 {
			at := random.IntN(original.Whole(part21.Instance(original.Len() - 1)).End)
			at += strings.IndexAny(text[at:], "';")
			f := fixture.Parse(t, text[:at]+text[at+1:])
			if lost := losses(whole, f); len(f.Faults) > 1 || lost > 1 || f.Truncated {
				t.Errorf("%s, without %q: %d instances lost, faults %q", row["file"], around(text, at), lost, faults(f))
			}
		}
	}
}
