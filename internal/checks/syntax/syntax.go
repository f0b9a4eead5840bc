// Package syntax reports what the parser found wrong with a file's text.
package syntax

import (
	"fmt"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
)

// Check returns a breach for each of a file's faults.
func Check(file *part21.File) breach.Outcome {
	outcome := breach.Outcome{Rules: Rules(), Evaluated: len(rules)}
	for _, fault := range file.Faults {
		b := breach.Breach{
			Rule: fault.Rule, Place: breach.Place{Instance: fault.Instance, Span: fault.Span},
			Message: fault.Message, Label: fault.Label, Help: fault.Help, Key: fault.Key,
		}
		for _, related := range fault.Related {
			place := breach.Place{Instance: related.Instance, Span: related.Span}
			b.Related = append(b.Related, breach.Related{Place: place, Message: related.Message})
		}
		outcome.Breaches = append(outcome.Breaches, b)
	}
	if file.Unopened > 0 {
		outcome.NotEvaluated = []finding.NotEvaluated{{
			Rule:   "syntax/*",
			Reason: fmt.Sprintf("only the root of the zip archive is checked: unpack it to check its other STEP files (%d)", file.Unopened),
		}}
	}
	return outcome
}
