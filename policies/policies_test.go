package policies_test

import (
	"io/fs"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/checks/policy"
	"github.com/steplint/steplint/policies"
)

// TestRego runs the tests that stand beside the policies.
func TestRego(t *testing.T) {
	engine, err := policy.New(policy.Options{})
	if err != nil {
		t.Fatal(err)
	}
	files, _ := fs.Glob(policies.Files, "*/*_test.rego")
	for _, file := range files {
		t.Run(strings.TrimSuffix(file, "_test.rego"), func(t *testing.T) {
			tests, err := engine.BuiltInTests(file)
			if err != nil {
				t.Fatal(err)
			}
			for _, test := range tests {
				t.Run(test.Name[strings.LastIndex(test.Name, ".")+1:], func(t *testing.T) {
					if log, err := test.Run(t.Context(), policy.UnderCore); err != nil {
						t.Errorf("%s: %v\n%s", test.Place, err, strings.Join(log, "\n"))
					}
				})
			}
		})
	}
}
