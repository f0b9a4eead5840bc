package batch

import (
	"errors"
	"fmt"
	"slices"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/text/phrase"
)

// Verdict reports whether any finding is at or above a level. It returns an
// error where the job is not done: a file could not be checked, or a file that
// must conform strictly would pass with a rule not evaluated.
func (b *Batch) Verdict(results []finding.Result, failOn finding.Level) (failed bool, err error) {
	var failures, gaps []error
	paths := map[string][]string{}
	for _, result := range results {
		paths[result.Failure] = append(paths[result.Failure], result.Path)
	}
	for _, result := range results {
		failed = failed || slices.ContainsFunc(result.Findings, func(f finding.Finding) bool { return f.Level >= failOn })
		// A cause that files share, such as a mistake in a house rule, is told once.
		if shared := paths[result.Failure]; result.Failure != "" && shared != nil {
			delete(paths, result.Failure)
			failures = append(failures, fmt.Errorf("%s: %s", phrase.List(shared, "and", 3), result.Failure))
		}
		missed := result.Coverage.RulesNotEvaluated
		if n := slices.IndexFunc(missed, finding.NotEvaluated.Conformance); n >= 0 && b.Settings(result.Path).Profile == checks.Strict {
			gaps = append(gaps, fmt.Errorf("%s: cannot pass the strict profile, since %s was not evaluated: %s", result.Path, missed[n].Rule, missed[n].Reason))
		}
	}
	if !failed {
		failures = append(failures, gaps...)
	}
	return failed, errors.Join(failures...)
}
