package rulebook

import (
	"slices"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/checks/levels"
	"github.com/steplint/steplint/internal/rego/policy"
)

// Grade is the level of those breaches of a rule that meet a condition.
type Grade struct {
	Level finding.Level `json:"level"`
	// Where is the condition. It is empty in a rule's last grade, which takes all other breaches.
	Where  string `json:"where,omitempty"`
	Reason string `json:"reason"`
}

// Recommended returns the levels of a rule's breaches under the recommended profile.
func (e Entry) Recommended() []Grade {
	switch {
	case e.Private:
		return []Grade{{Level: e.Level, Reason: "The rule comes from a private schema, not a published standard, so steplint cannot judge whether breaking it is harmless."}}
	case bySize[e.ID] != nil:
		return bySize[e.ID]
	case e.Module:
		return []Grade{{Level: e.Level, Reason: "It is a rule of one of the five modules that steplint enforces, and no profile lowers those."}}
	}
	var grades []Grade
	for _, exception := range levels.For(e.ID) {
		if exception.Level < e.Level {
			grades = append(grades, Grade{Level: exception.Level, Where: exception.When.Text, Reason: exception.Reason})
			if exception.When.Text == "" {
				return grades
			}
		}
	}
	switch {
	case levels.SetsOwnLevel(e.ID), levels.IsOfTheFile(e.ID):
		return append(grades, Grade{Level: e.Level, Reason: e.ownReason()})
	case e.Content && family(e.ID) != "structure":
		return append(grades, Grade{Level: e.Level, Reason: "The rule is about what files of this schema exist to carry, so the receiver may lose some of their content."})
	case e.Bent:
		return append(grades, Grade{Level: finding.Note, Reason: levels.ReasonBent})
	}
	if where := levels.Conditions[e.ID]; where != "" {
		grades = append(grades, Grade{Level: finding.Note, Where: where, Reason: levels.ReasonBent})
	}
	return slices.Concat(grades, byConsequence)
}

// byConsequence are the grades of a rule whose breach loses a value.
var byConsequence = []Grade{
	{Level: finding.Note, Where: "nothing in the model uses the entry", Reason: "Programs pass over such an entry."},
	{
		Level: finding.Warning, Where: "the value is a name or a property, a part of a colour or a view, or administrative data",
		Reason: "The receiver may lose it, but gets the shape, the assembly and the tolerances.",
	},
	{Level: finding.Error, Reason: "The receiver will get the shape, the assembly or a tolerance wrong."},
}

func (e Entry) ownReason() string {
	switch {
	case family(e.ID) == "custom":
		return "This is a house rule, one of your team's own, and its author chose the level."
	case family(e.ID) == policy.ReadyMade:
		return "This is a ready-made house rule, which states a demand of your own team."
	case levels.IsOfTheFile(e.ID) && e.Level == finding.Error:
		return "A program may be unable to read the file, or this part of it."
	case e.Level == finding.Error:
		return "A program that imports the file will lose or distort part of the model."
	}
	return "Programs can usually import such a file, but it may not say what its author meant."
}

// levelUnder names the levels that settings give a rule, such as "warning", "note/error" or "off".
func (e Entry) levelUnder(settings checks.Settings) string {
	switch {
	case e.Dormant || !settings.Runs(e.ID):
		return "off"
	case settings.Level(e.ID) != 0:
		return settings.Level(e.ID).String()
	case settings.Profile == checks.Strict && family(e.ID) == "topology" && bySize[e.ID] != nil:
		return Span([]Grade{{Level: e.Level}, large})
	case settings.Profile == checks.Strict && bySize[e.ID] == nil:
		return e.Level.String()
	}
	return Span(e.Recommended())
}

// Span names the least and the greatest of some grades' levels.
func Span(grades []Grade) string {
	least, greatest := finding.Error, finding.Note
	for _, grade := range grades {
		least, greatest = min(least, grade.Level), max(greatest, grade.Level)
	}
	if least == greatest {
		return least.String()
	}
	return least.String() + "/" + greatest.String()
}
