package report

import (
	"bufio"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/owenrumney/go-sarif/v3/pkg/report/v210/sarif"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/text/inert"
	"github.com/steplint/steplint/internal/text/phrase"
)

// GitHub keeps 5,000 results, refuses an upload over 10 MB gzipped, and takes
// descriptions of 1,024 characters. The other limits keep one rule from
// crowding out the rest.
const (
	sarifResults     = 5000
	sarifText        = 8 << 20 // bytes of messages and URIs, which may not compress
	sarifDescription = 1024
	sarifRepeats     = 50 // of one rule in one file
	sarifRelated     = 20
	sarifLines       = 20
)

const (
	sarifSchema = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
	homePage    = "https://github.com/steplint/steplint"
)

// sarifRun builds the one run that holds all files.
type sarifRun struct {
	*sarif.Run
	uris      map[string]string
	ruleIndex map[string]int
}

func writeSARIF(out *bufio.Writer, results []finding.Result, options Options) error {
	run := sarifRun{sarif.NewRun(), map[string]string{}, map[string]int{}}
	for _, result := range results {
		run.uris[result.Path] = uri(options.Root, result.Path)
	}
	driver := sarif.NewToolComponent().WithName("steplint").WithInformationURI(homePage)
	if options.Version != "" {
		driver.WithVersion(strings.TrimPrefix(options.Version, "v"))
	}
	run.WithTool(sarif.NewTool().WithDriver(driver)).WithColumnKind("unicodeCodePoints")
	run.NewlineSequences = []string{"\r\n", "\n", "\r"}

	leftOut := run.addResults(append(uncheckedFiles(results), allGroups(results, options)...))
	run.AddInvocation(run.invocation(results, options, leftOut))

	log := sarif.NewReport()
	log.Schema = sarifSchema
	log.AddRun(run.Run)
	if err := streamValue(out, log); err != nil {
		return err
	}
	return out.WriteByte('\n')
}

// uncheckedFiles gives each file that could not be checked a result. GitHub may refuse the
// whole upload if the run says that it did not succeed.
func uncheckedFiles(results []finding.Result) (groups []group) {
	rules := []finding.Rule{{
		ID: checkFailure, Title: "Each file can be checked",
		Description: "steplint could not read this file, or could not run all its rules on it. Nothing is known about the part that was not checked.",
		Help:        "remove the cause that the message names, and check the file again",
	}}
	for _, result := range failures(results) {
		f := &finding.Finding{Rule: checkFailure, Level: finding.Error, Affects: finding.AffectsFile, Message: failure(result), Fingerprint: digest(checkFailure)}
		groups = append(groups, group{&finding.Result{Path: result.Path, Rules: rules}, f.Rule, f.Level, f.Affects, []*finding.Finding{f}})
	}
	return groups
}

// addResults adds the findings that fit, and returns how many did not.
func (run sarifRun) addResults(groups []group) (leftOut int) {
	picks := byPriority(groups, sarifRepeats)
	kept, size := map[*group]int{}, 0
	for _, p := range picks[:min(len(picks), sarifResults)] {
		if size += run.size(p); size > sarifText {
			break
		}
		kept[p.group]++
	}
	seen := map[*finding.Result]identities{}
	for level := finding.Error; level >= finding.Note; level-- {
		for i := range groups {
			g := &groups[i]
			if g.level != level {
				continue
			}
			if seen[g.result] == nil {
				seen[g.result] = identities{}
			}
			run.addGroup(g, kept[g], seen[g.result])
			leftOut += len(g.findings) - kept[g]
		}
	}
	return leftOut
}

// size is the most text that a finding adds to the report.
func (run sarifRun) size(p pick) int {
	f, uri := p.finding(), run.uris[p.result.Path]
	size := len(uri) + len(sarifMessage(f)) + len(f.Fingerprint)
	for _, r := range f.Related[:min(len(f.Related), sarifRelated)] {
		size += len(uri) + len(sarifLine(relation(r)))
	}
	return size
}

