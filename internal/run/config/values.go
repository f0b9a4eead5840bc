package config

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"

	"go.yaml.in/yaml/v3"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/loader/charset"
	"github.com/steplint/steplint/internal/text/glob"
	"github.com/steplint/steplint/internal/text/suggest"
)

// Word is a string that knows its line, for messages about it. A flag's has line 0.
type Word struct {
	Text string
	Line int
}

// UnmarshalYAML reads a scalar.
func (w *Word) UnmarshalYAML(node *yaml.Node) error {
	if node.Kind != yaml.ScalarNode {
		return errorAt(node, "a single value belongs here")
	}
	*w = Word{node.Value, node.Line}
	return nil
}

// Pattern is a glob over paths or rule ids.
type Pattern Word

// UnmarshalYAML reads a well-formed pattern.
func (p *Pattern) UnmarshalYAML(node *yaml.Node) error {
	if err := (*Word)(p).UnmarshalYAML(node); err != nil {
		return err
	}
	if !glob.Valid(p.Text) {
		return errorAt(node, "%q is not a valid pattern", p.Text)
	}
	return nil
}

// Levels are settings for rules, of which later ones win.
type Levels []Level

// Level is a setting for the rules that a pattern matches.
type Level struct {
	checks.RuleSetting
	Line int
}

// UnmarshalYAML reads a mapping of patterns to levels.
func (l *Levels) UnmarshalYAML(node *yaml.Node) error {
	if node.Kind != yaml.MappingNode {
		return errorAt(node, `levels must map rules to levels, such as "practice/*": warning`)
	}
	for pair := range slices.Chunk(node.Content, 2) {
		var rules Pattern
		if err := rules.UnmarshalYAML(pair[0]); err != nil {
			return err
		}
		level := Level{checks.RuleSetting{Rules: rules.Text, Off: pair[1].Value == "off"}, rules.Line}
		if !level.Off && level.Level.UnmarshalText([]byte(pair[1].Value)) != nil {
			return errorAt(pair[1], "%v", notOneOf(pair[1].Value, "error", "warning", "note", "off"))
		}
		*l = append(*l, level)
	}
	*l = l.SpecificLast()
	return nil
}

// SpecificLast orders settings so that the most specific pattern wins.
func (l Levels) SpecificLast() Levels {
	return slices.SortedStableFunc(slices.Values(l), func(a, b Level) int {
		return glob.Specificity(a.Rules) - glob.Specificity(b.Rules)
	})
}

// Affects are the levels for what findings affect, of which later ones win.
type Affects []checks.AffectsSetting

// UnmarshalYAML reads a mapping of names, such as "administration", to levels.
func (a *Affects) UnmarshalYAML(node *yaml.Node) error {
	if node.Kind != yaml.MappingNode {
		return errorAt(node, "affects must map what a finding affects to a level, such as administration: error")
	}
	for pair := range slices.Chunk(node.Content, 2) {
		var setting checks.AffectsSetting
		if err := setting.Affects.UnmarshalText([]byte(pair[0].Value)); err != nil {
			return errorAt(pair[0], "%v", err)
		}
		if setting.Level.UnmarshalText([]byte(pair[1].Value)) != nil {
			return errorAt(pair[1], "%v", notOneOf(pair[1].Value, "error", "warning", "note"))
		}
		*a = append(*a, setting)
	}
	return nil
}

// Parameters are those of house rules, as JSON, by rule id.
type Parameters map[Word]json.RawMessage

// UnmarshalYAML reads a mapping of rule ids to anything that JSON can hold.
func (p *Parameters) UnmarshalYAML(node *yaml.Node) error {
	if node.Kind != yaml.MappingNode {
		return errorAt(node, "parameters must map rule ids to their parameters")
	}
	*p = Parameters{}
	for pair := range slices.Chunk(node.Content, 2) {
		var value map[string]any
		err := pair[1].Decode(&value)
		if err == nil {
			(*p)[Word{pair[0].Value, pair[0].Line}], err = json.Marshal(value)
		}
		if err != nil {
			return errorAt(pair[1], "the parameters of %s must map names to values", pair[0].Value)
		}
	}
	return nil
}

// Encoding names the code page of raw 8-bit text.
type Encoding string

// UnmarshalText reads the name of a code page that the loader knows.
func (e *Encoding) UnmarshalText(text []byte) error {
	*e = Encoding(text)
	_, err := charset.Lookup(string(text))
	return err
}

// MarshalText returns what UnmarshalText reads.
func (e Encoding) MarshalText() ([]byte, error) { return []byte(e), nil }

// Threshold is the level at which findings fail a run, or "never".
type Threshold string

var thresholds = map[Threshold]finding.Level{
	"error": finding.Error, "warning": finding.Warning, "note": finding.Note, "never": finding.Error + 1,
}

// UnmarshalText reads a level or "never".
func (t *Threshold) UnmarshalText(text []byte) error {
	if *t = Threshold(text); thresholds[*t] == 0 {
		return notOneOf(string(text), "error", "warning", "note", "never")
	}
	return nil
}

// MarshalText returns what UnmarshalText reads.
func (t Threshold) MarshalText() ([]byte, error) { return []byte(t), nil }

// Level returns the least level that fails a run, which for "never" is above them all.
func (t Threshold) Level() finding.Level { return cmp.Or(thresholds[t], finding.Error) }

func notOneOf(word string, choices ...string) error {
	return fmt.Errorf("%q is not one of %v%s", word, choices, suggest.DidYouMean(word, slices.Values(choices)))
}
