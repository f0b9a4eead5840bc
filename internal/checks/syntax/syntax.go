// Package syntax reports what the parser found wrong with a file's text.
package syntax

import (
	"context"
	"fmt"
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/checks/family"
	"github.com/steplint/steplint/internal/model"
)

// Family is the rules under syntax/.
type Family struct{}

// Scope implements family.Family.
func (Family) Scope() family.Scope { return family.AnyInput }

// Rules implements family.Family.
func (Family) Rules() []finding.Rule { return Rules() }

// Check gives a breach for each of a file's faults.
func (Family) Check(_ context.Context, m *model.Model, request family.Request) (breach.Outcome, error) {
	file := m.Population.File
	var breaches []breach.Breach
	for _, fault := range file.Faults {
		b := breach.Breach{
			Rule: fault.Rule, Place: breach.Place{Instance: fault.Instance, Span: fault.Span},
			Message: fault.Message, Label: fault.Label, Help: fault.Help, Key: fault.Key, Repair: file.Repair(&fault),
		}
		for _, related := range fault.Related {
			place := breach.Place{Instance: related.Instance, Span: related.Span}
			b.Related = append(b.Related, breach.Related{Place: place, Message: related.Message})
		}
		breaches = append(breaches, b)
	}
	outcome := request.Outcome(Rules(), slices.Concat(breaches, checkContent(file), checkLevel(file)))
	if file.Unopened > 0 {
		outcome.NotEvaluated = []finding.NotEvaluated{{
			Rule:   "syntax/*",
			Reason: fmt.Sprintf("only the root of the zip archive is checked: unpack it to check its other STEP files (%d)", file.Unopened),
		}}
	}
	return outcome, nil
}
