package policy

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/topdown/print"

	"github.com/steplint/steplint/internal/checks/structure"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/text/inert"
)

// queryPath stands for a file's name in what is said about a query.
const queryPath = "query"

// ErrUndefined is the error of a query that has no value.
var ErrUndefined = errors.New("the query is undefined")

// Query writes the value of a Rego expression as JSON, once for each of a
// file's populations. Statements that iterate, such as `some p in …; p.id`, give the
// array of the values of the last. Documents are whole, with their damaged values.
func (e *Engine) Query(ctx context.Context, w io.Writer, expression, path string, populations ...*population.Population) error {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	for _, p := range populations {
		_, damage := structure.Check(ctx, p, structure.Options{})
		term, err := e.query(ctx, expression, newSubject(p, damage, Input{Path: path}), nil)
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
		if err := encoder.Encode(value); err != nil {
			return err
		}
	}
	if text.Len() == 0 {
		return ErrUndefined
	}
	_, err := w.Write(inert.JSON(text.Bytes()))
	return err
}

func (e *Engine) query(ctx context.Context, expression string, s *subject, printer print.Hook) (*ast.Term, error) {
	src, err := querySource(expression)
	if err != nil {
		return nil, err
	}
	sources := append(slices.Clone(e.sources), src)
	compiler, err := compile([]*source{src}, sources, declarations(stepBuiltins))
	if err != nil {
		return nil, err
	}
	r := &rule{source: src, Custom: custom{ReadsDamage: true}}
	for _, shape := range s.p.Shapes {
		for n, entity := range shape.Parts {
			if entity == nil {
				r.Custom.OtherEntities = append(r.Custom.OtherEntities, shape.Signature.Parts[n].Name)
			}
		}
	}
	program := newProgram(compiler, ast.MustParseRef("data.query.value"), sources)
	r.parameters = e.parametersOf(program)
	if err := proofread(r, program, s.names, func(path string) bool { return path == queryPath }); err != nil {
		return nil, err
	}
	return program.evaluate(ctx, evaluation{
		input: s.input(r.parameters, ""), builtins: s.read(program, r.Custom).builtins, timeout: e.limit(s.p.Len()), printer: printer,
	})
}

// parametersOf returns those of the rules whose packages a query looks into.
func (e *Engine) parametersOf(p *program) parameters {
	all := parameters{}
	for _, r := range e.rules {
		if slices.ContainsFunc(p.definitions, func(d *ast.Rule) bool { return d.Location.File == r.source.path }) {
			maps.Copy(all, r.parameters)
		}
	}
	return all
}

// querySource makes a query the rule data.query.value.
func querySource(expression string) (*source, error) {
	parsed, _, err := ast.ParseStatementsWithOpts(queryPath, expression, ast.ParserOptions{Capabilities: capabilities(), SkipRules: true})
	if err != nil {
		return nil, regoError(err)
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
	s := newSource(queryPath, text)
	s.pkg, s.house = queryPath, true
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
