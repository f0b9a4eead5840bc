package tester_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/testing/checktest"
)

func TestParameterisedTests(t *testing.T) {
	for _, c := range []struct{ test, want string }{
		{`test_x[name] if { some name, n in {"a": 1, "b": 2}; n > 0 }`, "1 of 1 test passed"},
		{`test_x[name] if { some name, n in {"a": 1, "b": 2}; n > 1 }`, `the case ["a"] is not true` + "\n0 of 1"},
		{`test_x[name] if { some name; n := {"a": 1, "b": 2}[name]; n > 1 }`, `the case ["a"] is not true` + "\n0 of 1"},
		{`test_x[row.note] if { some row in [{"note": "a", "n": 1}]; row.n == 2 }`, `the case ["a"] is not true`},
		{`test_x[sprintf("n=%d", [n])] if { some n in [1, 2]; sprintf("%d", [n]) == "1" }`, `the case ["n=2"] is not true` + "\n0 of 1"},
		{`test_x[a][b] if { some a in ["p", "q"]; some b in ["p"]; a == b }`, `the case ["q"]["p"] is not true` + "\n0 of 1"},
		{`test_x[name] := n > 1 if some name, n in {"a": 1, "b": 2}`, `the case ["a"] is not true` + "\n0 of 1"},
		{`test_x[name] if { some name in []; true }`, "the test has no case"},
		{"test_x.a if true\ntest_x.b if false", `the case ["b"] is not true` + "\n0 of 1"},
		{"group.test_x if true\ngroup.test_y if false", "1 of 2 tests passed"},
	} {
		dir := t.TempDir()
		if err := os.WriteFile(filepath.Join(dir, "x_test.rego"), []byte("package custom.x_test\n"+c.test), 0o600); err != nil {
			t.Fatal(err)
		}
		var report strings.Builder
		if err := checktest.Policies(t, dir).Run(t.Context(), &report, nil, false); !strings.Contains(report.String(), c.want) {
			t.Errorf("%s\ngot %v and\n%swant %s", c.test, err, &report, c.want)
		}
	}
}
