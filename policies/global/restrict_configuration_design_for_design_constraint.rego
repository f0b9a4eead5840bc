# METADATA
# title: A 'design constraint usage' points at a design constraint definition
# description: >-
#   A configuration_design named 'design constraint usage' applies a constraint, such as a limit on weight, to a
#   product class, which is a family of products. The constraint is the definition that it points at. If that is not a
#   'design constraint definition', no constraint is applied.
# custom:
#   heading: A 'design constraint usage' does not point at a design constraint definition
#   help: point at a product_definition whose context is named 'design constraint definition'
#   source: ISO/TS 10303-1112 Specification control, clause 5.2.3.5
#   entities: [configuration_design]
#   derived: [configuration_design.name]
#   encodes: [{wording: module, digest: 7e4ae8ba7262}]
package global.restrict_configuration_design_for_design_constraint

import data.support.contexts
import data.support.designs

wr1 contains finding if {
	some usage in designs.named
	usage.name == "design constraint usage"
	mismatch := contexts.mismatch(step.get(usage.design, "design"), "design constraint definition")
	finding := {
		"instance": usage.design,
		"attribute": "design",
		"message": $"a 'design constraint usage' must point at a design constraint definition, but {mismatch}",
		"related": [usage.naming],
	}
}
