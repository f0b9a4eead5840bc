package diff

// This file puts into words how statements differ.

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/diff/content"
	"github.com/steplint/steplint/internal/diff/pair"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/property"
	"github.com/steplint/steplint/internal/text/phrase"
)

// note is a change that another may already explain.
type note struct {
	Change
	// echoes holds the subjects in which a change of the same part, that is no echo itself, makes this one needless.
	echoes []Subject
	// anyPart has a change of any part do so.
	anyPart bool
}

type notes struct {
	*comparison
	all []note
}

// add decides what a change may be an echo of.
func (n *notes) add(st *statement, subject Subject, kind Kind, label, message string) {
	s, own := st.side, note{Change: Change{Subject: subject, Kind: kind, Part: label, Message: message}}
	p, _ := property.At(s.r, st.Instance)
	switch {
	case p.Validation:
		own.echoes, own.anyPart = []Subject{Structure, Units, Shape, Placement, PMI, Appearance}, true
	case subject == PMI, subject == Shape && st.subject != Shape, st.Open && s.role(st.Instance) == asStyle:
		own.echoes = []Subject{subject}
	case slices.ContainsFunc(ties, func(entity string) bool { return s.r.Is(st.Instance, entity) }):
		own.echoes = []Subject{subject, PMI, Shape}
	}
	n.all = append(n.all, own)
}

// ties are the entities that only join or label others, and so come and go with them.
var ties = []string{
	"general_property_association", "property_definition_relationship", "item_identified_representation_usage", "shape_aspect_relationship",
	"id_attribute", "role_association", "approval_date_time", "approval_person_organization",
}

// report leaves out the echoes.
func (n *notes) report() {
	type place struct {
		subject Subject
		part    string
	}
	changed, anywhere := map[place]bool{}, map[Subject]bool{}
	for _, own := range n.all {
		if own.echoes == nil {
			n.changes = append(n.changes, own.Change)
		}
	}
	for _, change := range n.changes {
		changed[place{change.Subject, change.Part}], anywhere[change.Subject] = true, true
	}
	for _, own := range n.all {
		explains := func(s Subject) bool {
			return changed[place{s, own.Part}] || anywhere[s] && (own.anyPart || own.Part == "")
		}
		if own.echoes != nil && !slices.ContainsFunc(own.echoes, explains) {
			n.changes = append(n.changes, own.Change)
		}
	}
}

func (st *statement) label() string {
	p := st.part()
	switch {
	case p == nil:
		return ""
	case p.partner != nil && st.side.isOld:
		return p.partner.label
	}
	return p.label
}

func (n *notes) lone(st *statement, kind Kind) {
	s, what := st.side, st.side.title(st.Instance)
	if s.isBroken(st.Instance) {
		n.add(st, st.subject, NotCompared, st.label(), fmt.Sprintf("%s cannot be read in the %s file", what, which(s.isOld)))
		return
	}
	message := fmt.Sprintf("%s was %s", what, kind)
	if gist := s.gist(st.Instance); gist != "" {
		message += ": " + gist
	}
	n.add(st, st.subject, kind, st.label(), message)
}

// isBroken reports whether an instance has a syntax error, and so no values.
func (s *side) isBroken(i part21.Instance) bool {
	return s.Population.Signatures[s.Population.Signature(i)].Broken
}

func (n *notes) changed(old, st *statement) {
	// The day and the month of a date are two differences, but one change.
	seen := map[string]bool{}
	n.comparer.Differences(old.Node, st.Node, func(d content.Difference) {
		kind, last := Changed, d.Trail[len(d.Trail)-1]
		message := n.differenceWords(d)
		if n.old.isBroken(last.Old) || n.new.isBroken(last.New) {
			kind, message = NotCompared, fmt.Sprintf("%s is written differently, and cannot be read in the %s file", n.new.title(st.Instance), which(n.old.isBroken(last.Old)))
		}
		if !seen[message] {
			seen[message] = true
			subject, label := n.placeOf(st, d)
			n.add(st, subject, kind, label, message)
		}
	})
}

