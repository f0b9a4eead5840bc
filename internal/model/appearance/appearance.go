// Package appearance reads the colours of a file's shapes, as a CAD system shows
// them: a face has its own, or else that of its shell, its body or its representation.
// The colours of curves, points and annotations are left out.
package appearance

import (
	"slices"
	"sync"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model/brep"
	"github.com/steplint/steplint/internal/model/navigate"
)

// Colours is those of one population. It is safe for concurrent use.
type Colours struct {
	p      *population.Population
	r      navigate.Reader
	shapes *brep.Shapes
	// painted holds the colour of each item, representation and occurrence that a style names.
	painted func() map[part21.Instance]Colour
}

// New returns the colours of a population. It reads nothing yet.
func New(p *population.Population, shapes *brep.Shapes) *Colours {
	c := &Colours{p: p, r: navigate.Plain(p), shapes: shapes}
	c.painted = sync.OnceValue(c.readStyles)
	return c
}

func (c *Colours) first(candidates ...part21.Instance) (Colour, bool) {
	for _, i := range candidates {
		if colour, has := c.painted()[i]; has {
			return colour, true
		}
	}
	return Colour{}, false
}

// OfBody returns the colour of those faces of a body that have no other.
func (c *Colours) OfBody(b *brep.Body) (Colour, bool) { return c.first(b.Instance, b.Representation) }

// OfFace returns the colour of a face of a body.
func (c *Colours) OfFace(b *brep.Body, face part21.Instance) (Colour, bool) {
	if len(c.painted()) == 0 || face == part21.None {
		return c.OfBody(b)
	}
	if colour, has := c.first(face); has {
		return colour, true
	}
	for _, use := range c.p.Uses(face) {
		if colour, has := c.first(use.User); has && c.r.Is(use.User, "topological_representation_item") {
			return colour, true
		}
	}
	return c.OfBody(b)
}

// OfOccurrence returns the colour that one use of a part has in place of the part's own.
func (c *Colours) OfOccurrence(o brep.Occurrence) (Colour, bool) { return c.first(o.Instance, o.Usage) }

// Palette returns the colours that a body shows, the most frequent first, and the number of its faces that have none.
func (c *Colours) Palette(b *brep.Body) (colours []Colour, bare int) {
	faces, counts := c.shapes.FacesOf(b), map[Colour]int{}
	if len(faces) == 0 {
		faces = []part21.Instance{part21.None}
	}
	for _, face := range faces {
		colour, has := c.OfFace(b, face)
		if !has {
			bare++
		} else if counts[colour]++; counts[colour] == 1 {
			colours = append(colours, colour)
		}
	}
	slices.SortStableFunc(colours, func(a, b Colour) int { return counts[b] - counts[a] })
	return colours, bare
}

// Survey returns the colours that a shape shows, each once, and the bodies of which it shows a face with none.
func (c *Colours) Survey(shape *brep.Shape) (colours []Colour, bare []*brep.Body) {
	shapes, bodies, shown := map[*brep.Shape]bool{shape: true}, map[*brep.Body]bool{}, map[Colour]bool{}
	show := func(colour Colour) {
		if !shown[colour] {
			shown[colour], colours = true, append(colours, colour)
		}
	}
	for queue := []*brep.Shape{shape}; len(queue) > 0; queue = queue[1:] {
		for _, b := range queue[0].Bodies {
			if bodies[b] {
				continue
			}
			bodies[b] = true
			palette, without := c.Palette(b)
			for _, colour := range palette {
				show(colour)
			}
			if without > 0 {
				bare = append(bare, b)
			}
		}
		for _, o := range queue[0].Occurrences {
			if colour, has := c.OfOccurrence(o); has {
				show(colour)
			} else if !shapes[o.Shape] {
				shapes[o.Shape], queue = true, append(queue, o.Shape)
			}
		}
	}
	return colours, bare
}
