// Package core is the embedded schema: the facts needed to read the five
// modules and what exporters write, with no published schema at hand.
//
// It is open-world. An entity that it lacks is unchecked, and where editions
// differ it admits each. Where they lay a record out differently, an overlay
// replaces the declarations that differ; For picks the overlays for a file.
package core

import (
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/identifier"
)

// Name is the name of every variant of the core.
const Name = "core"

const (
	mim = "mim/*.exp"
	arm = "arm/*.exp"
)

// armEditions are the layouts of the ARM, newest first. They share their schema
// names, so only the records of a file tell them apart.
var armEditions = []string{"", "editions/arm_2010.exp", "editions/arm_2010.exp editions/arm_2005.exp"}

// unsettledUnits are a named_unit in two editions of AP214 and a derived_unit in
// the third, with one parameter either way.
const unsettledUnits = "area_unit volume_unit"

// protocols holds the published schemas that the tests hold the core against.
var protocols = map[string]variant{
	identifier.AP203:                          {base: mim, edition: "editions/ap203.exp"},
	identifier.AP203e2:                        {base: mim},
	identifier.AP209:                          {base: mim},
	identifier.AP210:                          {base: mim},
	identifier.AP214:                          {base: mim, edition: "editions/ap214.exp", omitted: unsettledUnits},
	identifier.AP242:                          {base: mim},
	"ap233_systems_engineering_mim_lf":        {base: mim, edition: "editions/ap233.exp"},
	"ap239_product_life_cycle_support_mim_lf": {base: mim, edition: "editions/ap239.exp"},
	"integrated_cnc_schema":                   {base: mim, edition: "editions/ap238.exp"},

	"ap210_electronic_assembly_interconnect_and_packaging_design_arm_lf": {base: arm},
	"ap233_systems_engineering_arm_lf":                                   {base: arm},
	"ap239_product_life_cycle_support_arm_lf":                            {base: arm},
	"ap242_managed_model_based_3d_engineering_arm_lf":                    {base: arm},
}

var modules = []string{"altered_part", "certification", "product_as_individual", "project_breakdown", "specification_control"}

// For returns the core as it suits a file that declares the named schema, in
// lower case, and writes its entities as usage says.
func For(name string, usage []dictionary.Usage) *dictionary.Schema {
	if v, familiar := variantOf(name); familiar {
		return v.bestEdition(usage)
	}
	return forStranger(name, usage)
}

// IsModule reports whether a schema's name, in lower case, is that of one of the five modules.
func IsModule(name string) bool {
	v, _ := variantOf(name)
	return v.module != ""
}

// variantOf returns the variant for a protocol or a module, if the core knows it.
func variantOf(name string) (variant, bool) {
	if v, ok := protocols[name]; ok {
		return v, true
	}
	name = strings.TrimSuffix(name, "_lf")
	for suffix, base := range map[string]string{"_arm": arm, "_mim": mim} {
		if module, ok := strings.CutSuffix(name, suffix); ok && slices.Contains(modules, module) {
			return variant{base: base, module: "modules/" + name + "*.exp"}, true
		}
	}
	return variant{}, false
}

// bestEdition returns the newest of the editions that fit the usage best.
func (v variant) bestEdition(usage []dictionary.Usage) *dictionary.Schema {
	best := v.schema()
	if v.base == arm {
		for _, v.edition = range armEditions[1:] {
			if s := v.schema(); s.Misfit(usage) < best.Misfit(usage) {
				best = s
			}
		}
	}
	return best
}
