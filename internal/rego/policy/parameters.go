package policy

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"slices"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/text/phrase"
	"github.com/steplint/steplint/internal/text/suggest"
)

// Parameters are the values that a rule reads from input.parameters.
type Parameters map[string]*ast.Term

func newParameters(values map[string]any) (Parameters, error) {
	p := Parameters{}
	for _, name := range slices.Sorted(maps.Keys(values)) {
		value, err := ast.InterfaceToValue(values[name])
		if err != nil {
			return nil, fmt.Errorf("parameter %s: %w", name, err)
		}
		p[name] = ast.NewTerm(value)
	}
	return p, nil
}

// Term returns the parameters as an object.
func (p Parameters) Term() *ast.Term {
	object := ast.NewObject()
	for name, value := range p {
		object.Insert(ast.StringTerm(name), value)
	}
	return ast.NewTerm(object)
}

// With returns the rule's parameters with those of a JSON object
// on top. Each must be declared, and of its default's type unless that is null.
func (r *Rule) With(object json.RawMessage) (Parameters, error) {
	var values map[string]any
	decoder := json.NewDecoder(bytes.NewReader(object))
	decoder.UseNumber()
	if len(object) > 0 && decoder.Decode(&values) != nil {
		return nil, fmt.Errorf("those of %s must be names with their values", r.ID)
	}
	given, err := newParameters(values)
	if err != nil {
		return nil, err
	}
	merged := maps.Clone(r.Parameters)
	for _, name := range slices.Sorted(maps.Keys(given)) {
		standing, declared := r.Parameters[name]
		if !declared {
			return nil, fmt.Errorf("%s has no parameter %s%s", r.ID, name, suggest.DidYouMean(name, maps.Keys(r.Parameters)))
		}
		if want, got := ast.ValueName(standing.Value), ast.ValueName(given[name].Value); want != got && want != "null" {
			return nil, fmt.Errorf("%s of %s must be %s, not %s", name, r.ID, phrase.A(want), given[name])
		}
		if choices := r.Custom.ReadyMade.Choices[name]; choices != nil && !slices.Contains(choices, fmt.Sprint(values[name])) {
			return nil, fmt.Errorf("%s of %s must be %s, not %s", name, r.ID, phrase.List(choices, "or", len(choices)), given[name])
		}
		merged[name] = given[name]
	}
	for _, name := range r.Custom.ReadyMade.Required {
		if r.Dormant && given[name] == nil {
			return nil, fmt.Errorf("%s needs the parameter %s, as in {%[2]s: %s}", r.ID, name, r.Parameters[name])
		}
	}
	return merged, nil
}
