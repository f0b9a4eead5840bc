package report

import (
	"cmp"
	"slices"

	"github.com/steplint/steplint/finding"
)

// group is the findings of one rule at one level in one file that affect one thing, in file order.
type group struct {
	result   *finding.Result
	rule     string
	level    finding.Level
	affects  finding.Affects
	findings []*finding.Finding
}

// groupsOf returns a file's groups by what they affect, and then in the order of their first findings.
func groupsOf(result *finding.Result, options Options) []group {
	type key struct {
		rule    string
		level   finding.Level
		affects finding.Affects
	}
	var groups []group
	index := map[key]int{}
	for _, f := range options.kept(result) {
		at, known := index[key{f.Rule, f.Level, f.Affects}]
		if !known {
			at = len(groups)
			index[key{f.Rule, f.Level, f.Affects}] = at
			groups = append(groups, group{result: result, rule: f.Rule, level: f.Level, affects: f.Affects})
		}
		groups[at].findings = append(groups[at].findings, f)
	}
	slices.SortStableFunc(groups, func(a, b group) int { return cmp.Compare(a.affects, b.affects) })
	return groups
}

// groupsAt returns the groups of all files at one level.
func groupsAt(level finding.Level, groups []group) []group {
	return slices.DeleteFunc(slices.Clone(groups), func(g group) bool { return g.level != level })
}

func allGroups(results []finding.Result, options Options) []group {
	var groups []group
	for i := range results {
		groups = append(groups, groupsOf(&results[i], options)...)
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
