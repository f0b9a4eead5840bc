package structure

import (
	"slices"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/text/phrase"
	"github.com/steplint/steplint/internal/text/suggest"
)

// unknownNames words the entities that a schema lacks.
type unknownNames struct {
	*model.Model
	// searches counts the spelling searches, each of which reads the whole schema.
	searches int
}

const maxSearches = 200

func (u *unknownNames) breaches(names []string) (breaches []breach.Breach) {
	for _, name := range names {
		b := breach.Breach{Rule: unknownEntity, Key: name, Message: phrase.Cut(name) + " is not an entity of " + u.Population.Schema.Name}
		if other := u.otherSchema(name); other != "" {
			b.Message += "; " + other + " has it"
			b.Help = "declare a schema that has the entity in FILE_SCHEMA, or export for the declared one"
		} else if u.searches++; u.searches <= maxSearches {
			b.Message += suggest.DidYouMean(name, slices.Values(entityNames(u.Population.Schema.Entities)))
		}
		breaches = append(breaches, b)
	}
	return breaches
}

func (u *unknownNames) otherSchema(entity string) string {
	if u.Choice.Elsewhere == nil {
		return ""
	}
	return u.Choice.Elsewhere(entity)
}
