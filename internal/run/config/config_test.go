package config

import (
	"encoding/json"
	"maps"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/santhosh-tekuri/jsonschema/v6"
	"go.yaml.in/yaml/v3"
	"golang.org/x/text/encoding/unicode"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/finding"
)

func readText(t *testing.T, text string) (*Config, error) {
	t.Helper()
	t.Chdir(t.TempDir())
	if err := os.WriteFile(FileName, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return Find()
}

// Version 1 must open whole in every later release.
func TestVersion1(t *testing.T) {
	c, err := Read("testdata/version1.yaml")
	if err != nil {
		t.Fatal(err)
	}
	general, release := c.For("testdata/a.stp"), c.For("testdata/release/deep/b.stp")
	for name, pair := range map[string][2]any{
		"schemas":           {general.Schemas, []string{"ap214e3"}},
		"schemas of a path": {release.Schemas, []string{"core"}},
		"profile":           {general.Profile, checks.Recommended},
		"profile of a path": {release.Profile, checks.Strict},
		"encoding":          {general.Encoding, Encoding("gbk")},
		"the specific wins": {general.Checks().Runs("practice/assembly-cycle"), true},
		"off":               {general.Checks().Runs("practice/other"), false},
		"level of a path":   {release.Checks().Level("practice/other"), finding.Error},
		"fail-on":           {c.FailOn.Level(), finding.Warning},
		"require-schema":    {c.RequireSchema, true},
		"mirror":            {c.SchemaMirror, "https://mirror.example/schemas"},
		"short names":       {c.ShortNames, filepath.Join("testdata", "short.txt")},
		"policies":          {c.Policies, []string{filepath.Join("testdata", "rules")}},
		"parameters":        {string(c.CheckerOptions(0).Parameters["custom/part-number"]), `{"pattern":"^P-"}`},
		"baseline":          {c.Baseline, filepath.Join("testdata", "known.json")},
		"excluded":          {c.Excludes("testdata/a/vendor/b.stp"), true},
		"not excluded":      {c.Excludes("testdata/vendors.stp"), false},
		"ignore":            {c.Ignore[0].matches(finding.Finding{Rule: "topology/open-shell", Part: "W-1 wedge", Entity: "closed_shell", Message: "3 edges"}), true},
		"another part":      {c.Ignore[0].matches(finding.Finding{Rule: "topology/open-shell", Part: "W-2", Entity: "closed_shell", Message: "3 edges"}), false},
		"limits":            {c.Limits, Limits{2e9, 1 << 30, 50, 10, 20, 30, 40, 0}},
	} {
		if diff := cmp.Diff(pair[1], pair[0]); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

func TestFlagsWin(t *testing.T) {
	c, err := Read("testdata/version1.yaml")
	if err != nil {
		t.Fatal(err)
	}
	c.ApplyFlags(Config{FailOn: "never", Settings: Settings{
		Profile: checks.Recommended, Levels: Levels{{RuleSetting: checks.RuleSetting{Rules: "*", Off: true}}},
	}})
	settings := c.For("testdata/release/b.stp").Checks()
	if settings.Profile != checks.Recommended || settings.Runs("practice/assembly-cycle") || c.FailOn != "never" {
		t.Errorf("got %+v, failing on %s", settings, c.FailOn)
	}
}

func TestMistakes(t *testing.T) {
	for text, want := range map[string]string{
		"version: 2\nnew-key: 1":             "version 2, and this steplint reads up to 1",
		"version: 1\nlevel: {}":              `:2: unknown key "level"; did you mean levels?`,
		"profile: strikt":                    "did you mean strict?",
		"version: 1\n# f\xfcr":               ":2: the text is in a legacy code page",
		"fail-on: warnings":                  "did you mean warning?",
		"levels:\n  a/b: warn":               `:2: "warn" is not one of`,
		"levels: [a]":                        ":1: levels must map rules to levels",
		"exclude: vendor":                    ":1: exclude must be a list",
		"exclude: ['[']":                     `"[" is not a valid pattern`,
		"ignore:\n  - rule: a/b":             `:2: an entry of ignore needs "reason"`,
		"ignore:\n  - {rule: a, reason: ''}": `needs "reason"`,
		"overrides:\n  - profile: strict":    `needs "paths"`,
		"limits: {max-file-size: big}":       `"big" is not a size`,
		"profile: strict\nprofile: strict":   ":2: mapping key",
		"a: b\n\tc":                          FileName + ":",
		"just words":                         "must be a mapping",
		"exclude: &a [*a]":                   FileName + ":",
	} {
		if _, err := readText(t, text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func TestAsWindowsSavesIt(t *testing.T) {
	const text = "version: 1\r\nprofile: strict\r\n"
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	for _, saved := range []string{text, "\ufeff" + text, utf16} {
		if c, err := readText(t, saved); err != nil || c.Profile != checks.Strict {
			t.Errorf("%q: got %v", saved, err)
		}
	}
}

func TestJSONSchemaMatchesTheFormat(t *testing.T) {
	var described struct{ Properties map[string]json.RawMessage }
	if err := json.Unmarshal([]byte(jsonSchema), &described); err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(slices.Sorted(maps.Keys(keys(reflect.TypeFor[Config]()))), slices.Sorted(maps.Keys(described.Properties))); diff != "" {
		t.Error(diff)
	}
	schema, err := jsonschema.NewCompiler().Compile("steplint.schema.json")
	if err != nil {
		t.Fatal(err)
	}
	whole, err := os.ReadFile("testdata/version1.yaml")
	if err != nil {
		t.Fatal(err)
	}
	for text, valid := range map[string]bool{starter: true, string(whole): true, "profile: strikt": false, "ignore: [{rule: a}]": false} {
		var value any
		if err := yaml.Unmarshal([]byte(text), &value); err != nil {
			t.Fatal(err)
		}
		if err := schema.Validate(value); (err == nil) != valid {
			t.Errorf("%q: got %v", text, err)
		}
	}
}

func FuzzDecode(f *testing.F) {
	f.Add(starter)
	f.Add("ignore: [{rule: a, reason: b}]\nlevels: &x {a: off}\noverrides: [{paths: [a], levels: *x}]")
	f.Fuzz(func(t *testing.T, text string) {
		if err := new(Config).decode([]byte(text)); err != nil && err.Error() == "" {
			t.Error("an error with no message")
		}
	})
}
