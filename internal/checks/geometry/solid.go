package geometry

import (
	"fmt"
	"math"
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/geom/trim"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/brep"
	"github.com/steplint/steplint/internal/text/phrase"
)

// checkSolid judges the shells as wholes, unless an error in their faces would explain what it finds.
func (b *bodyChecker) checkSolid(rough brep.Skin) {
	if !b.g.Solid {
		return
	}
	for _, check := range []func(){func() { b.checkSides(rough) }, b.checkPiercings, b.checkVoids} {
		if !b.faulty {
			check()
		}
	}
}

func (b *bodyChecker) checkSides(skin brep.Skin) {
	const roughError = 0.02
	doubtful := func(s brep.ShellSkin) bool {
		return s.Closed && (s.Volume < 0 != s.Void || math.Abs(s.Volume) < roughError*s.Gross)
	}
	if !b.Run(insideOutSolid) || !slices.ContainsFunc(skin.Shells, doubtful) {
		return
	}
	for n, s := range b.g.Skin(trim.Exact).Shells {
		// A shell no thicker than its gaps has no side to speak of.
		if !s.Closed || s.Volume < 0 == s.Void || math.Abs(s.Volume) <= s.Area*b.widestGap() {
			continue
		}
		found := breach.Breach{Rule: insideOutSolid, Level: finding.Error, Place: breach.At(b.g.Shells[n].Instance), Message: insideOut(s.Volume)}
		if s.Void {
			found.Message = fmt.Sprintf("the void is inside out: its faces point into the material, so it would add %s where it should take them away", volume(s.Volume))
			found.Help = "reverse the orientation of the void's oriented_closed_shell"
		}
		found.Related = []breach.Related{{Place: breach.At(b.g.Instance), Message: "is the solid"}}
		b.report(found)
	}
}

func insideOut(signed float64) string {
	return fmt.Sprintf("the solid is inside out: every face points into the material, so its volume comes out as %s", volume(signed))
}

func volume(cubic float64) string { return phrase.Rounded(cubic, 4) + " mm³" }

func (b *bodyChecker) widestGap() float64 {
	widest := b.g.Uncertainty()
	for _, f := range b.g.Faces {
		widest = max(widest, f.Gap.Widest)
	}
	return widest
}

func (b *bodyChecker) checkPiercings() {
	if !b.Run(selfIntersection) {
		return
	}
	skin, piercings := trim.NewSkin(b.g.Faces), make([]trim.Piercing, len(b.g.Faces))
	exceeded := b.g.EachFace(func(n int, f *trim.Face, budget *geom.Budget) {
		if p := skin.Pierce(f, budget); !budget.Exceeded() {
			piercings[n] = p
		}
	})
	if exceeded > 0 {
		b.omit(selfIntersection, "solid", b.g.Instance, trim.ErrBudget)
	}
	var faults []fault
	for n, p := range piercings {
		if p.Depth > 0 {
			level := b.limits[selfIntersection].Scale().Level(p.Depth, max(p.Face.Box.Diagonal(), p.Pierced.Box.Diagonal()))
			faults = append(faults, fault{p.Face.ID, n, level, p.Depth, p.Point})
		}
	}
	b.reportWorst(selfIntersection, "face", faults, func(worst fault) breach.Breach {
		p := piercings[worst.index]
		subject := "the solid cuts through itself"
		if other := slices.Index(b.g.Faces, p.Pierced); b.shellOf(worst.index) != b.shellOf(other) {
			subject = "a void's shell cuts another shell of the solid"
		}
		return breach.Breach{
			Message: fmt.Sprintf("%s: this face passes at least %s through face %s, at %s", subject, length(p.Depth), b.label(p.Pierced.ID), place(p.Point)),
			Related: []breach.Related{{Place: at(p.Pierced.ID), Message: "is the face that it passes through"}},
			Marks:   &breach.Marks{Items: []part21.Instance{part21.Instance(p.Pierced.ID)}},
		}
	})
}

func (b *bodyChecker) shellOf(face int) int {
	return slices.IndexFunc(b.g.Shells, func(s brep.Shell) bool { return face < s.End })
}
