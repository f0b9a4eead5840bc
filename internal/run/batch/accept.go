package batch

import (
	"errors"
	"io/fs"
	"path/filepath"
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/run/baseline"
	"github.com/steplint/steplint/internal/text/output"
)

// OpenBaseline returns the baseline at path, or nil for no path. One that is to
// be written need not exist yet.
func OpenBaseline(path string, toWrite bool) (*baseline.Baseline, error) {
	if path == "" {
		return nil, nil
	}
	if toWrite && output.IsStream(path) {
		return baseline.New(filepath.Base(path)), nil // Its paths are then those from the working folder.
	}
	known, err := baseline.Read(path)
	if toWrite && errors.Is(err, fs.ErrNotExist) {
		return baseline.New(path), nil
	}
	return known, err
}

// Subtract takes the findings that a baseline holds out of the results.
func (b *Batch) Subtract(known *baseline.Baseline, results []finding.Result) {
	for i := range results {
		known.Apply(&results[i], b.Settings(results[i].Path).Runs)
	}
}

// TrimRules drops the descriptions of the rules whose findings have all been taken out.
func TrimRules(results []finding.Result) {
	for i, result := range results {
		named := map[string]bool{}
		for _, f := range result.Findings {
			named[f.Rule] = true
		}
		results[i].Rules = slices.DeleteFunc(result.Rules, func(rule finding.Rule) bool { return !named[rule.ID] })
	}
}
