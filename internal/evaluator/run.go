package evaluator

import (
	"errors"
	"fmt"
)

// maxDepth limits how deep calls, derived attributes and comparisons may nest.
const maxDepth = 4000

// The limits that an evaluation can run into.
var (
	ErrSteps = errors.New("it takes more steps than a file of this size is allowed; raise --max-work")
	ErrDepth = fmt.Errorf("it recurses more than %d levels deep, as it does on a cycle of references", maxDepth)
)

// taint says what an evaluation has read that bears on trust in its result.
type taint uint8

const (
	// readPopulation is any value of the population. A result without it holds for
	// every instance of the same shape.
	readPopulation taint = 1 << iota
	// readDamaged is a value that is reported as wrong, but can be read.
	readDamaged
	// readUnknown is a value or a type that cannot be known.
	readUnknown
	// usersIncomplete is a list of users that may be short of some.
	usersIncomplete
)

// machine is the state of the evaluation under way.
type machine struct {
	// frame holds the variables of the running routine. It is cut from stack,
	// which is in use up to top.
	frame, stack []Value
	top          int
	// display holds, for each level of nesting, the frame of the latest routine
	// that declares routines of its own.
	display [][]Value
	// result is what the latest RETURN gave.
	result Value
	depth  int
	taint  taint
	// steps counts up to limit. Reaching nextCheck prompts a look at the limit and the context.
	steps, nextCheck, limit int
	// comparing is the depth of the comparison of entity values under way, and
	// assumed holds the pairs that it has met.
	comparing int
	assumed   map[[2]Value]Truth
}

// failure is the panic that ends an evaluation.
type failure struct{ error }

func fail(format string, args ...any) { panic(failure{fmt.Errorf(format, args...)}) }

// run starts an evaluation with a budget of steps, and returns why it failed.
func (e *Evaluator) run(budget int, evaluate func()) error {
	e.top, e.depth, e.taint = 0, 0, 0
	e.generation++
	e.steps, e.nextCheck, e.limit = 0, min(budget, checkEvery), budget
	return e.attempt(evaluate)
}

// runUncharged runs an explanation in the midst of an evaluation, which it can neither fail nor cost anything.
func (e *Evaluator) runUncharged(budget int, explain func()) {
	saved := e.machine
	e.steps, e.nextCheck, e.limit = 0, 0, budget
	_ = e.attempt(explain) // What was gathered before a failure is still true.
	saved.stack, saved.display = e.stack, e.display
	e.machine = saved
}

// attempt returns why an evaluation failed, with the machine as it found it but for the steps and the taint.
func (e *Evaluator) attempt(evaluate func()) (err error) {
	frame, top, depth := e.frame, e.top, e.depth
	defer func() {
		switch r := recover().(type) {
		case nil:
		case failure:
			e.frame, e.top, e.depth = frame, top, depth
			e.comparing, e.assumed, err = 0, nil, r.error
		default:
			panic(r)
		}
	}()
	evaluate()
	return nil
}

const checkEvery = 1 << 16

// spend charges steps. It comes before the work, so that no huge value is made.
func (e *Evaluator) spend(steps int) {
	if e.steps += steps; e.steps > e.nextCheck {
		e.checkLimits()
	}
}

func (e *Evaluator) checkLimits() {
	if e.steps > e.limit {
		panic(failure{ErrSteps})
	}
	if err := e.ctx.Err(); err != nil {
		panic(failure{err})
	}
	e.nextCheck = min(e.limit, e.steps+checkEvery)
}

// descend counts a level of recursion. The caller takes it off e.depth again.
func (e *Evaluator) descend() {
	if e.depth++; e.depth > maxDepth {
		panic(failure{ErrDepth})
	}
	e.spend(1)
}

// push returns a frame of indeterminate values. The caller restores e.top.
func (e *Evaluator) push(size int) []Value {
	if e.top+size > len(e.stack) {
		// The frames in use stay where they are, in the old stack.
		e.stack = make([]Value, 2*(e.top+size)+64)
	}
	frame := e.stack[e.top : e.top+size]
	e.top += size
	clear(frame)
	return frame
}
