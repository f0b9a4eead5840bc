package finder

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/schema/catalogue"
	"github.com/steplint/steplint/internal/schema/core"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/identifier"
)

// maxDeclared bounds the schemas of one header that are looked up.
const maxDeclared = 32

// Choose returns the schema for a file, from the strings of its FILE_SCHEMA and
// the way that it writes its entities.
func (f *Finder) Choose(ctx context.Context, declared []string, usage []dictionary.Usage) (Choice, error) {
	ids, usage := identifiers(declared), f.expand(usage)
	var choice Choice
	var err error
	switch {
	case len(f.named) > 0:
		choice, err = f.chooseNamed(ctx, ids, usage)
	case !f.onlyCore:
		choice, err = f.chooseDeclared(ctx, ids, usage)
	}
	if err == nil && choice.Schema == nil {
		return f.fallBack(declared, usage, choice.Report.Note)
	}
	if err == nil && !choice.Published && len(choice.Schema.Warnings) > 0 {
		choice.Report.Note = joinNotes(choice.Report.Note, "the schema has flaws, which 'steplint schema check' lists")
	}
	choice.Report.Declared = declared
	return choice, err
}

// identifiers returns one for each schema that a header names.
func identifiers(declared []string) []identifier.Identifier {
	var ids []identifier.Identifier
	for _, raw := range declared[:min(len(declared), maxDeclared)] {
		id := identifier.Parse(raw)
		if id.Name != "" && !slices.ContainsFunc(ids, func(other identifier.Identifier) bool { return other.Name == id.Name }) {
			ids = append(ids, id)
		}
	}
	return ids
}

// chooseNamed takes a named source, whatever the header declares. Only where
// none is the declared schema may a folder offer one that fits better.
func (f *Finder) chooseNamed(ctx context.Context, ids []identifier.Identifier, usage []dictionary.Usage) (Choice, error) {
	var candidates []candidate
	for _, id := range ids {
		found, err := f.amongNamed(ctx, id)
		if err != nil {
			return Choice{}, err
		}
		if len(found) > 0 {
			best, err := f.bestFit(ctx, current(ctx, id, found, usage), usage)
			if err != nil {
				return Choice{}, err
			}
			return f.take(ctx, best, id, ids, usage)
		}
		if found, err = f.amongFolders(ctx, id); err != nil {
			return Choice{}, err
		}
		candidates = append(candidates, found...)
	}
	for _, t := range slices.Backward(f.named) {
		candidates = slices.Insert(candidates, 0, candidate{text: t})
	}
	best, err := f.bestFit(ctx, candidates, usage)
	if err != nil {
		return Choice{}, err
	}
	choice, err := f.use(ctx, best)
	if best.name == "" && len(ids) > 0 {
		choice.Report.Note = "used as asked, though the file declares " + upper(ids[0])
	}
	return choice, err
}

// chooseDeclared looks up the header's schemas in turn. It returns no schema,
// and perhaps a note, where none at hand would judge the file fairly.
func (f *Finder) chooseDeclared(ctx context.Context, ids []identifier.Identifier, usage []dictionary.Usage) (Choice, error) {
	var none Choice
	for i, id := range ids {
		found, err := f.amongFolders(ctx, id)
		if err != nil {
			return none, err
		}
		if found, err = f.withInstalled(ctx, found, id, usage); err != nil {
			return none, err
		}
		if len(found) == 0 {
			continue
		}
		best, err := f.bestFit(ctx, current(ctx, id, found, usage), usage)
		if err != nil {
			return none, err
		}
		objection, err := f.objection(ctx, best, id, i > 0, usage)
		if err != nil {
			return none, err
		}
		if objection == "" {
			choice, err := f.take(ctx, best, id, ids, usage)
			if err == nil {
				recommend(&choice, catalogue.For(id, usage), usage)
			}
			return choice, err
		}
		none.Report.Note = best.text.label + " is at hand, but " + objection
	}
	return none, nil
}

