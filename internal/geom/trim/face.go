package trim

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"sync"

	"github.com/steplint/steplint/internal/geom"
)

// Face is the part of a surface that lies to the left of its loops, as seen from the side that it faces.
type Face struct {
	// ID is for the caller.
	ID      int32
	Surface geom.Surface
	// Sense reports whether the face has the surface's normal. With EitherSense it is not to be trusted.
	Sense, EitherSense bool
	Loops              []Loop
	// Effort multiplies the face's Budget. Zero stands for 1.
	Effort int

	// Gap is the widest between the edges and the surface. Trim sets it and the fields below.
	Gap Gap
	// Flaw is what is wrong with the loops.
	Flaw Flaw
	// Perimeter is the length of the edges, less the seams.
	Perimeter float64
	// Box holds the edges, and most of what bulges out between them.
	Box geom.Box

	slack  float64
	region *region
	// fine is the region with many more samples. It confirms what the other only suggests.
	fine     *region
	fineOnce sync.Once
}

// AddLoop adds one to the face, and the face to its edges. They are laid only once they have all their faces.
func (f *Face) AddLoop(loop Loop) {
	f.Loops = append(f.Loops, loop)
	for _, use := range loop.Uses {
		use.alone, use.Surplus = use.alone || len(loop.Uses) == 1, use.Surplus+int32(sign(use.Forward))
		if free := slices.Index(use.Faces[:], nil); free >= 0 {
			use.Faces[free] = f
		}
	}
}

// Gap is how far the edges of a face are from its surface.
type Gap struct {
	// Widest is at Point, on Edge. It leaves out what a stray vertex explains. Edge is nil for a lone vertex.
	Widest float64
	Point  geom.Vector
	Edge   *Edge
	// Narrowest is the least distance of any sample, and AtVertices the greatest of any vertex.
	Narrowest, AtVertices float64
	// any is the greatest distance of any sample or vertex.
	any float64
}

// The reasons why a face has no region.
var (
	ErrBudget    = errors.New("the work limit was reached; --max-work raises it")
	ErrUntraced  = errors.New("the edges could not be followed on the surface")
	ErrUnbounded = errors.New("the loops enclose no bounded piece of the surface")
)

// coarse asks for the samples that each edge keeps.
var coarse = math.Inf(1)

// Trim works out the face's region, once its edges are laid. It overlooks flaws
// that are no wider than slack. Gap and Box hold even where it fails.
func (f *Face) Trim(slack float64, budget *geom.Budget) error {
	f.slack = slack
	f.measureEdges()
	r, err := f.trace(f.Sense, coarse, budget)
	f.Gap = r.gap
	if f.EitherSense {
		r, err = f.smaller(r, err, budget)
		f.Sense = r.sense
	}
	if f.region = r; errors.Is(err, ErrUnbounded) || err == nil && r.suspect(budget) {
		err = f.findFlaw(budget)
	}
	if budget.Exceeded() {
		err = ErrBudget
	}
	if err != nil {
		f.region = nil
		return err
	}
	f.Box = f.region.bulge(f.Box)
	return nil
}

// Somewhere returns a point of the face's border that is not likely to be a pole.
func (f *Face) Somewhere() (p geom.Vector) {
	for _, loop := range f.Loops {
		p = loop.Vertex
		for _, use := range loop.Uses {
			if use.Curve != nil {
				return use.Middle()
			}
		}
	}
	return p
}

// MeanPlane returns the plane round which the face's vertices run, by Newell's method, and whether there is one.
func (f *Face) MeanPlane() (*geom.Plane, bool) {
	var normal geom.Vector
	origin := f.Somewhere()
	for use := range f.Uses {
		normal = normal.Plus(sign(use.Forward), use.Start.Sub(origin).Cross(use.End.Sub(origin)))
	}
	normal, found := normal.Unit()
	return &geom.Plane{Frame: geom.FrameAbout(origin, normal)}, found
}

// Uses yields those of all the face's loops.
func (f *Face) Uses(yield func(Use) bool) {
	for _, loop := range f.Loops {
		for _, use := range loop.Uses {
			if !yield(use) {
				return
			}
		}
	}
}

// HasEdge reports whether one of the face's edges meets a condition.
func (f *Face) HasEdge(meets func(*Edge) bool) bool {
	for use := range f.Uses {
		if meets(use.Edge) {
			return true
		}
	}
	return false
}

// Untrim forgets what Trim has found.
func (f *Face) Untrim() { f.region, f.Gap, f.Flaw = nil, Gap{}, Flaw{} }

// Trimmed reports whether Trim has succeeded.
func (f *Face) Trimmed() bool { return f != nil && f.region != nil }

func (f *Face) measureEdges() {
	f.Box, f.Perimeter = geom.NoBox(), 0
	for _, loop := range f.Loops {
		f.Box = f.Box.Union(loop.Box())
		for _, use := range loop.Uses {
			if !use.seam() {
				f.Perimeter += use.Length
			}
		}
	}
}

// seam reports whether an edge has the same face on both sides.
func (e *Edge) seam() bool { return e.Faces[0] == e.Faces[1] }

// smaller returns the region of either sense that is sound, and the smaller if both are.
func (f *Face) smaller(r *region, err error, budget *geom.Budget) (*region, error) {
	other, otherErr := f.trace(!r.sense, coarse, budget)
	area := func(r *region) float64 { return r.moments(f.Box.Low, Rough, budget).Area }
	if otherErr == nil && !other.suspect(budget) && (err != nil || r.suspect(budget) || area(other) < 0.99*area(r)) {
		return other, otherErr
	}
	return r, err
}

// fineness is how far the chords of a fine region may be from the edges.
func (f *Face) fineness() float64 { return max(f.slack/4, f.Box.Diagonal()*1e-5) }

// noise is the width that gaps and the chords of a fine region may give to something that has none.
func (f *Face) noise() float64 { return f.slack + 2*f.Gap.any + 2*f.fineness() }

// finestRegion returns the fine one if there is one, and else the usual one.
func (f *Face) finestRegion() *region { return cmp.Or(f.fineRegion(), f.region) }

// fineRegion is safe for concurrent use. It returns nil where the region is too much work.
func (f *Face) fineRegion() *region {
	f.fineOnce.Do(func() {
		budget := f.Budget()
		if r, err := f.trace(f.region.sense, f.fineness(), &budget); err == nil && !budget.Exceeded() {
			f.fine = r
		}
	})
	return f.fine
}

// Budget returns many times the work that a sound face with such edges needs.
func (f *Face) Budget() geom.Budget {
	steps := 1 << 21
	for use := range f.Uses {
		steps += 128 * len(use.samples)
	}
	return geom.Budget(min(steps, 1<<26)).Times(f.Effort)
}

// doublyCurved reports whether a face, which may be nil, is other than a plane, a cone or an extrusion.
func (f *Face) doublyCurved() bool {
	if f == nil {
		return false
	}
	switch f.Surface.(type) {
	case nil, *geom.Plane, *geom.Cone, *geom.Extrusion:
		return false
	}
	return true
}

// normal returns that of a trimmed face at the point nearest to p. It agrees with the loops.
func (f *Face) normal(p geom.Vector, budget *geom.Budget) geom.Vector {
	at, _ := geom.Locate(f.Surface, p, f.noise(), budget)
	normal, _ := geom.Normal(f.Surface, at)
	return normal.Scale(sign(f.region.sense))
}

func sign(positive bool) float64 {
	if positive {
		return 1
	}
	return -1
}
