package brep

import (
	"slices"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/product"
)

// Assembly is the shapes of a file's products. They form a graph without cycles.
type Assembly struct {
	// Model holds each shape that no other places.
	Model *Shape
	// Shapes holds those of the product definitions, in file order.
	Shapes []*Shape

	ofDefinition map[part21.Instance]*Shape
	ofUsage      map[part21.Instance]Occurrence
}

// Shape is bodies and other shapes in one system of coordinates.
type Shape struct {
	// Definition is the product definition, or part21.None.
	Definition  part21.Instance
	Bodies      []*Body
	Occurrences []Occurrence
	// Broken marks a shape that holds itself, or in which something cannot be placed.
	Broken bool

	representations []part21.Instance
}

// Occurrence is a shape that is placed in another.
type Occurrence struct {
	Shape *Shape
	Frame geom.Frame
	// Instance is the relationship or mapped item, and Usage the step in the product structure. Either may be part21.None.
	Instance, Usage part21.Instance
}

// Assembly returns the shapes. The caller must not change them.
func (s *Shapes) Assembly() *Assembly { return s.assembly() }

// Of returns the shape of a product definition, or nil.
func (a *Assembly) Of(definition part21.Instance) *Shape { return a.ofDefinition[definition] }

// All returns the shape of the whole model, and then those of the product definitions.
func (a *Assembly) All() []*Shape { return append([]*Shape{a.Model}, a.Shapes...) }

// ShapeOf returns the shape of a body, of a product definition, or of the first definition of a product that holds anything. It may be nil.
func (s *Shapes) ShapeOf(i part21.Instance) *Shape {
	if b := s.Body(i); b != nil {
		return &Shape{Definition: part21.None, Bodies: []*Body{b}}
	}
	for _, definition := range append(product.Definitions(s.r, i), i) {
		if shape := s.Assembly().Of(definition); shape != nil && len(shape.Bodies)+len(shape.Occurrences) > 0 {
			return shape
		}
	}
	return nil
}

// BodiesIn returns those at any depth in some shapes, each once.
func BodiesIn(shapes ...*Shape) (bodies []*Body) {
	seen, listed := map[*Shape]bool{}, map[*Body]bool{}
	for queue := slices.Clone(shapes); len(queue) > 0; queue = queue[1:] {
		if shape := queue[0]; !seen[shape] {
			seen[shape] = true
			for _, b := range shape.Bodies {
				if !listed[b] {
					listed[b], bodies = true, append(bodies, b)
				}
			}
			for _, o := range shape.Occurrences {
				queue = append(queue, o.Shape)
			}
		}
	}
	return bodies
}

// HasUnplaced reports whether the product structure gives a shape more components than are placed in it.
func (s *Shapes) HasUnplaced(shape *Shape) bool {
	return shape.Definition != part21.None && len(s.r.Users(shape.Definition, componentOf)) > len(shape.Occurrences)
}

var componentOf = role("next_assembly_usage_occurrence", "relating_product_definition")
