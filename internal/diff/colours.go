package diff

import (
	"cmp"
	"maps"
	"slices"

	"github.com/steplint/steplint/internal/diff/pair"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/appearance"
	"github.com/steplint/steplint/internal/text/phrase"
)

// paint is a colour, or none.
type paint struct {
	appearance.Colour
	has bool
}

func newPaint(colour appearance.Colour, has bool) paint { return paint{colour, has} }

func (p paint) String() string {
	if !p.has {
		return "none"
	}
	return p.Colour.String()
}

// like allows one step, since noise may tip a value such as 0.5 over to the next.
func (p paint) like(other paint) bool {
	near := func(a, b uint8) bool { return max(a, b)-min(a, b) <= 1 }
	return p.has == other.has && near(p.Red, other.Red) && near(p.Green, other.Green) && near(p.Blue, other.Blue) && near(p.Transparency, other.Transparency)
}

// painted is a face or a use with its colour.
type painted struct {
	token uint64
	paint
}

// colours compares those that the faces show, whether they have them from their body or of their own.
func (c *comparison) colours() {
	if len(c.old.r.Extent("styled_item"))+len(c.new.r.Extent("styled_item")) == 0 {
		return
	}
	for _, old := range c.old.parts {
		p := old.partner
		if p == nil {
			continue
		}
		faces := c.new.paintedFaces(p)
		for change, count := range repainted(c.old.paintedFaces(old), faces) {
			what := "the colour"
			if count < len(faces) {
				what += " of " + phrase.Number(count) + " of its " + phrase.Count(len(faces), "face")
			}
			c.report(Appearance, Changed, p.label, "%s changed from %v to %v", what, change.Old, change.New)
		}
		for _, u := range p.uses {
			if u.partner != nil {
				before, after := newPaint(c.old.Appearance().OfOccurrence(u.partner.Occurrence)), newPaint(c.new.Appearance().OfOccurrence(u.Occurrence))
				if !before.like(after) {
					c.report(Appearance, Changed, p.label, "the colour of %s changed from %v to %v", useWords(u, c.new.useName(u)), before, after)
				}
			}
		}
	}
}

func (s *side) paintedFaces(p *part) (all []painted) {
	for _, b := range p.bodies {
		faces := s.Shapes.FacesOf(b)
		if len(faces) == 0 {
			faces = []part21.Instance{b.Instance}
		}
		for _, face := range slices.DeleteFunc(faces, func(face part21.Instance) bool { return face == part21.None }) {
			var token uint64
			if d := s.pieceAnchor(b, face); !d.Gone {
				token = d.Exact
			}
			all = append(all, painted{token, newPaint(s.Appearance().OfFace(b, face))})
		}
	}
	return all
}

// repainted counts the faces that go from each colour to another.
func repainted(olds, news []painted) map[pair.Of[paint]]int {
	s, counts := pair.Among(olds, news), map[pair.Of[paint]]int{}
	pair.By(s, func(p painted) painted { return p })
	if len(s.Old)+len(s.New) == 0 {
		return nil
	}
	for _, side := range [][]painted{s.Old, s.New} {
		slices.SortFunc(side, func(a, b painted) int { return cmp.Compare(a.String(), b.String()) })
	}
	pair.By(s, func(p painted) uint64 { return p.token })
	// Where a face is split in two, both halves are compared with the whole.
	known := map[uint64]pair.Of[painted]{}
	for _, p := range s.Pairs {
		known[p.New.token], counts[pair.Of[paint]{Old: p.Old.paint, New: p.New.paint}] = p, counts[pair.Of[paint]{Old: p.Old.paint, New: p.New.paint}]+1
	}
	delete(known, 0)
	for _, half := range s.New {
		if p, split := known[half.token]; split {
			counts[pair.Of[paint]{Old: p.Old.paint, New: half.paint}]++
		}
	}
	for _, half := range s.Old {
		if p, split := known[half.token]; split && half.paint != p.Old.paint {
			counts[pair.Of[paint]{Old: half.paint, New: p.New.paint}]++
		}
	}
	maps.DeleteFunc(counts, func(p pair.Of[paint], _ int) bool { return p.Old.like(p.New) })
	return counts
}
