package levels

import (
	"cmp"
	"slices"
	"strings"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model"
)

// Graded is a breach with what it affects, and its level.
type Graded struct {
	*breach.Breach
	Level   finding.Level
	Affects finding.Affects
	// SchemaFault marks a breach that no sender can mend.
	SchemaFault bool
	// Lowered says why the level is below that of the strict profile, if it is.
	Lowered string
}

// Grader grades the breaches of one population.
type Grader struct {
	facts
	rules map[string]finding.Rule
	// modules picks the formal rules of the five modules.
	modules breach.Filter
	plans   map[string]*plan
}

// plan is what the breaches of one rule share.
type plan struct {
	finding.Rule
	family     string
	exceptions []Exception
	// subject is that of all the rule's breaches, or 0. named is the least serious that a global rule's text names.
	subject, named finding.Affects
	// content marks a global rule about content, and fixed a rule whose level no profile changes.
	content, fixed bool
}

// New returns a Grader for breaches of some rules.
func New(m *model.Model, rules map[string]finding.Rule, modules breach.Filter) *Grader {
	return &Grader{facts: newFacts(m), rules: rules, modules: modules, plans: map[string]*plan{}}
}

// SetsOwnLevel reports whether a rule is one of ours that judges the harm itself, and not a rule of a standard.
func SetsOwnLevel(rule string) bool {
	family, _, _ := strings.Cut(rule, "/")
	return !slices.Contains([]string{"syntax", "header", "structure", "where", "global", "unique", "inverse"}, family)
}

func (g *Grader) plan(rule string) *plan {
	p := g.plans[rule]
	if p == nil {
		p = &plan{Rule: g.rules[rule], exceptions: For(rule), subject: listedSubject(rule)}
		p.family, _, _ = strings.Cut(rule, "/")
		// The authors of a private schema mean their rules.
		p.fixed = g.modules(rule) || !g.m.Choice.Published && !SetsOwnLevel(rule) && p.family != "syntax" && p.family != "header"
		if p.family == "global" {
			p.named, p.content = g.namedIn(p.Text)
		}
		g.plans[rule] = p
	}
	return p
}

// Strict returns a breach with what it affects, at the level of the strict profile.
func (g *Grader) Strict(b *breach.Breach) Graded {
	p := g.plan(b.Rule)
	return Graded{Breach: b, Level: cmp.Or(b.Level, p.Level, finding.Error), Affects: g.affects(p, b)}
}

// Lower gives breaches their levels under the recommended profile.
func (g *Grader) Lower(breaches []Graded) {
	for i := range breaches {
		b := &breaches[i]
		if level, reason := g.level(b); level < b.Level {
			b.Level, b.Lowered = level, reason
		}
	}
	adoptLevels(breaches, func(rule string) bool { return g.plan(rule).fixed })
}

func (g *Grader) level(b *Graded) (finding.Level, string) {
	p := g.plan(b.Rule)
	if p.fixed {
		return b.Level, ""
	}
	level, reason := g.byConsequence(p, b)
	for _, e := range p.exceptions {
		if e.Level <= level && e.When.holds(&g.facts, b) {
			b.SchemaFault = e.SchemaFault
			return e.Level, e.Reason
		}
	}
	return level, reason
}

func (g *Grader) byConsequence(p *plan, b *Graded) (finding.Level, string) {
	measures := p.family == "geometry" || p.family == "topology"
	switch {
	case measures && b.Affects >= finding.AffectsAppearance:
	case SetsOwnLevel(b.Rule):
		return b.Level, ""
	case g.isBent(p, b):
		return finding.Note, ReasonBent
	case p.family == "structure" && g.isOfModule(b.Instance):
		return b.Level, ""
	}
	return IfLost(b.Affects), reasonsIfLost[b.Affects]
}

// moduleEntities are those of the five modules that would otherwise count as administration or as properties.
var moduleEntities = []string{"certification_assignment", "class_usage_effectivity_context_assignment"}

func (g *Grader) isOfModule(i part21.Instance) bool {
	return g.declaresModule || slices.ContainsFunc(moduleEntities, func(entity string) bool { return g.is(i, entity) })
}
