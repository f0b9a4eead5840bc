package unique

import (
	"fmt"
	"math"
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/text/phrase"
)

const maxRelated = 5

// cardinality is what an inverse attribute demands of the users of an instance.
type cardinality struct {
	user        *dictionary.Entity
	least, most int
	// bag counts a user once for each reference that it holds.
	bag      bool
	computed bool
}

func cardinalityOf(a *dictionary.Attribute) cardinality {
	t := a.Type
	if !t.Kind.IsAggregate() {
		return cardinality{user: t.Entity, least: 1, most: 1}
	}
	result := cardinality{user: t.Element.Entity, least: t.Low.Value, most: math.MaxInt, bag: t.Kind == express.Bag}
	if t.High.Known {
		result.most = t.High.Value
	}
	result.computed = !t.Low.Known && t.Low.Expr != nil || !t.High.Known && t.High.Expr != nil
	return result
}

// constrains reports whether a is an inverse attribute that a population can break.
func constrains(a *dictionary.Attribute) bool {
	if a.Kind != dictionary.Inverse || a.For == nil {
		return false
	}
	want := cardinalityOf(a)
	return want.user != nil && (want.least > 0 || want.most < math.MaxInt || want.computed)
}

func (want cardinality) String() string {
	switch {
	case want.least == want.most:
		return fmt.Sprint("exactly ", want.most)
	case want.most == math.MaxInt:
		return fmt.Sprint("at least ", want.least)
	case want.least == 0:
		return fmt.Sprint("at most ", want.most)
	}
	return fmt.Sprintf("%d to %d", want.least, want.most)
}

func (c *checker) checkInverse(a *dictionary.Attribute) {
	want := cardinalityOf(a)
	if want.computed {
		reason := "its bounds are computed for each instance"
		c.outcome.NotEvaluated = append(c.outcome.NotEvaluated, finding.NotEvaluated{Rule: inverseID(a), Reason: reason})
		return
	}
	c.outcome.Evaluated++
	c.outcome.Rules = append(c.outcome.Rules, inverseRule(a))
	lost := want.least > 0 && c.mayHaveLostUser(want.user, a.For)
	var users []population.Use
	for _, i := range c.p.Extent(a.Entity) {
		var unsure bool
		users, unsure = c.appendUsers(users[:0], i, a.For, want)
		switch {
		case len(users) >= want.least && len(users) <= want.most:
		case c.brokenToo(i, a, len(users)):
		case len(users) < want.least && (unsure || lost || c.p.HasHiddenUsers(i) || c.p.Shape(i).Signature.Broken):
			c.outcome.Skipped++
		case c.found.Takes(inverseID(a)):
			c.report(i, a, want, users)
		}
	}
}

// appendUsers appends the uses that count towards the inverse, and reports
// whether an instance that cannot be read refers to i too.
func (c *checker) appendUsers(users []population.Use, i part21.Instance, role *dictionary.Attribute, want cardinality) (_ []population.Use, unsure bool) {
	for _, use := range c.p.Uses(i) {
		shape := c.p.Shape(use.User)
		switch {
		case shape.Foreign || shape.Slots[use.Slot].Attribute == nil:
			unsure = true
		case shape.Slots[use.Slot].Attribute != role:
		case !shape.Is(want.user):
			unsure = unsure || !shape.Known
		case want.bag || len(users) == 0 || users[len(users)-1].User != use.User:
			users = append(users, use)
		}
	}
	return users, unsure
}

// mayHaveLostUser reports whether a reference in the role may be missing for a
// cause that is reported, or may be held by a value that only the evaluator sees.
func (c *checker) mayHaveLostUser(user *dictionary.Entity, role *dictionary.Attribute) bool {
	if c.p.Truncated || role.Kind != dictionary.Explicit {
		return true
	}
	for _, shape := range c.p.Shapes {
		if !shape.Is(user) || len(shape.Instances) == 0 {
			continue
		}
		slot := shape.Slot(role)
		if slot >= 0 && (shape.Slots[slot].Derived || slices.ContainsFunc(shape.Instances, func(i part21.Instance) bool { return c.damage.Has(i, slot) })) {
			return true
		}
	}
	return false
}

// brokenToo reports whether a subtype of the instance redeclares the inverse
// for the same users, with bounds that count breaks: that rule then speaks.
func (c *checker) brokenToo(i part21.Instance, a *dictionary.Attribute, count int) bool {
	return slices.ContainsFunc(c.p.Shape(i).Declarations(a.Origin), func(narrower *dictionary.Attribute) bool {
		if narrower == a || !narrower.Entity.Is(a.Entity) || !constrains(narrower) {
			return false
		}
		want := cardinalityOf(narrower)
		return count < want.least || count > want.most && want.user == cardinalityOf(a).user
	})
}

func (c *checker) report(i part21.Instance, a *dictionary.Attribute, want cardinality, users []population.Use) {
	count := "none does"
	if len(users) == 1 {
		count = "only one does"
	} else if len(users) > 1 {
		count = fmt.Sprint(len(users), " do")
	}
	verb := "must"
	if want.least == 0 {
		verb = "may"
	}
	b := breach.Breach{
		Rule: inverseID(a), Place: breach.At(i),
		Message: fmt.Sprintf("%s %s %s refer to this %s through %s, but %s", want, want.user.Name, verb, a.Entity.Name, a.For.Name, count),
		Key:     KeyTooFew,
		Help:    "refer to it from " + phrase.A(want.user.Name) + ", or leave it out",
	}
	if len(users) > want.most {
		b.Key, b.Help = KeyTooMany, "remove the surplus, or give each "+want.user.Name+" "+phrase.A(a.Entity.Name)+" of its own"
	}
	for _, use := range users[:min(len(users), maxRelated)] {
		b.Related = append(b.Related, breach.Related{Place: breach.At(use.User, int(use.Slot)), Message: "refers to it"})
	}
	c.found.Add(b)
}
