package engine

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/topdown/print"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/rego/builtin"
	"github.com/steplint/steplint/internal/rego/policy"
	"github.com/steplint/steplint/internal/rego/program"
	"github.com/steplint/steplint/internal/rego/term"
)

// A rule across files runs in two steps. On each file, its set "aggregate" collects
// entries. Once all files are checked, its set "aggregate_report" makes findings of those.

const reasonPartial = "it compares files with each other, and this run has only some of them; check their whole folder, without --shard, to run it"

var entryKeys = []string{"instance", "header", "attribute", "member", "key", "identity", "value"}

// entry reads one as a breach that has no words yet.
func (t *Target) entry(entry *ast.Term) (breach.Breach, error) {
	f := term.NewFields(entry, "an entry", entryKeys)
	b := breach.Breach{Place: t.place(f), Key: f.Text("key"), Identity: f.Text("identity"), Entry: f.JSON("value")}
	if b.Entry == nil {
		f.Fail(errors.New("an entry needs a value"))
	}
	return b, f.Err
}

// ComparesFiles reports whether any rule that is not dormant is one across files.
func (e *Engine) ComparesFiles() bool {
	return slices.ContainsFunc(e.rules, func(r *policy.Rule) bool { return r.Across() && !r.Dormant })
}

// Entry is what a rule across files has collected at one place.
type Entry struct {
	Path     string          `json:"path"`
	Line     int             `json:"line"`
	Instance string          `json:"instance,omitempty"`
	Value    json.RawMessage `json:"value"`
}

// Objection is a finding of a rule across files.
type Objection struct {
	// At is the position of the entry that it points at.
	At            int
	Message, Help string
	Details       []string
}

// Compare runs the second step of a rule across files, with a JSON object of parameters on top of its own. Printer may be nil.
func (e *Engine) Compare(ctx context.Context, id string, entries []Entry, parameters json.RawMessage, printer print.Hook) ([]Objection, error) {
	r, err := e.rule(id)
	if err != nil {
		return nil, err
	}
	if !r.Across() {
		return nil, fmt.Errorf("%s is no rule across files", id)
	}
	given, err := r.With(parameters)
	if err = cmp.Or(err, e.prepare([]*policy.Rule{r})); err != nil {
		return nil, err
	}
	members, encoder := make([]*ast.Term, len(entries)), term.Encoder{}
	for n, entry := range entries {
		if members[n], err = encoder.Of(struct {
			Index int `json:"index"`
			Entry
		}{n, entry}); err != nil {
			return nil, err
		}
	}
	value, err := e.program(r).report.Evaluate(ctx, program.Evaluation{
		Input:    ast.ObjectTerm(ast.Item(ast.StringTerm("aggregate"), ast.ArrayTerm(members...)), ast.Item(ast.StringTerm("parameters"), given.Term())),
		Builtins: builtin.Refused(r.Name + " has no file to read: collect what it needs in aggregate"), Timeout: e.Limit(len(entries)), Printer: printer,
	})
	if err != nil {
		return nil, err
	}
	findings, err := membersOfSet(value, r.Name, "finding")
	objections := make([]Objection, len(findings))
	for n := 0; n < len(findings) && err == nil; n++ {
		objections[n], err = objection(findings[n], entries)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", r.File.Path, err)
	}
	return objections, nil
}

// objection makes details of the related places, since they lie in other files.
func objection(finding *ast.Term, entries []Entry) (Objection, error) {
	f := term.NewFields(finding, "a finding across files", []string{"at", "message", "related", "details", "help"})
	o := Objection{At: position(f, len(entries)), Message: f.Required("message"), Help: f.Text("help"), Details: f.Texts("details")}
	for _, related := range f.List("related") {
		g := term.NewFields(related, "a related place", []string{"at", "message"})
		if n, message := position(g, len(entries)), g.Required("message"); g.Err == nil {
			o.Details = append(o.Details, fmt.Sprintf("%s %s", entries[n].place(), message))
		}
		f.Fail(g.Err)
	}
	return o, f.Err
}

func (e Entry) place() string {
	if e.Line == 0 {
		return e.Path
	}
	return fmt.Sprintf("%s (line %d)", e.Path, e.Line)
}

func position(f *term.Fields, entries int) int {
	if at := f.Get("at"); at != nil {
		if index := at.Get(ast.InternedTerm("index")); index != nil {
			if n, err := strconv.Atoi(index.String()); err == nil && n >= 0 && n < entries {
				return n
			}
		}
	}
	f.Fail(errors.New(`a finding across files, and each related place, needs "at" with a member of input.aggregate`))
	return 0
}
