package unique

import (
	"fmt"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/text/phrase"
)

// These keys tell the two ways to break an inverse attribute's cardinality.
const (
	KeyTooFew  = "too-few"
	KeyTooMany = "too-many"
)

// Rules describes every UNIQUE rule of a schema, and every inverse attribute with a bound.
func Rules(schema *dictionary.Schema) []finding.Rule {
	var rules []finding.Rule
	for _, e := range schema.Entities {
		for _, rule := range e.Unique {
			rules = append(rules, Rule(e, rule))
		}
		for _, a := range e.Attributes {
			if constrains(a) {
				rules = append(rules, inverseRule(a))
			}
		}
	}
	return rules
}

// Rule describes a UNIQUE rule of e.
func Rule(e *dictionary.Entity, rule *dictionary.Unique) finding.Rule {
	var names []string
	for _, a := range rule.Attributes {
		names = append(names, a.Name)
	}
	all := phrase.List(names, "and", len(names))
	return finding.Rule{
		ID: rule.ID, Level: finding.Error,
		Title: fmt.Sprintf("No two instances of %s have the same %s", e.Name, all),
		Description: fmt.Sprintf("The schema says that %s is identified by its %s, so no two in a file may be alike in that. "+
			"If two are, an importer merges them or keeps only one.", phrase.A(e.Name), all),
		Help:   "keep one of the two and point the users of the other at it, or give them a different " + phrase.List(names, "or", len(names)),
		Source: "schema " + e.Scope.Name + ", entity " + e.Name,
		Text:   e.Scope.File.Source(rule.Syntax), Language: "express",
	}
}

func inverseID(a *dictionary.Attribute) string { return "inverse/" + a.Entity.Name + "." + a.Name }

func inverseRule(a *dictionary.Attribute) finding.Rule {
	e, want := a.Entity, cardinalityOf(a)
	count := want.String()
	if want.computed {
		count = "a computed number of"
	}
	return finding.Rule{
		ID: inverseID(a), Level: finding.Error,
		Title: fmt.Sprintf("Each %s is the %s of %s %s", e.Name, a.For.Name, count, want.user.Name),
		Description: fmt.Sprintf("The file does not list the %s of %s. An importer works that out by looking for the entries that refer to it, "+
			"and the schema says how many there must be. With too few, the entry has no place in the model. With too many, the importer picks one.", a.Name, phrase.A(e.Name)),
		Help:   "add or remove instances of " + want.user.Name + " that refer to it",
		Source: "schema " + e.Scope.Name + ", entity " + e.Name,
		Text:   e.Scope.File.Source(a.Syntax), Language: "express",
	}
}
