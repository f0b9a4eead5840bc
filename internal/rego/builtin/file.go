package builtin

import (
	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/rego/term"
)

var fileBuiltins = []Builtin[*Reader]{{
	Name: "step.file", Operands: takes(Operand{"name", String}), Result: Result{Type: anyObject},
	Doc: "`{\"status\", \"path\"}` for another file, whose name is taken from the folder of the file being checked. It " +
		"does not read that file, and never looks outside the folders being checked.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term {
		found := r.locator().Look(a.Text(0))
		return ast.ObjectTerm(term.TextItem("status", string(found.Status)), term.TextItem("path", found.Path))
	}),
}}