// withInstalled adds the installed editions, unless the folders hold a text of
// the user's own, which no published one may displace.
func (f *Finder) withInstalled(ctx context.Context, found []candidate, id identifier.Identifier, usage []dictionary.Usage) ([]candidate, error) {
	for _, c := range found {
		if published, err := c.text.presumedPublished(ctx); !published || err != nil {
			return found, err
		}
	}
	return nearestFirst(ctx, id, append(found, f.amongInstalled(id, usage)...))
}

// objection says why a schema would raise errors that the declared one would
// not, or returns "". It may be an add-on without the main schema, an edition
// that the file has outgrown, or a short form that its library has left behind.
func (f *Finder) objection(ctx context.Context, c candidate, id identifier.Identifier, addOn bool, usage []dictionary.Usage) (string, error) {
	entry, err := c.text.presumedEntry(ctx)
	if err != nil {
		return "", err
	}
	needed := catalogue.For(id, usage)
	published, _ := c.text.presumedPublished(ctx)
	standsIn := needed != nil && published && (entry == nil || entry != catalogue.Declared(id))
	misfit, err := f.misfit(ctx, c, usage)
	switch _, flawed := errors.AsType[dictionary.Errors](err); {
	case flawed && standsIn:
		return "its imports do not resolve", nil
	case err != nil:
		return "", err
	case standsIn && needed.Misfit(usage) < misfit, addOn && entry == nil && misfit > 0:
		return "the file does not fit it", nil
	}
	return "", nil
}

// take returns the choice of a schema for id, which is one of the header's ids.
func (f *Finder) take(ctx context.Context, best candidate, id identifier.Identifier, ids []identifier.Identifier, usage []dictionary.Usage) (Choice, error) {
	r, err := f.resolve(ctx, best)
	if err != nil {
		return Choice{}, err
	}
	note := editionNote(id, r, usage)
	others := slices.DeleteFunc(slices.Clone(ids), func(other identifier.Identifier) bool { return other.Name == id.Name })
	if len(others) > 0 {
		var more string
		if r, more, err = f.withOthers(ctx, best, r, others, usage); err != nil {
			return Choice{}, err
		}
		note = joinNotes(note, more)
	}
	choice := f.choice(r)
	choice.Report.Note = note
	return choice, nil
}

// fallBack returns the core, with the way to something better.
func (f *Finder) fallBack(declared []string, usage []dictionary.Usage, note string) (Choice, error) {
	ids := identifiers(declared)
	choice := f.core(ids, usage)
	choice.Report.Declared, choice.Report.Note = declared, note
	for _, id := range ids {
		choice.needed = cmp.Or(choice.needed, catalogue.For(id, usage))
	}
	_, unlisted := choice.Needed()
	switch {
	case f.onlyCore && f.options.Require:
		return Choice{}, errors.New("a full schema is required, but the schema 'core' rules out any other")
	case f.onlyCore:
	case unlisted != nil && f.options.Require:
		return Choice{}, fmt.Errorf("a full schema is required, but %w", unlisted)
	case f.options.Require:
		return Choice{}, fmt.Errorf("a full schema is required, but none at hand suits %s; run '%s'", upper(ids[0]), choice.needed.InstallCommand())
	case unlisted != nil:
		choice.Report.Note = cmp.Or(note, "it holds only a part of a schema's rules, and "+unlisted.Error())
	default:
		choice.Report.Install = choice.needed.InstallCommand()
	}
	return choice, nil
}

func (f *Finder) core(ids []identifier.Identifier, usage []dictionary.Usage) Choice {
	name := ""
	if len(ids) > 0 {
		name = ids[0].Name
	}
	return f.choice(resolved{schema: core.For(name, usage), label: Core, published: true})
}

func joinNotes(first, second string) string { return strings.Trim(first+"; "+second, "; ") }

func upper(id identifier.Identifier) string {
	return fmt.Sprintf("%.120s", strings.ToUpper(id.Written))
}
