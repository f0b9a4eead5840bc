package rulebook

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/run/config"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/text/glob"
	"github.com/steplint/steplint/internal/text/suggest"
)

// CheckPatterns returns an error for each pattern of a configuration or a flag
// that matches no rule, where that can be told without a schema.
func (b *Book) CheckPatterns(c *config.Config) error {
	var failures []error
	missed, known := b.missed(c)
	for _, pattern := range missed {
		if !isFormal(pattern.Text) {
			failures = append(failures, c.Errorf(pattern.Line, "%v", unknown(pattern.Text, slices.Values(known))))
		}
	}
	for _, level := range c.AllLevels() {
		if !level.Off && b.families.Policies().Dormant(level.Rules) {
			failures = append(failures, c.Errorf(level.Line,
				"%s stays off until the configuration lists it under \"parameters\"; see 'steplint explain %[1]s'", level.Rules))
		}
	}
	return errors.Join(failures...)
}

// CheckSchemaPatterns looks for the patterns of formal rules in the schemas that
// a run used, and then in the others at hand. One that none has is an error
// where the user chose the schemas, or where it is a slip of a known id. If not,
// it is a warning: the rule's schema may be installed on other machines only.
func (b *Book) CheckSchemaPatterns(ctx context.Context, c *config.Config, used []*dictionary.Schema) (warnings []error, err error) {
	missed, known := b.missed(c)
	strike := func(schema *dictionary.Schema) {
		if len(missed) == 0 {
			return
		}
		for _, rule := range b.families.SchemaRules(schema) {
			known = append(known, rule.ID)
			missed = slices.DeleteFunc(missed, func(p config.Word) bool { return glob.Rule(p.Text, rule.ID) })
		}
	}
	for _, schema := range used {
		strike(schema)
	}
	if len(missed) == 0 {
		return nil, nil
	}
	var sought []string
	for _, pattern := range missed {
		sought = append(sought, pattern.Text)
	}
	choices, err := b.atHand(ctx, sought...)
	if err != nil {
		return nil, err
	}
	for _, choice := range choices {
		strike(choice.Schema)
	}
	chosen := slices.ContainsFunc(c.SchemaLists()[0], func(source string) bool { return source != "core" })
	var failures []error
	for _, pattern := range missed {
		miss := c.Errorf(pattern.Line, "%v", unknown(pattern.Text, slices.Values(known)))
		if chosen || isSlip(pattern.Text, known) {
			failures = append(failures, miss)
		} else {
			warnings = append(warnings, miss)
		}
	}
	return warnings, errors.Join(failures...)
}

// missed returns the patterns that match none of the rules that need no schema, and the ids of those.
func (b *Book) missed(c *config.Config) (missed []config.Word, known []string) {
	patterns := c.RulePatterns()
	if len(patterns) == 0 {
		return nil, nil
	}
	for _, rule := range b.families.Rules() {
		known = append(known, rule.ID)
	}
	return slices.DeleteFunc(patterns, func(pattern config.Word) bool {
		return coversFamily(pattern.Text) || slices.ContainsFunc(known, func(id string) bool { return glob.Rule(pattern.Text, id) })
	}), known
}

// coversFamily reports whether a pattern matches all of a family that may be empty.
func coversFamily(pattern string) bool {
	return slices.ContainsFunc(append([]string{"custom"}, formalFamilies...), func(family string) bool {
		return glob.Rule(pattern, family+"/\x00")
	})
}

// isSlip reports whether a pattern is nearly a known id. Ids that differ in
// their label alone are not: another edition may have one more rule.
func isSlip(pattern string, known []string) bool {
	var owners []string
	for _, id := range known {
		if isFormal(id) {
			owners = append(owners, owner(id))
		}
	}
	return !slices.Contains(owners, owner(pattern)) && suggest.Nearest(owner(pattern), slices.Values(owners)) != ""
}

// owner strips the family and the label from the id of a formal rule.
func owner(id string) string {
	name, _, _ := strings.Cut(strings.ToLower(id[strings.Index(id, "/")+1:]), ".")
	return name
}
