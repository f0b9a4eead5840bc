package topology

import (
	"fmt"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/part42"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

// link returns the attribute by which i is defined from another item of its sort, or nil.
func (r *reader) link(i part21.Instance, among part42.Links) *dictionary.Attribute {
	for _, a := range among {
		if r.Has(i, a) {
			return a
		}
	}
	return nil
}

// checkRings finds the items that are defined by themselves.
func (c *checker) checkRings() {
	for _, among := range c.Definitions {
		// walks holds the instance from which each link of a chain was first reached.
		walks := map[part21.Instance]part21.Instance{}
		for _, a := range among {
			c.each(c.Holders(a), func(origin part21.Instance) { c.walk(origin, among, walks) })
		}
	}
}

func (c *checker) walk(origin part21.Instance, among part42.Links, walks map[part21.Instance]part21.Instance) {
	for i := c.Follow(origin, c.link(origin, among)); ; {
		a := c.link(i, among)
		if a == nil {
			return
		}
		if walk, reached := walks[i]; reached {
			if walk == origin {
				c.reportRing(i, among)
			}
			return
		}
		walks[i], i = origin, c.Follow(i, a)
	}
}

func (c *checker) reportRing(member part21.Instance, among part42.Links) {
	next := func(i part21.Instance) part21.Instance { return c.Follow(i, c.link(i, among)) }
	first, length := member, 1
	for i := next(member); i != member; i = next(i) {
		first = min(first, i)
		length++
	}
	a := c.link(first, among)
	message := fmt.Sprintf("the %s refers to itself, so it stands for nothing", a.Entity.Name)
	if length > 1 {
		message = fmt.Sprintf("the %s is one of %d that refer to each other in a ring, so they stand for nothing", a.Entity.Name, length)
	}
	// File order picks the member to blame, so the length is what identifies the ring.
	c.report(breach.Breach{Rule: circularElement, Place: c.at(first, a), Message: message, Identity: fmt.Sprint("ring of ", length)})
}
