package evaluator

import (
	"github.com/steplint/steplint/internal/schema/dictionary"
)

// Unoptimised makes e run every function and query as it is written.
func (e *Evaluator) Unoptimised() *Evaluator {
	e.unoptimised = true
	return e
}

// Call runs a function of the schema within a budget, and shows its result.
func (e *Evaluator) Call(name string, budget int, arguments ...Value) (string, error) {
	var v Value
	r := e.algorithm(e.p.Schema.Scope.Lookup(name).(*dictionary.Algorithm))
	err := e.run(budget, func() { v = r.applyAll(arguments...) })
	return e.Show(v), err
}

// CompileAll compiles all the code of a schema, and returns the flaws that it meets.
func (e *Evaluator) CompileAll() []error {
	schema := e.p.Schema
	for _, entity := range schema.Entities {
		for _, w := range entity.Where {
			c := e.EntityClause(entity, w)
			c.c.explainFalse(c.syntax)
		}
		for _, a := range entity.Attributes {
			if a.Kind == dictionary.Derived {
				e.derivation(a).prepare()
			}
		}
	}
	for _, t := range schema.Types {
		for _, w := range t.Where {
			c := e.TypeClause(t, w)
			c.c.explainFalse(c.syntax)
		}
	}
	for _, rule := range schema.Rules {
		c := e.ruleCompiler(rule)
		c.block(&rule.Syntax.Block)
		for _, w := range rule.Where {
			c.explainFalse(w.Syntax.Expr())
		}
	}
	for name := range schema.Scope.Names() {
		switch d := schema.Scope.Lookup(name).(type) {
		case *dictionary.Algorithm:
			e.algorithm(d)
		case *dictionary.Constant:
			e.constant(d)
		}
	}
	// Compiling one routine may declare more.
	for i := 0; i < len(e.declared); i++ {
		e.declared[i].prepare()
	}
	return e.flaws
}

// NativeDigests returns, for each native function, the digests of the texts that it stands for.
func NativeDigests() map[string][]string {
	all := map[string][]string{}
	for name, texts := range knownTexts {
		for _, text := range texts {
			all[name] = append(all[name], text.digests...)
		}
	}
	return all
}

// CountInterpreted returns a counter of the calls in which e runs a function's own statements.
func (e *Evaluator) CountInterpreted(function *dictionary.Algorithm) *int {
	r, calls := e.algorithm(function), 0
	r.prepare()
	statements := r.evaluate
	r.evaluate = func() Value {
		calls++
		return statements()
	}
	return &calls
}
