package brep

import (
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
)

// Representations returns those that make up a shape. The caller must not change them.
func (s *Shape) Representations() []part21.Instance { return s.representations }

// TightBox returns the smallest box that holds the body. It is empty where that is not known.
func (g *Geometry) TightBox() geom.Box {
	if reaches := g.reaches(sixWays(geom.World())); reaches != nil {
		return boxOf(reaches)
	}
	return geom.NoBox()
}
