package unique

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/checks/why"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/text/phrase"
)

// These keys tell the two ways to break an inverse attribute's cardinality.
const (
	KeyTooFew  = "too-few"
	KeyTooMany = "too-many"
)

// guards are the UNIQUE rules whose breach leaves an importer with a choice. It takes the first, and loses the other.
var guards = []string{"unique/product_definition_shape.ur1"}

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
		ID: rule.ID, Level: finding.Error, Bent: !slices.Contains(guards, rule.ID),
		Title:   fmt.Sprintf("No two instances of %s have the same %s", e.Name, all),
		Heading: fmt.Sprintf("Two entries of type %s have the same %s", e.Name, all),
		Description: cmp.Or(why.For(rule.ID), fmt.Sprintf("The schema says that %s is identified by its %s, so no two in a file may be alike in that. "+
			"CAD systems tell entries apart by their numbers, but a database that relies on the rule merges the two or keeps only one.", phrase.A(e.Name), all)),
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
		ID: inverseID(a), Level: finding.Error, Bent: true,
		Title:   fmt.Sprintf("Each %s is the %s of %s %s", e.Name, a.For.Name, count, want.user.Name),
		Heading: fmt.Sprintf("An entry of type %s is used by too many or too few of type %s", e.Name, want.user.Name),
		Description: cmp.Or(why.For(inverseID(a)), fmt.Sprintf("The file does not list the %s of %s. An importer works that out by looking for the entries that refer to it, "+
			"and the schema says how many there must be. With too few, the entry has no place in the model. With too many, the importer picks one.", a.Name, phrase.A(e.Name))),
		Help:   "add or remove instances of " + want.user.Name + " that refer to it",
		Source: "schema " + e.Scope.Name + ", entity " + e.Name,
		Text:   e.Scope.File.Source(a.Syntax), Language: "express",
	}
}
