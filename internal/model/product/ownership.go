package product

// Baselines store the label of a finding's part, so a change to whose an instance
// is changes their format.
//
// Ownership spreads from the products in stages, the surest evidence first. A
// stage settles every instance that it reaches, as one product's or as shared,
// and no later stage changes that. Within a stage an instance changes at most
// twice and ends the same in whatever order it is reached, so the whole is
// linear, safe on cycles, and blind to the order of the file. Stages run only
// until the instance that is asked about is settled.

import (
	"slices"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

// deciding are the attributes that alone decide whose an instance is, whatever
// else it refers to. The first that an instance has counts.
var deciding = navigate.Roles(
	"product_definition_formation.of_product",
	"product_definition.formation",
	"product_definition_occurrence.definition",
	"product_definition_relationship.relating_product_definition",
	"property_definition.definition",
	"shape_aspect.of_shape",
	"geometric_tolerance.toleranced_shape_aspect",
	"styled_item.item",
	// The same in an ARM.
	"product_version.of_product",
	"product_view_definition.defined_version",
	"view_definition_relationship.relating_view",
	"product_occurrence_definition_relationship.relating_view",
)

// bindings are the attributes that give product data a representation or a placement.
var bindings = navigate.Roles(
	"property_definition_representation.used_representation",
	"context_dependent_shape_representation.representation_relation",
	"product_view_definition.primary_shape_representation",
)

// attachments are the attributes by which an instance attaches itself to geometry.
var attachments = navigate.Roles(
	"styled_item.item",
	"presentation_layer_assignment.assigned_items",
	"characterized_item_within_representation.item",
	"representation_relationship.rep_1",
	"representation_relationship.rep_2",
)

// shared stands for several products.
const shared = part21.None

type ownership struct {
	p *population.Population
	// owners holds a product or shared, for each instance that has a stage.
	owners []part21.Instance
	// stageOf holds the stage, from 1, that reached each instance, or 0.
	stageOf []uint8
	stage   uint8
	stages  []func()
	// pending holds the instances that have yet to pass their owner on.
	pending []part21.Instance
	// unfollowed are the settled instances whose references no stage has followed.
	unfollowed []part21.Instance
	// decidingSlots holds the slot of each shape's deciding attribute, or -1.
	decidingSlots []int

	representation, relationship, placement, representationMap, styledItem, point *dictionary.Entity
}

func newOwnership(p *population.Population) *ownership {
	o := &ownership{
		p:                 p,
		owners:            make([]part21.Instance, p.Len()),
		stageOf:           make([]uint8, p.Len()),
		decidingSlots:     slices.Repeat([]int{-1}, len(p.Shapes)),
		representation:    p.Schema.Entity("representation"),
		relationship:      p.Schema.Entity("representation_relationship"),
		placement:         p.Schema.Entity("representation_relationship_with_transformation"),
		representationMap: p.Schema.Entity("representation_map"),
		styledItem:        p.Schema.Entity("styled_item"),
		point:             p.Schema.Entity("cartesian_point"),
	}
	for _, role := range deciding {
		a := p.Attribute(role.Entity, role.Attribute)
		for index, shape := range p.Shapes {
			if o.decidingSlots[index] < 0 && shape.Is(p.Schema.Entity(role.Entity)) {
				o.decidingSlots[index] = shape.Slot(a)
			}
		}
	}
	o.stages = []func(){o.productData, o.boundRepresentations, o.linkedRepresentations, o.geometry, o.presentation, o.remainder}
	return o
}

func (o *ownership) productOf(i part21.Instance) part21.Instance {
	for o.stageOf[i] == 0 {
		if int(o.stage) == len(o.stages) {
			return part21.None
		}
		o.stage++
		o.stages[o.stage-1]()
	}
	return o.owners[i]
}

// productData settles all that leads to a product by references: versions,
// definitions, occurrences, properties, shape aspects, tolerances, approvals.
func (o *ownership) productData() {
	for _, product := range o.p.Extent(o.p.Schema.Entity("product")) {
		o.claim(product, product)
	}
	o.spread(func(i part21.Instance) {
		o.unfollowed = append(o.unfollowed, i)
		o.claimUsers(i)
	})
}

func (o *ownership) boundRepresentations() {
	o.eachPair(bindings, func(binding, representation part21.Instance) {
		if o.settled(binding) {
			o.claim(representation, o.owners[binding])
		}
	})
	o.unfollowed, o.pending = append(o.unfollowed, o.pending...), nil
}

func (o *ownership) linkedRepresentations() {
	o.resume(o.p.Extent(o.representation))
	o.spread(func(i part21.Instance) {
		o.unfollowed = append(o.unfollowed, i)
		o.claimLinked(i)
	})
}

// geometry settles what the representations hold. It stops at styled items,
// since an assembly may colour the faces of its parts.
func (o *ownership) geometry() {
	o.resume(o.p.Extent(o.representation))
	o.spread(func(i part21.Instance) {
		switch shape := o.p.Shape(i); {
		case shape.Is(o.point):
			// Half of a file is points, and they refer to nothing.
		case shape.Is(o.styledItem):
			o.unfollowed = append(o.unfollowed, i)
		default:
			o.claimReferences(i)
			o.claimLinked(i)
		}
	})
}

func (o *ownership) presentation() {
	o.eachPair(attachments, func(attachment, item part21.Instance) {
		if o.settled(item) {
			o.claim(attachment, o.owners[item])
		}
	})
	o.spread(func(i part21.Instance) {
		o.unfollowed = append(o.unfollowed, i)
		o.claimUsers(i)
	})
}

// remainder settles whatever else a settled instance refers to.
func (o *ownership) remainder() {
	o.pending, o.unfollowed = o.unfollowed, nil
	o.spread(o.claimReferences)
}

// settled reports whether an earlier stage has decided whose i is.
func (o *ownership) settled(i part21.Instance) bool {
	return o.stageOf[i] != 0 && o.stageOf[i] < o.stage
}

// resume has those of the instances that are settled pass their owners on.
func (o *ownership) resume(instances []part21.Instance) {
	for _, i := range instances {
		if o.settled(i) {
			o.pending = append(o.pending, i)
		}
	}
}

func (o *ownership) spread(passOn func(part21.Instance)) {
	for len(o.pending) > 0 {
		last := len(o.pending) - 1
		i := o.pending[last]
		o.pending = o.pending[:last]
		passOn(i)
	}
}

func (o *ownership) claim(i, owner part21.Instance) {
	switch {
	case o.stageOf[i] == 0:
		o.stageOf[i], o.owners[i] = o.stage, owner
	case o.stageOf[i] == o.stage && o.owners[i] != owner && o.owners[i] != shared:
		o.owners[i] = shared
	default:
		return
	}
	o.pending = append(o.pending, i)
}

func (o *ownership) claimUsers(i part21.Instance) {
	for _, use := range o.p.Uses(i) {
		if slot := o.decidingSlots[o.p.Shape(use.User).Index]; slot < 0 || slot == int(use.Slot) {
			o.claim(use.User, o.owners[i])
		}
	}
}

func (o *ownership) claimReferences(i part21.Instance) {
	owner := o.owners[i]
	o.p.EachTarget(i, func(target part21.Instance) { o.claim(target, owner) })
}

// claimLinked passes an owner between representations that are forms of one
// shape, and to their maps. A relationship that places a part in an assembly
// is no such link.
func (o *ownership) claimLinked(i part21.Instance) {
	switch shape := o.p.Shape(i); {
	case shape.Is(o.relationship):
		o.claimReferences(i)
	case shape.Is(o.representation):
		for _, use := range o.p.Uses(i) {
			if user := o.p.Shape(use.User); user.Is(o.representationMap) || user.Is(o.relationship) && !user.Is(o.placement) {
				o.claim(use.User, o.owners[i])
			}
		}
	}
}

// eachPair visits each instance that has one of the roles, with each instance that it refers to there.
func (o *ownership) eachPair(roles []navigate.Role, visit func(holder, target part21.Instance)) {
	for _, r := range roles {
		a := o.p.Attribute(r.Entity, r.Attribute)
		for _, holder := range o.p.Extent(o.p.Schema.Entity(r.Entity)) {
			o.p.EachReference(o.p.Value(holder, a), func(target part21.Instance) { visit(holder, target) })
		}
	}
}
