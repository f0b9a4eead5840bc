package levels

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/express"
)

// badNumbers are the faults of syntax that spoil one value, and leave the rest of the file readable.
var badNumbers = []string{"syntax/malformed-real", "syntax/not-a-number", "syntax/out-of-range"}

// IsOfTheFile reports whether a rule is about the text or the header, whichever instance breaks it.
func IsOfTheFile(rule string) bool {
	return strings.HasPrefix(rule, "header/") || strings.HasPrefix(rule, "syntax/") && !slices.Contains(badNumbers, rule)
}

func listedSubject(rule string) finding.Affects {
	for subject, patterns := range load().Subjects {
		if matches(patterns, rule) {
			return subject
		}
	}
	if IsOfTheFile(rule) {
		return finding.AffectsFile
	}
	return 0
}

func (g *Grader) affects(p *plan, b *breach.Breach) finding.Affects {
	switch {
	case p.subject != 0:
		return p.subject
	case b.Instance == part21.None && p.content:
		return finding.AffectsStructure
	case b.Instance == part21.None:
		return cmp.Or(p.named, familySubjects[p.family], finding.AffectsFile)
	}
	subject := g.m.Subjects.Of(b.Instance)
	switch {
	case p.family == "pmi" && subject != finding.AffectsAppearance:
		return finding.AffectsPMI
	case p.family == "geometry" && subject == finding.AffectsProperties:
		// A stated volume or centroid is evidence about the shape.
		return finding.AffectsShape
	case p.family == "global" && p.Bent && !g.m.Subjects.IsContent(b.Instance):
		return max(subject, p.named)
	case p.family == "structure" || p.family == "custom":
		return max(subject, g.ofValue(b))
	}
	return subject
}

var familySubjects = map[string]finding.Affects{
	"global": finding.AffectsShape, "geometry": finding.AffectsShape,
	"topology": finding.AffectsShape, "pmi": finding.AffectsPMI, "mapping": finding.AffectsStructure,
}

// meaningfulTexts are those that a program acts on. Any other text is a name or a remark.
var meaningfulTexts = []string{"datum.identification", "datum_target.target_id", "identification_assignment.assigned_id", "limits_and_fits.*"}

// ofValue returns the subject of the value that a breach marks, where its type gives it one.
func (g *Grader) ofValue(b *breach.Breach) finding.Affects {
	a := g.marked(b)
	if a == nil || g.m.Subjects.IsContent(b.Instance) && a.Name != "name" && a.Name != "description" {
		return 0
	}
	t := a.Type
	for t.Element != nil {
		t = t.Element
	}
	switch {
	case t.Kind == express.String && !matches(meaningfulTexts, g.attribute(b)):
		return finding.AffectsProperties
	case t.Kind == express.EntityRef && b.Rule != "structure/wrong-type":
		// A product is still imported if it lacks its context, but not if its record has another form.
		if subject, _ := g.m.Subjects.OfEntity(t.Entity); subject == finding.AffectsAdministration {
			return subject
		}
	}
	return 0
}

var word = regexp.MustCompile(`\w+`)

// namedIn returns the least serious subject of the entities that a global rule names, and whether
// one is content. A rule that asks for the approval of each product is about approvals.
func (g *Grader) namedIn(text string) (named finding.Affects, content bool) {
	text = strings.ToLower(text)
	for _, name := range word.FindAllString(text, -1) {
		// Words such as "name" and "role" are attributes here, even if a schema has such an entity.
		if e := g.p.Schema.Entity(name); e != nil && (strings.Contains(name, "_") || strings.Contains(text, "("+name)) {
			// Every entity that has no other subject counts as a property, so that says nothing of the rule.
			if subject, isContent := g.m.Subjects.OfEntity(e); subject != finding.AffectsProperties {
				named, content = max(named, subject), content || isContent
			}
		}
	}
	return named, content
}
