package builtin

import (
	"slices"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/types"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/external"
	"github.com/steplint/steplint/internal/model/personal"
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
	Domain: func(r *Reader) []string { return external.Names(r.p) },
}, {
	Name: "step.personal", Result: Result{Type: types.NewArray(nil, record(types.S, "kind", "text", "entity", "attribute", "instance"))},
	Doc: "The texts in the header and the administrative data that name a person or hold a local path. Each has its `kind` " +
		"(`\"name\"` or `\"path\"`), its `text`, and the `entity` and `attribute` that hold it. One outside the header has an `instance`.",
	Call: infallible(func(r *Reader, _ Arguments) *ast.Term {
		return term.Array(slices.Concat(personal.InHeader(r.p.File), personal.InData(r.p)), r.mention)
	}),
	Domain: noArgument,
}}

func (r *Reader) mention(m personal.Mention) *ast.Term {
	items := [][2]*ast.Term{
		term.TextItem("kind", string(m.Kind)), term.TextItem("text", m.Text), term.TextItem("entity", m.Entity), term.TextItem("attribute", m.Attribute),
	}
	if m.Instance != part21.None {
		items = append(items, term.TextItem("instance", r.p.Label(m.Instance)))
	}
	return ast.ObjectTerm(items...)
}
