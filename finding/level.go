// Package finding holds the words that every stage of steplint shares: rule,
// level, region, finding, coverage and the result for a file.
package finding

import "fmt"

// Level says how much a finding matters. A higher level matters more.
type Level uint8

// The levels, from least to most serious.
const (
	Note Level = iota + 1
	Warning
	Error
)

var levelNames = map[Level]string{Note: "note", Warning: "warning", Error: "error"}

// String returns "note", "warning" or "error".
func (l Level) String() string { return levelNames[l] }

// MarshalText writes the level by its name.
func (l Level) MarshalText() ([]byte, error) { return []byte(l.String()), nil }

// UnmarshalText reads a level from its name.
func (l *Level) UnmarshalText(text []byte) error {
	for level, name := range levelNames {
		if name == string(text) {
			*l = level
			return nil
		}
	}
	return fmt.Errorf("%q is not a level: use error, warning or note", text)
}
