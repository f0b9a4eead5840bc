// Package families lists the families of checks.
package families

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/checks/dimension"
	"github.com/steplint/steplint/internal/checks/family"
	"github.com/steplint/steplint/internal/checks/geometry"
	"github.com/steplint/steplint/internal/checks/header"
	"github.com/steplint/steplint/internal/checks/policy"
	"github.com/steplint/steplint/internal/checks/rules"
	"github.com/steplint/steplint/internal/checks/structure"
	"github.com/steplint/steplint/internal/checks/syntax"
	"github.com/steplint/steplint/internal/checks/topology"
	"github.com/steplint/steplint/internal/checks/unique"
	"github.com/steplint/steplint/internal/checks/unmeasured"
	"github.com/steplint/steplint/internal/rego/engine"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

// List is the families, with the policies that some of them need. It is the
// inside of the public checks.Checker, which converts to and from List.
type List struct{ *configured }

// configured is behind a pointer so that a Checker stays comparable.
type configured struct {
	policies *engine.Engine
	// limits holds those that the configuration has changed, by rule.
	limits map[string]family.Limits
}

// Configure returns the list with house rules and parameters. Those may be a policy's or a Go check's.
func Configure(options engine.Options) (_ *List, err error) {
	l := &List{&configured{limits: map[string]family.Limits{}}}
	options.Parameters = maps.Clone(options.Parameters)
	for _, f := range []family.Limited{topology.Family{}, geometry.Family{}} {
		defaults := f.DefaultLimits()
		for _, rule := range slices.Sorted(maps.Keys(defaults)) {
			if given, found := options.Parameters[rule]; found {
				if l.limits[rule], err = defaults[rule].With(rule, given); err != nil {
					return nil, fmt.Errorf("parameters: %w", err)
				}
				delete(options.Parameters, rule)
			}
		}
	}
	l.policies, err = engine.New(options)
	return l, err
}

// Policies returns the engine that runs them.
func (l *List) Policies() *engine.Engine { return l.policies }

// All returns the families in the order in which they run. None depends on
// another having run: what they share, they read from the model.
func (l *List) All() []family.Family {
	return []family.Family{
		syntax.Family{},
		header.Family{},
		structure.Family{},
		unmeasured.Family{},
		rules.Family{DecidedElsewhere: l.policies.Decides},
		unique.Family{},
		dimension.Family{},
		topology.Family{Limits: l.limits},
		geometry.Family{Limits: l.limits},
		policy.Family{Engine: l.policies},
	}
}

// Rules describes those that need no schema, sorted by id.
func (l *List) Rules() (all []finding.Rule) {
	for _, f := range l.All() {
		all = append(all, f.Rules()...)
	}
	slices.SortFunc(all, func(a, b finding.Rule) int { return cmp.Compare(a.ID, b.ID) })
	return all
}

// IsOfModule reports whether a rule is one of the formal rules of the five modules.
func (l *List) IsOfModule(rule string) bool {
	formal := strings.HasPrefix(rule, "where/") || strings.HasPrefix(rule, "global/")
	return formal && l.policies.Has(rule)
}

// SchemaRules describes those that a schema states.
func (l *List) SchemaRules(schema *dictionary.Schema) (all []finding.Rule) {
	for _, f := range l.All() {
		if f, ok := f.(family.FromSchema); ok {
			all = append(all, f.SchemaRules(schema)...)
		}
	}
	return all
}
