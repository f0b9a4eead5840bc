package part42

import (
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
)

// VertexPoint returns where a vertex is, unless it is given by other means than coordinates.
func (r *Reader) VertexPoint(vertex part21.Instance) (geom.Vector, bool) {
	if !r.Has(vertex, r.VertexGeometry) {
		return geom.Vector{}, false
	}
	point := r.Follow(vertex, r.VertexGeometry)
	if !r.Has(point, r.coordinates) {
		return geom.Vector{}, false
	}
	return r.Point(point), true
}

// DeepestNesting bounds a chain of oriented items or trimmed curves, which may be a ring.
const DeepestNesting = 8

// Unwrap returns the edge or face that i uses, and whether it keeps its direction.
func (r *Reader) Unwrap(i part21.Instance, w Wrapper) (element part21.Instance, forward bool) {
	forward = true
	for depth := 0; r.Has(i, w.Element); depth++ {
		if depth == DeepestNesting {
			r.Failed = true
			return part21.None, forward
		}
		forward = forward == r.Boolean(i, w.Orientation)
		i = r.Follow(i, w.Element)
	}
	return i, forward
}

// Ends returns the vertices of an edge or oriented edge, in its own direction.
func (r *Reader) Ends(i part21.Instance) (start, end part21.Instance) {
	edge, forward := r.Unwrap(i, r.OrientedEdge)
	start, end = r.Follow(edge, r.EdgeStart), r.Follow(edge, r.EdgeEnd)
	if !forward {
		return end, start
	}
	return start, end
}

// EdgeCurve returns the curve that carries an edge, and whether the two run the same way.
func (r *Reader) EdgeCurve(edge part21.Instance) (curve part21.Instance, forward bool) {
	curve, forward = r.basis(r.Follow(edge, r.EdgeGeometry))
	return curve, forward == r.Boolean(edge, r.EdgeSense)
}
