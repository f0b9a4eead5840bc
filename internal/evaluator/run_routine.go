package evaluator

import "github.com/steplint/steplint/internal/schema/express"

// routine is code with a frame of its own: a function, a procedure, a derived
// attribute, a constant or a bound. Its arguments are in the first slots.
type routine struct {
	e          *Evaluator
	syntax     *express.Algorithm
	parameters int
	// pure reports that the result depends on the arguments alone.
	pure bool
	// compile sets evaluate and size. It runs before the first call.
	compile  func()
	evaluate expression
	size     int
	memo     memoTable
}

func (r *routine) prepare() {
	if r.evaluate == nil {
		r.compile()
	}
}

// apply runs a routine of one argument.
func (r *routine) apply(argument Value) Value {
	r.prepare()
	e, top := r.e, r.e.top
	frame := e.push(r.size + 1)
	frame[0] = argument
	v := r.enter(frame)
	e.top = top
	return v
}

// applyAll runs a routine of several arguments.
func (r *routine) applyAll(arguments ...Value) Value {
	r.prepare()
	e, top := r.e, r.e.top
	frame := e.push(r.size)
	copy(frame, arguments)
	v := r.enter(frame)
	e.top = top
	return v
}

// enter runs a routine in a frame that holds its arguments.
func (r *routine) enter(frame []Value) Value {
	e := r.e
	var key memoKey
	keyed := false
	if r.memo.results != nil {
		if key, keyed = keyOf(frame[:r.parameters]); keyed {
			if known, ok := r.memo.results[key]; ok {
				r.memo.hits++
				e.taint |= known.taint
				return known.value
			}
		}
	} else if r.pure {
		key, keyed = keyOf(frame[:r.parameters])
	}
	caller, before, start := e.frame, e.taint, e.steps
	e.descend()
	e.frame, e.taint = frame, 0
	v := r.evaluate()
	if keyed && r.memo.worth(e.steps-start) {
		e.memoise(&r.memo, key, memoEntry{v, e.taint})
	}
	e.frame = caller
	e.taint |= before
	e.depth--
	return v
}

// frameFor returns a new frame that holds the values of args. The caller restores e.top.
func (r *routine) frameFor(args []expression) []Value {
	r.prepare()
	frame := r.e.push(r.size)
	for i, arg := range args {
		frame[i] = arg()
	}
	return frame
}
