package builtin

import (
	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/types"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/model/product"
	"github.com/steplint/steplint/internal/rego/term"
)

var (
	aProduct = Operand{"product", Instance}
	aUsage   = Operand{"usage", Instance}
)

var productBuiltins = []Builtin[*Reader]{{
	Name: "step.is_part", Operands: takes(aProduct), Result: Result{Type: types.B},
	Doc:  "Whether a product is a part or an assembly, and not a document, a requirement or the like.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term { return ast.InternedTerm(product.IsPart(r, a.instance)) }),
}, {
	Name: "step.categories", Operands: takes(aProduct), Result: Result{Type: types.NewArray(nil, types.S)},
	Doc: "The names of the categories that list a product.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term {
		return term.Array(product.Categories(r, a.instance), ast.StringTerm)
	}),
}, {
	Name: "step.versions", Operands: takes(aProduct), Result: references,
	Doc: "References to the versions of a product.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term {
		return r.references("versions", a.instance, product.Versions)
	}),
}, {
	Name: "step.definitions", Operands: takes(aProduct), Result: references,
	Doc: "References to the definitions of all the versions of a product.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term {
		return r.references("definitions", a.instance, product.Definitions)
	}),
}, {
	Name: "step.product", Operands: takes(anInstance), Result: aReference,
	Doc:  "A reference to the product that a version, a definition or an occurrence is of.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term { return r.reference(product.Of(r, a.instance)) }),
}, {
	Name: "step.components", Operands: takes(aProduct), Result: references,
	Doc: "References to the *usages* in a product. A usage is the instance that puts a component straight into an " +
		"assembly.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term {
		return r.references("components", a.instance, product.Components)
	}),
}, {
	Name: "step.all_components", Operands: takes(aProduct), Result: references,
	Doc: "References to the usages in a product, in its components, in theirs, and so on.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term {
		return r.references("all_components", a.instance, product.Below)
	}),
}, {
	Name: "step.where_used", Operands: takes(aProduct), Result: references,
	Doc: "References to the usages that put a product into an assembly.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term {
		return r.references("where_used", a.instance, product.Uses)
	}),
}, {
	Name: "step.parent", Operands: takes(aUsage), Result: aReference,
	Doc:  "A reference to the product that a usage is in.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term { return r.reference(product.Parent(r, a.instance)) }),
}, {
	Name: "step.child", Operands: takes(aUsage), Result: aReference,
	Doc:  "A reference to the product that a usage places.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term { return r.reference(product.Child(r, a.instance)) }),
}}

// reference is undefined for part21.None.
func (r *Reader) reference(i part21.Instance) *ast.Term {
	if i == part21.None {
		return nil
	}
	return r.Documents.Reference(i)
}

// references returns those to the instances that the model finds from one.
func (r *Reader) references(builtin string, i part21.Instance, find func(navigate.Reader, part21.Instance) []part21.Instance) *ast.Term {
	return r.recall(question{builtin, i, ""}, func() (*ast.Term, int) {
		before := r.looked
		return term.Array(find(r, i), r.Documents.Reference), r.looked - before
	})
}
