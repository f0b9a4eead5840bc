package builtin

import (
	"slices"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/types"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/units"
	"github.com/steplint/steplint/internal/rego/term"
)

var aUnit = Operand{"unit", Instance}

var unitBuiltins = []Builtin[*Reader]{{
	Name: "step.assigned_units", Operands: takes(anEntity), Result: referencesOf(anEntity),
	Doc: "References to the units of an entity, such as `\"length_unit\"`, that a context assigns to its geometry. A unit " +
		"that only serves to define another is left out.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term {
		var assigned []part21.Instance
		for _, context := range units.Assigning(r) {
			assigned = append(assigned, units.Assigned(r, context, a.Text(0))...)
		}
		slices.Sort(assigned)
		return term.Array(slices.Compact(assigned), r.Documents.Reference)
	}),
	Domain: unitEntities,
}, {
	Name: "step.unit_name", Operands: takes(aUnit), Result: Result{Type: types.S},
	Doc: "The name of a unit as the file has it, such as `\"millimetre\"` or `\"INCH\"`.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term {
		if name, named := units.Name(r, a.instance); named {
			return ast.StringTerm(name)
		}
		return nil
	}),
	Domain: instancesOf(allUnits...),
}, {
	Name: "step.unit_size", Operands: takes(aUnit), Result: Result{Type: anyObject},
	Doc: "The size of a unit as a multiple of an SI unit without a prefix. An inch is `{\"base\": \"metre\", \"times\": " +
		"0.0254}`. It is undefined if the file does not define the size.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term {
		size, defined := units.SizeOf(r, a.instance)
		if !defined {
			return nil
		}
		return ast.ObjectTerm(term.TextItem("base", size.Base), ast.Item(ast.InternedTerm("times"), ast.FloatNumberTerm(size.Times)))
	}),
	Domain: instancesOf(allUnits...),
}}

// allUnits ends with the entity of an ARM.
var allUnits = []string{"named_unit", "derived_unit", "unit"}

// unitEntities returns those that the file's units have.
func unitEntities(r *Reader) (names []string) {
	for _, shape := range r.p.Shapes {
		if slices.ContainsFunc(allUnits, func(unit string) bool { return shape.Is(r.p.Schema.Entity(unit)) }) {
			for _, e := range shape.Entities {
				names = append(names, e.Name)
			}
		}
	}
	return names
}
