package dictionary

import (
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/steplint/steplint/internal/schema/express"
)

// Load resolves a self-contained text. Where it declares several schemas, the
// one that Governing picks governs.
func Load(path, text string) (*Schema, error) {
	file, err := express.Parse(path, text)
	if err != nil {
		return nil, err
	}
	return Resolve(Governing(file), func(string) (*express.File, error) { return file, nil })
}

// Governing returns the name of the first schema in a file that no other
// there imports, or else of the first.
func Governing(file *express.File) string {
	imported := map[string]bool{}
	for _, s := range file.Schemas {
		for _, clause := range s.Imports {
			imported[clause.Schema.Name] = true
		}
	}
	first := slices.IndexFunc(file.Schemas, func(s *express.Schema) bool { return !imported[s.Name.Name] })
	return file.Schemas[max(first, 0)].Name.Name
}

// Resolve returns the dictionary of the named schema. It calls find once for
// that schema and once for each that it imports, however indirectly; find
// returns the file that declares it, or nil. Flaws in the text are Errors.
func Resolve(name string, find func(schema string) (*express.File, error)) (*Schema, error) {
	r := &resolver{
		schema: &Schema{Name: strings.ToLower(name)},
		table:  &table{items: map[string][]*DefinedType{}},
		find:   find,
		byName: map[string]*Scope{},
	}
	if err := r.open(); err != nil {
		return nil, err
	}
	// A stage relies on those before it, and its errors would only echo theirs.
	for _, stage := range []func(){r.bindImports, r.prune, r.linkDeclarations, r.linkMembers, r.checkNames} {
		if len(r.errors) == 0 {
			stage()
		}
	}
	if len(r.errors) > 0 {
		return nil, Errors(r.errors.sorted())
	}
	r.nameForExchange()
	r.schema.scopes, r.schema.declarations = r.scopes, r.declarations
	r.schema.Warnings = r.warnings.sorted()
	return r.schema, nil
}

// resolver holds the work in progress on one governing schema.
type resolver struct {
	schema *Schema
	table  *table
	find   func(schema string) (*express.File, error)
	// scopes holds the governing schema and then those that it imports.
	scopes []*Scope
	byName map[string]*Scope
	// declarations and rules hold those of every scope, and after prune those in reach.
	declarations []Declaration
	rules        []*Rule

	errors, warnings diagnostics
}

// flaws returns where to report what a schema can be used in spite of: a name
// that means nothing. That is an error unless the text is a published one.
func (r *resolver) flaws(s *Scope) *diagnostics {
	if s.File.Published {
		return &r.warnings
	}
	return &r.errors
}

// linkDeclarations ties entities to their supertypes, and types to what they are made of.
func (r *resolver) linkDeclarations() {
	r.linkEntities()
	r.linkTypes()
}

// linkMembers resolves all that entities, constants and rules hold.
func (r *resolver) linkMembers() {
	r.linkChoices()
	r.linkConstraints()
	r.linkAttributes()
	for c := range declarationsOf[*Constant](r.declarations) {
		c.Type = r.dataType(c.Scope, c.Syntax.Type)
	}
	for _, rule := range r.rules {
		rule.For = r.entities(rule.Scope, rule.Syntax.For)
		rule.Where = r.whereRules(rule.Scope, "global/"+rule.Name, rule.Syntax.Where)
	}
	r.schema.Rules = r.rules
}

// declarationsOf yields the declarations of one kind.
func declarationsOf[T Declaration](declarations []Declaration) iter.Seq[T] {
	return func(yield func(T) bool) {
		for _, d := range declarations {
			if d, ok := d.(T); ok && !yield(d) {
				return
			}
		}
	}
}

func (r *resolver) whereRules(s *Scope, prefix string, clauses []*express.Where) []*Where {
	var rules []*Where
	labels := map[string]bool{}
	for i, clause := range clauses {
		rules = append(rules, &Where{ID: prefix + "." + r.label(s, clause, clause.Label, i, labels), Scope: s, Syntax: clause})
	}
	return rules
}

// label returns the last part of a rule's id: its label, or else its position.
func (r *resolver) label(s *Scope, rule express.Node, label string, index int, taken map[string]bool) string {
	if taken[label] {
		r.warnings.add(s, rule, "the label %s is used twice, so this rule goes by its position, %d", label, index+1)
	}
	if label == "" || taken[label] {
		return strconv.Itoa(index + 1)
	}
	taken[label] = true
	return label
}

// nameForExchange settles what each name means in an exchange file. The names
// that the governing schema sees come before those of what is implicitly in reach.
func (r *resolver) nameForExchange() {
	name := func(name string, d Declaration) {
		switch d := d.(type) {
		case *Entity:
			r.schema.entities[name] = d
		case *DefinedType:
			r.schema.types[name] = d
		}
	}
	for _, b := range slices.Backward(r.table.bindings) {
		if !r.table.unreached[b.declaration] {
			name(NameOf(b.declaration), b.declaration)
		}
	}
	if len(r.scopes) > 1 {
		for visible := range r.schema.Scope.Names() {
			name(visible, r.schema.Scope.Lookup(visible))
		}
	}
}
