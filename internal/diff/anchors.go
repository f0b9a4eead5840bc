package diff

// This file says what stands, in both files, for the things that have been paired.

import (
	"slices"

	"github.com/steplint/steplint/internal/diff/content"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/brep"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/model/product"
)

// role is what the instances of one entity may be an anchor as.
type role uint8

const (
	noAnchor role = iota
	asProduct
	asVersion
	asDefinition
	asUsage
	// asLink is a mapped item, or a relationship between representations.
	asLink
	asRepresentation
	// asPiece is a body, or some of its topology.
	asPiece
	asStyle
	asDate
)

var anchorEntities = []struct {
	role     role
	entities []string
}{
	{asProduct, []string{"product"}},
	{asVersion, []string{"product_definition_formation", "product_version"}},
	{asDefinition, []string{"product_definition", "product_view_definition"}},
	{asUsage, []string{"next_assembly_usage_occurrence", "quantified_assembly_component_usage", "next_assembly_usage"}},
	{asLink, []string{"mapped_item", "representation_relationship"}},
	{asRepresentation, []string{"shape_representation"}},
	{asPiece, []string{
		"topological_representation_item", "solid_model", "shell_based_surface_model", "face_based_surface_model", "boolean_result",
		"tessellated_solid", "tessellated_shell", "tessellated_structured_item", "tessellated_surface_set",
	}},
	{asStyle, []string{"styled_item"}},
	{asDate, []string{"date_and_time"}},
}

// findRoles returns the role of each of the population's shapes.
func (s *side) findRoles() []role {
	p := s.Population
	roles := make([]role, len(p.Shapes))
	for _, class := range anchorEntities {
		for _, name := range class.entities {
			for n, shape := range p.Shapes {
				if roles[n] == noAnchor && shape.Is(p.Schema.Entity(name)) {
					roles[n] = class.role
				}
			}
		}
	}
	return roles
}

func (s *side) role(i part21.Instance) role {
	if i == part21.None {
		return noAnchor
	}
	return s.roles[s.Population.Shape(i).Index]
}

// anchor returns that of something with a token. It is gone if the token is 0.
func anchor(as role, token uint64) (content.Digest, bool) {
	d := content.Token(content.Mix(uint64(as), token))
	d.Gone = token == 0
	return d, true
}

var styledItem = navigate.Role{Entity: "styled_item", Attribute: "item"}

// Anchor implements content.Anchors.
func (s *side) Anchor(i part21.Instance) (content.Digest, bool) {
	switch as := s.role(i); as {
	case asProduct:
		return anchor(as, s.ofProduct[i].token())
	case asVersion, asDefinition:
		if p := s.ofProduct[product.Of(s.r, i)]; p != nil && p.single {
			return anchor(as, p.token())
		}
	case asUsage, asLink:
		return s.useAnchor(as, i)
	case asRepresentation:
		if holders := s.holders[i]; holders != nil {
			var token uint64
			for _, p := range holders {
				token += p.token()
			}
			return anchor(as, token)
		}
	case asPiece:
		if b := s.bodyOf(i); b != nil {
			return s.pieceAnchor(b, i), true
		}
	case asStyle:
		if s.Unlisted(i) {
			d, _ := s.Anchor(navigate.Follow(s.r, i, styledItem))
			return content.Word("style").Then(d), true
		}
	case asDate:
		if s.stamped[i] {
			return anchor(as, 1)
		}
	}
	return content.Digest{}, false
}

func (s *side) useAnchor(as role, i part21.Instance) (content.Digest, bool) {
	u := s.ofUse[i]
	switch {
	case u == nil || u.parent.broken && as == asLink:
		return content.Digest{}, false
	case u.unlisted:
		return anchor(as, u.parent.token()*u.child.token())
	}
	return anchor(as, u.token)
}

// bodyOf returns the body that an instance is, or is part of. It is nil unless that body is compared as a shape.
func (s *side) bodyOf(i part21.Instance) *brep.Body {
	b := s.Shapes.BodyAt(i)
	if b == nil || s.holders[b.Instance] == nil {
		return nil
	}
	return b
}

func (s *side) pieceAnchor(b *brep.Body, i part21.Instance) content.Digest {
	others, rewritten := s.rewritten[b]
	switch {
	case !slices.ContainsFunc(s.holders[b.Instance], func(p *part) bool { return p.partner != nil }):
		return content.Digest{Form: 1, Gone: true}
	case s.tokens[i] != 0:
		return content.Token(s.tokens[i])
	case rewritten:
		return others
	}
	return content.Token(s.node(b, i).Digest().Exact)
}

// Unlisted implements content.Anchors. It holds for the styles of bodies, faces and whole shapes, which are compared as colours.
func (s *side) Unlisted(i part21.Instance) bool {
	if s.role(i) != asStyle || s.r.Is(i, "annotation_occurrence") {
		return false
	}
	item := navigate.Follow(s.r, i, styledItem)
	if as := s.role(item); as != asPiece && as != asRepresentation && as != asLink {
		return false
	}
	_, anchored := s.Anchor(item)
	return anchored
}
