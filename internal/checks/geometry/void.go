package geometry

import (
	"errors"
	"fmt"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/geom/mesh"
	"github.com/steplint/steplint/internal/model/brep"
)

// checkVoids relies on the shells not cutting each other, so that one point of a void tells where all of it is.
func (b *bodyChecker) checkVoids() {
	if len(b.g.Shells) < 2 || !b.Run(misplacedVoid) {
		return
	}
	v := voids{bodyChecker: b, meshes: make([]*mesh.Mesh, len(b.g.Shells)), budget: geom.Budget(1 << 26).Times(b.Work), boxes: make([]geom.Box, len(b.g.Shells))}
	for n, shell := range b.g.Shells {
		v.boxes[n] = b.g.ShellBox(shell)
	}
	tree := geom.NewBoxTree(len(v.boxes), func(n int) geom.Box { return v.boxes[n] })
	unsure := false
	for n, shell := range b.g.Shells[1:] {
		message := ""
		point, inside, sure := v.locate(shell, 0)
		if unsure = unsure || !sure; sure && !inside {
			message = "the void lies outside the solid, at " + place(point)
		}
		tree.Meeting(v.boxes[n+1], func(other int) bool {
			if other != 0 && other != n+1 && message == "" && v.boxes[other].Diagonal() > v.boxes[n+1].Diagonal() {
				if point, inside, sure := v.locate(shell, other); sure && inside {
					message = fmt.Sprintf("the void lies inside the void %s, at %s", b.Population.Label(b.g.Shells[other].Instance), place(point))
				}
			}
			return v.budget.Spend(1)
		})
		if message != "" {
			b.report(breach.Breach{
				Rule: misplacedVoid, Level: finding.Error, Place: breach.At(shell.Instance), Message: message,
				Related: []breach.Related{{Place: breach.At(b.g.Instance), Message: "is the solid"}},
			})
		}
	}
	if v.budget.Exceeded() || v.incomplete {
		b.omit(misplacedVoid, "solid", b.g.Instance, errNoMesh)
	} else if unsure {
		b.omit(misplacedVoid, "solid", b.g.Instance, errNearTheWall)
	}
}

var (
	errNoMesh      = errors.New("not all the faces could be cut into triangles within the work limit")
	errNearTheWall = errors.New("a void lies too near the outer faces to tell on which side of them it is")
)

type voids struct {
	*bodyChecker
	boxes      []geom.Box
	meshes     []*mesh.Mesh
	incomplete bool
	budget     geom.Budget
}

// locate reports whether a point of a void is inside another shell, if one is far enough from that to tell.
func (v *voids) locate(void brep.Shell, shell int) (point geom.Vector, inside, sure bool) {
	const tries, fineness = 8, 0.004
	within := fineness * v.boxes[shell].Diagonal()
	if v.meshes[shell] == nil {
		m, missing := v.g.ShellMesh(v.g.Shells[shell], within)
		if v.meshes[shell] = m; missing > 0 {
			v.meshes[shell], v.incomplete = &mesh.Mesh{}, true
		}
	}
	m := v.meshes[shell]
	for n := void.First; n < min(void.End, void.First+tries) && len(m.Triangles) > 0 && v.budget.Spend(len(m.Triangles)); n++ {
		point = v.g.Faces[n].Somewhere()
		if inside, clearance := m.Encloses(point); clearance > 2*within {
			return point, inside, true
		}
	}
	return point, false, false
}
