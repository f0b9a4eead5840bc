// Package page writes the one HTML page that check, inspect and diff share. It needs
// no network, and keeps text from a file inert. The template holds all that must be
// readable without a script. The modules in assets add the 3D view and the filters.
package page

import (
	"iter"

	"github.com/steplint/steplint/finding"
)

// Page is what a command has to show.
type Page struct {
	// Version is that of the program, and Profile that of the check.
	Version, Profile string
	// Subject, unless it is empty, replaces the names of the files in the title.
	Subject string
	Answer  Answer
	Files   []File

	// Findings yields first those that matter most, since a page keeps only so many. It is nil where nothing was checked.
	Findings iter.Seq[Finding]
	// Listed is the number that Findings yields.
	Listed    int
	ShowNotes bool
	// Digest is the findings in short, for a viewer that runs no script.
	Digest Faults
	// Coverage says what was checked.
	Coverage []Remark

	// Changes are those between two versions of the one file.
	Changes []Change
}

// Tone is the colour in which something is said or marked.
type Tone string

// The tones. Each level of a finding is one too.
const (
	Plain    Tone = "plain"
	Good     Tone = "good"
	Added    Tone = "added"
	Removed  Tone = "removed"
	Moved    Tone = "moved"
	Reshaped Tone = "reshaped"
)

// Answer is the top of the page.
type Answer struct {
	Tone Tone
	// Reply answers Question in a few words, and Detail in a sentence.
	Question, Reply, Detail string
	// Verdict is a word such as "failed", which Reason explains.
	Verdict, Reason string
	// Caveat says why the reply may be too kind.
	Caveat string
	// Failures words the files that could not be read.
	Failures []string
	Faults   Faults
}

// Faults is the first few kinds of fault, and the number of the rest.
type Faults struct {
	First []Fault
	More  int
}

// Fault is some findings of one rule.
type Fault struct {
	Heading string
	// Where names their parts or files, after a Noun such as "parts".
	Noun, Where string
	// Example is the first of them, and Count their number.
	Example *finding.Finding
	Count   int
}

// File is one of those that the page is about.
type File struct {
	Path string
	// Verdict is "passed", "failed" or "incomplete", or empty where nothing was checked. Summary counts the findings.
	Verdict, Summary string
	Worst            finding.Level
	Instances        int
	Coverage         []string
	Parts            []finding.Part
	Contents         *finding.Contents
}

// Finding is one with what a report has worked out for it.
type Finding struct {
	*finding.Finding
	// File is an index into Page.Files.
	File int
	Of   finding.Rule
	// Pieces is the excerpt before, in and after the region. Its text is inert already.
	Pieces    [3]string
	Relations []string
}

// Remark is a statement under a topic, such as "unchecked".
type Remark struct{ Topic, Text string }

// Change is one difference between two versions of a model.
type Change struct {
	Tone                   Tone
	Subject, Part, Message string
	Marks                  []Mark
}

// Mark is a site in a colour.
type Mark struct {
	Tone Tone
	Site *finding.Site
}

// Heading returns the line that states a rule's fault. A rule that has none gets its demand, marked as not met.
func Heading(r finding.Rule) string {
	switch {
	case r.Heading != "":
		return r.Heading
	case r.Title == "" || r.Title == r.ID:
		return "The rule " + r.ID + " is broken"
	}
	return "Not met: " + r.Title
}
