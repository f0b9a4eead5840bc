package appearance

// This file reads the styles of ISO 10303-46.

import (
	"fmt"
	"math"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/navigate"
)

// Colour is rounded to the steps that a screen has, so that two which look alike are equal.
type Colour struct {
	Red, Green, Blue uint8
	// Transparency is 0 for a colour that hides what is behind it.
	Transparency uint8
}

// String returns the colour as a web page writes it, such as #ff8000. A fourth pair gives the opacity of a transparent one.
func (c Colour) String() string {
	text := fmt.Sprintf("#%02x%02x%02x", c.Red, c.Green, c.Blue)
	if c.Transparency > 0 {
		text += fmt.Sprintf("%02x", 255-c.Transparency)
	}
	return text
}

var predefined = map[string]Colour{
	"black": {}, "red": {Red: 255}, "green": {Green: 255}, "blue": {Blue: 255}, "white": {Red: 255, Green: 255, Blue: 255},
	"yellow": {Red: 255, Green: 255}, "magenta": {Red: 255, Blue: 255}, "cyan": {Green: 255, Blue: 255},
}

var (
	styledItem   = navigate.Roles("styled_item.item")
	itemContexts = navigate.Roles("context_dependent_over_riding_styled_item.style_context")
	styleContext = navigate.Roles("presentation_style_by_context.style_context")
	// towardsColour holds the steps from a styled item down to a colour, and to the transparency beside it.
	towardsColour = navigate.Roles(
		"styled_item.styles", "presentation_style_assignment.styles", "surface_style_usage.style", "surface_side_style.styles",
		"surface_style_fill_area.fill_area", "fill_area_style.fill_styles", "fill_area_style_colour.fill_colour",
		"surface_style_rendering.surface_colour", "surface_style_rendering_with_properties.properties",
	)
	// towardsUsage holds the steps from the context of a style to the usage that it stands for.
	towardsUsage = navigate.Roles(
		"context_dependent_shape_representation.represented_product_relation",
		"property_definition_representation.definition", "property_definition.definition",
	)
	representedBy = navigate.Role{Entity: "property_definition_representation", Attribute: "used_representation"}
)

// readStyles lets a style that overrides another win, and else the last in the file.
func (c *Colours) readStyles() map[part21.Instance]Colour {
	painted, paints := map[part21.Instance]Colour{}, map[part21.Instance]paint{}
	for _, overriding := range []bool{false, true} {
		for _, styled := range c.r.Extent("styled_item") {
			if c.r.Is(styled, "over_riding_styled_item") != overriding {
				continue
			}
			if found := c.paintOf(styled, paints); found.coloured {
				painted[c.target(styled)] = found.Colour
			}
		}
	}
	delete(painted, part21.None)
	return painted
}

// target returns what a styled item colours: its item, or the one occurrence of that in which the style holds.
// A style for an occurrence several levels down has none.
func (c *Colours) target(styled part21.Instance) part21.Instance {
	switch path := c.p.List(navigate.First(c.r, styled, itemContexts...)); {
	case len(path) > 1:
		return part21.None
	case len(path) == 1:
		return c.occurrence(path[0].Instance(), styled)
	}
	for _, v := range c.p.List(c.r.Value(styled, towardsColour[0])) {
		if context := navigate.Follow(c.r, v.Instance(), styleContext...); context != part21.None {
			return c.occurrence(context, styled)
		}
	}
	return navigate.Follow(c.r, styled, styledItem...)
}

// occurrence returns the one that the context of a style stands for, or else the item that is styled.
func (c *Colours) occurrence(context, styled part21.Instance) part21.Instance {
	if c.r.Is(context, "mapped_item") || c.r.Is(context, "representation_relationship") {
		return context
	}
	if context != part21.None {
		if links := c.r.Users(context, representedBy); len(links) > 0 {
			context = links[0]
		}
	}
	for range len(towardsUsage) + 1 {
		if c.r.Is(context, "product_definition_relationship") {
			return context
		}
		context = navigate.Follow(c.r, context, towardsUsage...)
	}
	return navigate.Follow(c.r, styled, styledItem...)
}

// paint is what a style, or a part of one, says of surfaces.
type paint struct {
	Colour
	coloured bool
}

// paintOf keeps its answers, since styles are shared. An instance that holds itself adds nothing to itself.
func (c *Colours) paintOf(i part21.Instance, known map[part21.Instance]paint) paint {
	found, seen := known[i]
	if seen || i == part21.None {
		return found
	}
	found = c.ownPaint(i)
	known[i] = found
	for step, role := range towardsColour {
		v := c.r.Value(i, role)
		members := c.p.List(v)
		if v.Kind() == part21.Reference {
			members = []part21.Value{v}
		}
		for _, member := range members {
			if !c.isBelow(member.Instance(), step) {
				continue
			}
			inner := c.paintOf(member.Instance(), known)
			transparency := max(found.Transparency, inner.Transparency)
			if !found.coloured {
				found = inner
			}
			found.Transparency = transparency
		}
	}
	known[i] = found
	return found
}

// isBelow keeps a faulty file from leading back up, which bounds the depth of the search.
func (c *Colours) isBelow(i part21.Instance, step int) bool {
	for _, role := range towardsColour[:step+1] {
		if c.r.Is(i, role.Entity) {
			return false
		}
	}
	return true
}

func (c *Colours) ownPaint(i part21.Instance) (own paint) {
	switch {
	case c.r.Is(i, "colour_rgb"):
		return paint{RGB(c.r, i), true}
	case c.r.Is(i, "pre_defined_colour"):
		name, _ := navigate.Text(c.r, i, navigate.Role{Entity: "pre_defined_item", Attribute: "name"})
		own.Colour, own.coloured = predefined[strings.ToLower(name)]
	default:
		own.Transparency = level(c.r, i, "surface_style_transparent", "transparency")
	}
	return own
}

// RGB returns the colour that a colour_rgb states.
func RGB(r navigate.Reader, i part21.Instance) Colour {
	return Colour{Red: level(r, i, "colour_rgb", "red"), Green: level(r, i, "colour_rgb", "green"), Blue: level(r, i, "colour_rgb", "blue")}
}

func level(r navigate.Reader, i part21.Instance, entity, attribute string) uint8 {
	x, _ := navigate.Number(r, i, navigate.Role{Entity: entity, Attribute: attribute})
	return uint8(math.Round(255 * min(max(x, 0), 1)))
}
