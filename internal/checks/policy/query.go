package policy

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/topdown/print"

	"github.com/steplint/steplint/internal/checks/breach"
	"github.com/steplint/steplint/internal/loader/population"
)

// queryPath stands for a file's name in what is said about a query.
const queryPath = "query"

// ErrUndefined is the error of a query that has no value.
var ErrUndefined = errors.New("the query is undefined")

// Query returns the value of a Rego expression, ready for encoding/json.
// Statements that iterate, such as `some p in …; p.id`, give the array of the
// values of the last. Documents are whole, with their damaged values.
func (e *Engine) Query(ctx context.Context, expression string, p *population.Population, damage *breach.Damage, in Input) (any, error) {
	value, err := e.query(ctx, expression, newSubject(p, damage, in), nil)
	if err != nil {
		return nil, err
	}
	if value == nil {
		return nil, ErrUndefined
	}
	return ast.JSON(value.Value)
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
	if err := proofread(r, program, s.names, func(path string) bool { return path == queryPath }); err != nil {
		return nil, err
	}
	return program.evaluate(ctx, evaluation{
		input: s.input(nil, ""), builtins: newReading(s, program, r.Custom).builtins(), timeout: e.timeout, printer: printer,
	})
}

// querySource makes a query the rule data.query.value, in a file that imports data.lib.
func querySource(expression string) (*source, error) {
	statements, _, err := ast.ParseStatementsWithOpts(queryPath, expression, ast.ParserOptions{Capabilities: capabilities(), SkipRules: true})
	if err != nil {
		return nil, regoError(err)
	}
	var body ast.Body
	for _, statement := range statements {
		more, ok := statement.(ast.Body)
		if !ok {
			return nil, errors.New("a query has no package or import: write data.lib.products.all in full")
		}
		body = append(body, more...)
	}
	if len(body) == 0 {
		return nil, errors.New("the query is empty")
	}
	last := body[len(body)-1].Location
	before, result := expression[:last.Offset], strings.TrimSpace(string(last.Text))
	text := fmt.Sprintf("package query value := query_result if { %s query_result := (%s) }", before, result)
	if iterates(body) {
		text = fmt.Sprintf("package query value := [query_result | %s query_result := (%s)]", before, result)
	}
	s := newSource(queryPath, text)
	s.pkg, s.house = queryPath, true
	return s, nil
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
