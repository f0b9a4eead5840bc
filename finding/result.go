package finding

import (
	"slices"
	"strings"
)

// Result is all that a check says about one file.
type Result struct {
	Path string
	// Failure says why the file could not be checked, or is empty.
	Failure   string
	Schema    Schema
	Instances int
	Coverage  Coverage
	// Findings are sorted by place, then by rule.
	Findings []Finding
	// Rules describes each rule that Findings names, sorted by id.
	Rules []Rule
	// Ignored counts the findings that the configuration's ignores left out.
	Ignored int
	// Baselined counts the findings left out because the baseline holds them.
	Baselined int
	// Fixed counts, by rule, the baseline's findings that the file no longer has.
	Fixed map[string]int
	// Parts is the product structure. It is nil unless asked for.
	Parts []Part
	// Contents is nil unless asked for.
	Contents *Contents
}

// Schema says which schema a file declares and which one it was checked against.
type Schema struct {
	Declared []string
	// Used is "core", a catalogue name or a path.
	Used string
	// Note says why Used is not what the file declares, where it is not.
	Note string
	// Install is the command that would install the declared schema, where the core stood in.
	Install string
	// Unchecked says in words which rules the core left out, and how to get them.
	Unchecked string
}

// Coverage says how much of a file was checked. A rule that did not run is never a pass.
type Coverage struct {
	// UntypedInstances counts the instances of entities that the schema lacks.
	UntypedInstances int
	// UntypedEntities counts them by entity name.
	UntypedEntities map[string]int
	// ExternalReferences counts the references into other files, whose types are unknown.
	ExternalReferences int
	// UnverifiedSignatures counts the file's signatures: steplint verifies none.
	UnverifiedSignatures int
	RulesEvaluated       int
	// ChecksSkipped counts the times that a rule was passed over for an
	// instance whose structure is already reported as wrong.
	ChecksSkipped     int
	RulesNotEvaluated []NotEvaluated
	// Faces counts those of the file's solids and surfaces, and FacesEvaluated those whose geometry was checked.
	Faces, FacesEvaluated int
	// Disabled holds the globs of the rules that flags or the configuration switched off.
	Disabled []string
}

// NotEvaluated names a rule that applies to a file but gave no verdict.
type NotEvaluated struct {
	Rule   string
	Reason string
}

// Conformance reports whether the rule is one of a standard, without whose verdict the strict
// profile cannot pass a file. House rules are not, nor are those that measure geometry.
func (n NotEvaluated) Conformance() bool {
	family, _, _ := strings.Cut(n.Rule, "/")
	return !slices.Contains([]string{"geometry", "pmi", "custom", "house"}, family)
}
