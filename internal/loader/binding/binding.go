// Package binding joins a parsed file to the schemas that govern it.
package binding

import (
	"context"
	"slices"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/finder"
	"github.com/steplint/steplint/internal/schema/identifier"
)

// Binding is the population that one schema governs.
type Binding struct {
	Population *population.Population
	Choice     finder.Choice
}

// Bind chooses a schema for each DATA section of a file, and types its instances.
// It returns one binding, or one for each schema that the sections name.
func Bind(ctx context.Context, source *part21.File, schemas *finder.Finder) ([]Binding, error) {
	groups, err := chooseSchemas(ctx, source, schemas)
	if err != nil {
		return nil, err
	}
	var bindings []Binding
	for _, g := range groups {
		options := population.Options{Governs: g.governs, ShortNames: g.choice.ShortNames}
		bindings = append(bindings, Binding{population.New(source, g.choice.Schema, options), g.choice})
	}
	return bindings, nil
}

// group is the DATA sections under one schema.
type group struct {
	declared []string
	// names holds the schema as the sections state it.
	names  []string
	choice finder.Choice
}

func (g group) governs(section part21.Section) bool { return slices.Contains(g.names, section.Schema) }

func chooseSchemas(ctx context.Context, source *part21.File, schemas *finder.Finder) ([]group, error) {
	if source.Unreadable {
		// What is no exchange file needs no schema, and must not fail for the lack of one.
		choice, err := schemas.Load(ctx, finder.Core)
		return []group{{choice: choice}}, err
	}
	var groups []group
	for _, g := range groupSections(source) {
		var err error
		if g.choice, err = schemas.Choose(ctx, g.declared, usage(source, g)); err != nil {
			return nil, err
		}
		// One schema may stand for several names, as when the user names it.
		if at := slices.IndexFunc(groups, func(other group) bool { return other.choice.Schema == g.choice.Schema }); at >= 0 {
			groups[at].names = append(groups[at].names, g.names...)
		} else {
			groups = append(groups, g)
		}
	}
	return groups, nil
}

func groupSections(source *part21.File) []group {
	var groups []group
	seen := map[string]bool{}
	for _, section := range source.Sections {
		if !seen[section.Schema] {
			seen[section.Schema] = true
			groups = append(groups, group{declared: declared(source, section.Schema), names: []string{section.Schema}})
		}
	}
	if groups == nil {
		return []group{{declared: source.Schemas()}}
	}
	return groups
}

// declared returns the header's words for the schema that a section names,
// since only the header gives an edition.
func declared(source *part21.File, section string) []string {
	header := source.Schemas()
	if section == "" {
		return header
	}
	name := identifier.Parse(section).Name
	for _, raw := range header {
		if identifier.Parse(raw).Name == name {
			return []string{raw}
		}
	}
	return []string{section}
}

// usage tells how a group's sections write each entity, which shows the edition.
func usage(source *part21.File, g group) []dictionary.Usage {
	counts := make([]int, len(source.Signatures))
	for _, section := range source.Sections {
		if g.governs(section) {
			for i := section.First; i < section.End; i++ {
				counts[source.Signature(i)]++
			}
		}
	}
	var usage []dictionary.Usage
	for i, signature := range source.Signatures {
		if signature.Broken || counts[i] == 0 {
			continue
		}
		for _, part := range signature.Parts {
			usage = append(usage, dictionary.Usage{Entity: part.Name, Parameters: part.Parameters, Complex: signature.Complex, Instances: counts[i]})
		}
	}
	return usage
}
