package evaluator

import (
	"slices"

	"github.com/steplint/steplint/internal/loader/part21"
)

// edges appends the instances that one leads to.
type edges func(to []part21.Instance, i part21.Instance) []part21.Instance

// components finds the strongly connected components of a graph of instances,
// by Gabow's path-based search and without recursion.
type components struct {
	successors edges
	// label gives a component its label, which is above 0. All that the component leads to has one.
	label func(component []part21.Instance) int32
	// labels holds 0 for an instance that is not reached yet, and for one in open -1 less its position.
	labels []int32

	open []part21.Instance
	// roots holds the position in open at which each tentative component starts.
	roots []int32
	path  []visit
	// pending holds the successors that the visits of the path have yet to try.
	pending []part21.Instance
}

type visit struct {
	instance part21.Instance
	// start is where its successors start in pending.
	start int32
}

func (c *components) enter(i part21.Instance) {
	c.roots = append(c.roots, int32(len(c.open)))
	c.labels[i] = -1 - int32(len(c.open))
	c.open = append(c.open, i)
	floor := len(c.pending)
	c.path = append(c.path, visit{i, int32(floor)})
	c.pending = c.successors(c.pending, i)
	slices.Reverse(c.pending[floor:])
}

// search labels all that an instance leads to.
func (c *components) search(start part21.Instance) {
	if c.labels[start] != 0 {
		return
	}
	for c.enter(start); len(c.path) > 0; {
		at := c.path[len(c.path)-1]
		if last := len(c.pending) - 1; last >= int(at.start) {
			next := c.pending[last]
			c.pending = c.pending[:last]
			if c.labels[next] == 0 {
				c.enter(next)
			}
			for c.labels[next] < 0 && c.roots[len(c.roots)-1] > -1-c.labels[next] {
				c.roots = c.roots[:len(c.roots)-1]
			}
			continue
		}
		position := -1 - c.labels[at.instance]
		c.path = c.path[:len(c.path)-1]
		if c.roots[len(c.roots)-1] == position {
			label := c.label(c.open[position:])
			for _, i := range c.open[position:] {
				c.labels[i] = label
			}
			c.open, c.roots = c.open[:position], c.roots[:len(c.roots)-1]
		}
	}
}
