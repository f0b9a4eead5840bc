package report

import (
	"bufio"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/text/inert"
	"github.com/steplint/steplint/internal/text/phrase"
)

// shortList is how many repeats, related places or summary entries are listed before the rest are counted.
const shortList = 4

// style is a terminal's code for a colour.
type style string

const (
	plain  style = ""
	bold   style = "1"
	red    style = "1;31"
	green  style = "1;32"
	yellow style = "1;33"
	blue   style = "1;34"
	cyan   style = "1;36"
)

var (
	levelStyles   = map[finding.Level]style{finding.Error: red, finding.Warning: yellow, finding.Note: cyan}
	verdictStyles = map[verdict]style{passed: green, failed: red, incomplete: red}
)

type textWriter struct {
	out *bufio.Writer
	Options
}

// writeText puts what matters most last, where a terminal or a log leaves the eye.
func writeText(out *bufio.Writer, results []finding.Result, options Options) error {
	w := textWriter{out, options}
	groups := allGroups(results, options)
	for level := finding.Note; level <= finding.Error; level++ {
		if options.lists(level) {
			for _, g := range groupsAt(level, groups) {
				w.group(g)
			}
		}
	}
	w.failures(failuresByCause(results))
	w.summary(results)
	return nil
}

// show returns text that is inert and, where asked for, coloured.
func (w textWriter) show(s style, text string) string { return w.paint(s, inert.Text(text)) }

func (w textWriter) paint(s style, text string) string {
	if !w.Colour || s == plain {
		return text
	}
	return "\x1b[" + string(s) + "m" + text + "\x1b[0m"
}

func (w textWriter) line(pieces ...string) {
	fmt.Fprintln(w.out, strings.TrimRight(strings.Join(pieces, ""), " "))
}

func (w textWriter) limit() int {
	if w.Verbose {
		return math.MaxInt32
	}
	return shortList
}

func (w textWriter) group(g group) {
	if !w.Verbose {
		w.finding(g.result.Path, g.findings[0], g.findings[1:])
		return
	}
	for _, f := range g.findings {
		w.finding(g.result.Path, f, nil)
	}
}

func (w textWriter) finding(path string, f *finding.Finding, repeats []*finding.Finding) {
	colour, lineNumber := levelStyles[f.Level], strconv.Itoa(f.Line)
	margin := strings.Repeat(" ", len(lineNumber))
	w.line(w.show(colour, f.Level.String()+"["+f.Rule+"]"), w.show(bold, ": "+f.Message))
	w.line(margin, w.paint(blue, "--> "), inert.Text(position(path, f.Region)))
	if e, ok := excerptOf(f); ok {
		indent, carets := e.underline()
		w.line(margin, w.paint(blue, " |"))
		w.line(w.paint(blue, lineNumber+" |"), " ", e.line())
		w.line(margin, w.paint(blue, " |"), " ", indent, w.show(colour, strings.TrimSpace(carets+" "+f.Label)))
	}
	note := func(text string) { w.line(margin, w.paint(blue, " = "), inert.Text(text)) }
	if f.Part != "" {
		note("part: " + f.Part)
	}
	for _, text := range explanation(f, w.limit()) {
		note(text)
	}
	if f.Fixable {
		note("fixable: 'steplint fix' can mend this")
	}
	if len(repeats) > 0 {
		note(repeatsHeading(len(repeats)))
		for _, text := range few(repeats, shortList, repeat) {
			w.line(margin, "     ", inert.Text(text))
		}
	}
	w.line()
}

func repeatsHeading(count int) string {
	if count > shortList+1 {
		return phrase.Number(count) + " more in this file (--verbose shows each):"
	}
	return phrase.Number(count) + " more in this file:"
}

func repeat(f *finding.Finding) string {
	if f.Line == 0 {
		return headline(f)
	}
	return fmt.Sprintf("line %d: %s", f.Line, headline(f))
}

func (w textWriter) failures(lines []sharedFailure) {
	for _, line := range lines {
		w.line(w.paint(red, "error"), w.show(bold, ": "+line.text))
	}
	if len(lines) > 0 {
		w.line()
	}
}

func (w textWriter) summary(results []finding.Result) {
	const labelWidth = len(incomplete) + 1
	label := func(s style, word string) string {
		return w.paint(s, word) + strings.Repeat(" ", labelWidth-len(word))
	}
	var previous topic
	for _, r := range slices.Concat(coverage(w.limit(), results...), w.failing(results), fixable(results), answer(w.Options, results...)) {
		heading := label(bold, string(r.Topic))
		if r.Topic == previous {
			heading = label(plain, "")
		}
		w.line(heading, inert.Text(r.Text))
		previous = r.Topic
	}
	t := tallyOf(w.Options, results...)
	hint := ""
	if t.Notes > 0 && !w.keeps(finding.Note) || t.Warnings > 0 && !w.keeps(finding.Warning) {
		hint = " (--min-level keeps some from being listed)"
	} else if t.Notes > 0 && !w.lists(finding.Note) {
		hint = " (--show-notes lists the notes)"
	}
	w.line(label(verdictStyles[t.Verdict], strings.ToUpper(string(t.Verdict))), t.reason(), hint)
}

// failing names the files that fail, where there are several to tell apart.
func (w textWriter) failing(results []finding.Result) []remark {
	if len(results) < 2 {
		return nil
	}
	var files []string
	for _, result := range results {
		if t := tallyOf(w.Options, result); t.Failing > 0 {
			files = append(files, result.Path+": "+t.findings())
		}
	}
	return remarksOn(topicFailing, few(files, w.limit(), strings.Clone)...)
}

const topicFixable topic = "fixable"

// fixable counts what the command `fix` would mend.
func fixable(results []finding.Result) []remark {
	count := 0
	for _, result := range results {
		for i := range result.Findings {
			if result.Findings[i].Fixable {
				count++
			}
		}
	}
	if count == 0 {
		return nil
	}
	return remarksOn(topicFixable, "'steplint fix' can mend "+phrase.Count(count, "finding"))
}
