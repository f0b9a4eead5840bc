package solid

import (
	"math"
	"slices"

	"github.com/steplint/steplint/internal/geom"
)

// Side is a side of an outline in the plane z = 0, which starts at a corner.
type Side struct {
	Corner geom.Vector
	// Curve adds the side's curve at a height. It is nil for a straight side.
	Curve func(z float64) string
	// Wall adds the surface above the side, facing out. It is nil for the curve's extrusion, or a plane.
	Wall func() string
}

// Polygon returns straight sides.
func Polygon(corners ...geom.Vector) (sides []Side) {
	for _, corner := range corners {
		sides = append(sides, Side{Corner: corner})
	}
	return sides
}

// Rectangle returns the sides of one that has a corner at the origin.
func Rectangle(x, y float64) []Side {
	return Polygon(XYZ(0, 0, 0), XYZ(x, 0, 0), XYZ(x, y, 0), XYZ(0, y, 0))
}

// Hole returns a circle that runs clockwise. Its seam is at an angle.
func (f *File) Hole(x, y, radius, seam float64) []Side {
	towards := XYZ(math.Cos(seam), math.Sin(seam), 0)
	return []Side{{Corner: XYZ(x, y, 0).Plus(radius, towards), Curve: func(z float64) string {
		return f.Add("CIRCLE('',%v,%v)", f.Placement(XYZ(x, y, z), Z.Scale(-1), towards), radius)
	}}}
}

// Prism adds the solid above some outlines. The outer one runs anticlockwise, and holes run clockwise.
func (f *File) Prism(height float64, outlines ...[]Side) string {
	var faces, floor, roof []string
	for _, sides := range outlines {
		var low, high, upright, below, above []string
		for _, s := range sides {
			low, high = append(low, f.Vertex(s.Corner)), append(high, f.Vertex(s.Corner.Plus(height, Z)))
			upright = append(upright, f.Edge(low[len(low)-1], high[len(high)-1], f.Line(s.Corner, s.Corner.Add(Z))))
		}
		for n, s := range sides {
			next := (n + 1) % len(sides)
			curve, wall := f.curveAndWall(s, sides[next].Corner)
			bottom, top := f.Edge(low[n], low[next], curve(0)), f.Edge(high[n], high[next], curve(height))
			below, above = append(below, "-"+bottom), append(above, top)
			faces = append(faces, f.Face(wall, true, f.Bound(bottom, upright[next], "-"+top, "-"+upright[n])))
		}
		slices.Reverse(below)
		floor, roof = append(floor, f.Bound(below...)), append(roof, f.Bound(above...))
	}
	return f.Solid(append(faces, f.Face(f.Plane(0), false, floor...), f.Face(f.Plane(height), true, roof...))...)
}

func (f *File) curveAndWall(s Side, end geom.Vector) (curve func(z float64) string, wall string) {
	switch along := end.Sub(s.Corner); {
	case s.Curve == nil:
		s.Curve = func(z float64) string { return f.Line(s.Corner.Plus(z, Z), end.Plus(z, Z)) }
		if s.Wall == nil {
			return s.Curve, f.Add("PLANE('',%v)", f.Placement(s.Corner, along.Cross(Z), along))
		}
	case s.Wall == nil:
		return s.Curve, f.Extrusion(s.Curve(0))
	}
	return s.Curve, s.Wall()
}

// Extrusion adds that of a curve along Z.
func (f *File) Extrusion(curve string) string {
	return f.Add("SURFACE_OF_LINEAR_EXTRUSION('',%v,%v)", curve, f.Add("VECTOR('',%v,1.)", f.Direction(Z)))
}

// Band is a face that goes round Z, from the rim before it up to its own.
type Band struct {
	Surface string
	Sense   bool
	// Radius and Z are those of its rim. It has none if the radius is 0.
	Radius, Z float64
}

// Turned adds a solid of bands, from the bottom up. They have no seams.
func (f *File) Turned(bands ...Band) string {
	var faces []string
	below := ""
	for _, b := range bands {
		var bounds []string
		if below != "" {
			bounds = append(bounds, f.Bound(below))
		}
		if below = ""; b.Radius > 0 {
			vertex := f.Vertex(XYZ(b.Radius, 0, b.Z))
			below = f.Edge(vertex, vertex, f.Add("CIRCLE('',%v,%v)", f.Placement(Z.Scale(b.Z), Z, X), b.Radius))
			bounds = append(bounds, f.Bound("-"+below))
		}
		if bounds == nil {
			bounds = []string{f.Add("FACE_BOUND('',%v,.T.)", f.Add("VERTEX_LOOP('',%v)", f.Vertex(Z.Scale(b.Z))))}
		}
		faces = append(faces, f.Face(b.Surface, b.Sense, bounds...))
	}
	return f.Solid(faces...)
}
