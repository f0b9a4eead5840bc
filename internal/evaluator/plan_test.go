package evaluator_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/evaluator"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/testing/fixture"
)

// Each rule pairs two extents in a way that a plan serves.
const library = `SCHEMA library;
ENTITY book; title : STRING; year : OPTIONAL INTEGER; END_ENTITY;
ENTITY shelf; name : OPTIONAL STRING; books : LIST OF book; favourite : book; END_ENTITY;
RULE shelved FOR (book, shelf); WHERE
  SIZEOF(QUERY(b <* book | SIZEOF(QUERY(s <* shelf | b IN s.books)) = 0)) = 0;
END_RULE;
RULE favoured_once FOR (book, shelf); WHERE
  SIZEOF(QUERY(b <* book | SIZEOF(QUERY(s <* shelf | s.favourite :=: b)) > 1)) = 0;
END_RULE;
RULE no_copies FOR (book); WHERE
  SIZEOF(QUERY(a <* book | SIZEOF(QUERY(b <* book | (a = b) AND (a :<>: b))) > 0)) = 0;
END_RULE;
RULE dated FOR (book, shelf); WHERE
  SIZEOF(QUERY(s <* shelf | SIZEOF(QUERY(b <* book | (b IN s.books) AND NOT EXISTS(b.year))) > 0)) = 0;
END_RULE;
RULE reserved_names FOR (shelf); WHERE
  SIZEOF(QUERY(s <* shelf | (s.name IN ['1', '2']) AND EXISTS(s.favourite.year))) = 0;
END_RULE;
RULE dated_favourites FOR (book); WHERE
  SIZEOF(QUERY(b <* book | (SIZEOF(QUERY(s <* USEDIN(b, 'LIBRARY.SHELF.FAVOURITE') | EXISTS(s.name))) > 0) AND NOT EXISTS(b.year))) = 0;
END_RULE;
RULE one_fan FOR (shelf);
LOCAL named : SET OF shelf := QUERY(s <* shelf | EXISTS(s.name)); most, fans : INTEGER := 0; END_LOCAL;
  REPEAT i := 1 TO SIZEOF(shelf);
    fans := 0;
    REPEAT j := 1 TO SIZEOF(named); IF named[j].favourite IN shelf[i].books THEN fans := fans + 1; END_IF; END_REPEAT;
    IF fans > most THEN most := fans; END_IF;
  END_REPEAT;
WHERE most < 3;
END_RULE;
RULE distinct_shelves FOR (shelf);
LOCAL pass : BOOLEAN := TRUE; END_LOCAL;
  REPEAT i := 1 TO SIZEOF(shelf); REPEAT j := 1 TO SIZEOF(shelf);
    IF i <> j THEN IF shelf[i].books = shelf[j].books THEN pass := FALSE; END_IF; END_IF;
  END_REPEAT; END_REPEAT;
WHERE pass;
END_RULE;
END_SCHEMA;`

func randomLibrary(t *testing.T, seed uint64, size int) *population.Population {
	t.Helper()
	random := rand.New(rand.NewPCG(seed, 2))
	optional := func(value string) string { return []string{value, "$"}[random.IntN(2)] }
	var data strings.Builder
	for n := 1; n <= size; n++ {
		fmt.Fprintf(&data, "#%d=BOOK('%d',%s);\n", n, random.IntN(size), optional("1994"))
		fmt.Fprintf(&data, "#%d=SHELF(%s,(#%d),#%d);\n", size+n, optional(fmt.Sprintf("'%d'", n)), 1+random.IntN(size), 1+random.IntN(size))
	}
	return fixture.Population(t, fixture.Schema(t, library), data.String())
}

func TestPlansAgreeWithTheText(t *testing.T) {
	broken := map[string]bool{}
	for seed := range uint64(40) {
		for rule, is := range agreeWithUnoptimised(t, fmt.Sprint("seed ", seed), randomLibrary(t, seed, 13+int(seed))) {
			broken[rule] = broken[rule] || is
		}
	}
	for rule, is := range broken {
		if !is {
			t.Errorf("no population breaks %s", rule)
		}
	}
}

func TestPlansTakeLinearSteps(t *testing.T) {
	const size = 3000
	p := randomLibrary(t, 0, size)
	for _, rule := range p.Schema.Rules {
		if result := evaluator.New(p, nil).Global(rule).Decide(rule.Where[0]); result.Err != nil || result.Steps > 30*size {
			t.Errorf("%s takes %d steps for %d books (%v)", rule.Name, result.Steps, size, result.Err)
		}
	}
}

func TestALoopThatChangesItsConditionIsNotPlanned(t *testing.T) {
	schema := fixture.Schema(t, `SCHEMA s; ENTITY e; END_ENTITY;
		FUNCTION f : INTEGER; LOCAL wanted : INTEGER; END_LOCAL;
		  REPEAT round := 1 TO 3;
		    wanted := 1;
		    REPEAT i := 1 TO 20; IF i = wanted THEN wanted := 2 * wanted; END_IF; END_REPEAT;
		  END_REPEAT;
		  RETURN (wanted);
		END_FUNCTION; END_SCHEMA;`)
	var data strings.Builder
	for n := range 30 {
		fmt.Fprintf(&data, "#%d=E();", n+1)
	}
	if got, err := evaluator.New(fixture.Population(t, schema, data.String()), nil).Call("f", 1000); got != "32" || err != nil {
		t.Errorf("got %s (%v), want 32", got, err)
	}
}
