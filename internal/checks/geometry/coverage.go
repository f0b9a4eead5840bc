package geometry

import (
	"errors"
	"fmt"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/brep"
	"github.com/steplint/steplint/internal/text/phrase"
)

// allRules stands for those that a face which is not evaluated escapes.
const allRules = "geometry/*"

// omission is some things that a rule gave no verdict on, for one reason.
type omission struct {
	cause
	first part21.Instance
	count int
}

type cause struct {
	rule, noun string
	reason     error
}

// cover counts the faces, and says which were not evaluated and why.
func (c *checker) cover(verdicts []*verdict) {
	var omissions []omission
	for _, v := range verdicts {
		c.outcome.Faces, c.outcome.FacesEvaluated = c.outcome.Faces+v.faces, c.outcome.FacesEvaluated+v.evaluated
		omissions = append(omissions, v.omissions...)
	}
	if loose := c.Shapes.LooseSurfaces(); len(loose) > 0 {
		c.outcome.Faces += len(loose)
		omissions = append(omissions, omission{cause{allRules, "surface", errLoose}, loose[0], len(loose)})
	}
	c.admit(omissions)
}

var errLoose = errors.New("a surface in a plain set of geometry has no edges to check")

// admit lists each cause once.
func (c *checker) admit(omissions []omission) {
	var merged []omission
	positions := map[cause]int{}
	for _, o := range omissions {
		if errors.Is(o.reason, brep.ErrReported) {
			c.outcome.Skipped += o.count
		} else if n, known := positions[o.cause]; known {
			merged[n].count += o.count
		} else {
			positions[o.cause], merged = len(merged), append(merged, o)
		}
	}
	for _, o := range merged {
		reason := fmt.Sprintf("the %s %s was passed over, because %v", o.noun, c.Population.Label(o.first), o.reason)
		if o.count > 1 {
			reason = fmt.Sprintf("%s were passed over, such as %s, because %v", phrase.Count(o.count, o.noun), c.Population.Label(o.first), o.reason)
		}
		c.outcome.NotEvaluated = append(c.outcome.NotEvaluated, finding.NotEvaluated{Rule: o.rule, Reason: reason})
	}
}
