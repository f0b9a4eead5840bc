package checks

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"sync"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/checks/families"
	"github.com/steplint/steplint/internal/rego/engine"
)

// Collection holds what the rules across files have gathered from the files of one run.
// The zero value is an empty one. It is safe for concurrent use.
type Collection struct {
	mutex   sync.Mutex
	rules   map[string]finding.Rule
	entries map[string][]entry
}

// entry has the finding that a rule would make at it, but for the words.
type entry struct {
	engine.Entry
	finding finding.Finding
}

func (c *Collection) add(path string, rule finding.Rule, g graded) {
	f := g.finding()
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.rules == nil {
		c.rules, c.entries = map[string]finding.Rule{}, map[string][]entry{}
	}
	c.rules[rule.ID] = rule
	c.entries[rule.ID] = append(c.entries[rule.ID], entry{engine.Entry{Path: path, Line: f.Line, Instance: f.Instance, Value: g.Entry}, f})
}

// ComparesFiles reports whether any rule is one across files.
func (c *Checker) ComparesFiles() bool { return (*families.List)(c).Policies().ComparesFiles() }

// Compare runs the rules across files on what the checks have collected, and adds their findings
// to the results of those checks. A rule that fails is listed in each as not evaluated, and gives an error.
func (c *Checker) Compare(ctx context.Context, collection *Collection, results []finding.Result) error {
	byPath := map[string]*finding.Result{}
	for n := range results {
		byPath[results[n].Path] = &results[n]
	}
	var failures []error
	for _, id := range slices.Sorted(maps.Keys(collection.rules)) {
		if err := c.compare(ctx, collection.rules[id], collection.entries[id], byPath); err != nil {
			failures = append(failures, fmt.Errorf("%s: %w", id, err))
			for _, result := range byPath {
				result.Coverage.RulesNotEvaluated = append(result.Coverage.RulesNotEvaluated, finding.NotEvaluated{Rule: id, Reason: err.Error()})
			}
		}
	}
	return errors.Join(failures...)
}

func (c *Checker) compare(ctx context.Context, rule finding.Rule, entries []entry, results map[string]*finding.Result) error {
	entries = slices.DeleteFunc(slices.Clone(entries), func(e entry) bool { return results[e.Path] == nil })
	slices.SortStableFunc(entries, func(a, b entry) int { return cmp.Compare(a.Path, b.Path) })
	values := make([]engine.Entry, len(entries))
	for n, e := range entries {
		values[n] = e.Entry
	}
	objections, err := (*families.List)(c).Policies().Compare(ctx, rule.ID, values, nil, nil)
	changed := map[*finding.Result]bool{}
	for _, o := range objections {
		f, result := entries[o.At].finding, results[entries[o.At].Path]
		f.Message, f.Details, f.Help = o.Message, o.Details, cmp.Or(o.Help, f.Help)
		changed[result], result.Findings = true, append(result.Findings, f)
	}
	for result := range changed {
		slices.SortStableFunc(result.Findings, compareFindings)
		result.Rules = append(result.Rules, rule)
		slices.SortFunc(result.Rules, func(a, b finding.Rule) int { return cmp.Compare(a.ID, b.ID) })
	}
	return err
}
