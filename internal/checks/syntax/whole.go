package syntax

import (
	"fmt"
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
)

// The rules about a file as a whole, each statement of which may be sound.
const (
	noInstances       = "syntax/no-instances"
	undeclaredFeature = "syntax/undeclared-feature"
)

var wholeFileRules = []finding.Rule{{
	ID:      noInstances,
	Title:   "The file holds at least one instance",
	Heading: "The file holds no data",
	Description: "The file has a header, but its DATA section has no instances (numbered entries). The file format allows that, but the receiver " +
		"gets no model. It usually means that the export failed, or that nothing was selected for it.",
	Help: "select the model in the CAD system, and export it again",
}, {
	ID:      undeclaredFeature,
	Title:   "The file keeps to the implementation level that it declares",
	Heading: "The file uses a feature that its header does not declare",
	Description: "The implementation level is the last value of FILE_DESCRIPTION, such as '2;1'. It tells a program which parts of the file " +
		"format it must understand. Named DATA sections need '3;1', anchors and signatures '4;1', references to other files '4;2', and " +
		"value instances and constants '4;3'. A program that trusts a lower level may stop at such a part.",
	Help: "declare the implementation level that the file needs",
}}

// checkContent reports a file without instances, unless a fault may have cost it them, or it is there to point at other files.
func checkContent(file *part21.File) []breach.Breach {
	lost := func(f part21.Fault) bool { return slices.Contains(losing, f.Rule) }
	lists := func(r part21.Record) bool { return r.Name == "schema_population" }
	if file.Len() > 0 || file.Header == nil || file.Linked || slices.ContainsFunc(file.Faults, lost) || slices.ContainsFunc(file.Header, lists) {
		return nil
	}
	return []breach.Breach{{Rule: noInstances, Place: breach.At(part21.None), Message: "the file has no instances, so it holds no model"}}
}

// losing are the faults that can hide all the instances of a file.
var losing = []string{
	part21.RuleArchive, part21.RuleComment, part21.RuleDataAfterEnd, part21.RuleQuote, part21.RuleSection, part21.RuleTruncated, part21.RuleUnexpected,
}

// checkLevel leaves a level that is none to header/implementation-level.
func checkLevel(file *part21.File) []breach.Breach {
	feature := file.Newest
	if len(file.Level) != len("2;1") || file.Level[1] != ';' || file.Level >= feature.Level {
		return nil
	}
	return []breach.Breach{{
		Rule: undeclaredFeature, Place: breach.Place{Instance: part21.None, Span: feature.Span},
		Message: fmt.Sprintf("the file declares the implementation level '%s', but %s needs '%s'", file.Level, feature.Name, feature.Level),
		Help:    fmt.Sprintf("write '%s' as the last value of FILE_DESCRIPTION", feature.Level),
	}}
}
