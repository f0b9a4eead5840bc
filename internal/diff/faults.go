package diff

// Faces that are in the same places may still reach an importer as another shape. This file finds the reasons.

import (
	"slices"

	"github.com/steplint/steplint/internal/diff/pair"
	"github.com/steplint/steplint/internal/geom/trim"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/text/phrase"
)

// faults names what is wrong with some bodies. It is empty for sound ones.
func (s *side) faults(all built) string {
	var found []string
	note := func(is bool, what string) {
		if is && !slices.Contains(found, what) {
			found = append(found, what)
		}
	}
	seen := map[part21.Instance]bool{}
	for _, g := range all.bodies {
		note(s.node(g.Body, g.Instance).Damaged(s.Damage(), seen), "a value that is wrong")
		note(g.Disordered, "edges out of order")
		for _, shell := range g.Shells {
			note(g.Solid && !shell.Balanced, "faces that do not meet")
		}
		for _, f := range g.Faces {
			note(f.Flaw.Kind != trim.Sound, "a face with faulty loops")
			note(f.Gap.Widest > 10*g.Slack, "an edge that is off its face")
		}
		for _, e := range g.Edges {
			note(e.Stray > 10*g.Slack, "a vertex that is off its edge")
		}
	}
	slices.Sort(found)
	return phrase.List(found, "and", len(found))
}

var (
	faceSurface = navigate.Role{Entity: "face_surface", Attribute: "face_geometry"}
	edgeCurve   = navigate.Role{Entity: "edge_curve", Attribute: "edge_geometry"}
	spaceCurve  = navigate.Role{Entity: "surface_curve", Attribute: "curve_3d"}
)

// pcurvesDiffer reports whether the same curves are drawn otherwise on the same surfaces, among the faces and edges
// that are not written alike. steplint goes by the curves in space, but some importers go by these drawings.
func (c *comparison) pcurvesDiffer(faces, edges *pair.Set[piece]) bool {
	below := func(s *pair.Set[piece], roles ...navigate.Role) *pair.Set[piece] {
		follow := func(s *side, pieces []piece) (found []piece) {
			for _, p := range pieces {
				i := p.Instance
				for _, role := range roles {
					i = navigate.Follow(s.r, i, role)
				}
				if i != part21.None {
					found = append(found, piece{Node: s.node(p.body, i), body: p.body})
				}
			}
			return found
		}
		found := &pair.Set[piece]{Old: follow(c.old, s.Old), New: follow(c.new, s.New)}
		c.pairPieces(found)
		return found
	}
	surfaces := below(faces, faceSurface)
	if len(surfaces.Old)+len(surfaces.New) > 0 || slices.ContainsFunc(surfaces.Pairs, func(p pair.Of[piece]) bool {
		// The numbers of such a drawing change with the units.
		before, after := p.Old.body.Context, p.New.body.Context
		return !sameUnit(before.Length, after.Length) || !sameUnit(before.Angle, after.Angle)
	}) {
		return false
	}
	inSpace := below(edges, edgeCurve, spaceCurve)
	return len(inSpace.Pairs) > 0 && len(inSpace.Old)+len(inSpace.New) == 0 && len(below(edges, edgeCurve).Pairs) < len(inSpace.Pairs)
}
