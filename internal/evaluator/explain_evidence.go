package evaluator

import (
	"slices"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// Evidence says why a rule is FALSE.
type Evidence struct {
	// Part is the operand of the rule's outermost ANDs that is FALSE.
	Part express.Expr
	// Query is set where Part forbids all that a QUERY selects, and the instance at fault is among it.
	Query *express.Query
	// Attribute is the one attribute of the instance at fault that Part reads, or nil.
	Attribute *dictionary.Attribute
	Facts     []Fact
}

// Fact is the value of one expression of a rule.
type Fact struct {
	// Source is the expression as it is written.
	Source string
	Value  Value
	Role   Role
	// Among is the source of a QUERY, as it is written. Source is then its condition.
	Among string
	// Function names the function that holds the expression, where the rule itself does not.
	Function string
}

// Role says how a fact bears on a rule.
type Role uint8

// The roles of a fact.
const (
	// Operand is a value that was compared or passed on.
	Operand Role = iota
	// Witness is a member that a QUERY selects where none may be, or at which a loop gave up.
	Witness
	// Decisive is the condition that settled the result of a function.
	Decisive
)

const maxFacts = 10

func (ev *Evidence) note(f Fact) {
	repeats := func(known Fact) bool {
		return known.Source == f.Source && known.Value == f.Value && (known.Role == f.Role || f.Value.isEntity())
	}
	if len(ev.Facts) < maxFacts && !slices.ContainsFunc(ev.Facts, repeats) {
		ev.Facts = append(ev.Facts, f)
	}
}
