package evaluator_test

import (
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/internal/evaluator"
	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/testing/testenv"
)

func TestEveryLongFormCompiles(t *testing.T) {
	faulty := map[string][]string{}
	for _, row := range testenv.Table(t, "schemas", "COUNTS.tsv") {
		name := strings.TrimSuffix(path.Base(row["file"]), ".exp")
		var flaws []string
		for _, err := range evaluator.New(fixture.Population(t, fixture.Published(t, name), ""), nil).CompileAll() {
			flaws = append(flaws, err.Error())
		}
		slices.Sort(flaws)
		if diff := cmp.Diff(faulty[name], slices.Compact(flaws)); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}
