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

var productBuiltins = []Builtin[*Reader]{
	{
		Name: "step.is_part", Operands: takes(aProduct), Result: Result{Type: types.B},
		Doc:    "Whether a product is a part or an assembly, and not a document, a requirement or the like.",
		Call:   infallible(func(r *Reader, a Arguments) *ast.Term { return ast.InternedTerm(product.IsPart(r, a.instance)) }),
		Domain: instancesOf("product"),
	},
	{
		Name: "step.categories", Operands: takes(aProduct), Result: Result{Type: types.NewArray(nil, types.S)},
		Doc: "The names of the categories that list a product.",
		Call: infallible(func(r *Reader, a Arguments) *ast.Term {
			return term.Array(product.Categories(r, a.instance), ast.StringTerm)
		}),
		Domain: instancesOf("product"),
	},
	findsMany("step.versions", aProduct, product.Versions, "References to the versions of a product."),
	findsMany("step.definitions", aProduct, product.Definitions, "References to the definitions of all the versions of a product."),
	findsOne("step.product", anInstance, product.Of, "A reference to the product that a version, a definition or an occurrence is of."),
	findsMany("step.components", aProduct, product.Components,
		"References to the *usages* in a product. A usage is the instance that puts a component straight into an assembly."),
	findsMany("step.all_components", aProduct, product.Below, "References to the usages in a product, in its components, in theirs, and so on."),
	findsMany("step.where_used", aProduct, product.Uses, "References to the usages that put a product into an assembly."),
	findsOne("step.parent", aUsage, product.Parent, "A reference to the product that a usage is in."),
	findsOne("step.child", aUsage, product.Child, "A reference to the product that a usage places."),
	{
		Name: "step.material", Operands: takes(aProduct), Result: Result{Type: types.S},
		Doc: "The name of the material that a product is made of. It is undefined if the file gives none.",
		Call: infallible(func(r *Reader, a Arguments) *ast.Term {
			if name := product.Material(r, a.instance); name != "" {
				return ast.StringTerm(name)
			}
			return nil
		}),
		Domain: instancesOf("product"),
	},
	{
		Name:   "step.bom",
		Result: Result{Type: types.NewArray(nil, record(types.A, "instance", "number", "name", "revision", "material", "quantity", "assembly", "top"))},
		Doc: "The flat [bill of materials](inspect.md#the-bill-of-materials). Each line has the product's `instance`, `number`, `name`, " +
			"`revision` and `material`, and its total `quantity`. `assembly` is true if it has components, and `top` if it is in no assembly.",
		Call: func(r *Reader, _ Arguments) (*ast.Term, error) { return r.bill() }, Domain: noArgument,
	},
}

func (r *Reader) bill() (*ast.Term, error) {
	type line struct {
		Instance string `json:"instance"`
		product.Line
	}
	lines := []line{}
	for _, l := range r.m.Products.Bill() {
		if lines = append(lines, line{r.p.Label(l.Product), l}); l.Quantity == 0 {
			r.Gap = "an assembly contains itself, so the quantities of its parts are not known"
		}
	}
	return term.Encoder{}.Of(lines)
}

// findsOne returns a built-in that refers to the instance which the model finds from another. It is undefined for part21.None.
func findsOne(name string, from Operand, find func(navigate.Reader, part21.Instance) part21.Instance, doc string) Builtin[*Reader] {
	call := func(r *Reader, a Arguments) *ast.Term {
		if i := find(r, a.instance); i != part21.None {
			return r.Documents.Reference(i)
		}
		return nil
	}
	return Builtin[*Reader]{Name: name, Operands: takes(from), Result: aReference, Doc: doc, Call: infallible(call), Domain: instancesOf(product.Links...)}
}

// findsMany returns a built-in that refers to the instances which the model finds from one.
func findsMany(name string, from Operand, find func(navigate.Reader, part21.Instance) []part21.Instance, doc string) Builtin[*Reader] {
	call := func(r *Reader, a Arguments) *ast.Term {
		return r.recall(question{name, a.instance, ""}, func() (*ast.Term, int) {
			before := r.looked
			return term.Array(find(r, a.instance), r.Documents.Reference), r.looked - before
		})
	}
	return Builtin[*Reader]{Name: name, Operands: takes(from), Result: references, Doc: doc, Call: infallible(call), Domain: instancesOf("product")}
}
