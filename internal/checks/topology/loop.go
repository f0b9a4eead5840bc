package topology

import (
	"fmt"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/text/phrase"
)

// joint is a place in a loop where the next edge starts at another vertex than the last one ended at.
type joint struct {
	// position is that of the next edge in the loop's list.
	position   int
	end, start part21.Instance
}

func (c *checker) checkLoops() {
	if c.EdgeList != nil {
		c.each(c.Extent(c.Schema.Entity("edge_loop")), c.checkLoop)
	}
}

func (c *checker) checkLoop(loop part21.Instance) {
	edges := c.Items(loop, c.EdgeList)
	joints := c.joints(edges)
	if c.Failed || len(joints) == 0 {
		return
	}
	within := c.tolerances.of(loop)
	var open []joint
	for _, j := range joints {
		if !c.coincide(j.end, j.start, within) {
			open = append(open, j)
		}
	}
	if len(open) == 0 {
		c.reportJoints(unsharedVertex, loop, joints, fmt.Sprintf(
			"the loop closes only by position: one edge ends at %s and the next starts at %s, a second vertex at the same place",
			c.Label(joints[0].end), c.Label(joints[0].start)))
		return
	}
	c.reportOpenLoop(loop, edges, open, within)
}

// reportOpenLoop also notes what the fault does to the shell, which is then not reported again.
func (c *checker) reportOpenLoop(loop part21.Instance, edges []part21.Value, open []joint, within tolerance) {
	if balanced(open) {
		c.reportJoints(openLoop, loop, open, "the loop's edges are out of order: "+c.describeJoint(open[0], within))
		return
	}
	if reversed := c.reversedEdges(edges); reversed != nil {
		names := make([]string, len(reversed))
		for n, i := range reversed {
			names[n] = c.Label(i)
		}
		message := "the loop's edges do not run head to tail: it would close with " + phrase.List(names, "and", 4) + " reversed"
		if c.reportJoints(openLoop, loop, open, message) {
			for _, i := range reversed {
				edge, _ := c.Unwrap(i, c.OrientedEdge)
				c.turnedEdges[edge] = true
			}
		}
		return
	}
	if c.reportJoints(openLoop, loop, open, "the loop does not close: "+c.describeJoint(open[0], within)) {
		for _, j := range open {
			c.looseEnds[j.end], c.looseEnds[j.start] = true, true
		}
	}
}

func (r *reader) joints(edges []part21.Value) (joints []joint) {
	if len(edges) == 0 {
		return nil
	}
	first, last := r.Ends(r.Referent(edges[0]))
	for position := 1; position < len(edges); position++ {
		start, end := r.Ends(r.Referent(edges[position]))
		if start != last {
			joints = append(joints, joint{position, last, start})
		}
		last = end
	}
	if first != last {
		joints = append(joints, joint{0, last, first})
	}
	return joints
}

// coincide reports whether two vertices are known to be at one place.
func (r *reader) coincide(a, b part21.Instance, within tolerance) bool {
	if a == b {
		return true
	}
	p, placed := r.VertexPoint(a)
	q, placedToo := r.VertexPoint(b)
	return placed && placedToo && within.admits(p.Distance(q), p)
}

func (r *reader) describeJoint(j joint, within tolerance) string {
	message := fmt.Sprintf("one edge ends at %s, but the next starts at %s", r.Label(j.end), r.Label(j.start))
	p, placed := r.VertexPoint(j.end)
	if q, placedToo := r.VertexPoint(j.start); placed && placedToo {
		message += ", " + within.length(p.Distance(q)) + " away"
	}
	return message
}

// reversedEdges returns the edges that a loop has the wrong way round, where nothing else is wrong with it.
func (r *reader) reversedEdges(edges []part21.Value) []part21.Instance {
	start, end := r.Ends(edges[0].Instance())
	for _, origin := range [...]part21.Instance{start, end} {
		var reversed []part21.Instance
		at := origin
		for _, v := range edges {
			switch from, to := r.Ends(v.Instance()); at {
			case from:
				at = to
			case to:
				at, reversed = from, append(reversed, v.Instance())
			default:
				at = part21.None
			}
		}
		if at == origin {
			return reversed
		}
	}
	return nil
}

// balanced reports whether an edge starts at each vertex where one ends.
func balanced(joints []joint) bool {
	surplus := map[part21.Instance]int{}
	for _, j := range joints {
		surplus[j.end]++
		surplus[j.start]--
	}
	for _, n := range surplus {
		if n != 0 {
			return false
		}
	}
	return true
}

func (c *checker) reportJoints(rule string, loop part21.Instance, joints []joint, message string) (reported bool) {
	b := breach.Breach{Rule: rule, Place: c.at(loop, c.EdgeList), Message: message, Edges: c.wireframe(loop, nil)}
	edges := c.Items(loop, c.EdgeList)
	b.Marks = &breach.Marks{Items: []part21.Instance{loop}}
	for _, j := range breach.Listed(&b, joints) {
		b.Marks.Items = append(b.Marks.Items, j.start, j.end)
		b.Related = append(b.Related, breach.Related{
			Place:   breach.At(edges[j.position].Instance()),
			Message: fmt.Sprintf("starts at %s, but the edge before it ends at %s", c.Label(j.start), c.Label(j.end)),
		})
	}
	return c.report(b)
}
