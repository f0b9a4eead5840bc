package policy

import (
	"slices"
	"sync"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/checks/breach"
	"github.com/steplint/steplint/internal/checks/external"
	"github.com/steplint/steplint/internal/loader/document"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
)

// subject is the population under check, with what its rules share. It is for one goroutine.
type subject struct {
	p         *population.Population
	damage    *breach.Damage
	path      string
	documents *document.Store
	locator   func() *external.Locator
	names     *vocabulary
	kinds     map[string]*kind
	positions map[part21.Value]map[part21.Instance]int
	// shared holds the values of the support packages, none of which rests on a doubt.
	shared table
	// marks has one for each instance. Whoever sets one clears it again.
	marks func() []bool
}

func newSubject(p *population.Population, damage *breach.Damage, in Input) *subject {
	if damage == nil {
		damage = &breach.Damage{}
	}
	return &subject{
		p: p, damage: damage, path: in.Path, documents: document.NewStore(p, damage),
		locator: sync.OnceValue(func() *external.Locator { return external.NewLocator(in.Root, in.Path) }),
		names:   newVocabulary(p.Schema), kinds: map[string]*kind{}, positions: map[part21.Value]map[part21.Instance]int{},
		shared: table{}, marks: sync.OnceValue(func() []bool { return make([]bool, p.Len()) }),
	}
}

// concerns reports whether the population has an instance that a rule is about.
func (s *subject) concerns(r *rule) bool {
	return len(r.Custom.Entities) == 0 || slices.ContainsFunc(r.Custom.Entities, func(name string) bool { return s.kind(name).count > 0 })
}

func (s *subject) input(given parameters, wording string) *ast.Term {
	input := s.documents.File(s.path)
	input.Insert(ast.StringTerm("parameters"), given.term())
	if wording != "" {
		input.Insert(ast.StringTerm("wording"), ast.StringTerm(wording))
	}
	return ast.NewTerm(input)
}

// kind is the instances that an entity's name stands for: its extent or, where
// the schema lacks it, those that are written with that name.
type kind struct {
	// shapes says, by a shape's index, whether its instances are of the kind.
	shapes []bool
	count  int
	extent func() []part21.Instance
}

func (s *subject) kind(name string) *kind {
	if k := s.kinds[name]; k != nil {
		return k
	}
	entity := s.p.Schema.Entity(name)
	k := &kind{shapes: make([]bool, len(s.p.Shapes))}
	var runs [][]part21.Instance
	for n, shape := range s.p.Shapes {
		if shape.Is(entity) || entity == nil && writes(shape, name) {
			k.shapes[n], k.count, runs = true, k.count+len(shape.Instances), append(runs, shape.Instances)
		}
	}
	k.extent = sync.OnceValue(func() []part21.Instance {
		if entity != nil {
			return s.p.Extent(entity)
		}
		return slices.Sorted(slices.Values(slices.Concat(runs...)))
	})
	s.kinds[name] = k
	return k
}

func writes(shape *population.Shape, name string) bool {
	return slices.ContainsFunc(shape.Signature.Parts, func(part part21.Part) bool { return part.Name == name })
}
