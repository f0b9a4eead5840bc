package policy

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/loader/document"
	"github.com/steplint/steplint/internal/suggest"
)

// checkSpelling refuses a house rule that names an entity or an attribute which
// no schema at hand has. Rego would leave it undefined, and the rule would pass.
func (e *Engine) checkSpelling(r *rule, s *subject) error {
	if !r.source.house {
		return nil
	}
	return proofread(r, e.program(r), s.names, func(path string) bool { return e.program(r).house[path] })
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

// holding is a document of an entity, its attributes, or a collection of documents.
type holding struct {
	// entity is empty where it is unknown.
	entity            string
	array, attributes bool
}

func (p *proofreader) read(definition *ast.Rule) {
	p.holds = map[ast.Var]holding{}
	ast.WalkExprs(definition, func(expr *ast.Expr) bool {
		p.infer(expr)
		return false
	})
	ast.WalkExprs(definition, func(expr *ast.Expr) bool {
		p.note(expr.Location, p.checkLookup(expr))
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
		return p.holds[first].entity
	}
	return ""
}

// infer follows documents from the built-ins that give them, through assignment and iteration.
func (p *proofreader) infer(expr *ast.Expr) {
	if !expr.IsCall() || len(expr.Operands()) < 2 {
		return
	}
	operands := expr.Operands()
	result, _ := operands[len(operands)-1].Value.(ast.Var)
	name, _ := operands[len(operands)-2].Value.(ast.String)
	switch expr.Operator().String() {
	case "step.instances", "step.users", "step.reach":
		entity, _, _ := strings.Cut(string(name), ".")
		p.holds[result] = holding{entity: entity, array: true}
	case "step.instance":
		p.holds[result] = holding{}
	case ast.Equality.Name:
		for n, side := range operands {
			v, isVar := side.Value.(ast.Var)
			if held, known := p.held(operands[1-n].Value); isVar && known {
				p.holds[v] = held
			}
		}
	}
}

func (p *proofreader) held(value ast.Value) (holding, bool) {
	switch v := value.(type) {
	case ast.Var:
		held, known := p.holds[v]
		return held, known && v != ""
	case ast.Ref:
		held, keys, known := p.start(v)
		if len(keys) == 1 && keys[0].Equal(ast.StringTerm("attributes")) && !held.attributes {
			held.attributes, keys = true, nil
		}
		return held, known && len(keys) == 0
	}
	return holding{}, false
}

// collections are the rules of the library that hold documents.
var collections = map[string]string{
	"data.lib.products.parts": "product", "data.lib.assembly.roots": "product", "data.lib.assembly.leaves": "product",
	"data.lib.units.lengths": "named_unit", "data.lib.units.angles": "named_unit",
}

// start returns the document, or else the collection, that a reference leads into, and the keys that follow.
func (p *proofreader) start(ref ast.Ref) (held holding, keys ast.Ref, known bool) {
	held, known = p.held(ref[0].Value)
	if keys = ref[1:]; len(ref) >= 4 && ref.HasPrefix(ast.DefaultRootRef) {
		held.entity, known = collections[ref[:4].String()]
		held.array, keys = true, ref[4:]
	}
	if held.array && len(keys) > 0 {
		held.array, keys = false, keys[1:]
	}
	return held, keys, known
}

var documentKeys = []string{"id", "type", "types", "attributes", "parameters"}

func (p *proofreader) checkReference(ref ast.Ref) error {
	if ref.HasPrefix(ast.InputRootRef) {
		return p.checkInput(constantPath(ref[1:]))
	}
	if held, keys, known := p.start(ref); known {
		return p.checkKeys(held, constantPath(keys))
	}
	for n := 1; n+1 < len(ref); n++ {
		if keys := constantPath(ref[n:]); len(keys) > 1 && keys[0] == "attributes" && !ref.HasPrefix(ast.DefaultRootRef) {
			return p.checkKeys(holding{}, keys)
		}
	}
	return nil
}

func (p *proofreader) checkKeys(held holding, keys []string) error {
	switch {
	case len(keys) == 0 || held.array:
		return nil
	case held.attributes && !p.names.hasEntity(held.entity) && p.names.lacksAny(p.rule.Custom.OtherEntities):
		return nil
	case held.attributes:
		return p.names.checkAttribute(held.entity, keys[0])
	case keys[0] == "attributes":
		return p.checkKeys(holding{entity: held.entity, attributes: true}, keys[1:])
	case !slices.Contains(documentKeys, keys[0]):
		return fmt.Errorf("a document has no key %s%s", keys[0], documentKeyHint(keys[0], p.names))
	}
	return nil
}

// checkLookup checks the key, or the path of keys, that object.get is given.
func (p *proofreader) checkLookup(expr *ast.Expr) error {
	if !expr.IsCall() || expr.Operator().String() != ast.ObjectGet.Name {
		return nil
	}
	if held, known := p.held(expr.Operand(0).Value); known {
		return p.checkKeys(held, constantPath(members(expr.Operand(1))))
	}
	return nil
}

// checkFinding checks the attribute that a finding marks.
func (p *proofreader) checkFinding(object ast.Object) error {
	attribute := object.Get(ast.StringTerm("attribute"))
	if attribute == nil || object.Get(ast.StringTerm("instance")) == nil {
		return nil
	}
	return p.checkKeys(holding{attributes: true}, constantPath(ast.Ref{attribute}))
}

func documentKeyHint(key string, names *vocabulary) string {
	if names.checkAttribute("", key) == nil {
		return "; did you mean attributes." + key + "?"
	}
	return suggest.DidYouMean(key, slices.Values(documentKeys))
}

// checkInput goes down the keys of input as far as they are fixed.
func (p *proofreader) checkInput(path []string) error {
	for n, key := range path {
		var keys []string
		switch within := strings.Join(path[:n], "."); {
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
