package core

import (
	"regexp"
	"slices"

	"github.com/steplint/steplint/internal/schema/dictionary"
)

// family is the MIM or the ARM, with the signs that a file is written in it.
type family struct {
	base string
	// names matches the names of its modules. A file that names no schema is
	// taken for a MIM, as nearly all files are.
	names *regexp.Regexp
	// hallmarks are entities that an unrelated schema is unlikely to have two of.
	// Names such as product, person and line prove nothing.
	hallmarks []string
}

var families = []family{
	{mim, regexp.MustCompile(`^$|_mim(_lf)?$`), []string{
		"application_context", "application_protocol_definition", "product_context", "product_definition_context",
		"product_definition_formation", "geometric_representation_context", "global_unit_assigned_context",
	}},
	// A name such as ap210_arm is that of a protocol from before the modules.
	{arm, regexp.MustCompile(`^\D+_arm(_lf)?$`), []string{
		"product_view_definition", "part_view_definition", "part_version", "product_category_assignment",
		"view_definition_context", "initial_view_definition_context",
	}},
}

func (f family) claims(name string, usage []dictionary.Usage) bool {
	written := 0
	for _, hallmark := range f.hallmarks {
		if slices.ContainsFunc(usage, func(u dictionary.Usage) bool { return u.Entity == hallmark }) {
			written++
		}
	}
	return written >= 2 || f.names.MatchString(name)
}

// forStranger returns as much of the core as can be trusted for a file whose
// schema the core was not held against, and whose names may mean other things.
func forStranger(name string, usage []dictionary.Usage) *dictionary.Schema {
	for _, f := range families {
		if f.claims(name, usage) {
			schema := variant{base: f.base, omitted: unsettledUnits, lenient: true}.bestEdition(usage)
			if names := collisions(schema, usage); len(names) > 0 {
				return schema.Without(names...)
			}
			return schema
		}
	}
	return variant{}.schema()
}

// collisions returns the entities that the file never writes as the schema has them.
func collisions(schema *dictionary.Schema, usage []dictionary.Usage) []string {
	fits := map[string]bool{}
	for _, u := range usage {
		fits[u.Entity] = fits[u.Entity] || schema.Fits(u)
	}
	var names []string
	for name, fit := range fits {
		if !fit && schema.Entity(name) != nil {
			names = append(names, name)
		}
	}
	return names
}
