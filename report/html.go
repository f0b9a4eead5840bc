package report

import (
	"bufio"
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/page"
)

const (
	pageList    = 20  // entries in a list of the coverage
	pageRelated = 50  // related places of a finding
	pageFaults  = 3   // kinds of fault on the first screen
	pageDigest  = 100 // groups shown to a reader whose viewer runs no script
)

func writeHTML(out *bufio.Writer, results []finding.Result, options Options) error {
	results = withPageNames(results)
	p := &page.Page{Version: options.Version, Profile: options.Profile, ShowNotes: options.lists(finding.Note)}
	indexes := map[*finding.Result]int{}
	for i := range results {
		indexes[&results[i]], p.Files = i, append(p.Files, pageFile(results[i], options))
	}
	for _, r := range coverage(pageList, results...) {
		p.Coverage = append(p.Coverage, page.Remark{Topic: string(r.Topic), Text: r.Text})
	}
	groups := worstFirst(allGroups(results, options))
	p.Answer, p.Digest = pageAnswer(results, groups, options), digestOf(groups)
	picks := byPriority(groups, math.MaxInt)
	p.Listed, p.Findings = len(picks), func(yield func(page.Finding) bool) {
		for _, own := range picks {
			f := own.finding()
			e, _ := excerptOf(f)
			if !yield(page.Finding{
				Finding: f, File: indexes[own.result], Of: ruleOf(own.result, f.Rule),
				Pieces: [3]string{e.before, e.marked, e.after}, Relations: relations(f, pageRelated),
			}) {
				return
			}
		}
	}
	return page.Write(out, p)
}

// withPageNames returns the results under the names that the page has for them.
func withPageNames(results []finding.Result) []finding.Result {
	paths := make([]string, len(results))
	for i, result := range results {
		paths[i] = result.Path
	}
	results = slices.Clone(results)
	for i, name := range page.Names(paths) {
		results[i].Path, results[i].Failure = name, strings.TrimPrefix(results[i].Failure, paths[i]+": ")
	}
	return results
}

func pageFile(result finding.Result, options Options) page.File {
	t := tallyOf(options, result)
	f := page.File{
		Path: result.Path, Verdict: string(t.Verdict), Summary: t.findings() + t.threshold(), Worst: t.worst(),
		Instances: result.Instances, Parts: result.Parts, Contents: result.Contents,
	}
	if result.Failure != "" {
		f.Coverage, f.Summary = []string{failure(result)}, strings.TrimSpace(cause(result))
	}
	for _, r := range coverage(pageList, result) {
		f.Coverage = append(f.Coverage, r.String())
	}
	return f
}

// worstFirst sorts groups by level, and then by what they affect.
func worstFirst(groups []group) []group {
	slices.SortStableFunc(groups, func(a, b group) int { return cmp.Or(cmp.Compare(b.level, a.level), cmp.Compare(a.affects, b.affects)) })
	return groups
}

// digestOf gives each of the first groups one finding.
func digestOf(groups []group) page.Faults {
	digest := page.Faults{More: max(len(groups)-pageDigest, 0)}
	for _, g := range groups[:len(groups)-digest.More] {
		f := g.findings[0]
		digest.First = append(digest.First, page.Fault{
			Heading: page.Heading(ruleOf(g.result, g.rule)), Where: position(g.result.Path, f.Region), Example: f, Count: len(g.findings),
		})
	}
	return digest
}
