package policy

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/document"
	"github.com/steplint/steplint/internal/text/phrase"
	"github.com/steplint/steplint/internal/text/suggest"
)

var (
	placeKeys   = []string{"message", "instance", "header", "attribute", "member"}
	findingKeys = append(slices.Clone(placeKeys), "related", "details", "help", "key", "identity")
)

// breaches reads the value of a rule, and sorts its findings by place.
func (s *subject) breaches(r *rule, value *ast.Term) ([]breach.Breach, error) {
	var findings ast.Set
	if value != nil {
		findings, _ = value.Value.(ast.Set)
	}
	if findings == nil {
		return nil, fmt.Errorf("%s must be a set of findings: write `%[1]s contains finding if {…}`", r.name)
	}
	breaches := make([]breach.Breach, findings.Len())
	for n, finding := range findings.Slice() {
		b, err := s.breach(finding)
		if err != nil {
			return nil, err
		}
		b.Rule = r.ID
		breaches[n] = b
	}
	slices.SortStableFunc(breaches, func(a, b breach.Breach) int { return cmp.Compare(a.Instance, b.Instance) })
	return breaches, nil
}

func (s *subject) breach(finding *ast.Term) (breach.Breach, error) {
	if message, ok := finding.Value.(ast.String); ok {
		return breach.Breach{Place: breach.At(part21.None), Message: string(message)}, nil
	}
	f := newFields(finding, "a finding", findingKeys)
	b := breach.Breach{
		Place: s.place(f), Message: f.message(), Details: f.texts("details"),
		Help: f.text("help"), Key: f.text("key"), Identity: f.text("identity"),
	}
	if b.Instance == part21.None {
		b.Label = f.text("attribute")
	}
	for _, related := range f.list("related") {
		g := newFields(related, "a related place", placeKeys)
		b.Related = append(b.Related, breach.Related{Place: s.place(g), Message: g.message()})
		f.fail(g.err)
	}
	return b, f.err
}

func (s *subject) place(f *fields) breach.Place {
	attribute := f.text("attribute")
	if record := f.text("header"); record != "" {
		return s.headerPlace(f, record, attribute)
	}
	instance := f.get("instance")
	if instance == nil {
		return breach.At(part21.None)
	}
	i := s.documents.Resolve(instance.Value)
	if i == part21.None {
		f.fail(fmt.Errorf("instance must be a document, a reference or an id in the file, not %s", phrase.Cut(instance.String())))
		return breach.At(i)
	}
	field, found := s.documents.Field(i, attribute)
	if !found || field.Slot < 0 {
		return breach.At(i)
	}
	if member := f.get("member"); member != nil {
		if n := s.position(s.p.Parameters(i)[field.Slot], s.documents.Resolve(member.Value)); n >= 0 {
			return breach.At(i, field.Slot, n)
		}
	}
	return breach.At(i, field.Slot)
}

// position returns that of an instance in a list, or -1. It keeps an index of a
// long list, each of whose members may have a finding.
func (s *subject) position(list part21.Value, member part21.Instance) int {
	index := s.positions[list]
	if index == nil {
		index = map[part21.Instance]int{}
		for n, v := range slices.Backward(s.p.List(list)) {
			index[v.Instance()] = n
		}
		if len(index) >= costly {
			s.positions[list] = index
		}
	}
	if n, found := index[member]; found && member != part21.None {
		return n
	}
	return -1
}

func (s *subject) headerPlace(f *fields, name, attribute string) breach.Place {
	place := breach.At(part21.None)
	n := slices.IndexFunc(s.p.Header, func(r part21.Record) bool { return r.Name == name })
	switch slot := slices.Index(document.HeaderAttributes(name), attribute); {
	case n < 0 && document.HeaderAttributes(name) == nil:
		f.fail(fmt.Errorf("header must be file_description, file_name or file_schema, not %q", name))
	case n >= 0 && slot >= 0:
		place.Span = s.p.LocateInHeader(s.p.Header[n], slot)
	case n >= 0:
		place.Span = s.p.LocateInHeader(s.p.Header[n])
	}
	return place
}

// fields reads an object that a policy made, and keeps the first mistake in it.
type fields struct {
	object ast.Object
	what   string
	err    error
}

func newFields(t *ast.Term, what string, keys []string) *fields {
	f := &fields{what: what}
	var ok bool
	if f.object, ok = t.Value.(ast.Object); !ok {
		f.object = ast.NewObject()
		f.fail(fmt.Errorf("%s must be an object, not %s", what, phrase.Cut(t.String())))
	}
	for _, term := range f.object.Keys() {
		if key, _ := term.Value.(ast.String); !slices.Contains(keys, string(key)) {
			hint := cmp.Or(suggest.DidYouMean(string(key), slices.Values(keys)), "; its keys are "+strings.Join(keys, ", "))
			f.fail(fmt.Errorf("%s has no key %s%s", what, term, hint))
		}
	}
	return f
}

func (f *fields) fail(err error) { f.err = cmp.Or(f.err, err) }

func (f *fields) get(key string) *ast.Term { return f.object.Get(ast.InternedTerm(key)) }

func (f *fields) list(key string) []*ast.Term {
	if t := f.get(key); t != nil {
		return members(t)
	}
	return nil
}

func (f *fields) text(key string) string {
	t := f.get(key)
	if t == nil {
		return ""
	}
	text, ok := t.Value.(ast.String)
	if !ok {
		f.fail(fmt.Errorf("%s of %s must be a string, not %s", key, f.what, phrase.Cut(t.String())))
	}
	return string(text)
}

func (f *fields) texts(key string) []string {
	t := f.get(key)
	if t == nil {
		return nil
	}
	texts, all := stringsIn(t)
	if !all {
		f.fail(fmt.Errorf("%s of %s must be strings, not %s", key, f.what, phrase.Cut(t.String())))
	}
	return texts
}

func (f *fields) message() string {
	message := f.text("message")
	if message == "" {
		f.fail(errors.New(f.what + " needs a message"))
	}
	return message
}
