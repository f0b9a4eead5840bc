package evaluator

import (
	"slices"

	"github.com/steplint/steplint/internal/schema/express"
)

// dependencies are what an expression reads besides the population.
type dependencies struct {
	variables []*variable
	// hidden reports an alias or a nested function, which may read any variable.
	hidden  bool
	queries bool
}

// atMost reports whether nothing is read but one variable.
func (d dependencies) atMost(v *variable) bool {
	return !d.hidden && (len(d.variables) == 0 || len(d.variables) == 1 && d.variables[0] == v)
}

func (c *compiler) dependencies(x express.Expr) dependencies {
	var d dependencies
	var walk func(n express.Node, bound []string)
	note := func(name string) {
		b := c.lookup(name)
		if b == nil && c.attribute(name) != nil {
			b = c.lookup("self")
		}
		switch {
		case b == nil || b.definition != nil:
		case b.variable == nil:
			d.hidden = true
		case !slices.Contains(d.variables, b.variable):
			d.variables = append(d.variables, b.variable)
		}
	}
	walk = func(n express.Node, bound []string) {
		switch n := n.(type) {
		case *express.Name:
			if !slices.Contains(bound, n.Name) {
				note(n.Name)
			}
		case *express.Call:
			d.hidden = d.hidden || c.nested(n.Name.Name) != nil
		case *express.Query:
			d.queries = true
			walk(n.Source, bound)
			walk(n.Condition, append(bound, n.Variable.Name))
			return
		}
		express.Children(n, func(child express.Node) { walk(child, bound) })
	}
	walk(x, nil)
	return d
}
