package rules

import (
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/model/reach"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/text/glob"
)

// guards are the rules that protect what an importer computes with, though their text does not show it.
var guards = []string{
	"global/compatible_dimension.*",
	"where/{length,plane_angle,mass}_unit.*",
	"where/{measure_with_unit,uncertainty_measure_with_unit,geometric_tolerance,calendar_date,local_time}.wr1",
	"where/{pcurve,rectangular_trimmed_surface}.*",
	"where/surface_curve.wr4",
}

// geometry are the entities whose values an importer builds a shape from.
var geometry = []string{"geometric_representation_item", "topological_representation_item", "mapped_item"}

// dictates reports whether a clause prescribes a name, a category or a choice among subtypes, so
// that a breach leaves the meaning plain. Such a clause quotes a string or asks for a type or a
// user. One that does neither guards a value if it is about geometry, sets a bound or forbids a cycle.
func (c clause) dictates() bool {
	if slices.ContainsFunc(guards, func(pattern string) bool { return glob.Rule(pattern, c.where.ID) }) {
		return false
	}
	var names, bounds, acyclic bool
	express.Walk(c.where.Syntax.Expr(), func(n express.Node) bool {
		switch n := n.(type) {
		case *express.StringLit:
			names = true
		case *express.Call:
			names = names || slices.Contains([]string{"typeof", "usedin", "rolesof"}, n.Name.Name)
			acyclic = acyclic || strings.HasPrefix(n.Name.Name, "acyclic_")
		case *express.Interval:
			bounds = bounds || !isCount(n.X)
		case *express.Infix:
			ordering := slices.Contains([]express.Operator{express.Less, express.LessEqual, express.Greater, express.GreaterEqual}, n.Op)
			bounds = bounds || ordering && !isCount(n.X) && !isCount(n.Y)
		}
		return true
	})
	if c.global != nil {
		return true
	}
	return !acyclic && (names || !bounds && !isGeometry(c.entity))
}

func isCount(x express.Expr) bool {
	call, ok := x.(*express.Call)
	return ok && (call.Name.Name == "sizeof" || call.Name.Name == "hiindex")
}

func isGeometry(e *dictionary.Entity) bool {
	return e != nil && reach.Usual(e) == 0 &&
		slices.ContainsFunc(e.Lineage, func(ancestor *dictionary.Entity) bool { return slices.Contains(geometry, ancestor.Name) })
}
