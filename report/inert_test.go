package report_test

import (
	"encoding/xml"
	"regexp"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"github.com/steplint/steplint/report"
)

// hostile holds product names that some reader of a report would act on.
var hostile = []string{
	"\x1b[2J\x1b]8;;https://example.com\x07link",
	"\u009b31m \x00 \x7f \xff\xfe \uffff",
	"bolt\u202etxt.exe\u2066\u200b\u2028",
	"::error::forged",
	"a\n::error::forged\r  ::stop-commands::x",
	"a ##[error]forged ##vso[task.complete] ##teamcity[buildProblem]",
	"%0A::error::forged,line=1",
	"[click](https://example.com) ![](x) <https://example.com> www.example.com @someone `code` *bold* {0}",
	`</script><img src=x onerror="document.title='forged'"><!-- ]]></testsuite>&amp;`,
}

var runnerCommand = regexp.MustCompile(`(?m)^\s*::.*|##\w*\[`)

// checkInert fails where a terminal or a CI runner would act on a report.
func checkInert(t *testing.T, format report.Format, text string) {
	t.Helper()
	got := write(t, format, report.Options{Version: text, Profile: text}, everywhere(text), everywhere("b"+text))
	if !utf8.ValidString(got) {
		t.Errorf("%s of %q is not UTF-8", format, text)
	}
	for _, r := range got {
		if r != '\n' && !strings.ContainsRune("\u200c\u200d\u2060", r) && unicode.In(r, unicode.Cc, unicode.Cf, unicode.Zl, unicode.Zp) {
			t.Fatalf("%s of %q holds %U", format, text, r)
		}
	}
	// Annotations are commands: one for each failure and finding, and one for the coverage.
	want := map[report.Format]int{report.GitHub: 5}[format]
	if commands := runnerCommand.FindAllString(got, -1); len(commands) != want {
		t.Errorf("%s of %q holds %d commands, want %d: %q", format, text, len(commands), want, commands)
	}
}

func TestTextStaysTextInATerminalAndALog(t *testing.T) {
	for _, text := range hostile {
		for _, format := range formats {
			checkInert(t, format, text)
		}
	}
}

func FuzzTextStaysText(f *testing.F) {
	f.Add("::#\x1b[")
	f.Fuzz(func(t *testing.T, text string) {
		for _, format := range formats {
			checkInert(t, format, text+".")
		}
	})
}

func TestJSONKeepsTheTextAsItIs(t *testing.T) {
	type file struct{ Findings []struct{ Message string } }
	for _, text := range hostile {
		text = strings.ToValidUTF8(text, "")
		got := decode[struct{ Files []file }](t, write(t, report.JSON, report.Options{}, everywhere(text)))
		if message := got.Files[0].Findings[0].Message; message != text {
			t.Errorf("%q became %q", text, message)
		}
	}
}

func TestTextAddsNoElementToJUnit(t *testing.T) {
	elements := func(text string) (names string) {
		decoder := xml.NewDecoder(strings.NewReader(write(t, report.JUnit, report.Options{}, everywhere(text))))
		for token, err := decoder.Token(); err == nil; token, err = decoder.Token() {
			if end, ok := token.(xml.EndElement); ok {
				names += " " + end.Name.Local
			}
		}
		return names
	}
	want := elements("bolt")
	for _, text := range hostile {
		if got := elements(text); got != want || !strings.HasSuffix(got, "testsuites") {
			t.Errorf("%q gives the elements%s, want%s", text, got, want)
		}
	}
}

func TestTextIsNoMarkdown(t *testing.T) {
	const text = "[click](https://example.com) <b> *bold*"
	const want = `\[click\](https\://example.com) \<b> \*bold\*`
	if got := sarifOf(t, report.Options{}, everywhere(text)).Results[0].Message.Text; !strings.HasPrefix(got, want) {
		t.Errorf("SARIF: %s", got)
	}
	// GitLab prints the text as it is, so an escape would change it.
	issues := decode[[]struct{ Description string }](t, write(t, report.GitLab, report.Options{}, everywhere(text)))
	if got := issues[1].Description; !strings.HasPrefix(got, text) {
		t.Errorf("GitLab: %s", got)
	}
}
