package checks

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/steplint/steplint/finding"
)

// result puts together what the run found, and says how many findings the limit left out.
func (r *run) result(ctx context.Context) (result finding.Result, dropped int) {
	dropped = r.dropped
	if limit := r.settings.maxFindings(); len(r.graded) > limit {
		slices.SortFunc(r.graded, func(a, b graded) int {
			return cmp.Or(cmp.Compare(b.Level, a.Level), compareBreaches(a, b))
		})
		r.graded, dropped = r.graded[:limit], dropped+len(r.graded)-limit
	}
	slices.SortFunc(r.graded, compareBreaches)

	result = finding.Result{
		Path:      r.file.Path(),
		Schema:    r.schema(),
		Instances: r.file.Source().Len(),
		Coverage:  r.completeCoverage(),
		Findings:  make([]finding.Finding, len(r.graded)),
	}
	counts := map[string]int{}
	for i, g := range r.graded {
		f := g.finding()
		counts[f.Rule]++
		result.Findings[i] = f
	}
	if r.settings.Context {
		r.addContext(ctx, &result)
	}
	slices.SortStableFunc(result.Findings, compareFindings)
	for _, id := range slices.Sorted(maps.Keys(counts)) {
		result.Rules = append(result.Rules, r.rules[id])
	}
	return result, dropped
}

func (g graded) finding() finding.Finding {
	f := g.describer.Finding(g.Breach)
	f.Level, f.Affects, f.Lowered, f.Help = g.Level, g.Affects, g.Lowered, g.Help
	return f
}

func compareBreaches(a, b graded) int {
	if a.Instance != b.Instance {
		return cmp.Compare(a.Instance, b.Instance)
	}
	return cmp.Or(slices.Compare(a.Path, b.Path), cmp.Compare(a.Span.Start, b.Span.Start),
		cmp.Compare(a.Rule, b.Rule), cmp.Compare(a.Message, b.Message))
}

func compareFindings(a, b finding.Finding) int {
	return cmp.Or(cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column), cmp.Compare(a.Rule, b.Rule))
}

// schema sums up the schemas of all the file's DATA sections.
func (r *run) schema() finding.Schema {
	var used, notes, installs, unchecked []string
	for _, m := range r.file.Models() {
		report := m.Choice.Report
		used, notes, installs = addNew(used, report.Used), addNew(notes, report.Note), addNew(installs, report.Install)
		unchecked = addNew(unchecked, uncheckedRules(m))
	}
	return finding.Schema{
		Declared:  r.file.Source().Schemas(),
		Used:      strings.Join(used, " + "),
		Note:      strings.Join(notes, "; "),
		Install:   strings.Join(installs, " && "),
		Unchecked: strings.Join(unchecked, "; and "),
	}
}

func addNew(list []string, s string) []string {
	if s == "" || slices.Contains(list, s) {
		return list
	}
	return append(list, s)
}

func (r *run) completeCoverage() finding.Coverage {
	coverage := r.coverage
	coverage.Disabled = r.settings.disabled()
	coverage.ExternalReferences = r.file.Source().Externals
	coverage.UnverifiedSignatures = r.file.Source().Unverified
	slices.SortStableFunc(coverage.RulesNotEvaluated, func(a, b finding.NotEvaluated) int { return cmp.Compare(a.Rule, b.Rule) })
	coverage.UntypedEntities = map[string]int{}
	for _, m := range r.file.Models() {
		for _, shape := range m.Population.Shapes {
			if shape.Known || shape.Foreign || len(shape.Instances) == 0 {
				continue
			}
			coverage.UntypedInstances += len(shape.Instances)
			for i, part := range shape.Signature.Parts {
				if shape.Parts[i] == nil {
					coverage.UntypedEntities[part.Name] += len(shape.Instances)
				}
			}
		}
	}
	return coverage
}
