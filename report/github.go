package report

import (
	"bufio"
	"fmt"
	"strings"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/text/inert"
	"github.com/steplint/steplint/internal/text/phrase"
)

// annotationsPerLevel is how many annotations of each level GitHub shows for a step.
const annotationsPerLevel = 10

var (
	annotationNames = map[finding.Level]string{finding.Error: "error", finding.Warning: "warning", finding.Note: "notice"}
	commandData     = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A")
	commandProperty = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A", ":", "%3A", ",", "%2C")
)

// annotation is a workflow command, before it is escaped.
type annotation struct {
	path   string
	region finding.Region
	title  string
	lines  []string
}

// writeGitHub writes the annotations that GitHub will show, and the text format's summary for the log.
func writeGitHub(out *bufio.Writer, results []finding.Result, options Options) error {
	paths := repositoryPaths(options.Root, results)
	queued, total := map[finding.Level][]annotation{}, map[finding.Level]int{}
	add := func(level finding.Level, a annotation) {
		if len(queued[level]) < annotationsPerLevel {
			queued[level] = append(queued[level], a)
		}
	}
	for _, f := range failuresByCause(results) {
		add(finding.Error, annotation{path: paths[f.path], title: "not checked", lines: []string{f.text}})
		total[finding.Error]++
	}
	if gaps := uncheckedTexts(shortList, results...); gaps != nil {
		add(finding.Note, annotation{title: "not all was checked", lines: gaps})
		total[finding.Note]++
	}
	groups := allGroups(results, options)
	for _, p := range byPriority(groups, annotationsPerLevel) {
		if f := p.finding(); options.lists(p.level) {
			add(p.level, annotation{paths[p.result.Path], f.Region, f.Rule, append([]string{headline(f)}, explanation(f, shortList)...)})
		}
	}
	for _, g := range groups {
		if options.lists(g.level) {
			total[g.level] += len(g.findings)
		}
	}

	for level := finding.Error; level >= finding.Note; level-- {
		for _, a := range queued[level] {
			fmt.Fprintln(out, a.command(level))
		}
		if rest := total[level] - len(queued[level]); rest > 0 {
			fmt.Fprintf(out, "%s left out: GitHub shows %d of a level\n", phrase.Count(rest, "more "+level.String()), annotationsPerLevel)
		}
	}
	textWriter{out, options}.summary(results)
	return nil
}

func (a annotation) command(level finding.Level) string {
	property := func(text string) string { return commandProperty.Replace(inert.Text(text)) }
	var place string
	if a.path != "" {
		place = "file=" + property(a.path) + ","
	}
	if r := complete(a.region); a.region.Line > 0 {
		place += fmt.Sprintf("line=%d,endLine=%d,", r.Line, r.EndLine)
		// Columns are allowed only within one line, and the last one is inclusive.
		if r.Line == r.EndLine {
			place += fmt.Sprintf("col=%d,endColumn=%d,", r.Column, r.EndColumn-1)
		}
	}
	return fmt.Sprintf("::%s %stitle=%s::%s", annotationNames[level], place, property(a.title), commandData.Replace(inertLines(a.lines)))
}

// inertLines joins lines of text from a file, each of which stays one line.
func inertLines(lines []string) string {
	safe := make([]string, len(lines))
	for i, line := range lines {
		safe[i] = inert.Text(line)
	}
	return strings.Join(safe, "\n")
}
