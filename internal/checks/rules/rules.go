package rules

import (
	"strings"

	"github.com/steplint/steplint/finding"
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
		ID: c.where.ID, Level: finding.Error, Language: "express",
		Text: dedent(scope.File, c.where.Syntax),
		Help: "change the values shown so that they meet the rule",
	}
	const why = " A file that breaks it does not conform to the schema, and a reader may refuse or misread it."
	switch {
	case c.entity != nil:
		r.Title = "Every " + c.owner() + " satisfies its " + c.label()
		r.Description = "A WHERE rule is a condition on one instance. The schema states this one for " + c.owner() + " and its subtypes." + why
		r.Source = "ENTITY "
	case c.defined != nil:
		r.Title = "Every value of type " + c.owner() + " satisfies its " + c.label()
		r.Description = "A WHERE rule is a condition on one value. The schema states this one for the type " + c.owner() + ", wherever a value of it stands." + why
		r.Source = "TYPE "
	default:
		r.Title = "The file satisfies " + c.label() + " of the global rule " + c.owner()
		r.Description = "A global rule is a condition that the schema states for all the instances of a file together." + why
		r.Source = "RULE "
		r.Text = dedent(scope.File, c.global.Syntax)
	}
	r.Source += c.owner() + " in the schema " + scope.Name
	if plain := c.plainMessages(); len(plain) > 0 {
		r.Title, r.Help = plain[0].Title, plain[0].Help
	}
	return r
}
