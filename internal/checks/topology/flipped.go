package topology

import (
	"fmt"
	"slices"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/text/phrase"
)

// blameFlippedFaces names and marks the faces that are the wrong way round, where those can be told.
func (c *checker) blameFlippedFaces(b *breach.Breach, s *survey) {
	faces := s.flippedFaces(c.aside())
	if len(faces) == 0 {
		return
	}
	b.Marks = &breach.Marks{Items: faces[:min(len(faces), breach.MostMarks)]}
	if len(faces) == 1 {
		b.Details = append(b.Details, "face "+c.Label(faces[0])+" is the wrong way round for all its neighbours")
		return
	}
	labels := make([]string, len(faces))
	for n, face := range faces {
		labels[n] = c.Label(face)
	}
	const named = 6
	b.Details = append(b.Details, fmt.Sprintf("faces %s are the wrong way round for the other %s",
		phrase.List(labels, "and", named), phrase.Number(len(s.faces)-len(faces))))
}

// camp is some faces that agree with each other.
type camp struct {
	faces int
	// box holds their vertices.
	box geom.Box
}

// yieldsTo reports whether a camp is the lesser of two: the one within the other, like the walls of some holes in a plate, or else the one of fewer faces.
func (c camp) yieldsTo(other camp) bool {
	switch both := c.box.Union(other.box); {
	case both == other.box && both != c.box:
		return true
	case both == c.box && both != other.box:
		return false
	}
	return c.faces < other.faces
}

// flippedFaces returns the lesser of the two camps in which the faces disagree. It returns
// none where no turning helps, as on a Möbius strip, or where the others would do as well.
func (s *survey) flippedFaces(r *reader) (flipped []part21.Instance) {
	// Face n as it is stands at 2n, and turned over at 2n+1. Those that agree are joined.
	ways := survey{groups: make([]int32, 2*len(s.faces))}
	for n := range ways.groups {
		ways.groups[n] = int32(n)
	}
	for _, u := range s.uses {
		if u.times() == 2 && u.first != u.last {
			turn := int32(0)
			if u.forward != u.backward {
				turn = 1
			}
			ways.join(2*u.first, 2*u.last+turn)
			ways.join(2*u.first+1, 2*u.last+1-turn)
		}
	}
	camps := slices.Repeat([]camp{{box: geom.NoBox()}}, len(ways.groups))
	for n := range int32(len(s.faces)) {
		camps[ways.root(2*n)].faces++
	}
	for _, u := range s.uses {
		for _, point := range r.endPoints(u.side) {
			for _, face := range [...]int32{u.first, u.last} {
				own := &camps[ways.root(2*face)]
				own.box = own.box.With(point)
			}
		}
	}
	for n, face := range s.faces {
		if camps[ways.root(int32(2*n))].yieldsTo(camps[ways.root(int32(2*n+1))]) {
			flipped = append(flipped, face)
		}
	}
	return flipped
}
