package policy

import (
	"fmt"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/types"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/text/phrase"
)

// testBuiltins run a rule or a query over a snippet of Part 21.
func testBuiltins() []builtin[*trial] {
	operands := []operand{aString, aSnippet}
	return []builtin[*trial]{
		{"steptest.flagged", operands, types.NewSet(types.S), func(t *trial, a arguments) (*ast.Term, error) {
			findings, err := t.findings(a)
			ids := ast.NewSet()
			for _, finding := range findings {
				ids.Add(finding.Get(ast.StringTerm("instance")))
			}
			return ast.NewTerm(ids), err
		}},
		{"steptest.findings", operands, anyObjects, func(t *trial, a arguments) (*ast.Term, error) {
			findings, err := t.findings(a)
			return ast.ArrayTerm(findings...), err
		}},
		{"steptest.query", operands, types.A, (*trial).query},
	}
}

func (t *trial) query(a arguments) (*ast.Term, error) {
	s, err := readSnippet(a.ctx, a.terms[1], t.bind)
	if err != nil {
		return nil, err
	}
	defer s.remove()
	value, err := t.engine.query(a.ctx, a.text(0), s.subject, t)
	t.log = append(t.log, fmt.Sprintf("%s gave %v", a.text(0), value))
	return value, err
}

func (t *trial) findings(a arguments) ([]*ast.Term, error) {
	r, err := t.engine.rule(a.text(0))
	if err != nil {
		return nil, err
	}
	s, err := readSnippet(a.ctx, a.terms[1], t.bind)
	if err != nil {
		return nil, err
	}
	defer s.remove()
	v, err := t.verdict(a, r, s)
	if err != nil {
		return nil, err
	}
	if v.skipped != s.skipped {
		return nil, fmt.Errorf("%s skipped %s, not %d%s", r.ID, phrase.Count(v.skipped, "check"), s.skipped, s.faults())
	}
	t.log = append(t.log, r.ID+" gave "+phrase.Count(len(v.breaches), "finding"))
	findings := make([]*ast.Term, len(v.breaches))
	for n, b := range v.breaches {
		findings[n] = s.finding(b)
		t.log = append(t.log, fmt.Sprintf("  %s %s", s.label(b.Instance), b.Message))
	}
	return findings, nil
}

func (t *trial) verdict(a arguments, r *rule, s *snippet) (verdict, error) {
	given, err := r.parametersFromJSON(s.parameters)
	if err == nil {
		err = t.engine.prepare([]*rule{r})
	}
	if err == nil {
		err = t.engine.checkSpelling(r, s.subject)
	}
	if err != nil || !s.isBoundBy(r) || !s.concerns(r) {
		return verdict{}, err
	}
	return t.engine.run(a.ctx, r, s.subject, given, t)
}

func (s *snippet) finding(b breach.Breach) *ast.Term {
	attribute := b.Label
	if len(b.Path) > 0 {
		attribute = s.p.Shape(b.Instance).Slots[b.Path[0]].Attribute.Name
	}
	related := make([]string, len(b.Related))
	for n, place := range b.Related {
		related[n] = s.label(place.Instance)
	}
	return ast.ObjectTerm(
		textItem("instance", s.label(b.Instance)), textItem("message", b.Message), textItem("attribute", attribute),
		textsItem("related", related), textsItem("details", b.Details),
		textItem("help", b.Help), textItem("key", b.Key), textItem("identity", b.Identity),
	)
}

func (s *snippet) label(i part21.Instance) string {
	if i == part21.None {
		return ""
	}
	return s.p.Label(i)
}

func textsItem(key string, texts []string) [2]*ast.Term {
	terms := make([]*ast.Term, len(texts))
	for n, text := range texts {
		terms[n] = ast.StringTerm(text)
	}
	return ast.Item(ast.StringTerm(key), ast.ArrayTerm(terms...))
}
