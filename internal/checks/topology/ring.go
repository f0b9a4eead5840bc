package topology

import (
	"fmt"

	"github.com/steplint/steplint/internal/checks/breach"
	"github.com/steplint/steplint/internal/loader/part21"
)

// checkRings finds the oriented edges, faces and shells that are defined by themselves.
func (c *checker) checkRings() {
	for _, w := range []wrapper{c.orientedEdge, c.orientedFace, c.orientedClosedShell, c.orientedOpenShell} {
		// walks holds the instance from which each link of a chain was first reached.
		walks := map[part21.Instance]part21.Instance{}
		c.each(c.extent(w.element), func(origin part21.Instance) {
			for i := c.follow(origin, w.element); c.has(i, w.element); i = c.follow(i, w.element) {
				if walk, reached := walks[i]; reached {
					if walk == origin {
						c.reportRing(i, w)
					}
					return
				}
				walks[i] = origin
			}
		})
	}
}

func (c *checker) reportRing(member part21.Instance, w wrapper) {
	first, length := member, 1
	for i := c.follow(member, w.element); i != member; i = c.follow(i, w.element) {
		first = min(first, i)
		length++
	}
	message := fmt.Sprintf("the %s refers to itself, so it stands for nothing", w.element.Entity.Name)
	if length > 1 {
		message = fmt.Sprintf("the %s is one of %d that refer to each other in a ring, so they stand for nothing", w.element.Entity.Name, length)
	}
	// File order picks the member to blame, so the message is what identifies the ring.
	c.report(breach.Breach{Rule: circularElement, Place: c.at(first, w.element), Message: message, Identity: message})
}
