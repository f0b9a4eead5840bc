package evaluator

import (
	"context"
	"regexp"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

// Damage says which values are already reported as wrong.
type Damage interface {
	Empty() bool
	Has(i part21.Instance, slot int) bool
}

// Evaluator evaluates over one population. It is cheap to make, and serves one
// goroutine: Fork makes another.
type Evaluator struct {
	p      *population.Population
	damage Damage
	shared *sharedState
	ctx    context.Context

	// What has been compiled.
	routines  map[*dictionary.Algorithm]*routine
	constants map[*dictionary.Constant]expression
	derived   map[*dictionary.Attribute]*routine
	bounds    map[boundKey]*routine
	fields    map[fieldKey]*field
	roles     map[string]*role
	typeTests map[string]*typeTest
	typeSets  map[tag]Value
	typeNames map[string]Value
	patterns  map[string]*regexp.Regexp
	contexts  *representationFinder
	unions    memoTable
	// declared holds the routines of all algorithms and constants, nested ones too
	// but no traced copies, and flaws those of the schema's text that compiling has met.
	declared []*routine
	flaws    []error
	// unoptimised turns off native functions and query plans, for tests to compare with.
	unoptimised bool

	// classes holds the class of each shape, at its index, once it is needed.
	classes []*class
	built   map[string]*class

	recentNumbers [256]parsedNumber

	machine
	memoStore
	arena
}

// New returns an evaluator. Damage may be nil.
func New(p *population.Population, damage Damage) *Evaluator {
	if damage != nil && damage.Empty() {
		damage = nil
	}
	return newEvaluator(context.Background(), p, damage, newShared(p))
}

// Fork returns an evaluator for another goroutine, which shares e's indexes of
// the population and gives up once ctx is done.
func (e *Evaluator) Fork(ctx context.Context) *Evaluator {
	fork := newEvaluator(ctx, e.p, e.damage, e.shared)
	fork.unoptimised = e.unoptimised
	return fork
}

func newEvaluator(ctx context.Context, p *population.Population, damage Damage, s *sharedState) *Evaluator {
	return &Evaluator{
		p: p, damage: damage, shared: s, ctx: ctx,
		routines:  map[*dictionary.Algorithm]*routine{},
		constants: map[*dictionary.Constant]expression{},
		derived:   map[*dictionary.Attribute]*routine{},
		bounds:    map[boundKey]*routine{},
		fields:    map[fieldKey]*field{},
		roles:     map[string]*role{},
		typeTests: map[string]*typeTest{},
		typeSets:  map[tag]Value{},
		typeNames: map[string]Value{},
		classes:   make([]*class, len(p.Shapes)),
		built:     map[string]*class{},
	}
}

// Budget returns the number of steps that one rule may take over the whole
// population. It grows with the file, so that only a rule whose cost grows
// faster runs out. A step is a call, an iteration of a loop or a member handled.
func (e *Evaluator) Budget() int { return (10_000_000 + 2*e.shared.size()) * e.shared.work }

// mostWork keeps a budget, and sums of budgets, within an int.
const mostWork = 1_000_000

// Allow multiplies the budget of e and its forks, and returns e. Zero leaves it as it is.
func (e *Evaluator) Allow(times int) *Evaluator {
	e.shared.work = min(max(times, 1), mostWork)
	return e
}

// Defined returns the defined type of a value, or nil.
func (e *Evaluator) Defined(v Value) *dictionary.DefinedType {
	if v.defined() == 0 {
		return nil
	}
	return e.p.Schema.Types[v.defined()-1]
}
