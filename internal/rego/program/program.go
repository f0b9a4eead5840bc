// Package program compiles Rego and evaluates it, within the capabilities that a
// policy may have. It knows nothing of STEP.
package program

import (
	"slices"
	"strings"
	"sync/atomic"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/storage"
)

// Program is a compiled Rego rule.
type Program struct {
	compiler *ast.Compiler
	store    storage.Store
	// lenient passes over the errors of Rego's own built-ins, as Conftest does.
	lenient bool
	// Rule is the path of the rule.
	Rule ast.Ref
	// Definitions holds those of the rule and of all that it rests on, in the order of their files.
	Definitions []*ast.Rule
	// Words holds the strings and keys in them, which tell which attributes of a document the rule may read.
	Words map[string]bool
	// House holds the path of each file that the rule rests on, and that is not built in.
	House map[string]bool
	// abandoned counts the evaluations that were given up, and still run.
	abandoned atomic.Int32
}

// Program returns the rule with a name in the package of one of the files.
func (c *Compiled) Program(s *Source, name string) *Program {
	module, _ := s.Parse()
	compiler, path := c.compiler, module.Package.Path
	for step := range strings.SplitSeq(name, ".") {
		path = path.Append(ast.StringTerm(step))
	}
	p := &Program{
		compiler: compiler, store: c.store, lenient: s.Conftest, Rule: path, Words: map[string]bool{}, House: map[string]bool{},
	}
	seen, files := map[*ast.Rule]bool{}, map[string]bool{}
	for queue := compiler.GetRules(path); len(queue) > 0; queue = queue[1:] {
		r := queue[0]
		if seen[r] {
			continue
		}
		seen[r], files[r.Location.File] = true, true
		p.Definitions = append(p.Definitions, r)
		ast.WalkTerms(r, func(t *ast.Term) bool {
			if word, ok := t.Value.(ast.String); ok {
				p.Words[string(word)] = true
			}
			return false
		})
		for dependency := range compiler.Graph.Dependencies(r) {
			queue = append(queue, dependency.(*ast.Rule))
		}
		if r.Else != nil {
			queue = append(queue, r.Else)
		}
	}
	slices.SortStableFunc(p.Definitions, func(a, b *ast.Rule) int { return a.Location.Compare(b.Location) })
	for _, s := range c.sources {
		if s.House && files[s.Path] {
			p.House[s.Path] = true
		}
	}
	return p
}

// Sibling returns the definitions of another rule in the same package.
func (p *Program) Sibling(name string) []*ast.Rule {
	return p.compiler.GetRules(p.Rule[:len(p.Rule)-1].Append(ast.StringTerm(name)))
}

// Calls reports whether the rule rests on a call of a built-in.
func (p *Program) Calls(builtin string) (found bool) {
	for _, definition := range p.Definitions {
		ast.WalkExprs(definition, func(expr *ast.Expr) bool {
			found = found || expr.IsCall() && expr.Operator().String() == builtin
			return found
		})
	}
	return found
}
