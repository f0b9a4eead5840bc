package finder

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/schema/catalogue"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/schema/identifier"
)

// withOthers serves a file that declares further schemas. Short forms can be
// joined. A long form cannot, for it repeats what the others declare.
func (f *Finder) withOthers(ctx context.Context, first candidate, r resolved, others []identifier.Identifier, usage []dictionary.Usage) (resolved, string, error) {
	parts := []candidate{first}
	var left []string
	for _, id := range others {
		found, err := f.amongNamed(ctx, id)
		if err == nil && len(found) == 0 && r.entry == nil {
			found, err = f.amongFolders(ctx, id)
		}
		if err != nil {
			return r, "", err
		}
		if len(found) > 0 && r.entry == nil && catalogue.Editions(id) == nil {
			parts = append(parts, found[0])
		} else {
			left = append(left, upper(id))
		}
	}
	if len(parts) > 1 {
		var err error
		if r, err = f.join(ctx, parts); err != nil {
			return r, "", err
		}
	}
	if left == nil {
		return r, "", nil
	}
	note := "the rules of " + strings.Join(left, " and ") + ", which the file also declares, are not checked"
	if slices.ContainsFunc(usage, func(u dictionary.Usage) bool { return r.schema.Entity(u.Entity) == nil }) {
		return f.opened(r), note + ", nor are entities that this schema lacks", nil
	}
	return r, note, nil
}

// join returns a schema that USEs all of several, for a file that declares them together.
func (f *Finder) join(ctx context.Context, parts []candidate) (resolved, error) {
	var labels, names []string
	var homes []*text
	for _, part := range parts {
		labels, names, homes = append(labels, part.text.label), append(names, part.name), append(homes, part.text)
	}
	label, name := strings.Join(labels, " + "), strings.Join(names, "_with_")
	return f.joined.get(label+" "+name, func() (resolved, error) {
		source := fmt.Sprintf("SCHEMA %s; USE FROM %s; END_SCHEMA;", name, strings.Join(names, "; USE FROM "))
		file, err := express.Parse(label, source)
		if err != nil {
			return resolved{}, err
		}
		r, err := f.link(ctx, name, file, homes...)
		r.label = label
		return r, err
	})
}

// opened returns a schema under which the entities that it lacks are unchecked, not wrong.
func (f *Finder) opened(r resolved) resolved {
	return f.joined.intern("open "+r.label+" "+r.schema.Name, func() resolved {
		open := *r.schema
		open.Open = true
		r.schema = &open
		return r
	})
}
