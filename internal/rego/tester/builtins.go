package tester

import (
	"fmt"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/types"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/rego/builtin"
	"github.com/steplint/steplint/internal/rego/term"
	"github.com/steplint/steplint/internal/text/phrase"
)

var (
	aSnippet       = builtin.Operand{Name: "snippet", Kind: builtin.Value}
	ruleAndSnippet = []builtin.Operand{{Name: "rule", Kind: builtin.String}, aSnippet}
)

// Builtins lists those that only a test has, in the order of the manual.
var Builtins = []builtin.Builtin[*Run]{{
	Name: "steptest.flagged", Operands: ruleAndSnippet, Result: builtin.Result{Type: types.NewSet(types.S)},
	Doc: "The set of the ids of the instances at which the rule has a finding. A finding about the whole file gives `\"\"`.",
	Call: func(r *Run, a builtin.Arguments) (*ast.Term, error) {
		findings, err := r.findings(a)
		ids := ast.NewSet()
		for _, finding := range findings {
			ids.Add(finding.Get(ast.StringTerm("instance")))
		}
		return ast.NewTerm(ids), err
	},
}, {
	Name: "steptest.findings", Operands: ruleAndSnippet, Result: builtin.Result{Type: builtin.Objects},
	Doc: "The rule's findings, in the order of the file. Each has `instance`, `message`, `attribute`, `related` (ids), " +
		"`details`, `help`, `key` and `identity`.",
	Call: func(r *Run, a builtin.Arguments) (*ast.Term, error) {
		findings, err := r.findings(a)
		return ast.ArrayTerm(findings...), err
	},
}, {
	Name: "steptest.across", Operands: []builtin.Operand{ruleAndSnippet[0], {Name: "snippets", Kind: builtin.Value}},
	Result: builtin.Result{Type: builtin.Objects},
	Doc: "The findings of a [rule across files](#rules-across-files), on an object that gives a snippet for each path. " +
		"Each has `path`, `instance`, `message` and `details`.",
	Call: (*Run).across,
}, {
	Name: "steptest.query", Operands: []builtin.Operand{{Name: "expression", Kind: builtin.String}, aSnippet}, Result: builtin.Result{Type: types.A},
	Doc:  "The value of a Rego expression on the snippet. Use it to test shared code.",
	Call: (*Run).query,
}}

func (r *Run) query(a builtin.Arguments) (*ast.Term, error) {
	s, err := readSnippet(a.Context, a.Terms[1], r.runner.Schemas)
	if err != nil {
		return nil, err
	}
	defer s.remove()
	value, err := r.runner.Engine.Value(a.Context, s.target, a.Text(0), r)
	r.log = append(r.log, fmt.Sprintf("%s gave %v", a.Text(0), value))
	return value, err
}

// check runs the rule that the first argument names on a snippet.
func (r *Run) check(a builtin.Arguments, given *ast.Term) (*snippet, []breach.Breach, error) {
	s, err := readSnippet(a.Context, given, r.runner.Schemas)
	if err != nil {
		return nil, nil, err
	}
	defer s.remove()
	id := a.Text(0)
	v, err := r.runner.Engine.CheckOne(a.Context, s.target, id, s.parameters, r)
	if err == nil && v.Gap != "" {
		r.log = append(r.log, id+" was not evaluated in full: "+v.Gap)
	}
	if err == nil && v.Skipped != s.skipped {
		err = fmt.Errorf("%s skipped %s, not %d%s", id, phrase.Count(v.Skipped, "check"), s.skipped, s.faults(r.runner.Explain(s.Model)))
	}
	return s, v.Breaches, err
}

func (r *Run) findings(a builtin.Arguments) ([]*ast.Term, error) {
	s, breaches, err := r.check(a, a.Terms[1])
	if err != nil {
		return nil, err
	}
	r.log = append(r.log, a.Text(0)+" gave "+phrase.Count(len(breaches), "finding"))
	findings := make([]*ast.Term, len(breaches))
	for n, b := range breaches {
		if b.Entry != nil {
			return nil, fmt.Errorf("%s is a rule across files: test it with steptest.across", a.Text(0))
		}
		findings[n] = s.finding(b)
		r.log = append(r.log, fmt.Sprintf("  %s %s", s.label(b.Instance), b.Message))
	}
	return findings, nil
}

func (s *snippet) finding(b breach.Breach) *ast.Term {
	attribute := b.Label
	if len(b.Path) > 0 {
		attribute = s.Population.Shape(b.Instance).Slots[b.Path[0]].Attribute.Name
	}
	related := make([]string, len(b.Related))
	for n, place := range b.Related {
		related[n] = s.label(place.Instance)
	}
	return ast.ObjectTerm(
		term.TextItem("instance", s.label(b.Instance)), term.TextItem("message", b.Message), term.TextItem("attribute", attribute),
		textsItem("related", related), textsItem("details", b.Details),
		term.TextItem("help", b.Help), term.TextItem("key", b.Key), term.TextItem("identity", b.Identity),
	)
}

func (s *snippet) label(i part21.Instance) string {
	if i == part21.None {
		return ""
	}
	return s.Population.Label(i)
}

func textsItem(key string, texts []string) [2]*ast.Term {
	return ast.Item(ast.StringTerm(key), term.Array(texts, ast.StringTerm))
}
