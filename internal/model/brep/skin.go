package brep

import (
	"math"
	"slices"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/geom/trim"
)

// Skin is the integrals over a body.
type Skin struct {
	// Origin is near the body, so that no digits are lost on one that is far from the world's.
	Origin geom.Vector
	// Faces has the moments of each, and Shells their sums. A tessellated body is one shell.
	Faces  []geom.Moments
	Shells []ShellSkin
}

// ShellSkin is the integrals over a shell.
type ShellSkin struct {
	geom.Moments
	// Gross is the volume if every face added to it. A rough volume may be out by some hundredths of that.
	Gross float64
	// Whole reports whether every face is in the sum, and Closed whether it encloses a volume.
	Whole, Closed bool
	Void          bool
}

// Skin integrates over the body.
func (g *Geometry) Skin(accuracy *trim.Accuracy) Skin {
	box := g.Box()
	skin := Skin{Origin: box.Low.Middle(box.High), Faces: make([]geom.Moments, len(g.Faces))}
	if box.Empty() {
		return Skin{Faces: skin.Faces, Shells: make([]ShellSkin, len(g.Shells))}
	}
	// Faces that were never sewn together still enclose a volume, if they face every way alike.
	closed := func(m geom.Moments) bool { return m.Facing.Length() <= 1e-4*m.Area }
	if g.Triangles != nil {
		m := g.Triangles.Moments(skin.Origin)
		skin.Shells = []ShellSkin{{Moments: m, Whole: true, Closed: closed(m)}}
	}
	done := make([]bool, len(g.Faces))
	g.EachFace(func(n int, f *trim.Face, budget *geom.Budget) {
		if accuracy == trim.Exact {
			*budget *= 32
		}
		skin.Faces[n] = f.Moments(skin.Origin, accuracy, budget)
		// A loop in the wrong place leaves open what the face is.
		done[n] = !budget.Exceeded() && skin.Faces[n].Moment.Finite() && f.Flaw.Kind <= trim.Crossing
	})
	for _, shell := range g.Shells {
		own := ShellSkin{Whole: !slices.Contains(done[shell.First:shell.End], false), Void: shell.Void}
		for n := shell.First; n < shell.End; n++ {
			m := skin.Faces[n]
			// Where the loops of a shell disagree with each other, a normal is the better guide.
			if g.Faces[n].Flaw.Kind == trim.Against && !shell.Balanced {
				m = m.Reversed()
			}
			own.Add(1, m)
			own.Gross += math.Abs(m.Volume)
		}
		own.Closed = own.Whole && (shell.Balanced || closed(own.Moments) && !g.disagree(shell))
		skin.Shells = append(skin.Shells, own)
	}
	return skin
}

// disagree reports whether two faces of a shell run the same way along an edge, even going by their normals.
func (g *Geometry) disagree(shell Shell) bool {
	ways := map[*trim.Edge]bool{}
	for _, f := range g.Faces[shell.First:shell.End] {
		for use := range f.Uses {
			way := use.Forward != (f.Flaw.Kind == trim.Against)
			if other, seen := ways[use.Edge]; seen && other == way {
				return true
			}
			ways[use.Edge] = way
		}
	}
	return false
}

// Measures returns those of a body with this skin. A shell that is inside out counts as it is meant.
func (s Skin) Measures(b *Body) (m Measures) {
	if len(s.Shells) == 0 {
		m = unmeasured
	}
	for _, shell := range s.Shells {
		m.NoArea, m.NoVolume = m.NoArea || !shell.Whole, m.NoVolume || !shell.Closed
		own := shell.Moments
		if own.Volume < 0 != shell.Void {
			own = own.Reversed()
		}
		if m.Add(1, own); shell.Void {
			m.VoidArea += own.Area
		}
	}
	if !b.Solid {
		return Measures{FreeArea: m.Area, NoArea: m.NoArea}
	}
	m.Solids, m.Moment = 1, m.Moment.Plus(m.Volume, s.Origin)
	return m
}
