package geometry

import (
	"cmp"
	"errors"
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

// verdict is what is kept of a body once it is checked.
type verdict struct {
	breaches []breach.Breach
	// faulty marks a body with an error, here or in its topology. Nothing more is said of it.
	faulty bool
	// rough and box are good enough to compare bodies by.
	rough brep.Measures
	box   geom.Box

	faces, evaluated int
	omissions        []omission
}

// bodyChecker is the check of one body. Several run at a time.
type bodyChecker struct {
	*checker
	*verdict
	g *brep.Geometry
	// blamed marks the faces that have an error already.
	blamed []bool
}

func (c *checker) checkBody(g *brep.Geometry) *verdict {
	b := &bodyChecker{checker: c, verdict: &verdict{faces: g.Body.Faces, box: g.Box()}, g: g, blamed: make([]bool, len(g.Faces))}
	skin := g.Skin(trim.Rough)
	b.rough = skin.Measures(g.Body)
	switch {
	case g.Failure != nil:
		b.omit(allRules, "body", g.Instance, g.Failure)
	case g.Triangles != nil:
		b.evaluated = b.faces
		b.checkTriangles(skin)
	default:
		b.faces = len(g.Faces)
		for _, shell := range g.Shells {
			b.faulty = b.faulty || b.disputed(shell)
			b.checkGaps(shell)
			b.checkLoops(shell)
		}
		b.checkSolid(skin)
		for n := 0; n < len(g.Shells) && !b.faulty; n++ {
			b.checkSizes(g.Shells[n], skin)
		}
	}
	return b.verdict
}

// disputed reports whether the checks of topology find that a shell's loops disagree. Any of them may be the wrong one.
func (b *bodyChecker) disputed(shell brep.Shell) bool {
	return b.g.Disordered || shell.Closed && !shell.Balanced
}

func (b *bodyChecker) omit(rule, noun string, i part21.Instance, reason error) {
	if b.Run(rule) || rule == allRules {
		b.omissions = append(b.omissions, omission{cause{rule, noun, reason}, i, 1})
	}
}

var errSwitchedOff = errors.New("it breaks a rule that is switched off, and the later rules would only echo that fault")

func (b *bodyChecker) report(found breach.Breach) {
	if found.Level == finding.Error && !b.faulty && !b.Run(found.Rule) {
		b.omit(allRules, "body", b.g.Instance, errSwitchedOff)
	}
	b.breaches = append(b.breaches, found)
	b.faulty = b.faulty || found.Level == finding.Error
}

func (c *checker) label(id int32) string { return c.Population.Label(part21.Instance(id)) }

func at(id int32) breach.Place { return breach.At(part21.Instance(id)) }

// fault is one case of a breach. An exporter that makes one makes many, so those of a shell are reported together.
type fault struct {
	// id is the face or edge, and index its position in the body.
	id    int32
	index int
	level finding.Level
	// size is in millimetres. Where less is worse, it is negative.
	size  float64
	point geom.Vector
}

// reportWorst reports the worst of some faults, and lists the others of its level. describe gives the rest of a breach.
func (b *bodyChecker) reportWorst(rule, noun string, faults []fault, describe func(fault) breach.Breach) {
	if len(faults) == 0 {
		return
	}
	// The place breaks a tie, so that the order of the file does not.
	coarse := func(x float64) float32 { return math.Float32frombits(math.Float32bits(float32(x)) &^ 0xfff) }
	slices.SortStableFunc(faults, func(a, b fault) int {
		return cmp.Or(cmp.Compare(b.level, a.level), cmp.Compare(coarse(b.size), coarse(a.size)),
			cmp.Compare(a.point.X, b.point.X), cmp.Compare(a.point.Y, b.point.Y), cmp.Compare(a.point.Z, b.point.Z))
	})
	worst := faults[0]
	others := slices.DeleteFunc(faults[1:], func(f fault) bool { return f.level != worst.level })
	found := describe(worst)
	found.Rule, found.Place, found.Level, found.Key = rule, at(worst.id), worst.level, worst.level.String()
	found.Message += alsoIn(len(others), noun)
	if found.Marks == nil {
		found.Marks = &breach.Marks{}
	}
	// A face that is the wrong way round is so everywhere.
	if rule != faceAgainstLoop {
		found.Marks.Lines = []geom.Segment{{From: worst.point, To: worst.point}}
	}
	for _, f := range faults[:min(1+len(others), breach.MostMarks)] {
		found.Marks.Items = append(found.Marks.Items, part21.Instance(f.id))
	}
	for _, f := range breach.Listed(&found, others) {
		message := fmt.Sprintf("has it too, by %s at %s", length(math.Abs(f.size)), place(f.point))
		if f.size < 0 {
			message = fmt.Sprintf("measures %s, at %s", length(-f.size), place(f.point))
		}
		found.Related = append(found.Related, breach.Related{Place: at(f.id), Message: message})
	}
	b.report(found)
}

func alsoIn(others int, noun string) string {
	if others == 0 {
		return ""
	}
	return fmt.Sprintf("; %s %s the same fault", phrase.Count(others, "more "+noun), phrase.Agree(others, "has", "have"))
}

func length(millimetres float64) string { return phrase.Rounded(millimetres, 3) + " mm" }

// place gives a point in the part's own coordinates.
func place(p geom.Vector) string { return phrase.Point(p.X, p.Y, p.Z) }
