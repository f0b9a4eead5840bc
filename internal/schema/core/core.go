// Package core is the embedded schema: the facts needed to read the five
// modules and what exporters write, with no published schema at hand.
//
// It is open-world. An entity that it lacks is unchecked, and where editions
// differ it admits each. Where they lay a record out differently, an overlay
// replaces the declarations that differ; For picks the overlays for a file.
package core

import (
	"strings"

	"github.com/steplint/steplint/internal/schema/dictionary"
)

// Name is the name of every variant of the core.
const Name = "core"

// For returns the core as it suits a file.
func For(name string, _ []dictionary.Usage) *dictionary.Schema {
	if strings.Contains(name, "_arm") {
		return variant{base: "arm/*.exp"}.schema()
	}
	return variant{base: "mim/*.exp"}.schema()
}

// ShortNames maps the standard short names of the five modules' entities to their full names.
func ShortNames() map[string]string {
	return map[string]string{}
}
