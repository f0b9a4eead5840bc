// Package breach is what checks hand back: findings in the population's terms,
// before they are given a level, lines and columns, a part and a fingerprint.
package breach

import (
	"encoding/json"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
)

// Place is an instance, a value inside one, or a bare stretch of the file.
type Place struct {
	// Instance is part21.None for a place outside every instance.
	Instance part21.Instance
	// Path leads to a value: its slot, then a position in each enclosing list.
	Path []int
	// Span, where it is not zero, is the stretch to mark, whatever Path says.
	Span part21.Span
}

// At returns the place of an instance, or of the value in it that path leads to.
func At(i part21.Instance, path ...int) Place { return Place{Instance: i, Path: path} }

// Breach is one breach of one rule.
type Breach struct {
	Rule string
	Place
	// Level defaults to that of the rule. A check sets it where the size of the fault decides.
	Level   finding.Level
	Message string
	// Unworded is set where Message, for want of plain words, only quotes the rule and its values.
	Unworded bool
	// Sound is set where the schema is at fault, and the file needs no mending.
	Sound bool
	// Label stands beside the marked text. It defaults to the attribute's name.
	Label   string
	Details []string
	// Help defaults to that of the rule.
	Help    string
	Related []Related
	// MoreRelated counts the places that Related leaves out.
	MoreRelated int
	// Key tells apart breaches of one rule at one place, where that is needed.
	// It is part of the fingerprint, so it holds no instance id or line number.
	Key string
	// Identity, where it is set, stands in the fingerprint for the instance and
	// its part. A rule sets it where file order picks the instance to blame, as
	// among duplicates or in a cycle.
	Identity string
	// Repair, where the breach has just one right answer, returns the edits that mend it.
	Repair func() []part21.Edit
	// Entry is set where this is no breach yet, but a place and a value that a rule across files has collected.
	Entry json.RawMessage
	// Edges draws the surroundings of a topology breach when a report asks.
	Edges func() []finding.Edge
	// Marks, unless it is nil, is what a picture shows in place of the instance.
	Marks *Marks
}

// Marks are the pieces of one body that are at fault.
type Marks struct {
	// Items holds faces, loops, edges and vertices.
	Items []part21.Instance
	// Sides holds the two points of each side of a polygon.
	Sides [][2]part21.Instance
	// Lines are in the body's coordinates, in millimetres. One with equal ends is a point.
	Lines []geom.Segment
}

// MostMarks is the number of marks of one kind that a breach keeps.
const MostMarks = 1000

// MostRelated is the number of related places that a breach of a shape lists.
const MostRelated = 20

// Listed returns those of some faults that a breach lists as related, and has it count the rest.
func Listed[Fault any](b *Breach, faults []Fault) []Fault {
	b.MoreRelated = max(len(faults)-MostRelated, 0)
	return faults[:len(faults)-b.MoreRelated]
}

// Related is a further place that explains a breach.
type Related struct {
	Place
	Message string
}

// Outcome is all that one check says about one population.
type Outcome struct {
	// Breaches may be in any order, but their content must not depend on timing.
	Breaches []Breach
	// Dropped counts the breaches that were found past the limit, and not kept.
	Dropped int
	// Rules describes at least each rule that Breaches names.
	Rules []finding.Rule
	// Evaluated counts the rules that ran.
	Evaluated int
	// Skipped counts the times that a rule would have read a damaged value.
	Skipped      int
	NotEvaluated []finding.NotEvaluated
	// Faces counts those of the bodies, and FacesEvaluated those whose geometry was checked.
	Faces, FacesEvaluated int
}

// Filter reports whether a check is to run the rule with that id.
type Filter func(rule string) bool

// All is the Filter that runs every rule.
func All(string) bool { return true }
