// Package fix mends the faults of a file that have just one right answer.
//
// The check that finds a fault also knows its repair, so a finding is fixable exactly when it is
// mended here. The repairs are spliced into the text and the result is read again, in rounds,
// since one fault may hide another, or lie inside it. Then the result is held against the original.
package fix

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/checks/family"
	"github.com/steplint/steplint/internal/checks/header"
	"github.com/steplint/steplint/internal/checks/structure"
	"github.com/steplint/steplint/internal/checks/syntax"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/model/personal"
	"github.com/steplint/steplint/internal/schema/identifier"
)

// Job says how to mend one exchange file.
type Job struct {
	// Load reads a text in the way that the file was read.
	Load func(text []byte) (*model.File, error)
	// Check gives all the findings of a file.
	Check func(*model.File) finding.Result
	// Runs picks the rules whose findings are mended.
	Runs breach.Filter
	// Anonymise asks for people's names and local paths to be removed.
	Anonymise bool
	// Shown is the most hunks to keep of each change. Zero is all.
	Shown int
}

// Outcome is what has become of a file.
type Outcome struct {
	// Text is the mended file. It is nil if nothing changes.
	Text    []byte
	Changes []Change
	// Remarks are sentences that the user should read before relying on the result.
	Remarks []string
	// Result is the check of the mended file, or else of the file as it is.
	Result finding.Result
}

// mostRounds is far more than faults can be nested in each other.
const mostRounds = 16

// Mend mends a file, and checks the result. An error says why the file must stay as it is,
// and the outcome then has only the file's own findings.
func Mend(ctx context.Context, original *model.File, job Job) (Outcome, error) {
	m := &mender{Job: job, reference: original, file: original, uncovered: map[string]bool{}}
	err := m.mend(ctx)
	if err == nil && m.text != nil {
		var result finding.Result
		if result, err = m.verify(ctx); err == nil {
			return Outcome{Text: m.text, Changes: m.changes, Remarks: m.remarks(original.Source()), Result: result}, nil
		}
	}
	outcome := Outcome{Result: job.Check(original)}
	if err == nil {
		outcome.Remarks = m.remarks(original.Source())
	}
	return outcome, err
}

// A mender takes one file through its rounds.
type mender struct {
	Job
	// reference is what the result is held against: the original, or its first state under the right schema.
	reference *model.File
	// file is the latest state, and text its bytes, unless it is the original.
	file    *model.File
	text    []byte
	changes []Change
	// removed holds the names and paths that have been taken out, and traces what the file still has of them.
	removed []personal.Mention
	traces  []personal.Trace
	// uncovered holds the names of the instances in which a value has become readable, and "" for the header.
	uncovered map[string]bool
}

func (m *mender) mend(ctx context.Context) error {
	for range mostRounds {
		repairs, err := m.repairs(ctx)
		if err == nil && repairs == nil && m.Anonymise {
			repairs, err = m.removals()
		}
		if err != nil || repairs == nil {
			return err
		}
		source := m.file.Source()
		if reason := source.Frozen(); reason != "" {
			return errors.New(reason)
		}
		repairs, edits := compatible(repairs)
		m.record(source, repairs)
		isHeaderOnly := repairs[0].decidesReading
		m.text = source.Splice(edits)
		if m.file, err = m.Load(m.text); err != nil {
			return fmt.Errorf("the mended file cannot be read: %w", err)
		}
		if isHeaderOnly && !slices.EqualFunc(source.Schemas(), m.file.Source().Schemas(), nameOneSchema) {
			m.reference = m.file
		}
	}
	return fmt.Errorf("there is still something to mend after %d rounds", mostRounds)
}

// A repair is the edits that mend one finding, or remove one name or path.
type repair struct {
	subject, message string
	edits            []part21.Edit
	// decidesReading marks one that may change the schema or the edition by which the file is read.
	decidesReading bool
}

func nameOneSchema(a, b string) bool { return identifier.Parse(a).Name == identifier.Parse(b).Name }

// repairs returns those of the file's findings, with those of the syntax first. Those that decide how the rest is read come alone.
func (m *mender) repairs(ctx context.Context) (repairs []repair, err error) {
	for n, each := range m.file.Models() {
		breaches, err := m.repairable(ctx, each, n == 0)
		if err != nil {
			return nil, err
		}
		for _, b := range breaches {
			r := repair{subject: b.Rule, message: b.Message, edits: b.Repair()}
			isBroken := isInBrokenRecord(m.file.Source(), b.Span)
			if isBroken {
				m.uncovered[""] = true
			}
			r.decidesReading = isBroken || b.Rule == header.SchemaName
			if len(b.Path) > 0 && each.Damage().Has(b.Instance, b.Path[0]) {
				m.uncovered[each.Population.Label(b.Instance)] = true
			}
			repairs = append(repairs, r)
		}
	}
	if first := slices.DeleteFunc(slices.Clone(repairs), func(r repair) bool { return !r.decidesReading }); len(first) > 0 {
		return first, nil
	}
	return repairs, ctx.Err()
}

// repairable runs the families that have repairs. The first model stands for the whole file.
func (m *mender) repairable(ctx context.Context, each *model.Model, isFirst bool) (breaches []breach.Breach, err error) {
	for _, f := range []family.Family{syntax.Family{}, header.Family{}, structure.Family{}} {
		if each.Population.Unreadable || !isFirst && f.Scope() != family.EachPopulation {
			continue
		}
		outcome, err := f.Check(ctx, each, family.Request{Run: m.Runs})
		if err != nil {
			return nil, err
		}
		breaches = append(breaches, slices.DeleteFunc(outcome.Breaches, func(b breach.Breach) bool { return b.Repair == nil })...)
	}
	return breaches, nil
}

func isInBrokenRecord(source *part21.File, span part21.Span) bool {
	return slices.ContainsFunc(source.Header, func(r part21.Record) bool {
		return r.Broken && r.Span.Start < span.Start && span.Start < r.Span.End
	})
}

func (m *mender) remarks(source *part21.File) (remarks []string) {
	if source.Unverified > 0 {
		remarks = append(remarks, "The file is signed, so steplint fix will never change it.")
	}
	escaped := slices.ContainsFunc(m.changes, func(c Change) bool { return c.Subject == part21.RuleRaw8Bit })
	if legacy, guessed := source.Legacy(); guessed && escaped {
		remarks = append(remarks, "The file's 8-bit text is read as "+legacy.Title()+". If it looks wrong above, name its character set with --encoding.")
	}
	return append(remarks, m.leftOver()...)
}
