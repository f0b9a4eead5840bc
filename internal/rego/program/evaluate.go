package program

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/topdown"
	"github.com/open-policy-agent/opa/v1/topdown/print"
)

// Evaluation is what a program runs with.
type Evaluation struct {
	Input    *ast.Term
	Builtins map[string]*topdown.Builtin
	Timeout  time.Duration
	// Shared keeps the values of the support packages for later evaluations. It may be nil.
	Shared Values
	// Printer may be nil.
	Printer print.Hook
}

// ErrAbandoned is in the error of an evaluation that did not stop when it was told to.
// It may still be using what it was given, so none of that may be used again.
var ErrAbandoned = errors.New("it was inside a built-in function that takes too long on this input")

// grace is how long an evaluation has to notice that it must stop.
const grace = 250 * time.Millisecond

// Evaluate returns the value of the rule, or nil where it is undefined. It ends on
// time even where OPA does not, which looks at the clock only between built-ins.
func (p *Program) Evaluate(ctx context.Context, with Evaluation) (*ast.Term, error) {
	if p.abandoned.Load() > 0 {
		return nil, errors.New("the policy was not started, since it ran out of time on another file and has still not stopped")
	}
	ctx, stop := context.WithTimeoutCause(ctx, with.Timeout,
		fmt.Errorf("the policy ran for over %s, and was stopped; to allow more, raise --policy-timeout", with.Timeout))
	defer stop()

	var value *ast.Term
	var err error
	ended := make(chan any, 1)
	go func() {
		defer func() { ended <- recover() }()
		value, err = p.evaluate(ctx, with)
	}()
	for cancelled, givenUp := ctx.Done(), (<-chan time.Time)(nil); ; {
		select {
		case fault := <-ended:
			if fault != nil {
				panic(fault)
			}
			return value, err
		case <-cancelled:
			cancelled, givenUp = nil, time.After(grace)
		case <-givenUp:
			p.abandoned.Add(1)
			go func() { <-ended; p.abandoned.Add(-1) }()
			return nil, fmt.Errorf("%w (%w)", context.Cause(ctx), ErrAbandoned)
		}
	}
}

func (p *Program) evaluate(ctx context.Context, with Evaluation) (value *ast.Term, err error) {
	cancel := topdown.NewCancel()
	defer context.AfterFunc(ctx, cancel.Cancel)()

	transaction, err := p.store.NewTransaction(ctx)
	if err != nil {
		return nil, err
	}
	defer p.store.Abort(ctx, transaction)

	const result = ast.Var("result")
	err = topdown.NewQuery(ast.NewBody(ast.Equality.Expr(ast.NewTerm(p.Rule), ast.NewTerm(result)))).
		WithCompiler(p.compiler).WithStore(p.store).WithTransaction(transaction).WithCancel(cancel).WithVirtualCache(newMemo(with.Shared)).
		WithInput(with.Input).WithBuiltins(with.Builtins).WithStrictBuiltinErrors(!p.lenient).WithPrintHook(with.Printer).
		Iter(ctx, func(bindings topdown.QueryResult) error {
			value = bindings[result]
			return nil
		})
	var failure *topdown.Error
	switch {
	case err != nil && ctx.Err() != nil:
		return nil, context.Cause(ctx)
	case errors.As(err, &failure):
		return nil, fmt.Errorf("%s: %s", Place(failure.Location), failure.Message)
	}
	return value, err
}
