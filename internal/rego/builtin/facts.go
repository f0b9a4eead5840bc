package builtin

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/rego/term"
)

// Plain OPA has no model to ask. So a dump lists the answers of the built-ins that state its facts.

// Facts holds those answers. Its keys are the names of the built-ins without "step.".
type Facts struct {
	// Answers holds them by argument, which is "" for a built-in that takes none. An empty array is left out.
	Answers map[string]map[string]json.RawMessage
	// Gaps says why a built-in has no answer for some argument.
	Gaps map[string]string
}

// AddFacts adds those of the model. Where a file has several, the arrays about all of it are joined.
func (d *Data) AddFacts(ctx context.Context, facts Facts) error {
	for _, b := range Step {
		if b.Domain == nil {
			continue
		}
		name := strings.TrimPrefix(b.Name, "step.")
		if facts.Answers[name] == nil {
			facts.Answers[name] = map[string]json.RawMessage{}
		}
		r := d.Read(Options{ReadsDamage: true})
		if err := r.tabulate(ctx, b, facts.Answers[name]); err != nil {
			return fmt.Errorf("%s: %w", b.Name, err)
		}
		if r.Gap != "" {
			facts.Gaps[name] = r.Gap
		}
	}
	return nil
}

func (r *Reader) tabulate(ctx context.Context, b Builtin[*Reader], answers map[string]json.RawMessage) error {
	// What each assembly holds at any depth can be far more than the file.
	room := 1<<24 + 200*r.p.Len()
	for _, argument := range slices.Compact(slices.Sorted(slices.Values(b.Domain(r)))) {
		a, defined, err := r.precheck(b.Operands, Arguments{Context: ctx, Terms: []*ast.Term{ast.StringTerm(argument)}})
		var value *ast.Term
		if defined {
			value, err = b.Call(r, a)
		}
		if err = cmp.Or(err, ctx.Err()); err != nil {
			return err
		}
		if value == nil || len(term.Members(value)) == 0 {
			continue
		}
		text, err := term.JSON(value)
		if err != nil {
			return err
		}
		if room -= len(text); room < 0 {
			r.Gap = "the assembly is too deep for a dump to list what each part of it holds"
			break
		}
		clear(r.answers)
		switch earlier := answers[argument]; {
		case earlier == nil || string(earlier) == "false":
			answers[argument] = text
		case text[0] == '[' && !bytes.Equal(earlier, text):
			answers[argument] = slices.Concat(earlier[:len(earlier)-1], []byte(","), text[1:])
		}
	}
	return nil
}

func noArgument(*Reader) []string { return []string{""} }

// instancesOf returns the Domain of all the instances of some entities.
func instancesOf(entities ...string) func(*Reader) []string {
	return func(r *Reader) (ids []string) {
		for _, entity := range entities {
			for _, i := range r.Extent(entity) {
				ids = append(ids, r.p.Label(i))
			}
		}
		return ids
	}
}
