package rules

import (
	"cmp"
	"strings"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/checks/why"
	"github.com/steplint/steplint/internal/model/reach"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

// clause is a WHERE clause with its owner: an entity, a defined type or a global rule.
type clause struct {
	where   *dictionary.Where
	entity  *dictionary.Entity
	defined *dictionary.DefinedType
	global  *dictionary.Rule
}

// Rules describes the WHERE rules and the global rules of a schema.
func Rules(schema *dictionary.Schema) []finding.Rule {
	var rules []finding.Rule
	for _, c := range clausesOf(schema) {
		rules = append(rules, c.describe())
	}
	return rules
}

func clausesOf(schema *dictionary.Schema) []clause {
	var all []clause
	add := func(clauses []*dictionary.Where, owner clause) {
		for _, owner.where = range clauses {
			all = append(all, owner)
		}
	}
	for _, e := range schema.Entities {
		add(e.Where, clause{entity: e})
	}
	for _, t := range schema.Types {
		add(t.Where, clause{defined: t})
	}
	for _, g := range schema.Rules {
		add(g.Where, clause{global: g})
	}
	return all
}

// owner returns the name of what declares the clause.
func (c clause) owner() string {
	switch {
	case c.entity != nil:
		return c.entity.Name
	case c.defined != nil:
		return c.defined.Name
	}
	return c.global.Name
}

// label returns the clause's name as people write it: "WR1", or "rule 2" where it has no label.
func (c clause) label() string {
	label := c.where.ID[strings.LastIndexByte(c.where.ID, '.')+1:]
	if label != c.where.Syntax.Label {
		return "rule " + label
	}
	return strings.ToUpper(label)
}

func (c clause) describe() finding.Rule {
	scope := c.where.Scope
	r := finding.Rule{
		ID: c.where.ID, Level: finding.Error, Bent: c.dictates(), Language: "express",
		Text: dedent(scope.File, c.where.Syntax),
		Help: "the program that wrote the file has to write this differently: try its other export settings, or send its maker this " +
			"finding and the rule's text, which 'steplint explain " + c.where.ID + "' shows",
	}
	switch {
	case c.entity != nil:
		r.Title = "Every " + c.owner() + " satisfies its " + c.label()
		r.Heading = "An entry of type " + c.owner() + " breaks its " + c.label()
		r.Source = "ENTITY "
	case c.defined != nil:
		r.Title = "Every value of type " + c.owner() + " satisfies its " + c.label()
		r.Heading = "A value of type " + c.owner() + " breaks its " + c.label()
		r.Source = "TYPE "
	default:
		r.Title = "The file satisfies " + c.label() + " of the global rule " + c.owner()
		r.Heading = "The file breaks " + c.label() + " of the global rule " + c.owner()
		r.Source = "RULE "
		r.Text = dedent(scope.File, c.global.Syntax)
	}
	r.Description = cmp.Or(why.For(r.ID), c.consequence(r.Bent))
	r.Source += c.owner() + " in the schema " + scope.Name
	if plain := c.plainMessages(); len(plain) > 0 {
		r.Title, r.Heading, r.Help = plain[0].Title, plain[0].Heading, plain[0].Help
	}
	return r
}

// consequence says what a breach means for the receiver, as far as the kind of rule and its owner tell.
func (c clause) consequence(bent bool) string {
	about, entity := "each "+c.owner(), c.entity
	switch {
	case c.defined != nil:
		about = "each value of the type " + c.owner()
	case c.global != nil && len(c.global.For) > 0:
		entity = c.global.For[len(c.global.For)-1]
		about = "all the entries of the type " + c.global.For[0].Name + " in a file, taken together"
	}
	subject := "whatever uses the entry, such as a shape, a tolerance or a view"
	if entity != nil && reach.Usual(entity) != 0 && reach.Usual(entity) != finding.AffectsProperties {
		subject = reach.Usual(entity).Meaning()
	}
	if bent {
		return "The schema prescribes a name, a category, a link or a choice among types for " + about + ". CAD systems read each entry " +
			"by its own type and values. A program that relies on the prescribed form may miss the entry, and with it some of " + subject + "."
	}
	return "The schema sets a condition on the values that a program computes with, for " + about + ". If they do not meet it, " +
		"the receiver may lose or misread " + subject + "."
}
