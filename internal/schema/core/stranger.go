package core

import (
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/schema/dictionary"
)

// hallmarks are entities that only a schema built on ISO's common resources is
// likely to have. Names such as product, person and line prove nothing.
var hallmarks = map[string][]string{
	mim: {"application_protocol_definition", "product_definition_formation", "product_definition_context",
		"product_context", "geometric_representation_context"},
	arm: {"product_view_definition", "part_view_definition", "view_definition_context", "part_version"},
}

// forStranger returns as much of the core as can be trusted for a file whose
// schema the core was not held against, and whose names may mean other things.
func forStranger(name string, usage []dictionary.Usage) *dictionary.Schema {
	for _, base := range []string{mim, arm} {
		if !slices.ContainsFunc(usage, func(u dictionary.Usage) bool { return slices.Contains(hallmarks[base], u.Entity) }) &&
			!promises(name, base) {
			continue
		}
		schema := variant{base: base, lenient: true}.bestEdition(usage)
		return schema.Without(append(collisions(schema, usage), unsettled...)...)
	}
	return variant{}.schema()
}

// unsettled are the entities whose records editions order differently, with the same length.
var unsettled = []string{"area_unit", "volume_unit", "dated_effectivity"}

// promises reports whether a schema's name says that it is a module's MIM or ARM.
// A file that names no schema is taken for a MIM, as nearly all files are.
func promises(name, base string) bool {
	name = strings.TrimSuffix(name, "_lf")
	if base == arm {
		return strings.HasSuffix(name, "_arm")
	}
	return name == "" || strings.HasSuffix(name, "_mim")
}

// collisions returns the entities that the file never writes as the schema has them.
func collisions(schema *dictionary.Schema, usage []dictionary.Usage) []string {
	fits := map[string]bool{}
	for _, u := range usage {
		fits[u.Entity] = fits[u.Entity] || schema.Fits(u)
	}
	var names []string
	for name, fit := range fits {
		if !fit {
			names = append(names, name)
		}
	}
	return names
}
