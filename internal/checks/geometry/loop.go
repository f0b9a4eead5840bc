package geometry

import (
	"errors"
	"fmt"
	"math"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/geom/trim"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/brep"
)

var flawRules = map[trim.FlawKind]string{
	trim.Against: faceAgainstLoop, trim.InFace: faceAgainstLoop, trim.Crossing: crossingLoops, trim.Outside: misplacedLoop, trim.InHole: misplacedLoop,
}

// checkLoops also accounts for the faces that are not evaluated.
func (b *bodyChecker) checkLoops(shell brep.Shell) {
	faults := map[string][]fault{}
	disputed := b.disputed(shell)
	for n := shell.First; n < shell.End; n++ {
		f, failure := b.g.Faces[n], b.g.Failures[n]
		_, freeform := f.Surface.(geom.Freeform)
		switch rule := flawRules[f.Flaw.Kind]; {
		case errors.Is(failure, trim.ErrUnbounded) && !freeform && shell.Closed && !disputed && !b.blamed[n]:
			faults[misplacedLoop] = append(faults[misplacedLoop], fault{f.ID, n, finding.Error, f.Box.Diagonal(), f.Somewhere()})
		case failure != nil:
			if b.blamed[n] || disputed && errors.Is(failure, trim.ErrUnbounded) {
				failure = brep.ErrReported
			}
			b.omit(allRules, "face", part21.Instance(f.ID), failure)
			continue
		case rule == "" || b.blamed[n] || disputed && f.Flaw.Kind != trim.Crossing:
		default:
			across := f.Box.Diagonal()
			if f.Flaw.Kind == trim.Against {
				// It is always all of its face.
				across = math.Inf(1)
			}
			level := b.limits[rule].Scale().Level(f.Flaw.Width, across)
			if rule == faceAgainstLoop && !b.g.Solid {
				// A surface has no material behind it, so importers lose nothing but its side.
				level = min(level, finding.Warning)
			}
			faults[rule] = append(faults[rule], fault{f.ID, n, level, f.Flaw.Width, f.Flaw.Point})
		}
		b.evaluated++
	}
	// An edge that goes astray crosses one loop and leaves another outside, so the first of these that has an error explains the rest.
	for _, rule := range []string{crossingLoops, misplacedLoop, faceAgainstLoop} {
		before := len(b.breaches)
		b.reportWorst(rule, "face", faults[rule], func(worst fault) breach.Breach { return b.describeFlaw(b.g.Faces[worst.index]) })
		if len(b.breaches) > before && b.breaches[before].Level == finding.Error && b.Run(rule) && b.touch(faults, rule) {
			break
		}
	}
}

// touch reports whether each face with another fault shares an edge with one that breaks a rule.
func (b *bodyChecker) touch(faults map[string][]fault, rule string) bool {
	breaking := map[*trim.Face]bool{}
	for _, f := range faults[rule] {
		breaking[b.g.Faces[f.index]] = true
	}
	for other, own := range faults {
		for k := 0; other != rule && k < len(own); k++ {
			if !b.g.Faces[own[k].index].HasEdge(func(e *trim.Edge) bool { return breaking[e.Faces[0]] || breaking[e.Faces[1]] }) {
				return false
			}
		}
	}
	return true
}

func (b *bodyChecker) describeFlaw(f *trim.Face) (found breach.Breach) {
	flaw := f.Flaw
	where, width := place(flaw.Point), length(flaw.Width)
	relate := func(loop *trim.Loop, message string) {
		if loop != nil {
			found.Related = append(found.Related, breach.Related{Place: at(loop.ID), Message: message})
		}
	}
	switch flaw.Kind {
	case trim.Sound:
		found.Message = fmt.Sprintf("the face's loops leave it without an end: they go round its %s, and nothing closes the other side, at %s",
			surfaceName(f.Surface), place(f.Somewhere()))
	case trim.Against:
		found.Message = "the face's normal contradicts the way that its loop runs, at " + where
	case trim.InFace:
		found.Message = "an inner loop of the face runs the same way as the outer one, and so makes no hole, at " + where
		found.Help = "reverse the orientation of the inner face_bound"
		relate(flaw.Loop, "is that loop")
	case trim.Outside:
		found.Message = fmt.Sprintf("an inner loop of the face lies outside the outer one: a hole %s wide, at %s", width, where)
		relate(flaw.Loop, "is that loop")
	case trim.InHole:
		found.Message = fmt.Sprintf("an inner loop of the face lies inside another: a hole %s wide in a hole, at %s", width, where)
		relate(flaw.Loop, "is the loop inside")
		relate(flaw.Other, "is the loop around it")
	case trim.Crossing:
		found.Message = fmt.Sprintf("%s at %s, and the overlap is %s wide", crossing(f), where, width)
		if relate(flaw.Loop, "is the loop that crosses"); flaw.Other != flaw.Loop {
			relate(flaw.Other, "is the loop that it crosses")
		}
	}
	return found
}

func crossing(f *trim.Face) string {
	outer, longest := &f.Loops[0], math.Inf(-1)
	for n := range f.Loops {
		if size := f.Loops[n].Box().Diagonal(); size > longest {
			outer, longest = &f.Loops[n], size
		}
	}
	switch {
	case f.Flaw.Loop == f.Flaw.Other:
		return "a loop of the face crosses itself"
	case f.Flaw.Loop == outer || f.Flaw.Other == outer:
		return "an inner loop of the face crosses the outer one"
	}
	return "two inner loops of the face cross"
}
