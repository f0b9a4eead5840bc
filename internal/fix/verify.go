package fix

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/model"
)

// verify checks the mended file, and returns an error unless it is the same model with no new fault.
func (m *mender) verify(ctx context.Context) (finding.Result, error) {
	after := m.Check(m.file)
	if after.Failure != "" {
		return after, fmt.Errorf("the mended file could not be checked: %s", after.Failure)
	}
	if f, found := m.newFinding(after.Findings); found {
		return after, fmt.Errorf("the changes would cause a new finding of %s: %s", f.Rule, f.Message)
	}
	return after, ctx.Err()
}

// newFinding returns one that the original file did not have, and that no mended damage can have hidden.
func (m *mender) newFinding(after []finding.Finding) (_ finding.Finding, found bool) {
	sameSchemas := slices.EqualFunc(m.original.Models(), m.file.Models(), func(a, b *model.Model) bool {
		return a.Population.Schema == b.Population.Schema
	})
	suspects := slices.DeleteFunc(slices.Clone(after), m.mayHaveBeenHidden)
	// A header that names its schema at last has the file judged by other rules.
	if len(suspects) == 0 || !sameSchemas {
		return finding.Finding{}, false
	}
	type site struct{ rule, instance string }
	known := map[site]int{}
	for _, f := range m.Check(m.original).Findings {
		known[site{f.Rule, f.Instance}]++
	}
	for _, f := range suspects {
		at := site{f.Rule, f.Instance}
		if known[at]--; known[at] < 0 {
			return f, true
		}
	}
	return finding.Finding{}, false
}

// mayHaveBeenHidden knows that a fault of form is hidden only by damage in its own
// record. Any other rule is passed over wherever it would have read a damaged value.
func (m *mender) mayHaveBeenHidden(f finding.Finding) bool {
	switch family, _, _ := strings.Cut(f.Rule, "/"); family {
	case "syntax", "header", "structure":
		return m.uncovered[f.Instance]
	}
	return len(m.uncovered) > 0
}
