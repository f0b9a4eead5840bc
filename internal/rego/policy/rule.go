package policy

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/rego/program"
)

// Rule is a set of findings that a package defines.
type Rule struct {
	finding.Rule
	Custom Custom
	// Name is "deny", "aggregate_report", or the label of a formal rule.
	Name string
	File *program.Source
	// Parameters holds the defaults, with the configuration's values on top.
	Parameters Parameters
	// Dormant marks a ready-made rule that the configuration has not given its parameters.
	Dormant bool
	// Parts holds a rule for each definition, where those have METADATA of their own. They run in its place.
	Parts []*Rule
	// definition is the one that a part stands for.
	definition *ast.Rule
}

// Formal reports whether the rule encodes one of a schema.
func (r *Rule) Formal() bool { return r.Name != "deny" && !r.Across() }

// Across reports whether the rule compares files. Its package collects entries from each in the set "aggregate".
func (r *Rule) Across() bool { return r.Name == aggregateReport }

const (
	aggregateReport = "aggregate_report"
	// ReadyMade is the family of the built-in rules that are off until they are given their parameters.
	ReadyMade = "house"
)

// isShared reports whether a file has code for rules, and no rule of its own.
func isShared(s *program.Source) bool {
	return s.Family() == "lib" || s.Family() == "support" || s.Conftest && s.Family() != "custom"
}

// Rules returns the rules that some files define, sorted by id.
func Rules(sources []*program.Source) ([]*Rule, error) {
	var packages []string
	files := map[string][]*program.Source{}
	var blocks []block
	for _, s := range sources {
		if !isShared(s) {
			found, err := readBlocks(s)
			if err != nil {
				return nil, err
			}
			blocks = append(blocks, found...)
		}
		if onlyDescribes(s) {
			continue
		}
		if others := files[s.Package]; others == nil {
			packages = append(packages, s.Package)
		} else if s.House && !others[0].House {
			return nil, fmt.Errorf("%s: package %s is built in: choose another name", s.Path, s.Package)
		}
		files[s.Package] = append(files[s.Package], s)
	}
	var rules []*Rule
	for _, pkg := range packages {
		if isShared(files[pkg][0]) {
			continue
		}
		found, err := packageRules(files[pkg], blocks)
		if err != nil {
			return nil, err
		}
		rules = append(rules, found...)
	}
	slices.SortStableFunc(rules, func(a, b *Rule) int { return strings.Compare(a.ID, b.ID) })
	for n := 1; n < len(rules); n++ {
		if a, b := rules[n-1], rules[n]; a.ID == b.ID {
			return nil, fmt.Errorf("%s and %s both define %s", a.File.Path, b.File.Path, a.ID)
		}
	}
	return rules, nil
}

func packageRules(files []*program.Source, blocks []block) ([]*Rule, error) {
	var rules []*Rule
	for _, s := range files {
		for _, name := range ruleNames(s) {
			if slices.ContainsFunc(rules, func(r *Rule) bool { return r.Name == name }) {
				continue
			}
			r, err := describedRule(s, name, files, blocks)
			if err != nil {
				return nil, err
			}
			rules = append(rules, r)
		}
	}
	if rules == nil {
		return nil, fmt.Errorf("%s: package %s checks nothing: define `deny contains finding if {…}`, or move shared code under lib",
			files[0].Path, files[0].Package)
	}
	return rules, nil
}

var ruleName = regexp.MustCompile(`^(deny|aggregate_report|wr\d+)$`)

// ruleNames returns the name in each definition of a rule. The built-in files
// are formatted, so that a definition starts its line.
func ruleNames(s *program.Source) (names []string) {
	if s.House {
		if count := len(definitions(s, "deny")); count > 0 || len(definitions(s, aggregateReport)) == 0 {
			return slices.Repeat([]string{"deny"}, count)
		}
		return []string{aggregateReport}
	}
	for line := range strings.Lines(s.Text) {
		if name, _, found := strings.Cut(line, " contains "); found && ruleName.MatchString(name) {
			names = append(names, name)
		}
	}
	return names
}

// describedRule applies the blocks by their scopes. In a built-in file, one above a definition describes the whole rule.
func describedRule(s *program.Source, name string, files []*program.Source, blocks []block) (*Rule, error) {
	above := func(wanted scope) []block {
		return pick(blocks, func(b block) bool { return b.scope == wanted && b.file.Package == s.Package && b.subject == name })
	}
	shared, own := append(inherited(blocks, s.Package), above(ofDocument)...), above(ofRule)
	count := 0
	for _, file := range files {
		count += len(ruleNames(file))
	}
	if !s.House || count == 1 || own == nil || name == aggregateReport {
		return newRule(s, name, append(shared, own...))
	}
	r, err := newRule(s, name, shared)
	if err != nil {
		return nil, err
	}
	return r, r.split(files, shared, own)
}

func newRule(s *program.Source, name string, blocks []block) (*Rule, error) {
	meta, err := merge(blocks...)
	if err != nil {
		return nil, err
	}
	r := &Rule{Custom: meta.Custom, Name: name, File: s, Dormant: s.Family() == ReadyMade}
	family, rest, _ := strings.Cut(s.Package, ".")
	id := family + "/" + strings.ReplaceAll(rest, "_", "-")
	if r.Formal() {
		id = family + "/" + rest + "." + name
	}
	r.Rule = finding.Rule{
		ID:          strings.ToLower(id),
		Level:       cmp.Or(meta.Custom.Level, finding.Error),
		Title:       strings.TrimSpace(cmp.Or(meta.Title, id)),
		Heading:     strings.TrimSpace(meta.Custom.Heading),
		Description: strings.TrimSpace(meta.Description),
		Help:        strings.TrimSpace(meta.Custom.Help),
		Source:      strings.TrimSpace(cmp.Or(meta.Custom.Source, s.Path)),
		Text:        s.Text,
		Language:    "rego",
	}
	if r.Parameters, err = newParameters(meta.Custom.Parameters); err != nil {
		return nil, fmt.Errorf("%s: METADATA: %w", s.Path, err)
	}
	return r, nil
}
