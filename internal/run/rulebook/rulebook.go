// Package rulebook knows every rule by its id: ours, the house rules, and the
// formal rules of the schemas at hand. It lists and explains them, and notices
// where a configuration names one that does not exist.
package rulebook

import (
	"cmp"
	"context"
	"fmt"
	"iter"
	"regexp"
	"slices"
	"strings"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/checks/families"
	"github.com/steplint/steplint/internal/model/reach"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/finder"
	"github.com/steplint/steplint/internal/text/glob"
	"github.com/steplint/steplint/internal/text/phrase"
	"github.com/steplint/steplint/internal/text/suggest"
)

// Book holds the rules of a checker and of the schemas that a finder has at hand.
type Book struct {
	families *families.List
	finder   *finder.Finder
}

// New returns a Book. It reads no schema until one is needed.
func New(checker *checks.Checker, finder *finder.Finder) *Book {
	return &Book{families: (*families.List)(checker), finder: finder}
}

// Entry is one wording of a rule.
type Entry struct {
	finding.Rule
	// Schemas names those that word the rule so. It is empty for a rule of ours.
	Schemas []string
	// Private marks a rule that only a private schema has, which no profile lowers.
	Private bool
	// Module marks a rule of the five modules, and Content one about what a schema of another field carries.
	Module, Content bool
	// Dormant marks a ready-made rule that the configuration has not given its parameters.
	Dormant bool
}

// List returns the rules that match a pattern, each once and sorted by id. The
// formal rules of the schemas at hand are among them on request.
func (b *Book) List(ctx context.Context, pattern string, formal bool) ([]Entry, error) {
	entries, err := b.entries(ctx, pattern, formal && isFormal(pattern))
	if err != nil {
		return nil, err
	}
	matching := slices.DeleteFunc(slices.Clone(entries), func(e Entry) bool { return !glob.Rule(pattern, e.ID) })
	if len(matching) == 0 {
		return nil, unknown(pattern, ids(entries))
	}
	return slices.CompactFunc(matching, func(a, b Entry) bool { return a.ID == b.ID }), nil
}

// Find returns each wording of a rule, ours first. The id may lack its family,
// as "direction.wr1" does, or stand in the brackets of a report. The name that ISO
// gives an entity, a type or a global rule finds all its rules, in any case.
func (b *Book) Find(ctx context.Context, id string) ([]Entry, error) {
	if _, inside, bracketed := strings.Cut(id, "["); bracketed {
		id, _, _ = strings.Cut(inside, "]")
	}
	id = labelAfterSpace.ReplaceAllString(strings.ToLower(strings.TrimSpace(id)), ".$1")
	entries, err := b.entries(ctx, id, mayBeFormal(id))
	if err != nil {
		return nil, err
	}
	var found []Entry
	for _, e := range entries {
		if _, name, _ := strings.Cut(e.ID, "/"); e.ID == id || name == id || isFormal(e.ID) && (owner(e.ID) == id || family(e.ID)+"/"+owner(e.ID) == id) {
			found = append(found, e)
		}
	}
	if found == nil {
		return nil, unknownName(id, entries)
	}
	return found, nil
}

// labelAfterSpace matches the end of "Altered_packaged_part WR2", as standards write it.
var labelAfterSpace = regexp.MustCompile(`[ .:]+(\w+)$`)

// mayBeFormal reports whether a name may stand for a schema's rule. The names of our own rules have hyphens.
func mayBeFormal(name string) bool { return isFormal(name) || !strings.ContainsAny(name, "/-") }

// unknownName says that no rule has a name, and suggests those whose names are near it or hold it.
func unknownName(name string, entries []Entry) error {
	var owners, holders []string
	for _, e := range entries {
		owners = append(owners, owner(e.ID))
		if len(owner(name)) > 3 && strings.Contains(owner(e.ID), owner(name)) {
			holders = append(holders, e.ID)
		}
	}
	near := suggest.Nearest(owner(name), slices.Values(owners))
	switch {
	case strings.Contains(name, "/") && didYouMean(name, ids(entries)) != "":
	case near != "" && near != owner(name):
		return fmt.Errorf("unknown rule %q; did you mean %s?", name, near)
	case holders != nil:
		return fmt.Errorf("unknown rule %q; did you mean %s?", name, phrase.List(slices.Compact(holders), "or", 4))
	case mayBeFormal(name) && !isFormal(name) && didYouMean(name, ids(entries)) == "":
		return fmt.Errorf("unknown rule %q; see 'steplint rules', or name the rule's schema with --schema", name)
	}
	return unknown(name, ids(entries))
}

