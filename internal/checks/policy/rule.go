package policy

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/steplint/steplint/finding"
)

// rule is a set of findings that a package defines.
type rule struct {
	finding.Rule
	Custom custom
	// name is "deny", or the label of a formal rule.
	name   string
	source *source
	// parameters holds the defaults, with the configuration's values on top.
	parameters parameters
}

func (r *rule) formal() bool { return r.name != "deny" }

// rulesOf returns the rules that some files define, sorted by id.
func rulesOf(sources []*source) ([]*rule, error) {
	var packages []string
	files := map[string][]*source{}
	for _, s := range sources {
		if others := files[s.pkg]; others == nil {
			packages = append(packages, s.pkg)
		} else if s.house && !others[0].house {
			return nil, fmt.Errorf("%s: package %s is built in: choose another name", s.path, s.pkg)
		}
		files[s.pkg] = append(files[s.pkg], s)
	}
	var rules []*rule
	for _, pkg := range packages {
		if family := files[pkg][0].family(); family == "lib" || family == "support" {
			continue
		}
		found, err := packageRules(files[pkg])
		if err != nil {
			return nil, err
		}
		rules = append(rules, found...)
	}
	slices.SortStableFunc(rules, func(a, b *rule) int { return strings.Compare(a.ID, b.ID) })
	for n := 1; n < len(rules); n++ {
		if a, b := rules[n-1], rules[n]; a.ID == b.ID {
			return nil, fmt.Errorf("%s and %s both define %s", a.source.path, b.source.path, a.ID)
		}
	}
	return rules, nil
}

func packageRules(files []*source) ([]*rule, error) {
	var rules []*rule
	for _, s := range files {
		for _, name := range ruleNames(s) {
			if slices.ContainsFunc(rules, func(r *rule) bool { return r.name == name }) {
				continue
			}
			r, err := newRule(s, name, files)
			if err != nil {
				return nil, err
			}
			rules = append(rules, r)
		}
	}
	if rules == nil {
		return nil, fmt.Errorf("%s: package %s checks nothing: define `deny contains finding if {…}`, or move shared code under lib",
			files[0].path, files[0].pkg)
	}
	return rules, nil
}

var ruleName = regexp.MustCompile(`^(deny|wr\d+)$`)

// ruleNames returns the name in each definition of a rule. The built-in files
// are formatted, so that a definition starts its line.
func ruleNames(s *source) (names []string) {
	if s.house {
		module, _ := s.parse()
		for _, r := range module.Rules {
			if r.Head.Ref()[0].String() == "deny" {
				return []string{"deny"}
			}
		}
		return nil
	}
	for line := range strings.Lines(s.text) {
		if name, _, found := strings.Cut(line, " contains "); found && ruleName.MatchString(name) {
			names = append(names, name)
		}
	}
	return names
}

func newRule(s *source, name string, files []*source) (*rule, error) {
	meta, err := readMetadata(files, name)
	if err != nil {
		return nil, err
	}
	r := &rule{Custom: meta.Custom, name: name, source: s}
	family, rest, _ := strings.Cut(s.pkg, ".")
	id := family + "/" + strings.ReplaceAll(rest, "_", "-")
	if r.formal() {
		id = family + "/" + rest + "." + name
	}
	r.Rule = finding.Rule{
		ID:          strings.ToLower(id),
		Level:       cmp.Or(meta.Custom.Level, finding.Error),
		Title:       strings.TrimSpace(cmp.Or(meta.Title, id)),
		Description: strings.TrimSpace(meta.Description),
		Help:        strings.TrimSpace(meta.Custom.Help),
		Source:      strings.TrimSpace(cmp.Or(meta.Custom.Source, s.path)),
		Text:        s.text,
		Language:    "rego",
	}
	if r.parameters, err = newParameters(meta.Custom.Parameters); err != nil {
		return nil, fmt.Errorf("%s: METADATA: %w", s.path, err)
	}
	return r, nil
}
