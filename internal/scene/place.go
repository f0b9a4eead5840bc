package scene

// This file unfolds the assembly into a list of bodies, each at a place.

import (
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/model/appearance"
	"github.com/steplint/steplint/internal/model/brep"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/model/product"
)

const (
	// mostNodes and mostPlacements bound an assembly, which may double at each of its levels.
	mostNodes      = 100_000
	mostPlacements = 30_000
)

// node is one occurrence of a shape. Parent and part are indexes, or -1.
type node struct {
	parent, part int
	// id is that of the instance that places the shape, or 0.
	id uint64
}

// placement is one occurrence of a body.
type placement struct {
	body  *body
	node  int
	frame geom.Frame
	// colour replaces the body's own, unless it is unset.
	colour colour
	// hidden marks a body that no assembly has. It shows only while it is marked.
	hidden bool
}

// colour is red, green and blue in the lower three bytes, and a bit above them that tells it from unset.
type colour uint32

func colourOf(c appearance.Colour, set bool) colour {
	if !set {
		return 0
	}
	return 1<<24 | colour(c.Red)<<16 | colour(c.Green)<<8 | colour(c.Blue)
}

// placer adds the bodies of one model to a scene.
type placer struct {
	*builder
	m     *model.Model
	parts map[part21.Instance]int
	known map[*brep.Body]*body
	// former, unless it is nil, holds the only bodies to add, each with the faces to draw.
	former map[*brep.Body]map[part21.Instance]bool
}

func (b *builder) place(m *model.Model, parts map[part21.Instance]int) {
	p := placer{b, m, parts, map[*brep.Body]*body{}, nil}
	p.shape(m.Shapes.Assembly().Model, 0, placement{node: -1, frame: geom.World()})
	hidden := len(p.known) > 0
	for _, own := range m.Shapes.Bodies() {
		if p.known[own] == nil && (!hidden || b.Marked[own]) {
			p.add(own, placement{node: -1, frame: geom.World(), hidden: hidden})
		}
	}
}

func (b *builder) placeFormer() {
	for _, m := range b.Former.File.Models() {
		p := placer{b, m, nil, map[*brep.Body]*body{}, facesByBody(b.Former.File, m, b.Former.Faces)}
		if len(p.former) > 0 {
			p.shape(m.Shapes.Assembly().Model, 0, placement{node: -1, frame: geom.World(), hidden: true})
		}
	}
}

// facesByBody returns those of some faces of a file that are in one of its models.
func facesByBody(file *model.File, m *model.Model, faces []part21.Instance) map[*brep.Body]map[part21.Instance]bool {
	byBody := map[*brep.Body]map[part21.Instance]bool{}
	for _, face := range faces {
		if own := m.Shapes.BodyAt(face); own != nil && file.Of(face) == m {
			if byBody[own] == nil {
				byBody[own] = map[part21.Instance]bool{}
			}
			byBody[own][face] = true
		}
	}
	return byBody
}

func (p placer) shape(shape *brep.Shape, id uint64, at placement) {
	if len(p.nodes) >= mostNodes {
		p.unplaced = true
		return
	}
	part, isPart := p.parts[product.Of(navigate.Plain(p.m.Population), shape.Definition)]
	if !isPart {
		part = -1
	}
	p.nodes, at.node = append(p.nodes, node{at.node, part, id}), len(p.nodes)
	for _, own := range shape.Bodies {
		p.add(own, at)
	}
	for _, o := range shape.Occurrences {
		inner := at
		if inner.frame = at.frame.Place(o.Frame); at.colour == 0 {
			inner.colour = colourOf(p.m.Appearance().OfOccurrence(o))
		}
		id := uint64(0)
		if o.Instance != part21.None && p.former == nil {
			id = ID(p.m, o.Instance)
		}
		p.shape(o.Shape, id, inner)
	}
}

func (p placer) add(own *brep.Body, at placement) {
	if p.former != nil && p.former[own] == nil {
		return
	}
	if at.body = p.known[own]; at.body == nil {
		at.body = &body{Body: own, m: p.m, only: p.former[own]}
		p.known[own], p.bodies = at.body, append(p.bodies, at.body)
	} else if len(p.placements) >= mostPlacements {
		p.unplaced = true
		return
	}
	p.placements = append(p.placements, at)
}

// partIndexes returns the position of each product in the file's list of parts.
func partIndexes(file *model.File) map[part21.Instance]int {
	indexes := map[part21.Instance]int{}
	for _, m := range file.Models() {
		for _, own := range navigate.Plain(m.Population).Extent("product") {
			indexes[own] = len(indexes)
		}
	}
	return indexes
}