// isOfContent reports whether a formal rule is about an entity that a schema of another field exists to carry.
func isOfContent(schema *dictionary.Schema, id string) bool {
	e := schema.Entity(owner(id))
	return e != nil && reach.IsContent(schema, e)
}

// entries returns every wording of at least the rules that match a pattern, sorted by id.
func (b *Book) entries(ctx context.Context, pattern string, formal bool) ([]Entry, error) {
	var entries []Entry
	for _, rule := range b.families.Rules() {
		entries = append(entries, Entry{Rule: rule, Module: b.families.IsOfModule(rule.ID), Dormant: b.families.Policies().Dormant(rule.ID)})
	}
	if !formal {
		return entries, nil
	}
	choices, err := b.atHand(ctx, pattern)
	if err != nil {
		return nil, err
	}
	type wording struct{ id, text string }
	positions := map[wording]int{}
	for _, choice := range choices {
		for _, rule := range b.families.SchemaRules(choice.Schema) {
			key := wording{rule.ID, strings.ToLower(strings.Join(strings.Fields(rule.Text), ""))}
			key.text = strings.ReplaceAll(key.text, choice.Schema.Name, "")
			if _, known := positions[key]; !known {
				positions[key] = len(entries)
				entries = append(entries, Entry{Rule: rule, Private: true, Module: b.families.IsOfModule(rule.ID), Content: isOfContent(choice.Schema, rule.ID)})
			}
			e := &entries[positions[key]]
			e.Private = e.Private && !choice.Published
			if !slices.Contains(e.Schemas, choice.Report.Used) {
				e.Schemas = append(e.Schemas, choice.Report.Used)
			}
		}
	}
	slices.SortStableFunc(entries, func(a, b Entry) int { return cmp.Compare(a.ID, b.ID) })
	return entries, nil
}

var formalFamilies = []string{"where", "global", "unique", "inverse"}

// isFormal reports whether an id or a pattern may name a schema's rule.
func isFormal(pattern string) bool {
	family, _, found := strings.Cut(strings.ToLower(pattern), "/")
	if !found {
		return strings.ContainsAny(pattern, ".*")
	}
	return slices.ContainsFunc(formalFamilies, func(formal string) bool { return glob.Rule(family, formal) })
}

func ids(entries []Entry) iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, e := range entries {
			if !yield(e.ID) {
				return
			}
		}
	}
}

// unknown says that no rule matches a pattern, and what to try.
func unknown(pattern string, ids iter.Seq[string]) error {
	hint := didYouMean(pattern, ids)
	switch {
	case hint != "":
	case isFormal(pattern):
		hint = " in the schemas at hand; name its schema with --schema, or install it"
	case strings.HasPrefix(pattern, "custom/"):
		hint = "; name the folder of a house rule with --policy"
	default:
		hint = "; see 'steplint rules'"
	}
	return fmt.Errorf("unknown rule %q%s", pattern, hint)
}

// didYouMean suggests an id, or for a family or a pattern of one, the family's pattern.
func didYouMean(pattern string, ids iter.Seq[string]) string {
	if hint := suggest.DidYouMean(pattern, ids); hint != "" {
		return hint
	}
	var families []string
	for id := range ids {
		family, name, _ := strings.Cut(id, "/")
		if name == pattern {
			return "; did you mean " + id + "?"
		}
		families = append(families, family+"/*")
	}
	families = slices.DeleteFunc(slices.Compact(families), func(family string) bool { return family == pattern })
	return suggest.DidYouMean(pattern, slices.Values(families))
}

func family(id string) string {
	name, _, _ := strings.Cut(id, "/")
	return name
}
