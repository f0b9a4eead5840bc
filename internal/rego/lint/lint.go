// Package lint finds the mistakes with which a policy would compile, and then
// pass for ever: Rego takes a misspelt name for a value that is undefined.
package lint

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/model/document"
	"github.com/steplint/steplint/internal/rego/builtin"
	"github.com/steplint/steplint/internal/rego/policy"
	"github.com/steplint/steplint/internal/rego/program"
	"github.com/steplint/steplint/internal/rego/term"
	"github.com/steplint/steplint/internal/text/suggest"
)

// StrayFindings refuses a rule that Conftest or Gatekeeper would report, unless deny rests on it.
func StrayFindings(p *program.Program) error {
	for _, name := range []string{"warn", "violation"} {
		for _, stray := range p.Sibling(name) {
			if !slices.Contains(p.Definitions, stray) {
				return fmt.Errorf("%s: only deny is reported, never %s; for a warning, write a rule with `level: warning`", program.Place(stray.Location), name)
			}
		}
	}
	if stray := p.Sibling("aggregate_report"); len(stray) > 0 && len(p.Sibling("deny")) > 0 && !slices.Contains(p.Definitions, stray[0]) {
		return fmt.Errorf("%s: a rule across files needs a package of its own, without deny", program.Place(stray[0].Location))
	}
	return nil
}

// Check checks the names in a rule's METADATA, and in those of its Rego rules that are in the chosen files.
func Check(r *policy.Rule, p *program.Program, names *Vocabulary, chosen func(path string) bool) error {
	l := linter{names: names, rule: r, input: []string{"path", "size", "header", "schema", "parameters", "wording"}}
	if r.Across() && p.Rule[len(p.Rule)-1].Equal(ast.StringTerm(r.Name)) {
		l.input = []string{"aggregate", "parameters"}
	}
	for _, entity := range r.Custom.Entities {
		if err := names.checkEntity(entity, r.Custom.OtherEntities); err != nil {
			l.failures = append(l.failures, fmt.Errorf("%s: METADATA: %w", r.File.Path, err))
		}
	}
	for _, definition := range p.Definitions {
		if chosen(definition.Location.File) {
			l.read(definition)
		}
	}
	return program.JoinDistinct(l.failures)
}

// linter reads compiled Rego, in which each call is an expression whose
// last operand takes the result.
type linter struct {
	names    *Vocabulary
	rule     *policy.Rule
	failures []error
	// input holds the keys that input has.
	input []string
	// variables says what the variables of the definition in hand are known to hold.
	variables map[ast.Var]inferred
}

func (l *linter) read(definition *ast.Rule) {
	l.variables = map[ast.Var]inferred{}
	ast.WalkExprs(definition, func(expr *ast.Expr) bool {
		l.infer(expr)
		return false
	})
	ast.WalkExprs(definition, func(expr *ast.Expr) bool {
		l.note(expr.Location, l.checkCall(expr))
		for n, o := range called(expr).Operands {
			l.note(expr.Location, l.names.CheckArgument(o.Kind, expr.Operand(n), l.rule.Custom.OtherEntities))
			if paths, _ := term.Strings(expr.Operand(n)); o.Kind == builtin.Path || o.Kind == builtin.Paths {
				for _, path := range paths {
					_, err := l.ownerOfPath(expr).pick(func(entity string) error { return l.names.checkStart(entity, path) })
					l.note(expr.Location, err)
				}
			}
		}
		return false
	})
	ast.WalkTerms(definition, func(t *ast.Term) bool {
		switch v := t.Value.(type) {
		case ast.Ref:
			l.note(cmp.Or(t.Location, definition.Location), l.checkReference(v))
		case ast.Object:
			l.note(cmp.Or(t.Location, definition.Location), l.checkFinding(v))
		}
		return false
	})
}

func (l *linter) note(at *ast.Location, err error) {
	if err != nil {
		l.failures = append(l.failures, fmt.Errorf("%s: %w", program.Place(at), err))
	}
}

// called returns the built-in that an expression calls, or the zero one.
func called(expr *ast.Expr) builtin.Builtin[*builtin.Reader] {
	if expr.IsCall() {
		name := expr.Operator().String()
		for _, b := range builtin.Step {
			if b.Name == name {
				return b
			}
		}
	}
	return builtin.Builtin[*builtin.Reader]{}
}

func (l *linter) ownerOfPath(call *ast.Expr) inferred {
	switch first := call.Operand(0).Value.(type) {
	case ast.String:
		if called(call).Operands[0].Kind == builtin.Entity {
			return inferred{entity: string(first)}
		}
	case ast.Var:
		if known := l.variables[first]; known.form == ofDocument || known.form == ofReference {
			return known
		}
	}
	return inferred{}
}

func (l *linter) checkReference(ref ast.Ref) error {
	if ref.HasPrefix(ast.InputRootRef) {
		return l.checkInput(term.ConstantPath(ref[1:]))
	}
	_, err := l.descend(l.start(ref))
	return err
}

// checkCall checks the keys that object.get is given, and the constants that a value is compared with.
func (l *linter) checkCall(expr *ast.Expr) (err error) {
	if len(expr.Operands()) < 2 {
		return nil
	}
	left, right := expr.Operand(0), expr.Operand(1)
	switch expr.Operator().String() {
	case ast.ObjectGet.Name:
		_, err = l.descend(l.inferredOf(left), term.Members(right))
	case ast.Equality.Name, ast.Equal.Name, ast.NotEqual.Name,
		ast.LessThan.Name, ast.LessThanEq.Name, ast.GreaterThan.Name, ast.GreaterThanEq.Name:
		err = cmp.Or(l.checkComparison(l.inferredOf(left), right), l.checkComparison(l.inferredOf(right), left))
	case ast.Member.Name:
		if collection := l.inferredOf(right); collection.many {
			return l.checkComparison(collection, left)
		}
		for _, constant := range term.Members(right) {
			err = cmp.Or(err, l.checkComparison(l.inferredOf(left), constant))
		}
	}
	return err
}

// checkFinding checks the attribute that a finding marks.
func (l *linter) checkFinding(object ast.Object) error {
	attribute := object.Get(ast.StringTerm("attribute"))
	if attribute == nil || object.Get(ast.StringTerm("instance")) == nil {
		return nil
	}
	_, err := l.descend(inferred{form: ofAttributes}, []*ast.Term{attribute})
	return err
}

// checkInput goes down the keys of input as far as they are fixed.
func (l *linter) checkInput(path []string) error {
	for n, key := range path {
		var keys []string
		switch within := strings.Join(path[:n], "."); {
		case n == 0 && key == "instances":
			return errors.New("there is no input.instances: ask for them with step.instances(entity)")
		case n == 0:
			keys = l.input
		case within == "schema":
			keys = []string{"name", "declared", "core"}
		case within == "header":
			keys = document.HeaderRecords()
		case within == "parameters":
			keys = slices.Collect(maps.Keys(l.rule.Parameters))
		case n == 2 && path[0] == "header":
			keys = document.HeaderAttributes(path[1])
		default:
			return nil
		}
		if !slices.Contains(keys, key) {
			return fmt.Errorf("there is no input.%s%s", strings.Join(path[:n+1], "."), suggest.DidYouMean(key, slices.Values(keys)))
		}
	}
	return nil
}
