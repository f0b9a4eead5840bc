# METADATA
# title: An altered part differs from its base part in package or in function (Altered_packaged_part WR2)
# description: >-
#   An altered part is an electronic component that is made by changing a stock one, its base part. The change must be
#   to its package (its body and leads) or to its function. If both are the same, the receiver cannot tell what to do
#   to the base part.
# custom:
#   heading: An altered part does not differ from its base part
#   level: warning
#   help: use exactly one package, described as 'altered package', or implement another function than the base part
#   source: ISO/TS 10303-1602 Altered part, clauses 4.2.1 and 5.1.1
#   entities: [packaged_part]
package mapping.altered_part_unchanged

import data.support.altered

deny contains {"instance": part, "message": $"this altered part alters nothing: {packages}, and {function}"} if {
	some part in altered.parts
	packages := package_fault([used | some used in altered.linked(part, "used package")])
	function := function_fault(part, altered.linked(part, "implemented function"))
}

package_fault([only]) := $"its package {step.id(only)} is not described as an 'altered package'" if {
	not described_as_altered(only)
}

package_fault(packages) := $"it uses {count(packages)} packages rather than one altered package" if count(packages) != 1

described_as_altered(used) if step.get(used, "product_definition.description") == "altered package"

function_fault(_, functions) := "it implements no function" if functions == set()

# A function on the part and none on its base compares as UNKNOWN, which is no fault.
function_fault(part, functions) := "it implements the same function as its base part" if {
	functions != set()
	some base in altered.linked(part, "base packaged part")
	altered.linked(base, "implemented function") == functions
}
