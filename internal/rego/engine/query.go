package engine

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/topdown/print"

	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/rego/lint"
	"github.com/steplint/steplint/internal/rego/policy"
	"github.com/steplint/steplint/internal/rego/program"
	"github.com/steplint/steplint/internal/text/inert"
)

// ErrUndefined is the error of a query that has no value.
var ErrUndefined = errors.New("the query is undefined")

// Query writes the value of a Rego expression as JSON, once for each of a
// file's models. Statements that iterate, such as `some p in …; p.id`, give the
// array of the values of the last. Documents are whole, with their damaged values.
func (e *Engine) Query(ctx context.Context, w io.Writer, expression string, models ...*model.Model) error {
	var values []any
	for _, m := range models {
		term, err := e.Value(ctx, NewTarget(m, "", m.Path), expression, nil)
		if err != nil {
			return err
		}
		if term == nil {
			continue
		}
		value, err := ast.JSON(term.Value)
		if err != nil {
			return err
		}
		values = append(values, value)
	}
	if len(values) == 0 {
		return ErrUndefined
	}
	return inert.WriteJSON(w, values...)
}

// Value returns that of a query, or nil where it is undefined. Printer may be nil.
func (e *Engine) Value(ctx context.Context, t *Target, expression string, printer print.Hook) (*ast.Term, error) {
	src, err := querySource(expression)
	if err != nil {
		return nil, err
	}
	compiled, err := program.Compile([]*program.Source{src}, e.sources, e.Environment())
	if err != nil {
		return nil, err
	}
	p := compiled.Program(src, "value")
	r := &policy.Rule{File: src, Custom: policy.Custom{ReadsDamage: true}, Parameters: e.parametersOf(p)}
	for _, shape := range t.p.Shapes {
		r.Custom.OtherEntities = append(r.Custom.OtherEntities, shape.Unknown()...)
	}
	if err := lint.Check(r, p, t.names, func(path string) bool { return path == src.Path }); err != nil {
		return nil, err
	}
	t.Read(t.readOptions(r, p))
	return p.Evaluate(ctx, program.Evaluation{Input: t.input(r.Parameters, ""), Builtins: t.Builtins, Timeout: e.Limit(t.p.Len()), Printer: printer})
}

// parametersOf returns those of the rules whose packages a query looks into.
func (e *Engine) parametersOf(p *program.Program) policy.Parameters {
	all := policy.Parameters{}
	for _, r := range e.rules {
		if slices.ContainsFunc(p.Definitions, func(d *ast.Rule) bool { return d.Location.File == r.File.Path }) {
			maps.Copy(all, r.Parameters)
		}
	}
	return all
}

// querySource makes a query the rule data.query.value.
func querySource(expression string) (*program.Source, error) {
	parsed, err := program.ParseStatements(program.QueryPath, expression)
	if err != nil {
		return nil, err
	}
	var body ast.Body
	for _, statement := range parsed {
		more, ok := statement.(ast.Body)
		if !ok {
			return nil, errors.New("a query has no package or import: write data.lib.products.parts in full")
		}
		body = append(body, more...)
	}
	if len(body) == 0 {
		return nil, errors.New("the query is empty")
	}
	last := body[len(body)-1]
	statements := expression[:last.Location.Offset] + resultOf(last)
	text := "package query value := query_result if { " + statements + " }"
	if iterates(body) {
		text = "package query value := [query_result | " + statements + "]"
	}
	s := program.NewSource(program.QueryPath, text, "query")
	s.House = true
	return s, nil
}

// resultOf rewrites the last statement of a query, to give query_result its
// value: what it binds, if it is an assignment or an iteration.
func resultOf(last *ast.Expr) string {
	text := string(last.Location.Text)
	if some, ok := last.Terms.(*ast.SomeDecl); ok {
		if call, ok := some.Symbols[0].Value.(ast.Call); ok {
			return fmt.Sprintf("%s; query_result := %s", text, call[len(call)-2])
		}
	}
	switch {
	case last.IsAssignment():
		return fmt.Sprintf("%s; query_result := %s", text, last.Operand(0))
	case last.Negated || last.IsEvery() || last.IsEquality():
		return "query_result := count([1 | " + text + "]) > 0"
	}
	return "query_result := " + text
}

// iterates reports whether statements can have several results.
func iterates(body ast.Body) (found bool) {
	ast.NewGenericVisitor(func(node any) bool {
		switch n := node.(type) {
		case *ast.ArrayComprehension, *ast.SetComprehension, *ast.ObjectComprehension, *ast.Every:
			return true
		case *ast.SomeDecl:
			found = true
		case ast.Var:
			found = found || n.IsWildcard()
		}
		return found
	}).Walk(body)
	return found
}
