package brep

// A pcurve draws an edge a second time, in the parameters of a face's surface. steplint builds
// faces from the curves in space, but some importers go by the pcurves.

import (
	"cmp"
	"math"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/geom/trim"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/navigate"
)

var (
	edgeCurve    = role("edge_curve", "edge_geometry")
	faceSurface  = role("face_surface", "face_geometry")
	drawnOn      = role("surface_curve", "associated_geometry")
	pcurveBasis  = role("pcurve", "basis_surface")
	pcurveHolder = role("pcurve", "reference_to_curve")
)

// Pcurves counts those of a body, and those of them that are seen to miss their edge by more than some distance.
func (s *Shapes) Pcurves(g *Geometry, within float64) (all, astray int) {
	r := s.Reader()
	for _, f := range g.Faces {
		if !f.Trimmed() {
			continue
		}
		units, known := parameterUnits(f.Surface, g.Body)
		surface := navigate.Follow(s.r, part21.Instance(f.ID), faceSurface)
		for use := range f.Uses {
			for _, v := range s.p.List(s.r.Value(navigate.Follow(s.r, part21.Instance(use.ID), edgeCurve), drawnOn)) {
				drawn := s.p.List(s.r.Value(navigate.Follow(s.r, v.Instance(), pcurveHolder), items))
				if len(drawn) != 1 || navigate.Follow(s.r, v.Instance(), pcurveBasis) != surface {
					continue
				}
				g.begin(r)
				curve := r.Curve(drawn[0].Instance())
				misses := func(p geom.Vector) bool { return known && curve != nil && miss(f, curve, units, p, &r.Budget) > within }
				if all++; !s.r.Is(drawn[0].Instance(), "curve") || misses(use.Start) || misses(use.Middle()) {
					astray++
				}
			}
		}
	}
	return all, astray
}

// parameterUnits returns the sizes of the units that a file gives a surface's parameters in, and whether they are known.
func parameterUnits(surface geom.Surface, b *Body) (geom.UV, bool) {
	length, angle := b.Context.Millimetres(), cmp.Or(b.Context.Angle.Size, 1)
	switch surface := surface.(type) {
	case *geom.Plane:
		return geom.UV{length, length}, true
	case *geom.Cone:
		return geom.UV{angle, length}, true
	case *geom.Torus:
		// Exporters disagree on the parameters of one that crosses its axis.
		return geom.UV{angle, angle}, surface.Major == 0 || surface.Major > surface.Minor
	case *geom.SplineSurface:
		return geom.UV{1, 1}, true
	}
	return geom.UV{}, false
}

// miss returns how far a pcurve stays from a point of a face. It may be drawn a turn further round a closed surface.
func miss(f *trim.Face, pcurve geom.Curve, units geom.UV, p geom.Vector, budget *geom.Budget) float64 {
	at, _ := geom.Locate(f.Surface, p, 0, budget)
	foot, _, _ := f.Surface.At(at)
	turns := func(axis int) []float64 {
		if r := f.Surface.Domain().Ranges[axis]; r.Closed {
			return []float64{0, r.Width(), -r.Width(), 2 * r.Width(), -2 * r.Width()}
		}
		return []float64{0}
	}
	least := math.Inf(1)
	for _, u := range turns(0) {
		for _, v := range turns(1) {
			t, _ := pcurve.Nearest(geom.Vector{X: (at[0] + u) / units[0], Y: (at[1] + v) / units[1]}, 0, budget)
			near, _ := pcurve.At(t)
			point, _, _ := f.Surface.At(geom.UV{near.X * units[0], near.Y * units[1]})
			least = min(least, point.Distance(foot))
		}
	}
	return least
}
