// Package levels says what each breach affects, and gives it its level under the
// recommended profile: by what the receiver loses, but for a short table of exceptions.
package levels

import (
	"bytes"
	_ "embed"
	"slices"
	"sync"

	"go.yaml.in/yaml/v3"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/text/glob"
)

//go:embed recommended.yaml
var recommended []byte

// Exception sets the level of some breaches, whatever they affect.
type Exception struct {
	// Name heads the exception in the manual.
	Name string
	// Rules are ids or patterns.
	Rules []string
	// When narrows the exception to the harmless pattern.
	When   Condition
	Level  finding.Level
	Reason string
	// SchemaFault marks breaches that no sender can mend.
	SchemaFault bool `yaml:"schema-fault"`
}

type table struct {
	Exceptions []Exception
	Subjects   map[finding.Affects][]string
	Echoes     []Echo
}

var load = sync.OnceValue(func() (t table) {
	decoder := yaml.NewDecoder(bytes.NewReader(recommended))
	decoder.KnownFields(true)
	if err := decoder.Decode(&t); err != nil {
		panic("the embedded table of levels: " + err.Error())
	}
	return t
})

// Exceptions returns the whole table.
func Exceptions() []Exception { return load().Exceptions }

// For returns the exceptions that may apply to a rule's breaches. The first whose condition holds decides.
func For(rule string) []Exception {
	return slices.DeleteFunc(slices.Clone(Exceptions()), func(e Exception) bool { return !matches(e.Rules, rule) })
}

func matches(patterns []string, rule string) bool {
	return slices.ContainsFunc(patterns, func(pattern string) bool { return glob.Rule(pattern, rule) })
}

// IfLost returns the level of a breach that loses or falsifies a value.
func IfLost(affects finding.Affects) finding.Level {
	switch {
	case affects <= finding.AffectsPMI:
		return finding.Error
	case affects < finding.AffectsNothing:
		return finding.Warning
	}
	return finding.Note
}

// The reasons for a note.
const (
	ReasonBent   = "The file bends the standard here, but its meaning is plain, so the receiver loses nothing."
	ReasonUnused = "Nothing in the model uses this entry, so programs pass over it."
)

var reasonsIfLost = map[finding.Affects]string{
	finding.AffectsProperties:     "The receiver may lose this name or property, but gets the shape, the assembly and the tolerances.",
	finding.AffectsAppearance:     "The receiver may lose this colour, layer, view or drawn annotation, but gets the shape, the assembly and the tolerances.",
	finding.AffectsAdministration: "The receiver may lose this person, date, approval or category, but gets the whole model.",
	finding.AffectsNothing:        ReasonUnused,
}
