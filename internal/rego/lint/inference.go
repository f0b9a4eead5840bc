package lint

import (
	"slices"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/rego/builtin"
)

// inferred is what the linter knows of a value. The zero value knows nothing.
type inferred struct {
	form form
	// many marks a collection of such values.
	many bool
	// entity and attribute are empty where they are unknown.
	entity, attribute string
	// armEntity, unless it is empty, is what the entity is instead in an ARM.
	armEntity string
}

// pick returns the entity, or else the ARM's, that passes a check. The error is that of the first.
func (known inferred) pick(check func(entity string) error) (string, error) {
	err := check(known.entity)
	if err != nil && known.armEntity != "" && check(known.armEntity) == nil {
		return known.armEntity, nil
	}
	return known.entity, err
}

type form uint8

const (
	ofUnknown form = iota
	ofDocument
	ofReference
	ofEntityName
	ofAttributes
	// ofValue is the value of an attribute, and ofMember what an index leads to in it.
	ofValue
	ofMember
)

// library says what the rules and functions of the library give.
var library = map[string]inferred{
	"data.lib.products.parts":       documentsOf("product", ""),
	"data.lib.products.versions":    documentsOf("product_definition_formation", "product_version"),
	"data.lib.products.definitions": documentsOf("product_definition", "product_view_definition"),
	"data.lib.products.of":          {form: ofDocument, entity: "product"},
	"data.lib.assembly.roots":       documentsOf("product", ""),
	"data.lib.assembly.leaves":      documentsOf("product", ""),
	"data.lib.assembly.children":    documentsOf("product", ""),
	"data.lib.assembly.parents":     documentsOf("product", ""),
	"data.lib.assembly.descendants": documentsOf("product", ""),
	"data.lib.assembly.parent":      {form: ofDocument, entity: "product"},
	"data.lib.assembly.child":       {form: ofDocument, entity: "product"},
	"data.lib.assembly.usages":      documentsOf("next_assembly_usage_occurrence", "next_assembly_usage"),
	"data.lib.units.lengths":        documentsOf("named_unit", ""),
	"data.lib.units.angles":         documentsOf("named_unit", ""),
}

func documentsOf(entity, armEntity string) inferred {
	return inferred{form: ofDocument, many: true, entity: entity, armEntity: armEntity}
}

// resultOf returns what a call of a built-in or of a function of the library gives.
func resultOf(call *ast.Expr) inferred {
	b := called(call)
	if b.Result.Form == 0 {
		return library[call.Operator().String()]
	}
	known := inferred{form: ofReference, many: b.Result.Many}
	if b.Result.Form == builtin.Document {
		known.form = ofDocument
	}
	if n := slices.IndexFunc(b.Operands, func(o builtin.Operand) bool { return o.Name == b.Result.Of }); n >= 0 {
		role, _ := call.Operand(n).Value.(ast.String)
		known.entity, _, _ = strings.Cut(string(role), ".")
	}
	return known
}

// infer follows instances from the calls that give them, through assignment and iteration.
func (l *linter) infer(expr *ast.Expr) {
	if every, ok := expr.Terms.(*ast.Every); ok {
		member, _ := l.descend(l.inferredOf(every.Domain), []*ast.Term{every.Value})
		l.learn(every.Value, member)
	}
	switch operands := expr.Operands(); {
	case len(operands) < 2:
	case expr.IsEquality():
		l.learn(operands[0], l.inferredOf(operands[1]))
		l.learn(operands[1], l.inferredOf(operands[0]))
	case len(operands) > len(called(expr).Operands):
		last := len(operands) - 1
		l.learn(operands[last], resultOf(expr))
	}
}

func (l *linter) learn(t *ast.Term, known inferred) {
	if v, ok := t.Value.(ast.Var); ok && known.form != ofUnknown {
		l.variables[v] = known
	}
}

func (l *linter) inferredOf(t *ast.Term) (known inferred) {
	switch v := t.Value.(type) {
	case ast.Var:
		known = l.variables[v]
	case ast.Ref:
		known, _ = l.descend(l.start(v))
	}
	return known
}

// start returns the first thing on a reference's way that is known, and the keys that follow it.
func (l *linter) start(ref ast.Ref) (inferred, []*ast.Term) {
	if ref.HasPrefix(ast.DefaultRootRef) {
		rule := ref[:min(len(ref), 4)]
		return library[rule.String()], ref[len(rule):]
	}
	if known := l.inferredOf(ref[0]); known.form != ofUnknown {
		return known, ref[1:]
	}
	if n := slices.IndexFunc(ref, ast.InternedTerm("attributes").Equal); n > 0 && !ref.HasPrefix(ast.InputRootRef) {
		return inferred{form: ofDocument}, ref[n:]
	}
	return inferred{}, nil
}
