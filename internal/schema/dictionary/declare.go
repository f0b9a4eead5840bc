package dictionary

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/text/suggest"
)

// ErrNotFound is the cause where the governing schema itself is not at hand.
var ErrNotFound = errors.New("no such schema")

// open finds the governing schema and all that it imports, and declares their names.
func (r *resolver) open() error {
	governing, err := r.scope(r.schema.Name)
	if err != nil {
		return err
	}
	if governing == nil {
		return fmt.Errorf("%w: %s", ErrNotFound, r.schema.Name)
	}
	r.schema.Scope = governing
	for i := 0; i < len(r.scopes); i++ {
		importer := r.scopes[i]
		for _, clause := range importer.Syntax.Imports {
			imported, err := r.scope(clause.Schema.Name)
			if err != nil {
				return err
			}
			if imported == nil && !r.errors.full() {
				r.errors.add(importer, clause.Schema, "the imported schema %s is not at hand%s", clause.Schema.Name,
					cmp.Or(suggest.DidYouMean(clause.Schema.Name, r.schemaNames), "; name its file or folder with --schema"))
			}
		}
	}
	return nil
}

func (r *resolver) schemaNames(yield func(string) bool) {
	for _, scope := range r.scopes {
		for _, s := range scope.File.Schemas {
			if !yield(s.Name.Name) {
				return
			}
		}
	}
}

// scope returns the scope of the named schema, or nil where find has none.
func (r *resolver) scope(name string) (*Scope, error) {
	if s, asked := r.byName[name]; asked {
		return s, nil
	}
	r.byName[name] = nil
	file, err := r.find(name)
	if file == nil || err != nil {
		return nil, err
	}
	for i, syntax := range file.Named(name) {
		if i > 0 {
			r.errors.add(r.byName[name], syntax.Name, "the schema %s is declared twice", name)
			continue
		}
		s := &Scope{Name: name, File: file, Syntax: syntax, table: r.table}
		r.byName[name] = s
		r.scopes = append(r.scopes, s)
		r.declareAll(s)
	}
	return r.byName[name], nil
}

func (r *resolver) declareAll(s *Scope) {
	if len(r.scopes) == 1 {
		r.reserve(&s.Syntax.Declarations)
	}
	for _, c := range s.Syntax.Constants {
		r.declare(s, c.Name, &Constant{Name: c.Name.Name, Scope: s, Syntax: c})
	}
	for _, t := range s.Syntax.Types {
		defined := &DefinedType{Name: t.Name.Name, Type: &Type{}, Scope: s, Syntax: t}
		r.declare(s, t.Name, defined)
		if choice, ok := t.Type.(*express.ChoiceType); ok && choice.Kind == express.Enumeration {
			for _, item := range choice.Items {
				r.table.items[item.Name] = append(r.table.items[item.Name], defined)
			}
		}
	}
	for _, e := range s.Syntax.Entities {
		r.declare(s, e.Name, &Entity{Name: e.Name.Name, Abstract: e.Abstract, Scope: s, Syntax: e})
	}
	for _, a := range s.Syntax.Algorithms {
		r.declare(s, a.Name, &Algorithm{Name: a.Name.Name, Scope: s, Syntax: a})
	}
	rules := map[string]bool{}
	for _, rule := range s.Syntax.Rules {
		if rules[rule.Name.Name] {
			r.errors.add(s, rule.Name, "the rule %s is declared twice", rule.Name.Name)
		}
		rules[rule.Name.Name] = true
		r.rules = append(r.rules, &Rule{Name: rule.Name.Name, Scope: s, Syntax: rule})
	}
}

// reserve makes room for a long form, whose tables would otherwise grow a dozen times.
func (r *resolver) reserve(d *express.Declarations) {
	n := len(d.Constants) + len(d.Types) + len(d.Entities) + len(d.Algorithms)
	r.table.named, r.table.bindings = make(map[string][]int, n), make([]binding, 0, n)
	r.declarations = make([]Declaration, 0, n)
	r.schema.entities, r.schema.types = make(map[string]*Entity, len(d.Entities)), make(map[string]*DefinedType, len(d.Types))
}

func (r *resolver) declare(s *Scope, name express.Ident, d Declaration) {
	if s.declared(name.Name) != nil {
		r.errors.add(s, name, "%s is declared twice", name.Name)
		return
	}
	index := r.table.bind(name.Name, d, s)
	s.visible.add(index)
	s.exported.add(index)
	r.declarations = append(r.declarations, d)
}
