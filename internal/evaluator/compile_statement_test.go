package evaluator_test

import (
	"context"
	"errors"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/evaluator"
	"github.com/steplint/steplint/internal/testing/fixture"
)

func TestStatements(t *testing.T) {
	const locals = "LOCAL n : INTEGER := 0; a, b : LIST OF GENERIC := []; END_LOCAL;"
	for name, example := range map[string]struct{ body, want string }{
		"IF takes ELSE on UNKNOWN": {"IF UNKNOWN THEN RETURN (1); ELSE RETURN (2); END_IF;", "2"},
		"no RETURN":                {"IF FALSE THEN RETURN (1); END_IF;", "?"},
		"CASE":                     {"CASE 3 OF 1 : RETURN ('a'); 2, 3 : RETURN ('b'); OTHERWISE : RETURN ('c'); END_CASE;", "'b'"},
		"CASE of no value":         {"CASE ? OF 1 : RETURN ('a'); OTHERWISE : RETURN ('c'); END_CASE;", "'c'"},
		"REPEAT downwards":         {locals + "REPEAT i := 5 TO 1 BY -2; a := a + i; END_REPEAT; RETURN (a);", "[5, 3, 1]"},
		"REPEAT by a real":         {locals + "REPEAT i := 0 TO 1 BY 0.5; a := a + i; END_REPEAT; RETURN (a);", "[0, 0.5, 1]"},
		"REPEAT with no bound":     {locals + "REPEAT i := 1 TO ?; n := 1; END_REPEAT; RETURN (n);", "0"},
		"bounds are read once":     {locals + "n := 2; REPEAT i := 1 TO n; n := n + 1; END_REPEAT; RETURN (n);", "4"},
		"WHILE":                    {locals + "REPEAT WHILE n < 3; n := n + 1; END_REPEAT; RETURN (n);", "3"},
		"UNTIL follows SKIP":       {locals + "REPEAT UNTIL n > 1; n := n + 1; SKIP; n := 9; END_REPEAT; RETURN (n);", "2"},
		"ESCAPE leaves one loop": {
			locals + "REPEAT i := 1 TO 2; REPEAT j := 1 TO 9; a := a + i; ESCAPE; END_REPEAT; END_REPEAT; RETURN (a);", "[1, 2]",
		},
		"a loop variable hides a local": {locals + "REPEAT n := 1 TO 3; ; END_REPEAT; RETURN (n);", "0"},
		"assignment copies":             {locals + "a := [1, 2]; a[1] := 3; b := a; a[2] := 4; RETURN ([a, b]);", "[[3, 4], [3, 2]]"},
		"appending copies":              {locals + "a := a + 1; b := a + 2; a := a + 3; RETURN ([a, b]);", "[[1, 3], [1, 2]]"},
		"a constant stays as it is":     {locals + "a := primes; a[1] := 0; RETURN ([a, primes]);", "[[0, 3, 5], [2, 3, 5]]"},
		"members of members":            {locals + "a := [[1, 2], [3]]; b := a; a[1][2] := 0; RETURN ([a[1], b[1]]);", "[[1, 0], [1, 2]]"},
		"INSERT and REMOVE":             {locals + "a := [1, 2]; INSERT(a, 0, 0); INSERT(a, 3, 3); REMOVE(a, 2); RETURN (a);", "[0, 2, 3]"},
		"ALIAS":                         {locals + "a := [1, 2]; ALIAS x FOR a[2]; x := x + 5; END_ALIAS; RETURN (a);", "[1, 7]"},
		"an array from 0": {
			"LOCAL a : ARRAY [0 : 2] OF INTEGER; END_LOCAL; a := [1 : 3]; a[0] := 5; RETURN ([a, a[2], a[3]]);", "[[5, 1, 1], 1, ?]",
		},
		"an instance stays as it is": {
			"LOCAL b : bolt := bolt[1]; END_LOCAL; b.shank := 1.0; RETURN ([b.double, bolt[1].double]);", "[2, 12]",
		},
		"a VAR parameter": {
			"PROCEDURE grow(VAR x : INTEGER; y : INTEGER); x := x + y; y := 0; END_PROCEDURE;" +
				"LOCAL n, m : INTEGER := 2; END_LOCAL; grow(n, m); RETURN ([n, m]);", "[4, 2]",
		},
		"a nested function sees the locals": {
			"FUNCTION scaled(x : INTEGER) : INTEGER; RETURN (n * x); END_FUNCTION;" +
				locals + "n := 2; a := [scaled(3)]; n := 5; RETURN (a + scaled(3));", "[6, 15]",
		},
		"recursion": {
			"FUNCTION f(x : INTEGER) : INTEGER; IF x = 0 THEN RETURN (1); END_IF; RETURN (x * f(x - 1)); END_FUNCTION; RETURN (f(10));", "3628800",
		},
		"filling an array takes linear steps": {
			"LOCAL a : ARRAY [1 : 50000] OF INTEGER := [0 : 50000]; END_LOCAL;" +
				"REPEAT i := 1 TO 50000; a[i] := i; END_REPEAT; RETURN (a[50000]);", "50000",
		},
		"filling a set takes linear steps": {
			"LOCAL s : SET OF INTEGER := []; END_LOCAL; REPEAT i := 1 TO 50000; s := s + i DIV 2; END_REPEAT; RETURN (SIZEOF(s));", "25001",
		},
	} {
		if got, err := run(t, example.body); got != example.want || err != nil {
			t.Errorf("%s: got %s (%v), want %s", name, got, err, example.want)
		}
	}
}

func TestLimitsAndFlaws(t *testing.T) {
	for body, want := range map[string]string{
		"REPEAT WHILE TRUE; ; END_REPEAT;": evaluator.ErrSteps.Error(),
		"RETURN (probe);":                  evaluator.ErrDepth.Error(),
		"RETURN ([0 : 4000000000]);":       "it builds a value of 4000000000 members",
		"LOCAL s : STRING := 'x'; END_LOCAL; REPEAT i := 1 TO 99; s := s + s; END_REPEAT;": "it builds a value of",
		"LOCAL a : ARRAY [1 : 2] OF REAL; END_LOCAL; a := [0 : 0];":                        "probe fills an ARRAY with no members",
	} {
		if _, err := run(t, body); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s ends with %v, want %q", body, err, want)
		}
	}
}

func TestCancellationEndsAnEvaluation(t *testing.T) {
	schema := fixture.Schema(t, "SCHEMA s; FUNCTION f : INTEGER; REPEAT WHILE TRUE; ; END_REPEAT; END_FUNCTION; END_SCHEMA;")
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := evaluator.New(fixture.Population(t, schema, ""), nil).Fork(ctx).Call("f", 1<<30); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