func (run sarifRun) addGroup(g *group, kept int, seen identities) {
	for i, f := range g.findings[:kept] {
		message := sarifMessage(f)
		if rest := len(g.findings) - kept; rest > 0 && i == kept-1 {
			message += fmt.Sprintf("\nLeft out: %s of this rule in this file.", phrase.Count(rest, "more finding"))
		}
		result := sarif.NewResult().
			WithRuleID(g.rule).WithRuleIndex(run.rule(g)).WithLevel(g.level.String()).
			WithMessage(sarif.NewTextMessage(message)).
			AddLocation(run.location(g.result.Path, 0, f.Region))
		result.PartialFingerprints = map[string]string{"primaryLocationLineHash": seen.next(f)}
		if f.Affects != 0 {
			result.WithProperties(sarif.NewPropertyBag().Add("affects", f.Affects.String()))
		}
		for j, r := range f.Related[:min(len(f.Related), sarifRelated)] {
			location := run.location(g.result.Path, j+1, r.Region)
			result.AddRelatedLocation(location.WithMessage(sarif.NewTextMessage(sarifLine(relation(r)))))
		}
		run.AddResult(result)
	}
}

// rule returns the index of a group's rule, and lists the rule on first use.
func (run sarifRun) rule(g *group) int {
	if index, listed := run.ruleIndex[g.rule]; listed {
		return index
	}
	rule := ruleOf(g.result, g.rule)
	title := cmp.Or(rule.Title, rule.ID)
	help := []string{cmp.Or(rule.Description, title), rule.Help}
	if rule.Source != "" {
		help = append(help, "Source: "+rule.Source)
	}
	if help = slices.DeleteFunc(help, func(s string) bool { return s == "" }); rule.ID != checkFailure {
		help = append(help, "For more, run: steplint explain "+rule.ID)
	}
	text := func(paragraphs ...string) *sarif.MultiformatMessageString {
		for i, paragraph := range paragraphs {
			paragraphs[i] = sarifLine(strings.Join(strings.Fields(paragraph), " "))
		}
		return sarif.NewMultiformatMessageString().WithText(strings.Join(paragraphs, "\n\n"))
	}
	run.ruleIndex[g.rule] = len(run.Tool.Driver.Rules)
	run.Tool.Driver.AddRule(sarif.NewReportingDescriptor().WithID(rule.ID).
		WithShortDescription(text(title)).
		WithFullDescription(text(cmp.Or(rule.Description, title))).
		WithHelp(text(help...)).
		WithDefaultConfiguration(sarif.NewReportingConfiguration().WithLevel(g.level.String())))
	return run.ruleIndex[g.rule]
}

func (run sarifRun) location(path string, id int, region finding.Region) *sarif.Location {
	r := complete(region)
	return sarif.NewLocation().WithID(id).WithPhysicalLocation(sarif.NewPhysicalLocation().
		WithArtifactLocation(sarif.NewArtifactLocation().WithURI(run.uris[path])).
		WithRegion(sarif.NewRegion().
			WithStartLine(r.Line).WithStartColumn(r.Column).WithEndLine(r.EndLine).WithEndColumn(r.EndColumn)))
}

// invocation tells of all that has no result: what was not checked, and what was left out.
func (run sarifRun) invocation(results []finding.Result, options Options, leftOut int) *sarif.Invocation {
	invocation := sarif.NewInvocation().WithExecutionSuccessful(true)
	notify := func(level finding.Level, text string) {
		invocation.AddToolExecutionNotification(sarif.NewNotification().WithLevel(level.String()).WithMessage(sarif.NewTextMessage(sarifLine(text))))
	}
	if t := tallyOf(options, results...); t.Verdict == incomplete {
		notify(finding.Warning, "the check is incomplete: "+t.reason())
	}
	if leftOut > 0 {
		notify(finding.Warning, phrase.Count(leftOut, "finding")+" left out, to stay within GitHub's limits: --format json has them all")
	}
	for _, r := range append(coverage(sarifLines, results...), answer(options, results...)...) {
		level := finding.Note
		if r.Topic == topicUnchecked {
			level = finding.Warning
		}
		notify(level, r.String())
	}
	return invocation
}

func sarifMessage(f *finding.Finding) string {
	lines := slices.Concat([]string{headline(f)}, few(f.Details, sarifLines, strings.Clone), advice(f))
	for i, line := range lines {
		lines[i] = sarifLine(line)
	}
	return strings.Join(lines, "\n")
}

var braces = strings.NewReplacer("{", "{{", "}", "}}")

// sarifLine makes text inert in a message, where single braces are placeholders
// (SARIF 3.11.5) and brackets make links (3.11.6). It is cut before it is
// escaped, so that no escape is cut in two.
func sarifLine(text string) string {
	for limit := sarifDescription; ; limit -= limit / 8 {
		if line := braces.Replace(inert.Markdown(shorten(text, limit))); len(line) <= sarifDescription {
			return line
		}
	}
}
