package term

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/text/phrase"
	"github.com/steplint/steplint/internal/text/suggest"
)

// Fields reads an object that a policy made.
type Fields struct {
	object ast.Object
	what   string
	// Err is the first mistake that was found in it.
	Err error
}

// NewFields takes an object that may have some keys. What names it in errors, as "a finding" does.
func NewFields(t *ast.Term, what string, keys []string) *Fields {
	f := &Fields{what: what}
	var ok bool
	if f.object, ok = t.Value.(ast.Object); !ok {
		f.object = ast.NewObject()
		f.Fail(fmt.Errorf("%s must be an object, not %s", what, phrase.Cut(t.String())))
	}
	for _, term := range f.object.Keys() {
		if key, _ := term.Value.(ast.String); !slices.Contains(keys, string(key)) {
			hint := cmp.Or(suggest.DidYouMean(string(key), slices.Values(keys)), "; its keys are "+strings.Join(keys, ", "))
			f.Fail(fmt.Errorf("%s has no key %s%s", what, term, hint))
		}
	}
	return f
}

// Fail notes a mistake, unless err is nil.
func (f *Fields) Fail(err error) { f.Err = cmp.Or(f.Err, err) }

// Get returns the value under a key, or nil.
func (f *Fields) Get(key string) *ast.Term { return f.object.Get(ast.InternedTerm(key)) }

// List returns the members of the value under a key.
func (f *Fields) List(key string) []*ast.Term {
	if t := f.Get(key); t != nil {
		return Members(t)
	}
	return nil
}

// Text returns the string under a key, or "".
func (f *Fields) Text(key string) string {
	t := f.Get(key)
	if t == nil {
		return ""
	}
	text, ok := t.Value.(ast.String)
	if !ok {
		f.Fail(fmt.Errorf("%s of %s must be a string, not %s", key, f.what, phrase.Cut(t.String())))
	}
	return string(text)
}

// Required returns the string under a key, which must not be empty.
func (f *Fields) Required(key string) string {
	text := f.Text(key)
	if text == "" {
		f.Fail(errors.New(f.what + " needs " + phrase.A(key)))
	}
	return text
}

// Texts returns the strings under a key.
func (f *Fields) Texts(key string) []string {
	t := f.Get(key)
	if t == nil {
		return nil
	}
	texts, all := Strings(t)
	if !all {
		f.Fail(fmt.Errorf("%s of %s must be strings, not %s", key, f.what, phrase.Cut(t.String())))
	}
	return texts
}

// JSON returns the value under a key, or nil.
func (f *Fields) JSON(key string) json.RawMessage {
	t := f.Get(key)
	if t == nil {
		return nil
	}
	text, err := JSON(t)
	f.Fail(err)
	return text
}
