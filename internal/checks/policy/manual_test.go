package policy_test

import (
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/checks/policy"
)

// regoFile finds a block of Rego in Markdown that is a whole file.
var regoFile = regexp.MustCompile("(?ms)^```rego\n((?:#[^\n]*\n)*package (\\S+).*?)^```")

func read(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile("../../../" + path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(text), "\r\n", "\n")
}

func TestTheRulesInTheManualPassTheirTests(t *testing.T) {
	for _, page := range []string{"docs/guide/house-rules.md", "docs/reference/policies.md"} {
		var files []string
		for _, block := range regoFile.FindAllStringSubmatch(read(t, page), -1) {
			files = append(files, block[2]+".rego", block[1])
		}
		var report strings.Builder
		engine := newEngine(t, policy.Options{Dirs: folder(t, files...)})
		if err := engine.RunTests(t.Context(), &report, policy.Suite{Bind: policy.UnderCore}); err != nil {
			t.Errorf("%s: %v\n%s", page, err, &report)
		}
	}
}

func TestTheTutorialQuotesItsExample(t *testing.T) {
	if !strings.Contains(read(t, "docs/guide/house-rules.md"), read(t, "examples/policies/part_number.rego")) {
		t.Error("the page and examples/policies/part_number.rego differ")
	}
}

func TestAllThatTheManualNamesInTheLibraryExists(t *testing.T) {
	var pkg string
	named := 0
	for line := range strings.Lines(read(t, "docs/reference/library.md")) {
		if _, err := fmt.Sscanf(line, "| `lib.%s", &pkg); err == nil || pkg == "" || !strings.HasPrefix(line, "| `") {
			continue
		}
		source := read(t, "policies/lib/"+strings.TrimSuffix(pkg, "`")+".rego")
		for _, name := range regexp.MustCompile("`(\\w+\\(?)").FindAllStringSubmatch(strings.Split(line, "|")[1], -1) {
			if named++; !strings.Contains(source, "\n"+name[1]) {
				t.Errorf("lib.%s has no %s", pkg, name[1])
			}
		}
	}
	if named == 0 {
		t.Error("the page names nothing")
	}
}
