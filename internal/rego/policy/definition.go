package policy

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/rego/program"
)

// split gives a house rule a part for each of its definitions. Each is described
// by the shared blocks, and then by those of its own.
func (r *Rule) split(files []*program.Source, shared, own []block) error {
	for _, s := range files {
		for _, definition := range definitions(s, r.Name) {
			above := pick(own, func(b block) bool { return b.file == s && b.subjectLine == definition.Location.Row })
			part, err := newRule(s, r.Name, slices.Concat(shared, above))
			if err != nil {
				return err
			}
			part.definition = definition
			r.Parts = append(r.Parts, part)
		}
	}
	return r.sumUp()
}

// sumUp makes a rule stand for all its parts, and puts the most serious first.
func (r *Rule) sumUp() error {
	r.Custom.Entities = nil
	stated := Parameters{}
	for _, part := range r.Parts {
		if r.Title == r.ID {
			r.Title, r.Heading = part.Title, cmp.Or(r.Heading, part.Heading)
		}
		r.Description = cmp.Or(r.Description, part.Description)
		r.Custom.Entities = append(r.Custom.Entities, part.Custom.Entities...)
		r.Custom.OtherEntities = append(r.Custom.OtherEntities, part.Custom.OtherEntities...)
		for _, name := range slices.Sorted(maps.Keys(part.Parameters)) {
			if other := stated[name]; other != nil && !other.Equal(part.Parameters[name]) {
				return fmt.Errorf("%s: METADATA: the parameter %s has another default for another definition of %s",
					program.Place(part.definition.Location), name, r.Name)
			}
			stated[name] = part.Parameters[name]
		}
	}
	slices.SortStableFunc(r.Parts, func(a, b *Rule) int { return cmp.Compare(b.Level, a.Level) })
	r.Level, r.Parameters = r.Parts[0].Level, stated
	for _, part := range r.Parts {
		part.Custom.OtherEntities = r.Custom.OtherEntities
	}
	return nil
}

// Alone returns the sources as a part needs them: without the other definitions of its rule. Its own file comes first.
func (r *Rule) Alone(sources []*program.Source) (alone []*program.Source) {
	for _, s := range sources {
		if s.Package == r.File.Package {
			others := slices.DeleteFunc(definitions(s, r.Name), func(d *ast.Rule) bool { return d == r.definition })
			s = s.Replacing(others)
		}
		if s.Path == r.File.Path {
			alone = slices.Insert(alone, 0, s)
		} else {
			alone = append(alone, s)
		}
	}
	return alone
}

// definitions returns those of a rule in a house rule's file.
func definitions(s *program.Source, name string) []*ast.Rule {
	module, _ := s.Parse()
	return slices.DeleteFunc(slices.Clone(module.Rules), func(r *ast.Rule) bool { return r.Head.Ref()[0].String() != name })
}

// DefinitionText returns that of the definition which a part stands for.
func (r *Rule) DefinitionText() string { return string(r.definition.Location.Text) }
