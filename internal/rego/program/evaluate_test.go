package program

import (
	"context"
	"errors"
	"os"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/topdown"
	"github.com/open-policy-agent/opa/v1/types"
)

var slow = &ast.Builtin{Name: "slow", Decl: types.NewFunction(nil, types.A)}

func compileValue(t *testing.T, rules string) *Program {
	t.Helper()
	s, err := ParseSource("a.rego", "package a\n"+rules)
	if err != nil {
		t.Fatal(err)
	}
	compiled, err := Compile([]*Source{s}, nil, Environment{Builtins: map[string]*ast.Builtin{slow.Name: slow}})
	if err != nil {
		t.Fatal(err)
	}
	return compiled.Program(s, "value")
}

// ladder has two vertices on each of 22 levels, and 2²¹ paths down from vertex 0.
const ladder = "ladder := {n: [2 * floor(n / 2) + 2, 2 * floor(n / 2) + 3] | some n in numbers.range(0, 43)}\n"

func TestASearchForEveryPathStops(t *testing.T) {
	p := compileValue(t, ladder+"value := graph.reachable_paths(ladder, [0])")
	ctx, cancel := context.WithTimeout(t.Context(), 50*time.Millisecond)
	defer cancel()
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	_, err := p.evaluate(ctx, Evaluation{})
	runtime.ReadMemStats(&after)
	if made := after.Mallocs - before.Mallocs; !errors.Is(err, context.DeadlineExceeded) || made > 1<<24 {
		t.Errorf("got %v, after %d allocations", err, made)
	}
}

func TestASearchForVerticesLeavesEachOnce(t *testing.T) {
	p := compileValue(t, ladder+"value := count(graph.reachable(ladder, [0]))")
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	value, err := p.Evaluate(t.Context(), Evaluation{Timeout: time.Minute})
	runtime.ReadMemStats(&after)
	if taken := after.TotalAlloc - before.TotalAlloc; err != nil || value.String() != "43" || taken > 4<<20 {
		t.Errorf("got %v and %v, with %d bytes", value, err, taken)
	}
}

func TestABuiltinThatWillNotStopIsLeftBehindOnce(t *testing.T) {
	p := compileValue(t, "value := slow()")
	with := Evaluation{Timeout: 200 * time.Millisecond, Builtins: map[string]*topdown.Builtin{slow.Name: {
		Decl: slow,
		Func: func(topdown.BuiltinContext, []*ast.Term, func(*ast.Term) error) error {
			<-t.Context().Done()
			return nil
		},
	}}}
	if _, err := p.Evaluate(t.Context(), with); !errors.Is(err, ErrAbandoned) || !strings.Contains(err.Error(), "ran for over 200ms") {
		t.Errorf("got %v", err)
	}
	if _, err := p.Evaluate(t.Context(), with); err == nil || !strings.Contains(err.Error(), "was not started") {
		t.Errorf("the second time, got %v", err)
	}
}

func TestTheManualNamesEveryWithheldBuiltin(t *testing.T) {
	manual, err := os.ReadFile("../../../docs/reference/policies.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, b := range ast.DefaultBuiltins {
		family := b.Name[:strings.LastIndex(b.Name, ".")+1] + "*"
		if named := strings.Contains(string(manual), "`"+b.Name+"`") || strings.Contains(string(manual), "`"+family+"`"); withheld(b.Name) && !named {
			t.Errorf("the manual does not say that %s is withheld", b.Name)
		}
	}
}
