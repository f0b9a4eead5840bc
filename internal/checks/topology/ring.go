package topology

import (
	"fmt"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

// links are the attributes by which an item of one sort is defined from another of that sort.
type links []*dictionary.Attribute

// link returns the attribute by which i is so defined, or nil.
func (r *reader) link(i part21.Instance, among links) *dictionary.Attribute {
	for _, a := range among {
		if r.has(i, a) {
			return a
		}
	}
	return nil
}

// checkRings finds the items that are defined by themselves.
func (c *checker) checkRings() {
	for _, among := range c.definitions {
		// walks holds the instance from which each link of a chain was first reached.
		walks := map[part21.Instance]part21.Instance{}
		for _, a := range among {
			c.each(c.extent(a), func(origin part21.Instance) { c.walk(origin, among, walks) })
		}
	}
}

func (c *checker) walk(origin part21.Instance, among links, walks map[part21.Instance]part21.Instance) {
	for i := c.follow(origin, c.link(origin, among)); ; {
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
		walks[i], i = origin, c.follow(i, a)
	}
}

func (c *checker) reportRing(member part21.Instance, among links) {
	next := func(i part21.Instance) part21.Instance { return c.follow(i, c.link(i, among)) }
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
