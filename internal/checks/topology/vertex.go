package topology

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/part42"
)

// stray is a vertex that misses the curve of one of its edges.
type stray struct {
	vertex, edge, curve part21.Instance
	gap                 float64
	level               finding.Level
	// reported marks one that a shell's breach covers.
	reported bool
}

// checkVertices finds the strays. They are reported by shell, since an exporter
// that misses one curve misses many, and failing that by vertex.
func (c *checker) checkVertices() {
	c.each(c.Holders(c.EdgeGeometry), c.checkEdge)
	if len(c.strays) > 0 {
		c.eachShell(c.reportStraysOfShell)
		c.reportOtherStrays()
	}
}

func (c *checker) checkEdge(edge part21.Instance) {
	start, end := c.Ends(edge)
	geometry, _ := c.EdgeCurve(edge)
	tightest := c.tolerances.tightest()
	var carrier geom.Curve
	var strays []stray
	for _, vertex := range slices.Compact([]part21.Instance{start, end}) {
		p, placed := c.VertexPoint(vertex)
		if !placed || c.atEndOfSpline(geometry, p, tightest) {
			continue
		}
		if carrier == nil {
			if carrier = c.knownCurve(geometry); carrier == nil {
				return
			}
		}
		_, gap := part42.OnSideOf(carrier, p, &c.Budget).Nearest(p, tightest.distance, &c.Budget)
		c.Require(!c.Budget.Exceeded())
		if !tightest.admits(gap, p) && !c.tolerances.of(edge).admits(gap, p) {
			strays = append(strays, stray{vertex: vertex, edge: edge, curve: geometry, gap: gap, level: c.levelOfStray(edge, gap)})
		}
	}
	if len(strays) > 0 && !c.Failed {
		c.strays[edge] = strays
	}
}

func (c *checker) levelOfStray(edge part21.Instance, gap float64) finding.Level {
	size, across := c.tolerances.of(edge).millimetres, math.Inf(1)
	if c.scale.Level(gap*size, across) == finding.Warning {
		across = c.smallestLoop(edge)
	}
	level := c.scale.Level(gap*size, across*size)
	if c.strict {
		return max(level, finding.Warning)
	}
	return level
}

// smallestLoop returns the diagonal of the smallest loop that has an edge.
func (c *checker) smallestLoop(edge part21.Instance) float64 {
	const longest = 64
	r, least := c.aside(), math.Inf(1)
	for _, use := range c.Uses(edge) {
		for _, loop := range c.Uses(use.User) {
			if count := len(r.Items(loop.User, r.EdgeList)); count == 0 || count > longest {
				continue
			}
			var sides []side
			r.Begin()
			r.eachSideOfLoop(loop.User, true, func(s side, _ bool) { sides = append(sides, s) })
			box := geom.NoBox()
			for _, s := range sides {
				for _, p := range r.trace(s) {
					box = box.With(p)
				}
			}
			if !box.Empty() {
				least = min(least, box.Diagonal())
			}
		}
	}
	return least
}

// atEndOfSpline settles most vertices on B-splines without reading the curve:
// where an end knot has full multiplicity, the curve ends at its control point.
func (r *reader) atEndOfSpline(i part21.Instance, p geom.Vector, within tolerance) bool {
	if !r.Has(i, r.AlongCurve.Knots) {
		return false
	}
	points, multiplicities := r.Items(i, r.CurvePoints), r.Items(i, r.AlongCurve.Multiplicities)
	degree := r.Integer(r.Get(i, r.AlongCurve.Degree))
	endsAt := func(point, multiplicity part21.Value) bool {
		return r.Integer(multiplicity) == degree+1 && within.admits(r.Point(r.Referent(point)).Distance(p), p)
	}
	return len(points) > 0 && len(multiplicities) > 0 &&
		(endsAt(points[0], multiplicities[0]) || endsAt(points[len(points)-1], multiplicities[len(multiplicities)-1]))
}

func (c *checker) reportStraysOfShell(shell part21.Instance, s *survey) {
	var strays []stray
	for _, u := range s.uses {
		for n, found := range c.strays[u.edge] {
			strays = append(strays, found)
			c.strays[u.edge][n].reported = true
		}
	}
	if len(strays) > 0 {
		c.reportStraysAt(shell, strays)
	}
}

func (c *checker) reportOtherStrays() {
	c.Begin()
	byVertex := map[part21.Instance][]stray{}
	for _, strays := range c.strays {
		for _, s := range strays {
			if !s.reported {
				byVertex[s.vertex] = append(byVertex[s.vertex], s)
			}
		}
	}
	for _, vertex := range slices.Sorted(maps.Keys(byVertex)) {
		c.reportStraysAt(vertex, byVertex[vertex])
	}
}

func (c *checker) reportStraysAt(place part21.Instance, strays []stray) {
	slices.SortFunc(strays, func(a, b stray) int {
		return cmp.Or(cmp.Compare(b.gap, a.gap), cmp.Compare(a.edge, b.edge), cmp.Compare(a.vertex, b.vertex))
	})
	b := breach.Breach{Rule: vertexOffCurve, Place: breach.At(place)}
	worst, within := strays[0], c.tolerances.of(strays[0].edge)
	vertices := map[part21.Instance]bool{}
	var sides []side
	for _, s := range strays {
		sides, b.Level = append(sides, edgeSide(s.edge)), max(b.Level, s.level)
		vertices[s.vertex] = true
	}
	b.Marks = marksOf(sides)
	for _, s := range breach.Listed(&b, strays) {
		b.Marks.Items = append(b.Marks.Items, s.vertex)
		b.Related = append(b.Related, breach.Related{
			Place:   breach.At(s.edge),
			Message: fmt.Sprintf("its vertex %s is %s from its curve %s", c.Label(s.vertex), within.length(s.gap), c.Label(s.curve)),
		})
	}
	b.Message = fmt.Sprintf("vertex %s lies %s off the curve of its edge; %s", c.Label(worst.vertex), within.length(worst.gap), within)
	if len(vertices) > 1 {
		b.Message = fmt.Sprintf("%d vertices lie up to %s off the curves of their edges; %s", len(vertices), within.length(worst.gap), within)
	}
	b.Key, b.Edges = strconv.Itoa(len(vertices)), c.wireframe(place, sides)
	c.report(b)
}
