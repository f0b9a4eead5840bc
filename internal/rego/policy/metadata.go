package policy

import (
	"fmt"
	"iter"
	"maps"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/rego/program"
	"github.com/steplint/steplint/internal/text/suggest"
)

// metadata is what the METADATA blocks of a package and of a rule say together.
type metadata struct {
	Title, Description string
	Custom             Custom
}

// Custom is what steplint reads under the key "custom".
type Custom struct {
	Level         finding.Level
	Help, Source  string
	Entities      []string
	OtherEntities []string `yaml:"other_entities"`
	Parameters    map[string]any
	ReadsDamage   bool `yaml:"reads_damage"`
	Encodes       []Encoding
	Derived       []string
	// Rest holds the keys that mean nothing to steplint.
	Rest map[string]any `yaml:",inline"`
}

var customKeys = []string{"level", "help", "source", "entities", "other_entities", "parameters", "reads_damage"}

// readMetadata reads the blocks above `package`, and then those above a rule.
func readMetadata(files []*program.Source, rule string) (metadata, error) {
	var meta metadata
	for _, subject := range []string{"package", rule} {
		for _, s := range files {
			for b := range blocks(s.Text) {
				if b.subject != subject {
					continue
				}
				if err := meta.add(b); err != nil {
					return meta, fmt.Errorf("%s:%d: METADATA: %w", s.Path, b.line, err)
				}
			}
		}
	}
	return meta, nil
}

// add leaves a team's own keys alone, unless one looks like a slip for ours.
func (m *metadata) add(b block) error {
	// Blank lines stand for those above the block, so that an error gives the file's line.
	if err := yaml.Unmarshal([]byte(strings.Repeat("\n", b.line)+b.text), m); err != nil {
		return err
	}
	for _, key := range slices.Sorted(maps.Keys(m.Custom.Rest)) {
		if hint := suggest.DidYouMean(key, slices.Values(customKeys)); hint != "" {
			return fmt.Errorf("custom has no key %s%s", key, hint)
		}
	}
	return nil
}

// block is the YAML of one METADATA comment.
type block struct {
	line int
	text string
	// subject is the first word of the statement that follows.
	subject string
}

// blocks reads the comments from the text, which costs far less than to parse it.
func blocks(text string) iter.Seq[block] {
	return func(yield func(block) bool) {
		var b block
		number, open := 0, false
		for line := range strings.Lines(text) {
			number++
			comment, isComment := strings.CutPrefix(strings.TrimLeft(line, " \t"), "#")
			switch {
			case isComment && strings.TrimSpace(comment) == "METADATA":
				b, open = block{line: number}, true
			case isComment && open:
				b.text += comment
			case isComment || strings.TrimSpace(line) == "":
				open = false
			case b.line > 0:
				b.subject, _, _ = strings.Cut(strings.Fields(line)[0], "[")
				if !yield(b) {
					return
				}
				b, open = block{}, false
			}
		}
	}
}
