package outline

import (
	"fmt"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/text/phrase"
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
		phrase.Count(c.Entities, "entity"), phrase.Count(c.Types, "type"),
		phrase.Count(c.Functions, "function"), phrase.Count(c.Procedures, "procedure"),
		phrase.Count(c.Where, "WHERE rule"), phrase.Count(c.Unique, "UNIQUE rule"),
		phrase.Count(c.GlobalRules, "global rule"), phrase.Count(c.GlobalWhere, "clause"))
}
