// Package config reads .steplint.yaml.
package config

import (
	"cmp"
	"encoding/json"
	"path/filepath"
	"slices"
	"time"

	"github.com/steplint/steplint/checks"
)

// FileName is the name under which a configuration is found.
const FileName = ".steplint.yaml"

var fileNames = []string{FileName, ".steplint.yml"}

// version is the newest version of the format.
const version = 1

// Config is a configuration. Once read, its paths lead from the working folder.
type Config struct {
	Version       int `yaml:"version"`
	Settings      `yaml:",inline"`
	FailOn        Threshold  `yaml:"fail-on"`
	RequireSchema bool       `yaml:"require-schema"`
	SchemaMirror  string     `yaml:"schema-mirror"`
	ShortNames    string     `yaml:"short-names"`
	Policies      []string   `yaml:"policies"`
	Parameters    Parameters `yaml:"parameters"`
	Baseline      string     `yaml:"baseline"`
	Exclude       Paths      `yaml:"exclude"`
	Overrides     []Override `yaml:"overrides"`
	Ignore        []Ignore   `yaml:"ignore"`
	Limits        Limits     `yaml:"limits"`

	// Path is that of the file, or empty where there is none.
	Path string `yaml:"-"`
	// dir is the absolute path of the file's folder.
	dir string
	// flags are the settings of the command line.
	flags Settings
}

// Settings are those that may differ from one file to the next.
type Settings struct {
	Schemas  []string       `yaml:"schemas"`
	Profile  checks.Profile `yaml:"profile"`
	Encoding Encoding       `yaml:"encoding"`
	Levels   Levels         `yaml:"levels"`
	Affects  Affects        `yaml:"affects"`
}

// Override changes the settings for some paths.
type Override struct {
	Paths    Paths `yaml:"paths" required:"true"`
	Settings `yaml:",inline"`
}

// Over returns s with whatever top states put on top.
func (s Settings) Over(top Settings) Settings {
	if top.Schemas != nil {
		s.Schemas = top.Schemas
	}
	if top.Profile != "" {
		s.Profile = top.Profile
	}
	if top.Encoding != "" {
		s.Encoding = top.Encoding
	}
	s.Levels = slices.Concat(s.Levels, top.Levels)
	s.Affects = slices.Concat(s.Affects, top.Affects)
	return s
}

// Checks returns the settings in the checker's terms.
func (s Settings) Checks() checks.Settings {
	settings := checks.Settings{Profile: s.Profile, Affects: s.Affects}
	for _, level := range s.Levels {
		settings.Rules = append(settings.Rules, level.RuleSetting)
	}
	return settings
}

// General returns the settings for the files that no override covers.
func (c *Config) General() Settings { return c.Over(c.flags) }

// For returns the settings for a file. Later overrides win, and flags over them all.
func (c *Config) For(path string) Settings {
	settings, relative := c.Settings, c.relative(path)
	for _, override := range c.Overrides {
		if override.Paths.match(relative) {
			settings = settings.Over(override.Settings)
		}
	}
	return settings.Over(c.flags)
}

// ApplyFlags puts what the command line states on top of the configuration.
// Folders of policies add up, and all else replaces.
func (c *Config) ApplyFlags(flags Config) {
	c.flags = flags.Settings
	c.FailOn = cmp.Or(flags.FailOn, c.FailOn)
	c.SchemaMirror = cmp.Or(flags.SchemaMirror, c.SchemaMirror)
	c.ShortNames = cmp.Or(flags.ShortNames, c.ShortNames)
	c.Baseline = cmp.Or(flags.Baseline, c.Baseline)
	c.Limits = c.Limits.over(flags.Limits)
	for _, dir := range flags.Policies {
		if !slices.ContainsFunc(c.Policies, func(known string) bool { return samePath(known, dir) }) {
			c.Policies = append(c.Policies, dir)
		}
	}
}

func samePath(a, b string) bool {
	a, _ = filepath.Abs(a)
	b, _ = filepath.Abs(b)
	return a == b
}

// SchemaLists returns each list of schemas that For can give, the general one first.
func (c *Config) SchemaLists() [][]string {
	lists := [][]string{c.General().Schemas}
	for _, override := range c.Overrides {
		if override.Schemas != nil && c.flags.Schemas == nil {
			lists = append(lists, override.Schemas)
		}
	}
	return lists
}

// Excludes reports whether a file is to be left out.
func (c *Config) Excludes(path string) bool {
	return len(c.Exclude) > 0 && c.Exclude.match(c.relative(path))
}

// AllLevels returns those of the configuration, the flags and every override.
func (c *Config) AllLevels() Levels {
	levels := slices.Concat(c.Levels, c.flags.Levels)
	for _, override := range c.Overrides {
		levels = slices.Concat(levels, override.Levels)
	}
	return levels
}

// RulePatterns returns each pattern or id by which the configuration names rules.
func (c *Config) RulePatterns() []Word {
	var patterns []Word
	for _, level := range c.AllLevels() {
		patterns = append(patterns, Word{level.Rules, level.Line})
	}
	for _, ignore := range c.Ignore {
		patterns = append(patterns, Word(ignore.Rule))
	}
	for rule := range c.Parameters {
		patterns = append(patterns, rule)
	}
	slices.SortStableFunc(patterns, func(a, b Word) int { return a.Line - b.Line })
	return patterns
}

// CheckerOptions returns the house rules and their parameters.
func (c *Config) CheckerOptions(policyTimeout time.Duration) checks.Options {
	parameters := map[string]json.RawMessage{}
	for rule, value := range c.Parameters {
		parameters[rule.Text] = value
	}
	return checks.Options{Policies: c.Policies, Parameters: parameters, PolicyTimeout: policyTimeout}
}

// Reads returns the paths of the configuration, its schemas and its table of short names.
func (c *Config) Reads() []string {
	return append(slices.Concat(c.SchemaLists()...), c.Path, c.ShortNames)
}
