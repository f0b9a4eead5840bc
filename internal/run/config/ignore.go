package config

import (
	"slices"
	"strings"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/text/glob"
)

// Ignore leaves out the findings that match all that it states. It cannot name
// an instance, since the next export renumbers them.
type Ignore struct {
	Rule  Pattern `yaml:"rule" required:"true"`
	Paths Paths   `yaml:"paths"`
	// Part and Message match where the finding's contain them.
	Part    string `yaml:"part"`
	Message string `yaml:"message"`
	Entity  string `yaml:"entity"`
	Reason  string `yaml:"reason" required:"true"`
}

func (i Ignore) matches(f finding.Finding) bool {
	return glob.Rule(i.Rule.Text, f.Rule) && strings.Contains(f.Part, i.Part) && strings.Contains(f.Message, i.Message) &&
		(i.Entity == "" || slices.Contains(strings.Split(f.Entity, "+"), strings.ToLower(i.Entity)))
}

func (i Ignore) names(missed finding.NotEvaluated) bool { return glob.Rule(i.Rule.Text, missed.Rule) }

// ApplyIgnores takes the ignored findings out of the results. It returns the
// ignores that matched nothing, though a file that they cover was checked or
// their paths lead to no file at all.
func (c *Config) ApplyIgnores(results []finding.Result) (unused []Ignore) {
	if len(c.Ignore) == 0 {
		return nil
	}
	paths := make([]string, len(results))
	for i, result := range results {
		paths[i] = c.relative(result.Path)
	}
	index := newPathIndex(paths)
	for _, ignore := range c.Ignore {
		covered, used := false, false
		matching := index.matching(ignore.Paths)
		for _, i := range matching {
			result := &results[i]
			before := len(result.Findings)
			result.Findings = slices.DeleteFunc(result.Findings, ignore.matches)
			result.Ignored += before - len(result.Findings)
			covered = covered || result.Failure == "" && !slices.ContainsFunc(result.Coverage.RulesNotEvaluated, ignore.names)
			used = used || len(result.Findings) < before
		}
		if covered && !used || len(matching) == 0 && len(ignore.Paths) > 0 && c.leadNowhere(ignore.Paths) {
			unused = append(unused, ignore)
		}
	}
	return unused
}
