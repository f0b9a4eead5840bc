package policy

import (
	"maps"
	"reflect"
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/text/suggest"
)

// metadata is what some METADATA blocks say together.
type metadata struct {
	Title, Description string
	Custom             Custom
}

// Custom is what steplint reads under the key "custom".
type Custom struct {
	Level         finding.Level
	Heading       string
	Help, Source  string
	Entities      []string
	OtherEntities []string `yaml:"other_entities"`
	Parameters    map[string]any
	ReadsDamage   bool `yaml:"reads_damage"`
	Encodes       []Encoding
	Derived       []string
	// ReadyMade says which parameters must be given, and which values some may have.
	ReadyMade struct {
		Required []string
		Choices  map[string][]string
	} `yaml:"ready_made"`
	// Rest holds the keys that mean nothing to steplint.
	Rest map[string]any `yaml:",inline"`
}

var customKeys = []string{"level", "help", "source", "entities", "other_entities", "parameters", "reads_damage"}

// merge reads blocks from the widest scope to the narrowest, so that the narrowest wins.
func merge(blocks ...block) (metadata, error) {
	var meta metadata
	for n, b := range blocks {
		if err := b.decode(&meta); err != nil {
			return meta, err
		}
		for _, earlier := range blocks[:n] {
			if key := b.contradicts(earlier); key != "" {
				return meta, b.errorf("custom.%s differs from that at %s:%d, which has the same scope", key, earlier.file.Path, earlier.line)
			}
		}
		// A team's own keys are left alone, unless one looks like a slip for ours.
		for _, key := range slices.Sorted(maps.Keys(meta.Custom.Rest)) {
			if hint := suggest.DidYouMean(key, slices.Values(customKeys)); hint != "" {
				return meta, b.errorf("custom has no key %s%s", key, hint)
			}
		}
	}
	return meta, nil
}

// contradicts returns a key that decides a verdict, and to which two blocks of equal standing give different values.
func (b block) contradicts(other block) string {
	if b.scope != other.scope || b.file.Package != other.file.Package {
		return ""
	}
	var one, two struct{ Custom map[string]any }
	if b.decode(&one) != nil || other.decode(&two) != nil {
		return ""
	}
	for _, key := range []string{"level", "entities", "reads_damage"} {
		if x, y := one.Custom[key], two.Custom[key]; x != nil && y != nil && !reflect.DeepEqual(x, y) {
			return key
		}
	}
	return ""
}
