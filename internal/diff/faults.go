package diff

import (
	"slices"

	"github.com/steplint/steplint/internal/diff/pair"
	"github.com/steplint/steplint/internal/geom/trim"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/text/phrase"
)

// faults names what is wrong with the old bodies and with the new. Faces in the same places may still reach an importer
// as another shape, if one file has a fault that the other lacks. Pcurves take long, and are only worth it in that case.
func (c *comparison) faults(before, after built, samePlaces bool) pair.Of[string] {
	olds, news := c.old.faults(before), c.new.faults(after)
	if samePlaces {
		// Many exporters write no pcurves, so one file's cannot always be set against the other's.
		oldCount, oldAstray := c.old.pcurves(before)
		newCount, newAstray := c.new.pcurves(after)
		astray := func(count int) string { return phrase.Count(count, "edge") + " drawn out of place on a surface" }
		if oldAstray > newAstray && newCount > 0 {
			olds = append(olds, astray(oldAstray))
		}
		if newAstray > oldAstray && oldCount > 0 {
			news = append(news, astray(newAstray))
		}
	}
	return pair.Of[string]{Old: phrase.List(olds, "and", len(olds)), New: phrase.List(news, "and", len(news))}
}

func (s *side) pcurves(all built) (count, astray int) {
	for _, g := range all.bodies {
		own, ownAstray := s.Shapes.Pcurves(g, 10*g.Slack)
		count, astray = count+own, astray+ownAstray
	}
	return count, astray
}

func (s *side) faults(all built) (found []string) {
	note := func(is bool, what string) {
		if is && !slices.Contains(found, what) {
			found = append(found, what)
		}
	}
	seen := map[part21.Instance]bool{}
	for _, g := range all.bodies {
		note(s.node(g.Body, g.Instance).Damaged(s.Damage(), seen), "a value that is wrong")
		note(g.Disordered, "edges out of order")
		for _, shell := range g.Shells {
			note(g.Solid && !shell.Balanced, "faces that do not meet")
		}
		for _, f := range g.Faces {
			note(f.Flaw.Kind != trim.Sound, "a face with faulty loops")
			note(f.Gap.Widest > 10*g.Slack, "an edge that is off its face")
		}
		for _, e := range g.Edges {
			note(e.Stray > 10*g.Slack, "a vertex that is off its edge")
		}
	}
	slices.Sort(found)
	return found
}
