package finder

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/schema/catalogue"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/identifier"
)

// editionNote says why a schema is not quite the one that a file declares, or returns "".
func editionNote(id identifier.Identifier, r resolved, usage []dictionary.Usage) string {
	declared := catalogue.Declared(id)
	switch {
	case r.entry != nil && declared != nil && declared != r.entry:
		for _, u := range usage {
			if !declared.Fits(u) && r.entry.Fits(u) {
				return fmt.Sprintf("the file declares %s, but %s", declared.Title, departure(declared, r.entry, u))
			}
		}
		return fmt.Sprintf("the file declares %s, for which %s stands in", declared.Title, r.entry.Title)
	case r.schema.Name != id.Written:
		return fmt.Sprintf("%s is read as %s", upper(id), strings.ToUpper(r.schema.Name))
	case r.entry != nil && declared == nil && len(catalogue.Editions(id)) > 1:
		return "the file declares no known edition, so " + r.entry.Title + " stands in"
	}
	return ""
}

func departure(declared, used *catalogue.Entry, u dictionary.Usage) string {
	if declared.Has(u.Entity) {
		return fmt.Sprintf("writes %s as %s does", u.Entity, used.Title)
	}
	return fmt.Sprintf("uses %s, which %s has", u.Entity, used.Title)
}

// recommend names an edition that a file fits better than the published one at hand.
func recommend(choice *Choice, better *catalogue.Entry, usage []dictionary.Usage) {
	if choice.Published && better != nil && better.Misfit(usage) < choice.Schema.Misfit(usage) {
		choice.Report.Note = joinNotes(choice.Report.Note, "the file fits "+better.Title+" better")
		choice.Report.Install = better.InstallCommand()
	}
}

// elsewhere names a schema that has an entity which r lacks: the nearest edition
// of the same protocol, another source that the user named, or any in the catalogue.
func (f *Finder) elsewhere(r resolved, entity string) string {
	editions := catalogue.Editions(identifier.Parse(r.schema.Name))
	slices.SortStableFunc(editions, func(a, b *catalogue.Entry) int { return distance(r.entry, a) - distance(r.entry, b) })
	has := func(e *catalogue.Entry) bool { return e != r.entry && e.Has(entity) }
	if at := slices.IndexFunc(editions, has); at >= 0 {
		return editions[at].Title
	}
	for _, t := range f.named {
		if t.installed != nil || t.label == r.label {
			continue
		}
		if other, err := f.resolve(context.Background(), candidate{text: t}); err == nil && other.schema.Entity(entity) != nil {
			return t.label
		}
	}
	// AP242 succeeds the protocols that most files declare.
	others := slices.Concat(catalogue.Editions(identifier.Parse(identifier.AP242+" {1 0 10303 442 1}")), catalogue.All())
	if at := slices.IndexFunc(others, has); at >= 0 {
		return others[at].Title
	}
	return ""
}

// distance counts the editions from one to another, with later ones a little nearer.
func distance(from, to *catalogue.Entry) int {
	steps := slices.Index(catalogue.All(), to) - slices.Index(catalogue.All(), from)
	return max(2*steps-1, -2*steps)
}
