package outline

import (
	"fmt"

	"github.com/steplint/steplint/internal/schema/dictionary"
)

// Counts are those of the declarations in a schema's reach, without the nested ones.
type Counts struct {
	Entities, Types, Functions, Procedures, GlobalRules int
	// Where counts the clauses of entities and types, and GlobalWhere those of global rules.
	Where, GlobalWhere, Unique int
}

// Count returns the counts of a schema.
func Count(s *dictionary.Schema) Counts {
	c := Counts{Entities: len(s.Entities), Types: len(s.Types), GlobalRules: len(s.Rules)}
	for _, e := range s.Entities {
		c.Where += len(e.Where)
		c.Unique += len(e.Unique)
	}
	for _, t := range s.Types {
		c.Where += len(t.Where)
	}
	for _, r := range s.Rules {
		c.GlobalWhere += len(r.Where)
	}
	for a := range s.Algorithms() {
		if a.Syntax.Result != nil {
			c.Functions++
		} else {
			c.Procedures++
		}
	}
	return c
}

func (c Counts) String() string {
	return fmt.Sprintf("%s, %s, %s, %s, %s, %s, %s with %s",
		count(c.Entities, "entity", "entities"), count(c.Types, "type", "types"),
		count(c.Functions, "function", "functions"), count(c.Procedures, "procedure", "procedures"),
		count(c.Where, "WHERE rule", "WHERE rules"), count(c.Unique, "UNIQUE rule", "UNIQUE rules"),
		count(c.GlobalRules, "global rule", "global rules"), count(c.GlobalWhere, "clause", "clauses"))
}

func count(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return fmt.Sprintf("%d %s", n, many)
}
