package engine

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/document"
	"github.com/steplint/steplint/internal/rego/policy"
	"github.com/steplint/steplint/internal/rego/term"
	"github.com/steplint/steplint/internal/text/phrase"
)

var (
	placeKeys   = []string{"message", "instance", "header", "attribute", "member"}
	findingKeys = append(slices.Clone(placeKeys), "related", "details", "help", "key", "identity")
)

// breaches reads the value of a rule, and sorts its findings by place.
func (t *Target) breaches(r *policy.Rule, value *ast.Term) ([]breach.Breach, error) {
	name, member, read := r.Name, "finding", t.breach
	if r.Across() {
		name, member, read = "aggregate", "entry", t.entry
	}
	findings, err := membersOfSet(value, name, member)
	if err != nil {
		return nil, err
	}
	breaches := make([]breach.Breach, len(findings))
	for n, finding := range findings {
		b, err := read(finding)
		if err != nil {
			return nil, err
		}
		b.Rule = r.ID
		breaches[n] = b
	}
	sortByInstance(breaches)
	return breaches, nil
}

func membersOfSet(value *ast.Term, rule, member string) ([]*ast.Term, error) {
	if value != nil {
		if set, ok := value.Value.(ast.Set); ok {
			return set.Slice(), nil
		}
	}
	return nil, fmt.Errorf("%s must be a set of %s: write `%[1]s contains %[3]s if {…}`", rule, map[string]string{"finding": "findings", "entry": "entries"}[member], member)
}

func sortByInstance(breaches []breach.Breach) {
	slices.SortStableFunc(breaches, func(a, b breach.Breach) int { return cmp.Compare(a.Instance, b.Instance) })
}

func (t *Target) breach(finding *ast.Term) (breach.Breach, error) {
	if message, ok := finding.Value.(ast.String); ok {
		return breach.Breach{Place: breach.At(part21.None), Message: string(message)}, nil
	}
	f := term.NewFields(finding, "a finding", findingKeys)
	b := breach.Breach{
		Place: t.place(f), Message: f.Required("message"), Details: f.Texts("details"),
		Help: f.Text("help"), Key: f.Text("key"), Identity: f.Text("identity"),
	}
	if b.Instance == part21.None {
		b.Label = f.Text("attribute")
	}
	for _, related := range f.List("related") {
		g := term.NewFields(related, "a related place", placeKeys)
		b.Related = append(b.Related, breach.Related{Place: t.place(g), Message: g.Required("message")})
		f.Fail(g.Err)
	}
	return b, f.Err
}

func (t *Target) place(f *term.Fields) breach.Place {
	attribute := f.Text("attribute")
	if record := f.Text("header"); record != "" {
		return t.headerPlace(f, record, attribute)
	}
	instance := f.Get("instance")
	if instance == nil {
		return breach.At(part21.None)
	}
	i := t.Documents.Resolve(instance.Value)
	if i == part21.None {
		f.Fail(fmt.Errorf("instance must be a document, a reference or an id in the file, not %s", phrase.Cut(instance.String())))
		return breach.At(i)
	}
	field, found := t.Documents.Field(i, attribute)
	if !found || field.Slot < 0 {
		return breach.At(i)
	}
	if member := f.Get("member"); member != nil {
		if n := t.position(t.p.Parameters(i)[field.Slot], t.Documents.Resolve(member.Value)); n >= 0 {
			return breach.At(i, field.Slot, n)
		}
	}
	return breach.At(i, field.Slot)
}

// longList is the length from which the index of a list is kept.
const longList = 32

// position returns that of an instance in a list, or -1. It keeps an index of a
// long list, each of whose members may have a finding.
func (t *Target) position(list part21.Value, member part21.Instance) int {
	index := t.positions[list]
	if index == nil {
		index = map[part21.Instance]int{}
		for n, v := range slices.Backward(t.p.List(list)) {
			index[v.Instance()] = n
		}
		if len(index) >= longList {
			t.positions[list] = index
		}
	}
	if n, found := index[member]; found && member != part21.None {
		return n
	}
	return -1
}

func (t *Target) headerPlace(f *term.Fields, name, attribute string) breach.Place {
	place := breach.At(part21.None)
	n := slices.IndexFunc(t.p.Header, func(r part21.Record) bool { return r.Name == name })
	switch slot := slices.Index(document.HeaderAttributes(name), attribute); {
	case n < 0 && document.HeaderAttributes(name) == nil:
		f.Fail(fmt.Errorf("header must be file_description, file_name or file_schema, not %q", name))
	case n >= 0 && slot >= 0:
		place.Span = t.p.LocateInHeader(t.p.Header[n], slot)
	case n >= 0:
		place.Span = t.p.LocateInHeader(t.p.Header[n])
	}
	return place
}
