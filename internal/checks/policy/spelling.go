package policy

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/model/document"
	"github.com/steplint/steplint/internal/text/suggest"
)

// checkSpelling refuses a house rule that names an entity or an attribute which
// no schema at hand has. Rego would leave it undefined, and the rule would pass.
func (e *Engine) checkSpelling(r *rule, s *subject) error {
	if !r.source.house {
		return nil
	}
	p := e.program(r)
	once, _ := p.spelling.LoadOrStore(s.p.Schema, sync.OnceValue(func() error {
		return proofread(r, p, newVocabulary(s.p.Schema), func(path string) bool { return p.house[path] })
	}))
	return once.(func() error)()
}

// proofread checks the names in a rule's METADATA, and in those of its Rego rules that are in the chosen files.
func proofread(r *rule, p *program, names *vocabulary, chosen func(path string) bool) error {
	reader := proofreader{names: names, rule: r}
	for _, entity := range r.Custom.Entities {
		if err := names.checkEntity(entity, r.Custom.OtherEntities); err != nil {
			reader.failures = append(reader.failures, fmt.Errorf("%s: METADATA: %w", r.source.path, err))
		}
	}
	for _, definition := range p.definitions {
		if chosen(definition.Location.File) {
			reader.read(definition)
		}
	}
	return joinDistinct(reader.failures)
}

// proofreader reads compiled Rego, in which each call is an expression whose
// last operand takes the result.
type proofreader struct {
	names    *vocabulary
	rule     *rule
	failures []error
	// holds says what the variables of the definition in hand are known to hold.
	holds map[ast.Var]holding
}

func (p *proofreader) read(definition *ast.Rule) {
	p.holds = map[ast.Var]holding{}
	ast.WalkExprs(definition, func(expr *ast.Expr) bool {
		p.infer(expr)
		return false
	})
	ast.WalkExprs(definition, func(expr *ast.Expr) bool {
		p.note(expr.Location, p.checkCall(expr))
		for n, o := range operandsOf(expr) {
			p.note(expr.Location, p.names.checkOperand(o, expr.Operand(n), p.rule.Custom.OtherEntities))
			if paths, _ := stringsIn(expr.Operand(n)); o == aPath || o == somePaths {
				for _, path := range paths {
					p.note(expr.Location, p.names.checkStart(p.ownerOfPath(expr), path))
				}
			}
		}
		return false
	})
	ast.WalkTerms(definition, func(t *ast.Term) bool {
		switch v := t.Value.(type) {
		case ast.Ref:
			p.note(cmp.Or(t.Location, definition.Location), p.checkReference(v))
		case ast.Object:
			p.note(cmp.Or(t.Location, definition.Location), p.checkFinding(v))
		}
		return false
	})
}

func (p *proofreader) note(at *ast.Location, err error) {
	if err != nil {
		p.failures = append(p.failures, fmt.Errorf("%s: %w", place(at), err))
	}
}

func operandsOf(expr *ast.Expr) []operand {
	for _, b := range stepBuiltins {
		if expr.IsCall() && expr.Operator().String() == b.name {
			return b.operands
		}
	}
	return nil
}

func (p *proofreader) ownerOfPath(call *ast.Expr) string {
	switch first := call.Operand(0).Value.(type) {
	case ast.String:
		if operandsOf(call)[0] == anEntity {
			return string(first)
		}
	case ast.Var:
		if held := p.holds[first]; held.form == ofDocument || held.form == ofReference {
			return held.entity
		}
	}
	return ""
}

// infer follows instances from the calls that give them, through assignment and iteration.
func (p *proofreader) infer(expr *ast.Expr) {
	if every, ok := expr.Terms.(*ast.Every); ok {
		member, _ := p.descend(p.held(every.Domain), []*ast.Term{every.Value})
		p.learn(every.Value, member)
	}
	switch operands := expr.Operands(); {
	case len(operands) < 2:
	case expr.IsEquality():
		p.learn(operands[0], p.held(operands[1]))
		p.learn(operands[1], p.held(operands[0]))
	case len(operands) > len(operandsOf(expr)):
		last := len(operands) - 1
		p.learn(operands[last], resultOfCall(expr.Operator().String(), operands[:last]))
	}
}

