// Package solid writes STEP files of solids whose measures follow from a formula.
package solid

import (
	"fmt"
	"strings"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/testing/fixture"
)

// File is one under construction. Each method adds instances, and returns the name of the last.
type File struct {
	data  strings.Builder
	count int
	// Context is in millimetres and radians.
	Context string
}

// New returns a file that holds only a context.
func New() *File {
	f := &File{}
	f.Context = f.ContextIn(".MILLI.")
	return f
}

// Text returns the whole file.
func (f *File) Text() string { return fixture.Exchange("AUTOMOTIVE_DESIGN", f.data.String()) }

// Add adds a record. Numbers are written as reals, and slices of strings as lists.
func (f *File) Add(format string, values ...any) string {
	for n, v := range values {
		switch v := v.(type) {
		case float64:
			values[n] = fmt.Sprintf("%.15E", v)
		case []string:
			values[n] = "(" + strings.Join(v, ",") + ")"
		case bool:
			values[n] = map[bool]string{true: ".T.", false: ".F."}[v]
		}
	}
	f.count++
	fmt.Fprintf(&f.data, "#%d=%s;\n", f.count, fmt.Sprintf(format, values...))
	return fmt.Sprint("#", f.count)
}

// ContextIn adds a context whose unit is the metre with a prefix.
func (f *File) ContextIn(prefix string) string {
	length, angle := f.Add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(%v,.METRE.))", prefix), f.Add("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))")
	return f.Add("(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((%v))GLOBAL_UNIT_ASSIGNED_CONTEXT((%v,%v))REPRESENTATION_CONTEXT('',''))",
		f.Add("UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-6),%v,'','')", length), length, angle)
}

// The axes.
var (
	X = geom.Vector{X: 1}
	Y = geom.Vector{Y: 1}
	Z = geom.Vector{Z: 1}
)

// XYZ returns a point.
func XYZ(x, y, z float64) geom.Vector { return geom.Vector{X: x, Y: y, Z: z} }

// Point adds one.
func (f *File) Point(p geom.Vector) string {
	return f.Add("CARTESIAN_POINT('',(%v,%v,%v))", p.X, p.Y, p.Z)
}

// Points adds some.
func (f *File) Points(points ...geom.Vector) (names []string) {
	for _, p := range points {
		names = append(names, f.Point(p))
	}
	return names
}

// Direction adds one.
func (f *File) Direction(v geom.Vector) string {
	return f.Add("DIRECTION('',(%v,%v,%v))", v.X, v.Y, v.Z)
}

// Placement adds one.
func (f *File) Placement(origin, z, x geom.Vector) string {
	return f.Add("AXIS2_PLACEMENT_3D('',%v,%v,%v)", f.Point(origin), f.Direction(z), f.Direction(x))
}

// Line adds the one through two points.
func (f *File) Line(from, to geom.Vector) string {
	return f.Add("LINE('',%v,%v)", f.Point(from), f.Add("VECTOR('',%v,%v)", f.Direction(to.Sub(from)), to.Distance(from)))
}

// Vertex adds one.
func (f *File) Vertex(p geom.Vector) string { return f.Add("VERTEX_POINT('',%v)", f.Point(p)) }

// Edge adds one that runs with its curve.
func (f *File) Edge(start, end, curve string) string {
	return f.Add("EDGE_CURVE('',%v,%v,%v,.T.)", start, end, curve)
}

// Bound adds a loop of edges. It runs against those whose name has a "-" before it.
func (f *File) Bound(edges ...string) string {
	var oriented []string
	for _, e := range edges {
		name, against := strings.CutPrefix(e, "-")
		oriented = append(oriented, f.Add("ORIENTED_EDGE('',*,*,%v,%v)", name, !against))
	}
	return f.Add("FACE_BOUND('',%v,.T.)", f.Add("EDGE_LOOP('',%v)", oriented))
}

// Face adds one.
func (f *File) Face(surface string, sense bool, bounds ...string) string {
	return f.Add("ADVANCED_FACE('',%v,%v,%v)", bounds, surface, sense)
}

// Plane adds one across Z.
func (f *File) Plane(z float64) string { return f.Add("PLANE('',%v)", f.Placement(Z.Scale(z), Z, X)) }

// Solid adds one.
func (f *File) Solid(faces ...string) string {
	return f.Add("MANIFOLD_SOLID_BREP('',%v)", f.Add("CLOSED_SHELL('',%v)", faces))
}

// Part is a product's definition, and the representation of its shape.
type Part struct{ Definition, Representation, Origin string }

// Part adds a product with some items as its shape.
func (f *File) Part(name, context string, items ...string) Part {
	application := f.Add("APPLICATION_CONTEXT('')")
	product := f.Add("PRODUCT('%v','','',(%v))", name, f.Add("PRODUCT_CONTEXT('',%v,'mechanical')", application))
	p := Part{Origin: f.Placement(geom.Vector{}, Z, X)}
	p.Definition = f.Add("PRODUCT_DEFINITION('','',%v,%v)", f.Add("PRODUCT_DEFINITION_FORMATION('','',%v)", product),
		f.Add("PRODUCT_DEFINITION_CONTEXT('part definition',%v,'design')", application))
	p.Representation = f.Add("SHAPE_REPRESENTATION('',%v,%v)", append(items, p.Origin), context)
	f.Add("SHAPE_DEFINITION_REPRESENTATION(%v,%v)", f.Add("PRODUCT_DEFINITION_SHAPE('','',%v)", p.Definition), p.Representation)
	return p
}

// Place puts a part into an assembly, at a placement that is one of the assembly's items.
func (f *File) Place(part, in Part, placement string) {
	usage := f.Add("NEXT_ASSEMBLY_USAGE_OCCURRENCE('%v','','',%v,%v,$)", f.count, in.Definition, part.Definition)
	f.Add("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(%v,%v)",
		f.Add("(REPRESENTATION_RELATIONSHIP('','',%v,%v)REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(%v)SHAPE_REPRESENTATION_RELATIONSHIP())",
			part.Representation, in.Representation, f.Add("ITEM_DEFINED_TRANSFORMATION('','',%v,%v)", part.Origin, placement)),
		f.Add("PRODUCT_DEFINITION_SHAPE('','',%v)", usage))
}
