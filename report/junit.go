package report

import (
	"bufio"
	"encoding/xml"
	"strings"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/text/inert"
)

// junitRepeats is how many findings a test case lists: CI systems cut or refuse long bodies.
const junitRepeats = 100

type junitCounts struct {
	Tests    int `xml:"tests,attr"`
	Failures int `xml:"failures,attr"`
	Errors   int `xml:"errors,attr"`
	Skipped  int `xml:"skipped,attr"`
}

type junitReport struct {
	XMLName xml.Name `xml:"testsuites"`
	Name    string   `xml:"name,attr"`
	junitCounts
	Suites []junitSuite `xml:"testsuite"`
}

// junitSuite is a file.
type junitSuite struct {
	Name string `xml:"name,attr"`
	junitCounts
	Cases []junitCase `xml:"testcase"`
}

// junitCase is a rule in a file, or the check of the file as a whole.
type junitCase struct {
	Name    string        `xml:"name,attr"`
	Class   string        `xml:"classname,attr"`
	File    string        `xml:"file,attr"`
	Line    int           `xml:"line,attr,omitempty"`
	Failure *junitOutcome `xml:"failure"`
	Error   *junitOutcome `xml:"error"`
	Skipped *junitOutcome `xml:"skipped"`
	Output  string        `xml:"system-out,omitempty"`
}

type junitOutcome struct {
	Message string `xml:"message,attr"`
	Type    string `xml:"type,attr,omitempty"`
	Body    string `xml:",chardata"`
}

// outcomeOf has the words twice, since some systems read only the message, and GitLab only the body.
func outcomeOf(words string) *junitOutcome {
	return &junitOutcome{Message: inert.Text(words), Body: inert.Text(words)}
}

func writeJUnit(out *bufio.Writer, results []finding.Result, options Options) error {
	report := junitReport{Name: "steplint"}
	for i := range results {
		path, _ := repositoryPath(options.Root, results[i].Path)
		suite := junitSuite{Name: inert.Text(path), Cases: junitCases(&results[i], path, options)}
		for j := range suite.Cases {
			c := &suite.Cases[j]
			c.Name, c.Class, c.File = inert.Text(c.Name), suite.Name, suite.Name
			suite.count(c)
			report.count(c)
		}
		report.Suites = append(report.Suites, suite)
	}
	out.WriteString(xml.Header)
	encoder := xml.NewEncoder(out)
	encoder.Indent("", "  ")
	if err := encoder.Encode(report); err != nil {
		return err
	}
	return out.WriteByte('\n')
}

func (counts *junitCounts) count(c *junitCase) {
	counts.Tests++
	switch {
	case c.Failure != nil:
		counts.Failures++
	case c.Error != nil:
		counts.Errors++
	case c.Skipped != nil:
		counts.Skipped++
	}
}

func junitCases(result *finding.Result, path string, options Options) []junitCase {
	cases := []junitCase{junitFile(*result, options)}
	named := map[string]bool{}
	for _, g := range groupsOf(result, options) {
		c := junitRule(g, path, options)
		// Systems take two cases of one name for one.
		if named[c.Name] {
			c.Name += " (" + g.affects.String() + ")"
		}
		named[c.Name], cases = true, append(cases, c)
	}
	for _, rule := range result.Coverage.RulesNotEvaluated {
		c, outcome := junitCase{Name: rule.Rule + " (not evaluated)"}, outcomeOf(rule.Reason)
		if options.strict() && rule.Conformance() {
			c.Error = outcome
		} else {
			c.Skipped = outcome
		}
		cases = append(cases, c)
	}
	return cases
}

// junitFile is the case that every file has, so that a clean file counts as a test.
func junitFile(result finding.Result, options Options) junitCase {
	var lines []string
	for _, r := range append(coverage(junitRepeats, result), answer(options, result)...) {
		lines = append(lines, r.String())
	}
	c := junitCase{Name: "checked", Output: inertLines(lines)}
	if result.Failure != "" {
		c.Error = outcomeOf(failure(result))
	}
	return c
}

// junitRule fails where the findings fail the check. Lesser ones are the output of a case that passes.
func junitRule(g group, path string, options Options) junitCase {
	body := strings.Join(few(g.findings, junitRepeats, func(f *finding.Finding) string {
		lines := append([]string{position(path, f.Region) + ": " + headline(f)}, explanation(f, shortList)...)
		return strings.ReplaceAll(inertLines(lines), "\n", "\n  ")
	}), "\n")
	c := junitCase{Name: g.rule, Line: g.findings[0].Line}
	if g.level != finding.Error {
		c.Name += " (" + g.level.String() + ")"
	}
	if options.fails(g.level) {
		c.Failure = &junitOutcome{Message: inert.Text(headline(g.findings[0])), Type: g.level.String(), Body: body}
	} else {
		c.Output = body
	}
	return c
}
