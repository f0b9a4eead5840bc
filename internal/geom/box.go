package geom

import "math"

// Box is a box with its sides along the axes.
type Box struct{ Low, High Vector }

// NoBox returns the box that holds nothing.
func NoBox() Box {
	far := Vector{math.Inf(1), math.Inf(1), math.Inf(1)}
	return Box{far, far.Scale(-1)}
}

// Empty reports whether the box holds nothing.
func (b Box) Empty() bool { return b.Low.X > b.High.X }

// Union returns the smallest box that holds both.
func (b Box) Union(other Box) Box { return Box{b.Low.Min(other.Low), b.High.Max(other.High)} }

// With returns the smallest box that also holds a point.
func (b Box) With(p Vector) Box { return Box{b.Low.Min(p), b.High.Max(p)} }

// Grown returns the box with each side moved outwards.
func (b Box) Grown(by float64) Box {
	margin := Vector{by, by, by}
	return Box{b.Low.Sub(margin), b.High.Add(margin)}
}

// Diagonal is the distance between opposite corners, and 0 for an empty box.
func (b Box) Diagonal() float64 {
	if b.Empty() {
		return 0
	}
	return b.Low.Distance(b.High)
}

// Meets reports whether two boxes share a point.
func (b *Box) Meets(other *Box) bool {
	return b.Low.X <= other.High.X && other.Low.X <= b.High.X &&
		b.Low.Y <= other.High.Y && other.Low.Y <= b.High.Y &&
		b.Low.Z <= other.High.Z && other.Low.Z <= b.High.Z
}

// Distance returns that from a point to the box, which is 0 inside it.
func (b Box) Distance(p Vector) float64 {
	return b.Low.Sub(p).Max(p.Sub(b.High)).Max(Vector{}).Length()
}

// Reach returns the greatest scalar product of a direction with a point of the box.
func (b Box) Reach(direction Vector) float64 {
	return b.High.Dot(direction.Max(Vector{})) + b.Low.Dot(direction.Min(Vector{}))
}
