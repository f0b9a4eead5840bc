// Package policy runs the Rego policies, the built-in ones and house rules, as a family of checks.
package policy

import (
	"context"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/checks/family"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/rego/engine"
)

// Family is the rules of an engine.
type Family struct{ Engine *engine.Engine }

// Scope implements family.Family.
func (Family) Scope() family.Scope { return family.EachPopulation }

// Rules implements family.Family.
func (f Family) Rules() []finding.Rule { return f.Engine.Rules() }

// Check implements family.Family.
func (f Family) Check(ctx context.Context, m *model.Model, request family.Request) (breach.Outcome, error) {
	target := engine.NewTarget(m, request.Root, m.Path)
	target.Collects, target.Work = request.Collect, request.Work
	return f.Engine.Check(ctx, target, request.Run)
}

// Expect implements family.Expectant.
func (f Family) Expect(m *model.Model, request family.Request) { f.Engine.Expect(m, request.Run) }
