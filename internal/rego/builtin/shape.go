package builtin

import (
	"fmt"
	"slices"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/types"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/appearance"
	"github.com/steplint/steplint/internal/model/brep"
	"github.com/steplint/steplint/internal/rego/term"
)

// wholeModel stands for all of a file, where a built-in takes a shape.
const wholeModel = "model"

var aShape = Operand{"of", Shape}

// CheckShape refuses a text that stands for no shape.
func CheckShape(text string) error {
	if text != wholeModel && NamesEntity(text) {
		return fmt.Errorf("%q has no shape: give a product, a body, or %q for all of the file", text, wholeModel)
	}
	return nil
}

// BoxName is that of the built-in which costs least if the model expects it.
const BoxName = "step.box"

var shapeBuiltins = []Builtin[*Reader]{{
	Name: BoxName, Operands: takes(aShape), Result: Result{Type: record(coordinates, "low", "high", "size")},
	Doc: "The smallest box along the axes that holds the shape: its corners `low` and `high`, and its `size`. Each is " +
		"`[x, y, z]` in millimetres, whatever unit the file uses.",
	Call: (*Reader).box, Domain: shapeDomain,
}, {
	Name: "step.measures", Operands: takes(aShape), Result: Result{Type: measuresType},
	Doc: "The number of `solids`, the `volume`, the `area`, the `centroid` and the `mass`, as [`inspect` gives them](inspect.md#measures). " +
		"One that cannot be computed is absent.",
	Call: (*Reader).measures, Domain: shapeDomain,
}, {
	Name: "step.solids", Operands: takes(aShape), Result: references,
	Doc:  "References to the solids in the shape, each once however often it is placed.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term { return r.bodies(a.instance, true) }), Domain: shapeDomain,
}, {
	Name: "step.surfaces", Operands: takes(aShape), Result: references,
	Doc:  "References to the surfaces in the shape that are part of no solid.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term { return r.bodies(a.instance, false) }), Domain: shapeDomain,
}, {
	Name: "step.colours", Operands: takes(aShape), Result: Result{Type: types.NewArray(nil, types.S)},
	Doc: "The colours of the shape's faces, each once and written as `\"#ff8000\"`. A transparent one has a fourth pair of digits, for its opacity.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term {
		colours, _ := r.m.Appearance().Survey(r.shape(a.instance))
		return term.Array(colours, func(c appearance.Colour) *ast.Term { return ast.StringTerm(c.String()) })
	}),
	Domain: shapeDomain,
}, {
	Name: "step.uncoloured", Operands: takes(aShape), Result: references,
	Doc: "References to the solids and surfaces in the shape that have a face with no colour.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term {
		_, bare := r.m.Appearance().Survey(r.shape(a.instance))
		return term.Array(bare, func(b *brep.Body) *ast.Term { return r.Documents.Reference(b.Instance) })
	}),
	Domain: shapeDomain,
}}

var (
	coordinates  = types.NewArray([]types.Type{types.N, types.N, types.N}, nil)
	measuresType = record(types.A, "solids", "volume", "area", "centroid", "mass")
)

// record is the type of an object with fixed keys, so that the compiler refuses a misspelt one.
func record(value types.Type, keys ...string) types.Type {
	properties := make([]*types.StaticProperty, len(keys))
	for n, key := range keys {
		properties[n] = types.NewStaticProperty(key, value)
	}
	return types.NewObject(properties, nil)
}

func shapeDomain(r *Reader) []string {
	domain := append([]string{wholeModel}, instancesOf("product")(r)...)
	for _, b := range r.m.Shapes.Bodies() {
		domain = append(domain, r.p.Label(b.Instance))
	}
	return domain
}

// shape takes part21.None for the whole model. It returns an empty one for what is no product or body.
func (r *Reader) shape(i part21.Instance) *brep.Shape {
	if i == part21.None {
		return r.m.Shapes.Assembly().Model
	}
	if shape := r.m.Shapes.ShapeOf(i); shape != nil && (shape.Definition == part21.None || r.Is(i, "product")) {
		return shape
	}
	return &brep.Shape{Definition: part21.None}
}

func (r *Reader) bodies(of part21.Instance, solid bool) *ast.Term {
	var found []part21.Instance
	for _, b := range brep.BodiesIn(r.shape(of)) {
		if b.Solid == solid {
			found = append(found, b.Instance)
		}
	}
	if of == part21.None && !solid {
		found = append(found, r.m.Shapes.LooseSurfaces()...)
	}
	slices.Sort(found)
	return term.Array(found, r.Documents.Reference)
}

func (r *Reader) box(a Arguments) (*ast.Term, error) {
	shape := r.shape(a.instance)
	if r.boxes == nil {
		all, boxes := r.m.Shapes.Assembly().All(), map[*brep.Shape]geom.Box{}
		for n, box := range r.m.Shapes.Boxes(a.Context, all, 0) {
			boxes[all[n]] = box
		}
		if err := a.Context.Err(); err != nil {
			return nil, err
		}
		r.boxes = boxes
	}
	box, known := r.boxes[shape]
	if !known {
		box = r.m.Shapes.Boxes(a.Context, []*brep.Shape{shape}, 0)[0]
	}
	if r.noteGap(a.instance, shape, "box", box.Empty()); box.Empty() {
		return nil, nil
	}
	return term.Encoder{}.Of(map[string]*[3]float64{
		"low": brep.Coordinates(box.Low), "high": brep.Coordinates(box.High), "size": brep.Coordinates(box.High.Sub(box.Low)),
	})
}

func (r *Reader) measures(a Arguments) (*ast.Term, error) {
	if r.totals == nil {
		if r.m.Shapes.Measure(a.Context, r.m.Shapes.Bodies(), 0); a.Context.Err() != nil {
			return nil, a.Context.Err()
		}
		r.totals, r.masses = r.m.Shapes.Totals(), r.m.Shapes.Masses()
	}
	shape := r.shape(a.instance)
	total := r.totals.Of(shape)
	r.noteGap(a.instance, shape, "measures", total.NoVolume || total.NoArea || total.Area+total.FreeArea == 0)
	return term.Encoder{}.Of(brep.ShapeFigures(shape, geom.NoBox(), r.totals, r.masses))
}

// noteGap keeps a rule from passing on what it was not told. A product that has no shape is no gap.
func (r *Reader) noteGap(of part21.Instance, shape *brep.Shape, what string, unknown bool) {
	switch {
	case r.Gap != "":
	case of == part21.None && len(r.m.Shapes.LooseSurfaces()) > 0:
		r.Gap = "the file has surfaces without faces and edges, which steplint cannot measure"
	case !unknown:
	case shape.Broken || len(brep.BodiesIn(shape)) > 0:
		subject := "the model"
		if of != part21.None {
			subject = r.p.Label(of)
		}
		r.Gap = fmt.Sprintf("the %s of %s could not be computed, since some geometry is faulty or of a kind that steplint cannot measure", what, subject)
	case of == part21.None:
		r.Gap = "the file has no solid or surface to measure"
	}
}
