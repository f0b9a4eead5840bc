package tester

import (
	"encoding/json"
	"errors"
	"fmt"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/rego/builtin"
	"github.com/steplint/steplint/internal/rego/engine"
	"github.com/steplint/steplint/internal/rego/term"
)

func (r *Run) across(a builtin.Arguments) (*ast.Term, error) {
	snippets, ok := a.Terms[1].Value.(ast.Object)
	if !ok {
		return nil, errors.New("give an object with a snippet for each path")
	}
	var entries []engine.Entry
	var parameters json.RawMessage
	paths, _ := term.Strings(ast.ArrayTerm(snippets.Keys()...))
	for _, path := range paths {
		s, breaches, err := r.check(a, snippets.Get(ast.StringTerm(path)))
		if err != nil {
			return nil, err
		}
		for _, b := range breaches {
			entries = append(entries, engine.Entry{Path: path, Instance: s.label(b.Instance), Value: b.Entry})
		}
		parameters = s.parameters
	}
	objections, err := r.runner.Engine.Compare(a.Context, a.Text(0), entries, parameters, r)
	return term.Array(objections, func(o engine.Objection) *ast.Term {
		at := entries[o.At]
		r.log = append(r.log, fmt.Sprintf("%s %s %s", at.Path, at.Instance, o.Message))
		return ast.ObjectTerm(
			term.TextItem("path", at.Path), term.TextItem("instance", at.Instance), term.TextItem("message", o.Message), textsItem("details", o.Details),
		)
	}), err
}
