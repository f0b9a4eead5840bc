package engine

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/model/document"
	"github.com/steplint/steplint/internal/rego/builtin"
	"github.com/steplint/steplint/internal/rego/policy"
	"github.com/steplint/steplint/internal/rego/program"
	"github.com/steplint/steplint/internal/rego/term"
	"github.com/steplint/steplint/internal/text/inert"
	"github.com/steplint/steplint/internal/text/phrase"
)

// Dump writes the documents of a file as one JSON value, with all that the policies need under plain OPA.
// Root is the folder outside which no other file is looked for.
func (e *Engine) Dump(ctx context.Context, w io.Writer, root string, models ...*model.Model) error {
	targets := make([]*Target, len(models))
	for n, m := range models {
		targets[n] = NewTarget(m, root, m.Path)
	}
	doubts, err := e.doubts(ctx, targets)
	if err != nil {
		return err
	}
	return e.dump(ctx, w, doubts, targets...)
}

// doubts runs the rules to learn where each meets damage, which Rego alone cannot tell. It gives the
// ids by rule, with "" for the whole file. It leaves out a rule that fails.
func (e *Engine) doubts(ctx context.Context, targets []*Target) (map[string][]string, error) {
	rules := slices.DeleteFunc(slices.Clone(e.rules), func(r *policy.Rule) bool { return r.Across() || r.File.Conftest })
	doubts := map[string][]string{}
	for _, r := range rules {
		doubts[r.ID] = []string{}
	}
	for n, t := range targets {
		due := slices.DeleteFunc(slices.Clone(rules), func(r *policy.Rule) bool { return !t.isBoundBy(r) || !t.concerns(r) })
		if err := e.prepare(due); err != nil {
			return nil, err
		}
		for _, r := range due {
			v, err := e.run(ctx, r, t, r.Parameters, nil)
			if errors.Is(err, program.ErrAbandoned) {
				t = t.renew()
			}
			if err != nil || doubts[r.ID] == nil {
				delete(doubts, r.ID)
				continue
			}
			for _, i := range slices.Compact(slices.Sorted(slices.Values(v.untrusted))) {
				doubts[r.ID] = append(doubts[r.ID], t.label(i))
			}
		}
		targets[n] = t
	}
	return doubts, ctx.Err()
}

func (t *Target) label(i part21.Instance) string {
	if i == part21.None {
		return ""
	}
	return t.p.Label(i)
}

func (e *Engine) dump(ctx context.Context, w io.Writer, doubts map[string][]string, targets ...*Target) error {
	facts := builtin.Facts{Answers: map[string]map[string]json.RawMessage{}, Gaps: map[string]string{}}
	wordings := map[string]string{}
	var parts []document.Part
	for _, t := range targets {
		if err := t.AddFacts(ctx, facts); err != nil {
			return err
		}
		for _, r := range e.rules {
			if wording := r.Wording(t.p.Schema, t.declared); wording != "" || r.WordedOtherwise(t.p.Schema) {
				wordings[r.ID] = cmp.Or(wordings[r.ID], wording)
			}
		}
		parts = append(parts, t.m.Part())
	}
	further, err := json.Marshal(struct {
		Facts    map[string]map[string]json.RawMessage `json:"facts"`
		Gaps     map[string]string                     `json:"gaps"`
		Wordings map[string]string                     `json:"wordings"`
		Doubts   map[string][]string                   `json:"doubts,omitempty"`
	}{facts.Answers, facts.Gaps, wordings, doubts})
	if err != nil {
		return err
	}
	return document.DumpIndexed(ctx, w, targets[0].m.Path, parts, inert.JSON(further))
}

// ConftestInstances is the most that a policy for Conftest is given, all of which OPA must hold at once.
const ConftestInstances = 200_000

// furtherKeys are those of a dump that cost time, and that most such policies never read.
var furtherKeys = []string{"index", "inverse", "damage", "facts", "gaps", "wordings"}

// conftestInput returns the dump as a term.
func (e *Engine) conftestInput(ctx context.Context, t *Target, p *program.Program) (_ *ast.Term, err error) {
	if most := ConftestInstances * max(t.Work, 1); t.p.Len() > most {
		return nil, fmt.Errorf("the file has %s, and a policy for Conftest is given at most %s; raise --max-work, or write it as a house rule",
			phrase.Count(t.p.Len(), "instance"), phrase.Count(most, "instance"))
	}
	whole := slices.ContainsFunc(furtherKeys, func(key string) bool { return p.Words[key] })
	if t.dumps[whole] != nil {
		return t.dumps[whole], nil
	}
	var text bytes.Buffer
	if whole {
		err = e.dump(ctx, &text, nil, t)
	} else {
		err = document.Dump(ctx, &text, t.m.Path, []document.Part{t.m.Part()}, false)
	}
	if err == nil {
		t.dumps[whole], err = term.Encoder{}.Decode(text.Bytes())
	}
	return t.dumps[whole], err
}