// placeOf returns the subject and the part of a difference. A statement may lead to something of another
// subject, as the picture of a tolerance leads to the tolerance, and the style of a curve to the curve.
func (n *notes) placeOf(st *statement, d content.Difference) (Subject, string) {
	holder := d.Trail[len(d.Trail)-1].New
	subject, own := st.subject, subjectOf[n.new.Subjects.Of(holder)]
	if len(d.Trail) > 1 && (own == PMI || own == Shape && st.in == nil || own == Properties && subject == Appearance) {
		subject = own
	}
	return subject, cmp.Or(st.label(), n.new.Products.Owner(holder))
}

func (n *notes) differenceWords(d content.Difference) string {
	root, last := d.Trail[0], d.Trail[len(d.Trail)-1]
	title := n.new.title(root.New)
	_, isProperty := property.At(n.new.r, root.New)
	// The nearest thing with a name is what a reader knows.
	named := title
	for k, step := range d.Trail {
		if before, after := n.old.shown(step.Old), n.new.shown(step.New); before != after && before != "" && after != "" && k > 0 {
			if name := n.new.name(step.New, itemName); isProperty && name != "" && !strings.Contains(title, quoted(name)) && quoted(name) != after {
				named = quoted(name) + " in " + title
			}
			return fmt.Sprintf("%s changed from %s to %s", named, before, after)
		}
		if !isProperty && k > 0 && n.new.ownName(step.New) != "" && !n.new.isGeometry(step.New) && n.new.r.Is(step.New, "representation_item") {
			named = n.new.title(step.New)
		}
	}
	switch {
	case n.new.isGeometry(last.New) && (!isProperty || len(d.Trail) > 3):
		return "the geometry of " + named + " changed"
	case d.Members.Old != nil || d.Members.New != nil:
		return n.membersWords(d, named)
	case d.Values == pair.Of[part21.Value]{}:
		before, after := n.old.title(last.Old), n.new.title(last.New)
		if before == after {
			return fmt.Sprintf("%s is now written as %s", before, phrase.A(n.new.entityName(last.New)))
		}
		return before + " became " + after
	}
	before, after := n.old.valueWords(d.Values.Old), n.new.valueWords(d.Values.New)
	what := "a value"
	if d.Attribute != "" {
		what = "the " + cmp.Or(attributeWords[n.new.role(last.New)][d.Attribute], strings.ReplaceAll(d.Attribute, "_", " "))
	}
	if n.new.role(last.New) != asVersion || d.Attribute != "id" {
		what += " of the " + n.new.entityWords(last.New)
	}
	if len(d.Trail) > 1 && (strings.HasPrefix(named, "the ") || subjectOf[n.new.Subjects.Of(last.New)] != Administration) && !strings.HasPrefix(named, "the "+n.new.entityWords(last.New)) {
		what += " in " + named
	}
	if before == after {
		return what + " changed"
	}
	return fmt.Sprintf("%s changed from %s to %s", what, before, after)
}

var attributeWords = map[role]map[string]string{asVersion: {"id": "revision"}}

func (n *notes) membersWords(d content.Difference, named string) string {
	var clauses []string
	list := func(s *side, verb string, members []part21.Value) {
		const mostNamed = 3
		var names []string
		for _, v := range members[:min(len(members), 64)] {
			names = append(names, s.valueWords(v))
		}
		slices.Sort(names)
		if len(members) > mostNamed {
			names = []string{phrase.Count(len(members), "item")}
		}
		if len(members) > 0 {
			clauses = append(clauses, verb+" "+phrase.List(names, "and", mostNamed))
		}
	}
	list(n.old, "lost", d.Members.Old)
	list(n.new, "gained", d.Members.New)
	return named + " " + strings.Join(clauses, " and ")
}
