package rulebook

import (
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/mitchellh/go-wordwrap"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/checks/levels"
	"github.com/steplint/steplint/internal/text/inert"
	"github.com/steplint/steplint/internal/text/phrase"
)

// WriteList writes a line for each rule: its id, its level under the settings and its title.
func WriteList(w io.Writer, entries []Entry, settings checks.Settings) error {
	const idWidth, levelWidth = 42, 13
	for _, e := range entries {
		line := fmt.Sprintf("%-*s  %-*s  %s", idWidth, e.ID, levelWidth, e.levelUnder(settings), e.Title)
		if _, err := fmt.Fprintln(w, inert.Text(strings.TrimSpace(line))); err != nil {
			return err
		}
	}
	return nil
}

// WriteExplanation writes all that is known of the wordings of a rule.
func WriteExplanation(w io.Writer, wordings []Entry, settings checks.Settings) error {
	var page page
	for i, e := range wordings {
		if i == 0 || e.ID != wordings[i-1].ID {
			page.rule(e, settings)
		}
		page.text(e)
	}
	_, err := io.WriteString(w, inert.Lines(strings.TrimSpace(page.String()))+"\n")
	return err
}

type page struct{ strings.Builder }

func (p *page) rule(e Entry, settings checks.Settings) {
	fmt.Fprintf(p, "%s\n\n", e.ID)
	p.section("What the rule demands", e.Title)
	p.section("Why it matters", e.Description)
	p.section("How to mend the file", e.Help)
	p.section("How serious it is to break the rule", levelLines(e, settings)...)
	p.section("Where the rule comes from", e.Source)
}

func levelLines(e Entry, settings checks.Settings) []string {
	var lines []string
	grades := e.Recommended()
	for _, grade := range grades {
		opening, condition := "By default, steplint reports", ""
		if grade.Where != "" {
			condition = " where " + grade.Where
		} else if len(grades) > 1 {
			opening = "In all other cases, it reports"
		}
		lines = append(lines, fmt.Sprintf("%s %s%s. %s", opening, phrase.A(grade.Level.String()), condition, grade.Reason))
	}
	if echoed := levels.Echoed(e.ID); echoed != nil {
		lines = append(lines, "If "+strings.Join(echoed, " or ")+" reports the same problem, steplint by default shows one finding, under that id.")
	}
	lines = append(lines, fmt.Sprintf("With --profile strict, it reports %s.", phrase.A(e.Level.String())))
	if e.Dormant {
		lines = append(lines, "This rule is off until your configuration lists it under \"parameters\".")
	} else if !settings.Runs(e.ID) {
		lines = append(lines, "Your configuration switches this rule off.")
	} else if level := settings.Level(e.ID); level != 0 {
		lines = append(lines, fmt.Sprintf("Your configuration overrules this, and makes it %s.", phrase.A(level.String())))
	}
	return lines
}

const pageWidth = 96

func (p *page) section(heading string, paragraphs ...string) {
	if paragraphs[0] == "" {
		return
	}
	fmt.Fprintf(p, "%s\n", heading)
	for _, paragraph := range paragraphs {
		p.indent(wordwrap.WrapString(strings.Join(strings.Fields(paragraph), " "), pageWidth))
	}
	p.WriteString("\n")
}

func (p *page) text(e Entry) {
	switch {
	case e.Text == "":
		return
	case e.Language == "rego":
		p.WriteString("The rule as steplint runs it, in the language Rego\n")
	default:
		fmt.Fprintf(p, "%s\n", wordwrap.WrapString("The rule in the schema language EXPRESS, as it stands in "+strings.Join(e.Schemas, ", "), pageWidth))
	}
	p.indent(e.Text)
	p.WriteString("\n")
}

func (p *page) indent(text string) {
	for line := range strings.Lines(strings.TrimSpace(text)) {
		p.WriteString(strings.TrimRight("  "+line, " \r\n") + "\n")
	}
}

type jsonRule struct {
	ID          string        `json:"id"`
	Title       string        `json:"title"`
	Description string        `json:"description,omitempty"`
	Help        string        `json:"help,omitempty"`
	Source      string        `json:"source,omitempty"`
	Level       string        `json:"level"`
	Strict      finding.Level `json:"strict"`
	Recommended []Grade       `json:"recommended"`
	Schemas     []string      `json:"schemas,omitempty"`
	Language    string        `json:"language,omitempty"`
	Text        string        `json:"text,omitempty"`
}

// WriteJSON writes all that is known of some rules, for scripts.
func WriteJSON(w io.Writer, entries []Entry, settings checks.Settings) error {
	document := struct {
		Version int        `json:"version"`
		Rules   []jsonRule `json:"rules"`
	}{Version: 1}
	for _, e := range entries {
		document.Rules = append(document.Rules, jsonRule{
			ID: e.ID, Title: e.Title, Description: e.Description, Help: e.Help, Source: e.Source,
			Level: e.levelUnder(settings), Strict: e.Level, Recommended: e.Recommended(),
			Schemas: e.Schemas, Language: e.Language, Text: e.Text,
		})
	}
	encoded, err := json.MarshalIndent(document, "", "  ")
	if err == nil {
		_, err = w.Write(slices.Concat(inert.JSON(encoded), []byte("\n")))
	}
	return err
}
