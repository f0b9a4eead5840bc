package topology

import (
	"fmt"
	"strconv"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/text/phrase"
)

// misuse is one way in which a closed shell can fail to use an edge once in each direction.
type misuse struct {
	rule string
	is   func(use) bool
	// message has a place for the count of edges with its verb, which is one or several.
	message, one, several string
}

var misuses = []misuse{
	{
		openShell, func(u use) bool { return u.times() == 1 },
		"the shell is not closed: %s used once, where each needs a face on either side", "is", "are",
	},
	{
		flippedFace, func(u use) bool { return u.times() == 2 && u.forward != u.backward },
		"the shell's faces disagree on which side is outside: %s the same way in both faces", "runs", "run",
	},
	{
		overusedEdge, func(u use) bool { return u.times() > 2 && u.forward != u.backward },
		"the shell encloses no definite volume: %s used more than twice, and not as often one way as the other", "is", "are",
	},
	{
		nonManifoldEdge, func(u use) bool { return u.times() > 2 && u.forward == u.backward },
		"the shell touches itself: %s used more than twice", "is", "are",
	},
}

func (c *checker) checkShells() {
	c.eachShell(func(shell part21.Instance, s *survey) {
		if !c.Is(shell, c.ClosedShell) || c.checkClosure(shell, s) {
			c.checkConnection(shell, s)
		}
	})
}

func (c *checker) eachShell(check func(part21.Instance, *survey)) {
	var s survey
	c.each(c.Holders(c.Faces), func(shell part21.Instance) {
		// An oriented shell has the faces of its element, which is checked in its own right.
		if c.Has(shell, c.OrientedClosedShell.Element) || c.Has(shell, c.OrientedOpenShell.Element) {
			return
		}
		if s.take(&c.reader, shell); !c.Failed {
			check(shell, &s)
		}
	})
}

// checkClosure reports whether the shell is free of holes, which may cut it in pieces.
func (c *checker) checkClosure(shell part21.Instance, s *survey) (closed bool) {
	var odd []use
	closed = true
	for _, u := range s.uses {
		switch {
		case u.forward == 1 && u.backward == 1 || c.degenerate(u.side):
		case c.blamedOnLoop(u):
			closed = false
		default:
			odd = append(odd, u)
			closed = closed && u.times() > 1
		}
	}
	for _, m := range misuses {
		var faulty []use
		for _, u := range odd {
			if m.is(u) {
				faulty = append(faulty, u)
			}
		}
		if len(faulty) > 0 {
			c.reportMisuse(shell, s, m, faulty)
		}
	}
	return closed
}

// degenerate reports whether a side is an edge of no length, as at the pole of
// a sphere or the tip of a cone. No second face lies beyond it.
func (c *checker) degenerate(s side) bool {
	if !c.Has(s.edge, c.EdgeGeometry) {
		return false
	}
	// Geometry that cannot be read excuses no edge, and is no reason to pass over the shell.
	r, within := c.aside(), c.tolerances.of(s.edge)
	r.Begin()
	if start, end := r.Ends(s.edge); r.Failed || !r.coincide(start, end, within) {
		return false
	}
	geometry, _ := r.EdgeCurve(s.edge)
	if curve := r.Curve(geometry); curve != nil {
		return geom.LoopSize(curve) <= within.distance
	}
	return r.Is(geometry, r.Pcurve)
}

// blamedOnLoop reports whether an edge is one that a loop is reported to lack,
// or to have the wrong way round.
func (c *checker) blamedOnLoop(u use) bool {
	if u.times() == 2 && c.turnedEdges[u.edge] {
		return true
	}
	if len(c.looseEnds) == 0 {
		return false
	}
	from, to := c.sideEnds(u.side)
	return c.looseEnds[from] && c.looseEnds[to]
}

func (c *checker) reportMisuse(shell part21.Instance, s *survey, m misuse, faulty []use) {
	sides := make([]side, len(faulty))
	for n, u := range faulty {
		sides[n] = u.side
	}
	b := breach.Breach{
		Rule:    m.rule,
		Place:   breach.At(shell),
		Message: fmt.Sprintf(m.message, phrase.Count(len(faulty), "edge")+" "+phrase.Agree(len(faulty), m.one, m.several)),
		Key:     strconv.Itoa(len(faulty)),
		Edges:   c.wireframe(shell, sides),
		Marks:   marksOf(sides),
	}
	for _, u := range breach.Listed(&b, faulty) {
		b.Related = append(b.Related, c.describeUse(s, u))
	}
	if len(faulty) > breach.MostRelated {
		b.Details = append(b.Details, fmt.Sprintf("the first %d edges are listed", breach.MostRelated))
	}
	if m.rule == flippedFace {
		c.blameFlippedFaces(&b, s)
	}
	c.report(b)
}

func (c *checker) describeUse(s *survey, u use) breach.Related {
	first, last := c.Label(s.faces[u.first]), c.Label(s.faces[u.last])
	var message string
	switch {
	case u.times() == 1:
		message = "is used by face " + first + " alone"
	case u.times() > 2:
		message = fmt.Sprintf("is used %d times, by faces %s and %s among others", u.times(), first, last)
	case u.first == u.last:
		message = "runs the same way twice in face " + first
	default:
		message = "runs the same way in faces " + first + " and " + last
	}
	if u.edge == part21.None {
		return breach.Related{Place: breach.At(u.from), Message: "the side from here to " + c.Label(u.to) + " " + message}
	}
	return breach.Related{Place: breach.At(u.edge), Message: message}
}

func (c *checker) checkConnection(shell part21.Instance, s *survey) {
	if len(s.pieces()) <= 1 {
		return
	}
	s.joinAtVertices(&c.reader)
	pieces := s.pieces()
	if len(pieces) == 1 {
		return
	}
	var apart []side
	for _, u := range s.uses {
		if s.root(u.first) != 0 {
			apart = append(apart, u.side)
		}
	}
	b := breach.Breach{
		Rule:    disconnectedShell,
		Place:   breach.At(shell),
		Message: fmt.Sprintf("the shell is in %d pieces that share no edge or vertex", len(pieces)),
		Key:     strconv.Itoa(len(pieces)),
		Edges:   c.wireframe(shell, apart),
		Marks:   marksOf(apart),
	}
	for n, face := range breach.Listed(&b, pieces) {
		b.Related = append(b.Related, breach.Related{Place: breach.At(s.faces[face]), Message: fmt.Sprintf("is a face of piece %d", n+1)})
	}
	c.report(b)
}
