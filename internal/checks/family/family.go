// Package family is the one shape that every family of checks has. A new family
// is a folder beside this one, and a line in the list of package families.
package family

import (
	"context"
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

// Family is a group of rules that are checked together.
type Family interface {
	Scope() Scope
	// Rules describes those that the family has under every schema.
	Rules() []finding.Rule
	// Check runs the rules that the request picks. An error means that some
	// could not be run, and the outcome then holds what the others found.
	Check(context.Context, *model.Model, Request) (breach.Outcome, error)
}

// FromSchema is a Family that runs rules which a schema states.
type FromSchema interface {
	Family
	// SchemaRules describes those of one schema.
	SchemaRules(*dictionary.Schema) []finding.Rule
}

// Expectant is a Family that asks for what the model can work out cheaply while earlier families run.
type Expectant interface {
	Family
	// Expect is called before any family checks the model.
	Expect(*model.Model, Request)
}

// Scope says what a family is run on.
type Scope uint8

// The scopes.
const (
	// AnyInput is once for each file, even one that is no exchange structure.
	AnyInput Scope = iota
	// EachFile is once for each exchange structure.
	EachFile
	// EachPopulation is once for each schema that governs some of a file.
	EachPopulation
)

// Request says how to check one model.
type Request struct {
	// Run picks the rules.
	Run breach.Filter
	// Work multiplies the budget of steps that a rule has. Zero stands for 1.
	Work int
	// Root is the folder outside which no other file is looked for.
	Root string
	// Jobs is the most goroutines to use. Zero is one for each processor.
	Jobs int
	// MaxBreaches is the number of one rule's breaches past which they need only be counted. Zero is no limit.
	MaxBreaches int
	// Collect says that the run has all the files, so that the rules across files are to collect their entries.
	Collect bool
	// Strict asks for every breach of a standard at no less than its rule's level.
	Strict bool
}

// Outcome is that of a family which decides all its rules in one pass, whichever are picked.
func (r Request) Outcome(rules []finding.Rule, breaches []breach.Breach) breach.Outcome {
	outcome := breach.Outcome{Rules: rules}
	for _, rule := range rules {
		if r.Run(rule.ID) {
			outcome.Evaluated++
		}
	}
	outcome.Breaches = slices.DeleteFunc(breaches, func(b breach.Breach) bool { return !r.Run(b.Rule) })
	return outcome
}
