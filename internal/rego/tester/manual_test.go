package tester_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/rego/scaffold"
	"github.com/steplint/steplint/internal/testing/checktest"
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
		dir := t.TempDir()
		for _, block := range regoFile.FindAllStringSubmatch(read(t, page), -1) {
			if err := os.WriteFile(filepath.Join(dir, block[2]+".rego"), []byte(block[1]), 0o600); err != nil {
				t.Fatal(err)
			}
		}
		t.Run(page, func(t *testing.T) { mustPass(t, dir) })
	}
}

func mustPass(t *testing.T, dirs ...string) {
	t.Helper()
	var report strings.Builder
	if err := checktest.Policies(t, dirs...).Run(t.Context(), &report, nil, false); err != nil {
		t.Errorf("%v\n%s", err, &report)
	}
}

func TestTheExamplesAndTheScaffoldPassTheirTests(t *testing.T) {
	dir := t.TempDir()
	if _, err := scaffold.Write(t.Context(), dir, "part-name"); err != nil {
		t.Fatal(err)
	}
	mustPass(t, "../../../examples/policies", dir)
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
