package lint

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/rego/builtin"
	"github.com/steplint/steplint/internal/rego/term"
	"github.com/steplint/steplint/internal/schema/core"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/identifier"
	"github.com/steplint/steplint/internal/text/phrase"
	"github.com/steplint/steplint/internal/text/suggest"
)

// Vocabulary is the names that a house rule may use: those of the file's
// schema, and those of the core, since one set of rules serves all of a team's files.
type Vocabulary struct {
	schema *dictionary.Schema
	// sound holds the attributes, as "entity.attribute", that have been found.
	sound map[string]bool
}

// NewVocabulary returns that of a schema. It is for one goroutine.
func NewVocabulary(schema *dictionary.Schema) *Vocabulary {
	return &Vocabulary{schema: schema, sound: map[string]bool{}}
}

// schemas loads a core only when the search gets to it.
func (v *Vocabulary) schemas(yield func(*dictionary.Schema) bool) {
	_ = yield(v.schema) && yield(core.For(identifier.AP242, nil)) && yield(core.For("ap210_electronic_assembly_interconnect_and_packaging_design_arm_lf", nil))
}

func (v *Vocabulary) entities(yield func(string) bool) {
	for schema := range v.schemas {
		for _, e := range schema.Entities {
			if !yield(e.Name) {
				return
			}
		}
	}
}

func (v *Vocabulary) hasEntity(name string) bool {
	for schema := range v.schemas {
		if schema.Entity(name) != nil {
			return true
		}
	}
	return false
}

// attributes yields those that an instance of an entity can have, as part of a
// complex instance too. An entity that is unknown stands for all.
func (v *Vocabulary) attributes(entity string) iter.Seq[*dictionary.Attribute] {
	all := !v.hasEntity(entity)
	return func(yield func(*dictionary.Attribute) bool) {
		for schema := range v.schemas {
			entities := schema.Entities
			if !all {
				entities = relatives(schema.Entity(entity))
			}
			for _, e := range entities {
				if slices.ContainsFunc(e.Attributes, func(a *dictionary.Attribute) bool { return !yield(a) }) {
					return
				}
			}
		}
	}
}

// always reports whether the attribute that a value may come from is known, and passes a test whichever it is.
func (v *Vocabulary) always(value inferred, passes func(*dictionary.Attribute) bool) (known bool) {
	name := value.attribute[strings.LastIndex(value.attribute, ".")+1:]
	for a := range v.attributes(value.entity) {
		if a.Name == name {
			if known = passes(a); !known {
				break
			}
		}
	}
	return known
}

// relatives returns the subtypes of an entity's ancestors, with their own ancestors.
func relatives(entity *dictionary.Entity) (found []*dictionary.Entity) {
	if entity == nil {
		return nil
	}
	var seen dictionary.EntitySet
	for queue := slices.Clone(entity.Lineage); len(queue) > 0; queue = queue[1:] {
		if e := queue[0]; !seen.Has(e) {
			seen.Add(e)
			found, queue = append(found, e.Lineage...), append(queue, e.Subtypes...)
		}
	}
	return found
}

func (v *Vocabulary) checkEntity(name string, others []string) error {
	if slices.Contains(others, name) || v.hasEntity(name) {
		return nil
	}
	hint := suggest.DidYouMean(name, v.entities)
	if hint == "" {
		hint = "; if another schema has it, list it under custom.other_entities"
	}
	return fmt.Errorf("there is no entity %s%s", name, hint)
}

func (v *Vocabulary) hasAttribute(key string) bool { return v.checkAttribute("", key) == nil }

// checkAttribute takes a plain key, or one of the form "entity.attribute". The entity may be empty.
func (v *Vocabulary) checkAttribute(entity, key string) error {
	if owner, name, qualified := strings.Cut(key, "."); qualified {
		if err := v.checkEntity(owner, nil); err != nil {
			return err
		}
		entity, key = owner, name
	}
	if v.sound[entity+"."+key] {
		return nil
	}
	var names []string
	for a := range v.attributes(entity) {
		if names = append(names, a.Name); a.Name == key {
			v.sound[entity+"."+key] = true
			return nil
		}
	}
	hint := suggest.DidYouMean(key, slices.Values(names))
	if v.hasEntity(entity) {
		return fmt.Errorf("%s has no attribute %s%s", entity, key, hint)
	}
	return fmt.Errorf("no entity has an attribute %s%s", key, hint)
}

// valueKeys are those of the objects that stand for values, which a path may end in.
var valueKeys = []string{"type", "value", "enum", "binary", "logical"}

// checkPath takes an entity's name in a path for the qualifier of the next name.
func (v *Vocabulary) checkPath(path string, others []string) error {
	keys := strings.Split(path, ".")
	for n, key := range keys {
		if n > 0 && slices.Contains(valueKeys, key) || n+1 < len(keys) && v.checkEntity(key, others) == nil {
			continue
		}
		if err := v.checkAttribute("", key); err != nil && !v.lacksAny(others) {
			return err
		}
	}
	return nil
}

// checkStart checks that a path can start at an instance of an entity, if that is known.
func (v *Vocabulary) checkStart(entity, path string) error {
	first, _, longer := strings.Cut(path, ".")
	if !v.hasEntity(entity) || longer && v.hasEntity(first) || !v.hasAttribute(first) {
		return nil
	}
	return v.checkAttribute(entity, first)
}

// lacksAny reports whether an entity is unknown, and so its attributes too.
func (v *Vocabulary) lacksAny(entities []string) bool {
	return slices.ContainsFunc(entities, func(name string) bool { return !v.hasEntity(name) })
}

func (v *Vocabulary) checkRole(role string, others []string) error {
	entity, attribute, qualified := strings.Cut(role, ".")
	if role == "*" {
		return nil
	}
	if err := v.checkEntity(entity, others); err != nil || !qualified || !v.hasEntity(entity) {
		return err
	}
	var names []string
	for schema := range v.schemas {
		if e := schema.Entity(entity); e != nil {
			if e.Attribute(attribute) != nil {
				return nil
			}
			for _, ancestor := range e.Lineage {
				for _, a := range ancestor.Explicit {
					if !slices.Contains(names, a.Name) {
						names = append(names, a.Name)
					}
				}
			}
		}
	}
	hint := cmp.Or(suggest.DidYouMean(attribute, slices.Values(names)), "; it has "+phrase.List(names, "and", len(names)))
	return fmt.Errorf("%s has no attribute %s%s", entity, attribute, hint)
}

// CheckArgument checks the names in an argument of a built-in.
func (v *Vocabulary) CheckArgument(o builtin.Kind, t *ast.Term, others []string) (err error) {
	if o == builtin.Instance {
		return nil
	}
	names, _ := term.Strings(t)
	for _, name := range names {
		switch o {
		case builtin.Entity, builtin.Entities:
			err = v.checkEntity(name, others)
		case builtin.Instances:
			if builtin.NamesEntity(name) {
				err = v.checkEntity(name, others)
			}
		case builtin.Path, builtin.Paths:
			err = v.checkPath(name, others)
		case builtin.Shape:
			err = builtin.CheckShape(name)
		case builtin.Role:
			err = v.checkRole(name, others)
		case builtin.Moves:
			if entity, end := strings.CutPrefix(name, "!"); end {
				err = v.checkEntity(entity, others)
			} else {
				err = v.checkRole(strings.TrimPrefix(name, "<"), others)
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}
