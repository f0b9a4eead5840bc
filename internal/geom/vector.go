// Package geom is the mathematics of points, curves and surfaces. It knows
// nothing of files: lengths have no unit, and no value is missing or damaged.
// The package trim bounds its surfaces into faces, and mesh makes triangles of those.
package geom

import "math"

// Vector is a point or a displacement. In two dimensions Z is 0.
// It is no array, since the compiler keeps only a struct in registers.
type Vector struct{ X, Y, Z float64 }

// Add returns v + w.
func (v Vector) Add(w Vector) Vector { return Vector{v.X + w.X, v.Y + w.Y, v.Z + w.Z} }

// Sub returns v - w.
func (v Vector) Sub(w Vector) Vector { return Vector{v.X - w.X, v.Y - w.Y, v.Z - w.Z} }

// Scale returns k times v.
func (v Vector) Scale(k float64) Vector { return Vector{v.X * k, v.Y * k, v.Z * k} }

// Plus returns v + k w.
func (v Vector) Plus(k float64, w Vector) Vector {
	return Vector{v.X + k*w.X, v.Y + k*w.Y, v.Z + k*w.Z}
}

// Middle returns the point halfway between two.
func (v Vector) Middle(w Vector) Vector { return v.Add(w).Scale(0.5) }

// Dot returns the scalar product.
func (v Vector) Dot(w Vector) float64 { return v.X*w.X + v.Y*w.Y + v.Z*w.Z }

// Cross returns the vector product.
func (v Vector) Cross(w Vector) Vector {
	return Vector{v.Y*w.Z - v.Z*w.Y, v.Z*w.X - v.X*w.Z, v.X*w.Y - v.Y*w.X}
}

// Length returns the Euclidean norm.
func (v Vector) Length() float64 { return math.Sqrt(v.Dot(v)) }

// Distance returns that between two points.
func (v Vector) Distance(w Vector) float64 { return v.Sub(w).Length() }

// Unit returns the vector of length 1 along v, and whether there is one.
func (v Vector) Unit() (Vector, bool) {
	length := v.Length()
	return v.Scale(1 / length), length > 0 && !math.IsInf(length, 0)
}

// Finite reports whether v, and the square of its length, are numbers.
func (v Vector) Finite() bool { return v.Dot(v) <= math.MaxFloat64 }

// Min returns the lesser of each coordinate.
func (v Vector) Min(w Vector) Vector { return Vector{min(v.X, w.X), min(v.Y, w.Y), min(v.Z, w.Z)} }

// Max returns the greater of each coordinate.
func (v Vector) Max(w Vector) Vector { return Vector{max(v.X, w.X), max(v.Y, w.Y), max(v.Z, w.Z)} }

// Segment is the straight line between two points.
type Segment struct{ From, To Vector }

// Nearest returns how far along the segment its point nearest to p lies, from 0 to 1, and the distance.
func (s Segment) Nearest(p Vector) (share, distance float64) {
	along, offset := s.To.Sub(s.From), p.Sub(s.From)
	if squared := along.Dot(along); squared > 0 {
		share = min(max(offset.Dot(along)/squared, 0), 1)
	}
	return share, offset.Distance(along.Scale(share))
}