func (p *proofreader) learn(term *ast.Term, held holding) {
	if v, ok := term.Value.(ast.Var); ok && held.form != ofUnknown {
		p.holds[v] = held
	}
}

func (p *proofreader) held(term *ast.Term) (held holding) {
	switch v := term.Value.(type) {
	case ast.Var:
		held = p.holds[v]
	case ast.Ref:
		held, _ = p.descend(p.start(v))
	}
	return held
}

// start returns the first thing on a reference's way that is known, and the keys that follow it.
func (p *proofreader) start(ref ast.Ref) (holding, []*ast.Term) {
	if ref.HasPrefix(ast.DefaultRootRef) {
		rule := ref[:min(len(ref), 4)]
		return library[rule.String()], ref[len(rule):]
	}
	if held := p.held(ref[0]); held.form != ofUnknown {
		return held, ref[1:]
	}
	if n := slices.IndexFunc(ref, ast.InternedTerm("attributes").Equal); n > 0 && !ref.HasPrefix(ast.InputRootRef) {
		return holding{form: ofDocument}, ref[n:]
	}
	return holding{}, nil
}

func (p *proofreader) checkReference(ref ast.Ref) error {
	if ref.HasPrefix(ast.InputRootRef) {
		return p.checkInput(constantPath(ref[1:]))
	}
	_, err := p.descend(p.start(ref))
	return err
}

// checkCall checks the keys that object.get is given, and the constants that a value is compared with.
func (p *proofreader) checkCall(expr *ast.Expr) (err error) {
	if len(expr.Operands()) < 2 {
		return nil
	}
	left, right := expr.Operand(0), expr.Operand(1)
	switch expr.Operator().String() {
	case ast.ObjectGet.Name:
		_, err = p.descend(p.held(left), members(right))
	case ast.Equality.Name, ast.Equal.Name, ast.NotEqual.Name,
		ast.LessThan.Name, ast.LessThanEq.Name, ast.GreaterThan.Name, ast.GreaterThanEq.Name:
		err = cmp.Or(p.checkComparison(p.held(left), right), p.checkComparison(p.held(right), left))
	case ast.Member.Name:
		if collection := p.held(right); collection.many {
			return p.checkComparison(collection, left)
		}
		for _, constant := range members(right) {
			err = cmp.Or(err, p.checkComparison(p.held(left), constant))
		}
	}
	return err
}

// checkFinding checks the attribute that a finding marks.
func (p *proofreader) checkFinding(object ast.Object) error {
	attribute := object.Get(ast.StringTerm("attribute"))
	if attribute == nil || object.Get(ast.StringTerm("instance")) == nil {
		return nil
	}
	_, err := p.descend(holding{form: ofAttributes}, []*ast.Term{attribute})
	return err
}

// checkInput goes down the keys of input as far as they are fixed.
func (p *proofreader) checkInput(path []string) error {
	for n, key := range path {
		var keys []string
		switch within := strings.Join(path[:n], "."); {
		case n == 0 && key == "instances":
			return errors.New("there is no input.instances: ask for them with step.instances(entity)")
		case n == 0:
			keys = []string{"path", "header", "schema", "parameters", "wording"}
		case within == "schema":
			keys = []string{"name", "declared", "core"}
		case within == "header":
			keys = document.HeaderRecords()
		case within == "parameters":
			keys = slices.Collect(maps.Keys(p.rule.parameters))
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

func undefinedFunctionHint(name string) string {
	if withheld(name) {
		return "; a policy has no network, clock or random numbers"
	}
	return suggest.DidYouMean(name, maps.Keys(declarations(stepBuiltins)))
}

func nearestRule(compiler *ast.Compiler, name string) string {
	var names []string
	for _, module := range compiler.Modules {
		for _, r := range module.Rules {
			names = append(names, r.Ref().GroundPrefix().String())
		}
	}
	return suggest.DidYouMean(name, slices.Values(names))
}
