package program

import (
	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/topdown"
)

// OPA's searches of a graph take time and memory for every path, and an assembly of thirty
// levels can have a billion. Left running, one would use up the memory. OPA lets no query
// override its built-ins, so they are wrapped for the whole process. No result changes.
func init() {
	// The vertices that can be reached are the same if each is left only once.
	wrap(ast.ReachableBuiltin, func(topdown.BuiltinContext) func(*ast.Term) bool {
		left := ast.NewSet()
		return func(vertex *ast.Term) bool {
			defer left.Add(vertex)
			return left.Contains(vertex)
		}
	})
	// What a cancelled search yields, OPA discards at its next step.
	ast.ReachablePathsBuiltin.CanSkipBctx = false
	wrap(ast.ReachablePathsBuiltin, func(c topdown.BuiltinContext) func(*ast.Term) bool {
		return func(*ast.Term) bool { return c.Cancel != nil && c.Cancel.Cancelled() }
	})
}

// wrap has each search see its graph without the vertices that a filter hides.
func wrap(b *ast.Builtin, newFilter func(topdown.BuiltinContext) func(*ast.Term) bool) {
	search := topdown.GetBuiltin(b.Name)
	topdown.RegisterBuiltinFunc(b.Name, func(c topdown.BuiltinContext, operands []*ast.Term, yield func(*ast.Term) error) error {
		if graph, ok := operands[0].Value.(ast.Object); ok {
			operands = append([]*ast.Term{ast.NewTerm(filteredGraph{graph, newFilter(c)})}, operands[1:]...)
		}
		return search(c, operands, yield)
	})
}

type filteredGraph struct {
	ast.Object
	hides func(vertex *ast.Term) bool
}

func (g filteredGraph) Get(vertex *ast.Term) *ast.Term {
	if g.hides(vertex) {
		return nil
	}
	return g.Object.Get(vertex)
}
