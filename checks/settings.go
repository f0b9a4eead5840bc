package checks

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/text/glob"
	"github.com/steplint/steplint/internal/text/suggest"
)

// Profile decides the level of a breach of Part 21 or of the schema.
type Profile string

// The profiles.
const (
	// Recommended sets the level by what the receiver of the file loses.
	Recommended Profile = "recommended"
	// Strict is conformance: every breach is an error.
	Strict Profile = "strict"
)

// MarshalText returns the profile's name.
func (p Profile) MarshalText() ([]byte, error) { return []byte(p), nil }

// UnmarshalText reads a profile's name.
func (p *Profile) UnmarshalText(text []byte) error {
	names := []string{string(Recommended), string(Strict)}
	if !slices.Contains(names, string(text)) {
		return fmt.Errorf("%q is not one of %v%s", text, names, suggest.DidYouMean(string(text), slices.Values(names)))
	}
	*p = Profile(text)
	return nil
}

// DefaultMaxFindings is the number of findings kept for a file, unless Settings say otherwise.
const DefaultMaxFindings = 1_000_000

// Settings say how to check one population. The zero value runs every rule
// under the Recommended profile.
type Settings struct {
	Profile Profile
	// Rules switch rules on and off and set their levels. Later ones win.
	Rules []RuleSetting
	// Affects sets the levels of the findings that affect something. Later ones win, and Rules over them all.
	Affects []AffectsSetting
	// Root is the folder outside which no externally referenced file is looked
	// for. It defaults to the folder of the file.
	Root string
	// MaxWork multiplies the steps that one rule may take on a file. Zero stands for 1.
	MaxWork int
	// Jobs bounds the goroutines that run a schema's rules. Zero is one for each CPU.
	Jobs int
	// MaxFindings bounds the findings that are kept, the most serious first.
	MaxFindings int
	// Collection gathers what the rules across files need, for Checker.Compare. Without one, they are reported as not evaluated.
	Collection *Collection
	// Context adds what the HTML report draws: Result.Parts, Result.Contents, Finding.Context and
	// Finding.Site. It measures and meshes the model, which takes time.
	Context bool
}

// RuleSetting switches the rules that match a pattern off, or else on.
type RuleSetting struct {
	// Rules is a rule id or a pattern such as "practice/*".
	Rules string
	Off   bool
	// Level, unless it is zero, replaces the profile's.
	Level finding.Level
}

// AffectsSetting gives a level to all findings that affect one thing, such as the administrative data.
type AffectsSetting struct {
	Affects finding.Affects
	Level   finding.Level
}

// LevelOf returns the level that the settings give the findings that affect something, or 0.
func (s Settings) LevelOf(affects finding.Affects) finding.Level {
	for _, setting := range slices.Backward(s.Affects) {
		if setting.Affects == affects {
			return setting.Level
		}
	}
	return 0
}

func (s Settings) maxFindings() int { return cmp.Or(s.MaxFindings, DefaultMaxFindings) }

// Runs reports whether the settings leave a rule on.
func (s Settings) Runs(rule string) bool {
	for _, setting := range slices.Backward(s.Rules) {
		if glob.Rule(setting.Rules, rule) {
			return !setting.Off
		}
	}
	return true
}

// Level returns the level that the settings give a rule, or 0 where they leave it to the profile.
func (s Settings) Level(rule string) finding.Level {
	for _, setting := range slices.Backward(s.Rules) {
		if setting.Level != 0 && glob.Rule(setting.Rules, rule) {
			return setting.Level
		}
	}
	return 0
}

// disabled returns the patterns that switch rules off, less those that are switched on again whole.
func (s Settings) disabled() []string {
	var patterns []string
	for i, setting := range s.Rules {
		overruled := slices.ContainsFunc(s.Rules[i+1:], func(later RuleSetting) bool { return glob.Rule(later.Rules, setting.Rules) })
		if setting.Off && !overruled {
			patterns = append(patterns, setting.Rules)
		}
	}
	return patterns
}

func (s Settings) validate() error {
	for _, setting := range s.Rules {
		if !glob.Valid(setting.Rules) {
			return fmt.Errorf("%q is not a valid pattern", setting.Rules)
		}
	}
	if s.Profile == "" {
		return nil
	}
	return new(Profile).UnmarshalText([]byte(s.Profile))
}
