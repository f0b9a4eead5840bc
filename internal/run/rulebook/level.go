package rulebook

import (
	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/checks/levels"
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
	var grades []Grade
	if e.Private {
		return []Grade{{Level: e.Level, Reason: "The rule comes from a private schema, not a published standard, so steplint cannot judge whether breaking it is harmless."}}
	}
	for _, entry := range levels.For(e.ID) {
		if entry.Level < e.Level {
			grades = append(grades, Grade{Level: entry.Level, Where: entry.When.Text, Reason: entry.Reason})
			if entry.When.Text == "" {
				return grades
			}
		}
	}
	return append(grades, Grade{Level: e.Level, Reason: e.ownReason()})
}

func (e Entry) ownReason() string {
	switch family(e.ID) {
	case "custom":
		return "This is a house rule, one of your team's own, and its author chose the level."
	case "mapping", "practice", "topology":
		if e.Level == finding.Error {
			return "A program that imports the file will lose or distort part of the model."
		}
		return "Programs can usually import such a file, but it may not say what its author meant."
	}
	if e.Level == finding.Error {
		return "The file breaks the standard, in a way that is not known to be harmless."
	}
	return "The standard allows this, but it may cause trouble for a program that reads the file."
}

// levelUnder names the levels that settings give a rule, such as "warning", "note/error" or "off".
func (e Entry) levelUnder(settings checks.Settings) string {
	switch {
	case !settings.Runs(e.ID):
		return "off"
	case settings.Level(e.ID) != 0:
		return settings.Level(e.ID).String()
	case settings.Profile == checks.Strict:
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
