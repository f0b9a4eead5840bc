package brep

import (
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/geom/mesh"
	"github.com/steplint/steplint/internal/geom/trim"
)

// Mesh returns triangles that stay within some distance of the body, and the number of
// faces that they leave out. If that is 0, the triangles of a sound solid are closed.
func (g *Geometry) Mesh(within float64) (m *mesh.Mesh, missing int) {
	switch {
	case g.Failure != nil:
		return &mesh.Mesh{}, g.Body.Faces
	case g.Triangles != nil:
		return g.Triangles, 0
	}
	return g.ShellMesh(Shell{End: len(g.Faces)}, within)
}

// ShellMesh is Mesh for one shell.
func (g *Geometry) ShellMesh(shell Shell, within float64) (m *mesh.Mesh, missing int) {
	faces := g.Faces[shell.First:shell.End]
	triangles, done := make([][][3]geom.Vector, len(faces)), make([]bool, len(faces))
	g.eachOf(faces, func(n int, f *trim.Face, budget *geom.Budget) {
		if patch, err := f.Patch(within, budget); err == nil {
			triangles[n] = patch.Triangles(budget)
			done[n] = !budget.Exceeded()
		}
	})
	m = &mesh.Mesh{}
	for n, f := range faces {
		if !done[n] {
			missing++
			continue
		}
		for _, t := range triangles[n] {
			m.Add(f.ID, t[0], t[1], t[2])
		}
	}
	return m, missing
}
