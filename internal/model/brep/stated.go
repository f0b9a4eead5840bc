package brep

// This file reads the geometric validation properties of the CAx-IF's recommended practices.

import (
	"strings"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/model/units"
)

// Stated is a measure as the exporting system computed it.
type Stated struct {
	// Item is the instance that holds the value.
	Item     part21.Instance
	Property Property
	// Value is a volume or an area, and Point a centroid.
	Value float64
	Point geom.Vector
	// Shape is what was measured. It is nil where that is not plain, or the value cannot be read.
	Shape *Shape
}

// Property is the sort of a stated measure.
type Property uint8

// The properties.
const (
	Volume Property = iota + 1
	Area
	Centroid
)

var propertyNames = map[string]Property{
	"volume measure": Volume, "surface area measure": Area, "wetted area measure": Area, "centre point": Centroid, "center point": Centroid,
}

var (
	propertyName = role("property_definition", "name")
	itemName     = role("representation_item", "name")
	aspectItem   = role("item_identified_representation_usage", "identified_item")
	itemAspect   = role("item_identified_representation_usage", "definition")
)

// name returns one in lower case, with spaces for the underscores that some exporters write.
func (s *Shapes) name(i part21.Instance, r navigate.Role) string {
	text, _ := navigate.Text(s.r, i, r)
	return strings.ReplaceAll(strings.ToLower(strings.TrimSpace(text)), "_", " ")
}

// eachItem visits the items that represent a property.
func (s *Shapes) eachItem(property part21.Instance, visit func(item, representation part21.Instance)) {
	for _, link := range s.r.Users(property, represented) {
		representation := navigate.Follow(s.r, link, representedBy)
		for _, v := range s.p.List(s.r.Value(representation, items)) {
			visit(v.Instance(), representation)
		}
	}
}

// Stated returns the volumes, areas and centroids that the file states for parts, assemblies and solids.
func (s *Shapes) Stated() (all []Stated) {
	r := s.Reader()
	for _, property := range s.r.Extent(propertyName.Entity) {
		if s.name(property, propertyName) != "geometric validation property" {
			continue
		}
		var shape *Shape
		s.eachItem(property, func(item, representation part21.Instance) {
			stated := Stated{Item: item, Property: propertyNames[s.name(item, itemName)]}
			if stated.Property == 0 {
				return
			}
			if shape == nil {
				shape = s.subject(navigate.Follow(s.r, property, characterized))
			}
			r.Begin()
			r.Convert(s.contextOf(representation))
			if stated.Property == Centroid {
				stated.Point = r.Point(item)
			} else {
				q, known := units.QuantityOf(s.r, item)
				stated.Value = q.Value
				r.Require(known && q.Mass == 0 && q.Length == map[Property]float64{Volume: 3, Area: 2}[stated.Property])
			}
			if !r.Failed {
				stated.Shape = shape
			}
			all = append(all, stated)
		})
	}
	return all
}

// subject returns the shape that a property is defined on, or nil.
func (s *Shapes) subject(i part21.Instance) *Shape {
	if s.r.Is(i, "product_definition_shape") {
		i = navigate.Follow(s.r, i, characterized)
	}
	switch {
	case s.r.Is(i, "shape_aspect"):
		return s.bodiesOfAspect(i)
	case s.r.Is(i, usageParent.Entity):
		if o, placed := s.Assembly().ofUsage[i]; placed {
			return &Shape{Definition: part21.None, Occurrences: []Occurrence{o}}
		}
	}
	return s.Assembly().Of(i)
}

// bodiesOfAspect returns nil unless an aspect is one or more whole bodies.
func (s *Shapes) bodiesOfAspect(aspect part21.Instance) *Shape {
	shape, other := &Shape{Definition: part21.None}, false
	seen := map[part21.Instance]bool{}
	add := func(item part21.Instance) {
		if b := s.Body(item); b != nil && !seen[item] {
			seen[item], shape.Bodies = true, append(shape.Bodies, b)
		} else if b == nil && !s.r.Is(item, "placement") {
			other = true
		}
	}
	for _, representation := range s.representationsOfAspect(aspect) {
		s.p.EachReference(s.r.Value(representation, items), add)
	}
	for _, usage := range s.r.Users(aspect, itemAspect) {
		s.p.EachReference(s.r.Value(usage, aspectItem), add)
	}
	if other || len(shape.Bodies) == 0 {
		return nil
	}
	return shape
}
