package fix

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/diff"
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
	return after, m.compare(ctx)
}

// guarded are the sides of a model that no repair may change.
var guarded = []diff.Subject{diff.Structure, diff.Units, diff.Shape, diff.Placement, diff.PMI}

func (m *mender) compare(ctx context.Context) error {
	result, err := diff.Compare(ctx, m.reference, m.file, diff.Options{})
	if err != nil {
		return err
	}
	for _, change := range result.Changes {
		// What is too damaged to be compared may still be mended in its spelling, since the check would show new damage.
		if slices.Contains(guarded, change.Subject) && change.Kind != diff.NotCompared {
			return fmt.Errorf("the changes would alter the model (%s): %s", change.Subject, change.Message)
		}
	}
	return nil
}

// newFinding returns one that the file did not have before, and that no mended damage can have hidden.
func (m *mender) newFinding(after []finding.Finding) (_ finding.Finding, found bool) {
	suspects := slices.DeleteFunc(slices.Clone(after), m.mayHaveBeenHidden)
	if len(suspects) == 0 {
		return finding.Finding{}, false
	}
	type site struct{ rule, instance string }
	known := map[site]int{}
	for _, f := range m.Check(m.reference).Findings {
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
