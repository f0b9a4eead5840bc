package finder

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/schema/catalogue"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/identifier"
)

// spellings returns the schema names that an identifier may stand for: its own,
// and those of the protocol's other editions.
func spellings(id identifier.Identifier) []string {
	names := []string{id.Written, id.Name}
	for _, entry := range catalogue.Editions(id) {
		names = append(names, entry.Schema)
	}
	return distinct(names)
}

// otherForm returns the name of a short form's long form, or the reverse.
func otherForm(id identifier.Identifier) string {
	if short, ok := strings.CutSuffix(id.Name, "_lf"); ok {
		return short
	}
	return id.Name + "_lf"
}

func distinct[T comparable](items []T) []T {
	seen := map[T]bool{}
	return slices.DeleteFunc(items, func(item T) bool {
		repeated := seen[item]
		seen[item] = true
		return repeated
	})
}

// amongNamed returns the named sources that are the schema which an identifier declares.
func (f *Finder) amongNamed(ctx context.Context, id identifier.Identifier) ([]candidate, error) {
	var found []candidate
	for _, name := range append(spellings(id), otherForm(id)) {
		for _, t := range f.named {
			ok, err := t.declares(ctx, name)
			if err != nil {
				return nil, err
			}
			if ok {
				found = append(found, candidate{t, name})
			}
		}
	}
	return nearestFirst(ctx, id, found)
}

// amongFolders is amongNamed for the user's folders.
func (f *Finder) amongFolders(ctx context.Context, id identifier.Identifier) ([]candidate, error) {
	var found []candidate
	for _, name := range spellings(id) {
		more, err := f.inFolders(name)
		if err != nil {
			return nil, err
		}
		found = append(found, more...)
	}
	if found == nil {
		return f.inFolders(otherForm(id))
	}
	return nearestFirst(ctx, id, found)
}

// amongInstalled returns the editions in the cache, and one that may be downloaded.
func (f *Finder) amongInstalled(id identifier.Identifier, usage []dictionary.Usage) []candidate {
	var found []candidate
	for _, entry := range catalogue.Editions(id) {
		if f.cache.Has(entry) || f.options.Download && entry == catalogue.For(id, usage) {
			found = append(found, candidate{f.installed(entry), entry.Schema})
		}
	}
	return found
}

// nearestFirst puts published editions in the catalogue's order for the
// identifier, ahead of any other text.
func nearestFirst(ctx context.Context, id identifier.Identifier, found []candidate) ([]candidate, error) {
	return inOrderOf(ctx, catalogue.Editions(id), found)
}

func inOrderOf(ctx context.Context, editions []*catalogue.Entry, found []candidate) ([]candidate, error) {
	distance := map[candidate]int{}
	for _, c := range found {
		entry, err := c.text.presumedEntry(ctx)
		if err != nil {
			return nil, err
		}
		if distance[c] = slices.Index(editions, entry); distance[c] < 0 {
			distance[c] = len(editions)
		}
	}
	slices.SortStableFunc(found, func(a, b candidate) int { return cmp.Compare(distance[a], distance[b]) })
	return found, nil
}

// current leaves out the editions that the declared one supersedes, if that is at hand.
func current(ctx context.Context, id identifier.Identifier, found []candidate, usage []dictionary.Usage) []candidate {
	declared := catalogue.Declared(id)
	entry := func(c candidate) *catalogue.Entry {
		e, _ := c.text.presumedEntry(ctx) // The error comes again when the candidate is tried.
		return e
	}
	if declared == nil || !slices.ContainsFunc(found, func(c candidate) bool { return entry(c) == declared }) {
		return found
	}
	return slices.DeleteFunc(found, func(c candidate) bool { return declared.Supersedes(entry(c), usage) })
}

// bestFit returns the first of the candidates that a file fits best. The
// catalogue knows how a published edition would fit, so that is not parsed for it.
func (f *Finder) bestFit(ctx context.Context, candidates []candidate, usage []dictionary.Usage) (candidate, error) {
	best, least := candidates[0], -1
	if len(candidates) == 1 {
		return best, nil
	}
	for _, c := range candidates {
		// A short form of the library adds nothing to the long forms before it.
		if entry, _ := c.text.presumedEntry(ctx); entry == nil && least >= 0 {
			if published, _ := c.text.presumedPublished(ctx); published {
				continue
			}
		}
		misfit, err := f.misfit(ctx, c, usage)
		if err != nil {
			return best, err
		}
		if least < 0 || misfit < least {
			best, least = c, misfit
		}
		if least == 0 {
			break
		}
	}
	return best, nil
}

func (f *Finder) misfit(ctx context.Context, c candidate, usage []dictionary.Usage) (int, error) {
	entry, err := c.text.presumedEntry(ctx)
	if err != nil {
		return 0, err
	}
	if entry != nil {
		return entry.Misfit(usage), nil
	}
	r, err := f.resolve(ctx, c)
	if err != nil {
		return 0, err
	}
	return r.schema.Misfit(usage), nil
}
