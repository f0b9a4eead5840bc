// Package populate writes random populations of the five modules, for tests that compare two ways to check them.
package populate

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// theme says what a random population is about.
type theme struct {
	// entities gives the most instances of each. Those that a schema lacks are left out.
	entities []weighted
	// words holds the strings to choose from, by "entity.attribute".
	words map[string][]string
}

type weighted struct {
	name string
	most int
}

// generator writes random populations that keep a schema's structure, whatever
// its edition, and pay no heed to its rules.
type generator struct {
	schema *dictionary.Schema
	theme  theme
	random *rand.Rand
	// instances holds the entity of #1, #2 and so on.
	instances []*dictionary.Entity
}

// Modules returns the lines of a DATA section, for a MIM or an ARM.
func Modules(schema *dictionary.Schema, seed uint64) string {
	return ModulesWithin(schema, schema, seed)
}

// ModulesWithin chooses only among the entities that another schema knows too.
func ModulesWithin(known, schema *dictionary.Schema, seed uint64) string {
	about := mimTheme
	if strings.Contains(schema.Name, "_arm") {
		about = armTheme
	}
	g := &generator{schema: schema, theme: about, random: rand.New(rand.NewPCG(seed, 0))}
	for _, w := range about.entities {
		if entity := schema.Entity(w.name); entity != nil && known.Entity(w.name) != nil {
			g.instances = append(g.instances, slices.Repeat([]*dictionary.Entity{entity}, 1+g.random.IntN(w.most))...)
		}
	}
	var records []string
	// A record may add the instances that it needs.
	for n := 0; n < len(g.instances); n++ {
		records = append(records, g.record(n))
	}
	g.random.Shuffle(len(records), func(a, b int) { records[a], records[b] = records[b], records[a] })
	return strings.Join(records, "\n")
}

func pick[T any](g *generator, choices []T) T { return choices[g.random.IntN(len(choices))] }

func (g *generator) record(n int) string {
	entity := g.instances[n]
	var values []string
	for _, ancestor := range entity.Lineage {
		for _, origin := range ancestor.Explicit {
			values = append(values, g.attribute(entity, origin))
		}
	}
	return fmt.Sprintf("#%d=%s(%s);", n+1, strings.ToUpper(entity.Name), strings.Join(values, ","))
}

func (g *generator) attribute(entity *dictionary.Entity, origin *dictionary.Attribute) string {
	a := origin
	for _, ancestor := range entity.Lineage {
		for _, redeclared := range ancestor.Attributes {
			if redeclared.Origin == origin && a.Kind != dictionary.Derived {
				a = redeclared
			}
		}
	}
	words, themed := g.theme.words[origin.Entity.Name+"."+origin.Name]
	switch {
	case a.Kind == dictionary.Derived:
		return "*"
	case a.Optional && (!themed || g.random.IntN(2) == 0):
		return "$"
	}
	return g.value(a.Type, words)
}

// value takes the words for strings or, where an instance is due, for the entities to choose from.
func (g *generator) value(t *dictionary.Type, words []string) string {
	switch {
	case t.Element != nil:
		var members []string
		for size := t.Low.Value + g.random.IntN(2)*min(len(words), 1); len(members) < size; {
			if member := g.value(t.Element, words); !slices.Contains(members, member) {
				members = append(members, member)
			} else if size > t.Low.Value {
				size--
			}
		}
		return "(" + strings.Join(members, ",") + ")"
	case t.Kind == express.String:
		return "'" + pick(g, append([]string{"other"}, words...)) + "'"
	case t.Kind == express.Enumeration:
		return "." + strings.ToUpper(pick(g, t.Choice.Items)) + "."
	case t.Kind == express.Boolean || t.Kind == express.Logical:
		return ".T."
	case t.Kind == express.Integer:
		return "1"
	case t.Kind == express.Select && len(t.Choice.Types) > 0 && len(words) == 0:
		return strings.ToUpper(t.Choice.Types[0].Name) + "(" + g.value(t.Choice.Types[0].Type, nil) + ")"
	case t.Kind == express.Select || t.Entity != nil:
		return g.reference(t, words)
	}
	return "1."
}

func (g *generator) reference(t *dictionary.Type, preferred []string) string {
	admits := func(e *dictionary.Entity) bool {
		return slices.ContainsFunc(e.Lineage, func(ancestor *dictionary.Entity) bool {
			return ancestor == t.Entity || t.Choice != nil && t.Choice.Entities.Has(ancestor)
		})
	}
	var admitted, favourites []int
	favourite := pick(g, append([]string{""}, preferred...))
	for n, e := range g.instances {
		if admits(e) {
			admitted = append(admitted, n+1)
		}
		if e.Name == favourite && admits(e) {
			favourites = append(favourites, n+1)
		}
	}
	switch {
	case favourites != nil:
		admitted = favourites
	case admitted == nil:
		first := slices.IndexFunc(g.schema.Entities, func(e *dictionary.Entity) bool { return !e.Abstract && admits(e) })
		g.instances = append(g.instances, g.schema.Entities[first])
		admitted = []int{len(g.instances)}
	}
	return fmt.Sprintf("#%d", pick(g, admitted))
}
