package document

import (
	"slices"
	"strconv"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/evaluator"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

// Store makes the documents of a population as Rego terms, each when it is
// first asked for. It is for one goroutine, and its terms must not be changed.
type Store struct {
	walker *walker
	terms  *termSink
	// recent and older cache the documents last asked for. When recent is full
	// it takes the place of older, so that one in steady use is never lost.
	recent, older map[part21.Instance]*ast.Term
	references    map[part21.Instance]*ast.Term
	items         map[item]*ast.Term
}

// item is an enumeration item, or a logical value, as the value of a type.
type item struct {
	name string
	of   *dictionary.Type
}

// A document takes some twenty times the room of its instance, so few are kept.
const (
	documentsKept  = 1 << 13
	referencesKept = 1 << 15
)

// NewStore returns an empty store. Damage may be nil.
func NewStore(p *population.Population, damage evaluator.Damage) *Store {
	terms := &termSink{keys: map[string]*ast.Term{}}
	return &Store{
		walker:     newWalker(p, damage, terms),
		terms:      terms,
		recent:     map[part21.Instance]*ast.Term{},
		references: map[part21.Instance]*ast.Term{},
		items:      map[item]*ast.Term{},
	}
}

// Document returns the document of an instance.
func (s *Store) Document(i part21.Instance) *ast.Term {
	if t := s.recent[i]; t != nil {
		return t
	}
	t := s.older[i]
	if t == nil {
		s.walker.document(i)
		t = s.terms.take()
	}
	if len(s.recent) == documentsKept {
		s.older, s.recent = s.recent, map[part21.Instance]*ast.Term{}
	}
	s.recent[i] = t
	return t
}

// Reference returns the value that refers to an instance.
func (s *Store) Reference(i part21.Instance) *ast.Term {
	t := s.references[i]
	if t == nil {
		if len(s.references) == referencesKept {
			clear(s.references)
		}
		t = ast.ObjectTerm(ast.Item(refKey, ast.StringTerm(s.walker.p.Label(i))))
		s.references[i] = t
	}
	return t
}

// Attribute returns the value of an attribute in a document, or nil.
func Attribute(document *ast.Term, key string) *ast.Term {
	if attributes := document.Get(attributesKey); attributes != nil {
		return attributes.Get(ast.StringTerm(key))
	}
	return nil
}

// Without returns a document less some of its attributes.
func Without(document *ast.Term, keys []string) *ast.Term {
	if len(keys) == 0 {
		return document
	}
	kept := ast.NewObject()
	document.Get(attributesKey).Value.(ast.Object).Foreach(func(key, value *ast.Term) {
		if !slices.Contains(keys, string(key.Value.(ast.String))) {
			kept.Insert(key, value)
		}
	})
	whole := document.Value.(ast.Object)
	items := [][2]*ast.Term{{attributesKey, ast.NewTerm(kept)}}
	whole.Foreach(func(key, value *ast.Term) {
		if !key.Equal(attributesKey) {
			items = append(items, ast.Item(key, value))
		}
	})
	return ast.ObjectTerm(items...)
}

// File returns a new object with the path, the size, the schema and the header.
func (s *Store) File(path string) ast.Object {
	s.terms.beginObject()
	s.walker.file(path)
	s.terms.endObject()
	return s.terms.take().Value.(ast.Object)
}

// Field returns the attribute of an instance that has a name or, as
// "entity.attribute", a qualified name.
func (s *Store) Field(i part21.Instance, key string) (Field, bool) {
	field, ok := s.walker.layout(i).byKey[key]
	return field, ok
}

// Fields returns the keys that the attributes of an instance's document ought to have.
func (s *Store) Fields(i part21.Instance) []Field { return s.walker.layout(i).fields }

// Value returns the value of a field, or the reason why it cannot be computed.
func (s *Store) Value(i part21.Instance, field Field) (*ast.Term, error) {
	if parameters := s.walker.p.Parameters(i); field.Stored(parameters) {
		return s.stored(parameters[field.Slot], field.Attribute.Type), nil
	}
	v, err := s.walker.evaluator.Attribute(i, field.Attribute)
	if err != nil {
		return nil, err
	}
	s.walker.computed(v, field.Attribute.Type, 0)
	return s.terms.take(), nil
}

// stored takes references and enumeration items from their caches, in a list too.
func (s *Store) stored(v part21.Value, t *dictionary.Type) *ast.Term {
	switch v.Kind() {
	case part21.Reference:
		return s.Reference(v.Instance())
	case part21.List:
		members := make([]*ast.Term, len(s.walker.p.List(v)))
		for n, member := range s.walker.p.List(v) {
			members[n] = s.stored(member, element(t))
		}
		return ast.ArrayTerm(members...)
	case part21.Enumeration:
		key := item{s.walker.p.Enumeration(v), t}
		if s.items[key] == nil {
			s.walker.stored(v, t)
			s.items[key] = s.terms.take()
		}
		return s.items[key]
	}
	s.walker.stored(v, t)
	return s.terms.take()
}

var (
	refKey        = ast.StringTerm("ref")
	idKey         = ast.StringTerm("id")
	attributesKey = ast.StringTerm("attributes")
)

// Resolve returns the instance that a document, a reference or an id stands
// for, or part21.None.
func (s *Store) Resolve(v ast.Value) part21.Instance {
	if object, ok := v.(ast.Object); ok {
		label := object.Get(refKey)
		if label == nil {
			label = object.Get(idKey)
		}
		if label == nil {
			return part21.None
		}
		v = label.Value
	}
	label, _ := v.(ast.String)
	if digits, ok := strings.CutPrefix(string(label), "#"); ok {
		if id, err := strconv.ParseUint(digits, 10, 64); err == nil {
			return s.walker.p.Lookup(id)
		}
	}
	return part21.None
}
