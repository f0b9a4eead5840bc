package evaluator_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/testing/fixture"
)

// generator writes instances of all the entities of a schema, with values of the right types.
type generator struct {
	*rand.Rand
	// ids holds those of each entity's instances, and words the strings in the rules about the entity in hand.
	ids   map[*dictionary.Entity][]int
	words []string
}

var word = regexp.MustCompile(`'[a-z][a-z ]*'`)

func generate(schema *dictionary.Schema, seed uint64) string {
	in := &generator{Rand: rand.New(rand.NewPCG(seed, 3)), ids: map[*dictionary.Entity][]int{}}
	for n, entity := range schema.Entities {
		for _, ancestor := range entity.Lineage {
			in.ids[ancestor] = append(in.ids[ancestor], n+1)
		}
	}
	var data strings.Builder
	for n, entity := range schema.Entities {
		in.words = append(word.FindAllString(entity.Scope.File.Source(entity.Syntax), -1), "''")
		for _, rule := range schema.Rules {
			if slices.Contains(rule.For, entity) {
				in.words = append(in.words, word.FindAllString(rule.Scope.File.Source(rule.Syntax), -1)...)
			}
		}
		var values []string
		for _, ancestor := range entity.Lineage {
			for _, a := range ancestor.Explicit {
				values = append(values, in.value(a.Type, 0))
			}
		}
		fmt.Fprintf(&data, "#%d=%s(%s);\n", n+1, strings.ToUpper(entity.Name), strings.Join(values, ","))
	}
	return data.String()
}

func pick[T any](in *generator, among ...T) T { return among[in.IntN(len(among))] }

func (in *generator) value(t *dictionary.Type, depth int) string {
	switch {
	case depth > 4 || in.IntN(20) == 0:
	case t.Entity != nil:
		return fmt.Sprint("#", pick(in, in.ids[t.Entity]...))
	case t.Kind.IsAggregate():
		members := make([]string, 1+in.IntN(3))
		for n := range members {
			members[n] = in.value(t.Element, depth+1)
		}
		return "(" + strings.Join(members, ",") + ")"
	case t.Kind == express.Enumeration && len(t.Choice.Items) > 0:
		return "." + strings.ToUpper(pick(in, t.Choice.Items...)) + "."
	case t.Kind == express.Select && len(t.Choice.Members) > 0:
		return in.selected(pick(in, t.Choice.Members...), depth)
	case t.Kind == express.String:
		return pick(in, in.words...)
	case t.Kind == express.Integer:
		return pick(in, "0", "1", "2", "3")
	case t.Kind == express.Real, t.Kind == express.Number:
		return pick(in, "0.", "1.", "-0.5", "3.")
	case t.Kind == express.Boolean, t.Kind == express.Logical:
		return pick(in, ".T.", ".F.")
	}
	return "$"
}

func (in *generator) selected(member dictionary.Declaration, depth int) string {
	defined, ok := member.(*dictionary.DefinedType)
	switch {
	case !ok:
		return fmt.Sprint("#", pick(in, in.ids[member.(*dictionary.Entity)]...))
	case defined.Type.Kind == express.Select:
		return in.value(defined.Type, depth+1)
	}
	return strings.ToUpper(defined.Name) + "(" + in.value(defined.Type, depth+1) + ")"
}

// Real files use a tenth of a schema. This runs, and explains, the rules of the rest.
func TestEveryEntityOfASchemaAtRandom(t *testing.T) {
	for seed, name := range []string{"ap203", "ap214e3", "ap242e4", "ifc4"} {
		schema := fixture.Published(t, name)
		broken := 0
		for _, is := range agreeWithUnoptimised(t, name, fixture.Population(t, schema, generate(schema, uint64(seed)))) {
			if is {
				broken++
			}
		}
		if broken < 100 {
			t.Errorf("%s: only %d rules are broken", name, broken)
		}
	}
}
