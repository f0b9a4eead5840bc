package policy

import (
	"slices"
	"sync"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/topdown"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model/damage"
	"github.com/steplint/steplint/internal/model/document"
	"github.com/steplint/steplint/internal/model/external"
)

// subject is the population under check, with what its rules share. It is for one goroutine.
type subject struct {
	p         *population.Population
	damage    *damage.Set
	documents *document.Store
	locator   func() *external.Locator
	names     *vocabulary
	kinds     map[string]*kind
	positions map[part21.Value]map[part21.Instance]int
	// shared holds the values of the support packages, none of which rests on a doubt.
	shared table
	// marks has one for each instance. Whoever sets one clears it again.
	marks func() []bool
	// file is the part of input that is the same for every rule.
	file ast.Object
	// declared holds the plain names of the schemas that the population claims to keep.
	declared []string
	// reading is that of the rule in hand, which the built-ins fetch from.
	reading  reading
	builtins map[string]*topdown.Builtin
}

func newSubject(p *population.Population, damage *damage.Set, in Input) *subject {
	s := &subject{
		p: p, damage: damage, documents: document.NewStore(p, damage),
		locator: sync.OnceValue(func() *external.Locator { return external.NewLocator(in.Root, in.Path) }),
		names:   newVocabulary(p.Schema), kinds: map[string]*kind{}, positions: map[part21.Value]map[part21.Instance]int{},
		shared: table{}, marks: sync.OnceValue(func() []bool { return make([]bool, p.Len()) }), declared: declaredBy(p),
	}
	s.file, s.builtins = s.documents.File(in.Path), bind(stepBuiltins, &s.reading, s.reading.admit)
	return s
}

// concerns reports whether the population has an instance that a rule is about.
func (s *subject) concerns(r *rule) bool {
	return len(r.Custom.Entities) == 0 || slices.ContainsFunc(r.Custom.Entities, func(name string) bool { return s.kind(name).count > 0 })
}

func (s *subject) input(given parameters, wording string) *ast.Term {
	input := ast.NewObject(ast.Item(ast.StringTerm("parameters"), given.term()))
	s.file.Foreach(input.Insert)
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
