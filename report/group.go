package report

import (
	"cmp"
	"slices"

	"github.com/steplint/steplint/finding"
)

// group is the findings of one rule at one level in one file, in file order.
type group struct {
	result   *finding.Result
	rule     string
	level    finding.Level
	findings []*finding.Finding
}

// groupsOf returns a file's groups in the order of their first findings.
func groupsOf(result *finding.Result) []group {
	type key struct {
		rule  string
		level finding.Level
	}
	var groups []group
	index := map[key]int{}
	for i := range result.Findings {
		f := &result.Findings[i]
		at, known := index[key{f.Rule, f.Level}]
		if !known {
			at = len(groups)
			index[key{f.Rule, f.Level}] = at
			groups = append(groups, group{result: result, rule: f.Rule, level: f.Level})
		}
		groups[at].findings = append(groups[at].findings, f)
	}
	return groups
}

// groupsAt returns the groups of all files at one level.
func groupsAt(level finding.Level, groups []group) []group {
	return slices.DeleteFunc(slices.Clone(groups), func(g group) bool { return g.level != level })
}

func allGroups(results []finding.Result) []group {
	var groups []group
	for i := range results {
		groups = append(groups, groupsOf(&results[i])...)
	}
	return groups
}

// pick is a finding, as its position in its group.
type pick struct {
	*group
	position int
}

func (p pick) finding() *finding.Finding { return p.findings[p.position] }

// byPriority orders the first few findings of each group for a reader that
// keeps only so many: errors first, and within a level the first finding of
// every group before the second of any.
func byPriority(groups []group, perGroup int) []pick {
	var picks []pick
	for i := range groups {
		for position := range min(perGroup, len(groups[i].findings)) {
			picks = append(picks, pick{&groups[i], position})
		}
	}
	slices.SortStableFunc(picks, func(a, b pick) int {
		return cmp.Or(cmp.Compare(b.level, a.level), cmp.Compare(a.position, b.position))
	})
	return picks
}

// ruleOf returns a file's description of a rule, which is bare where it has none.
func ruleOf(result *finding.Result, id string) finding.Rule {
	at, found := slices.BinarySearchFunc(result.Rules, id, func(r finding.Rule, id string) int { return cmp.Compare(r.ID, id) })
	if !found {
		return finding.Rule{ID: id}
	}
	return result.Rules[at]
}
