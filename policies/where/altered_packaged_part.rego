# METADATA
# custom:
#   source: ISO/TS 10303-1602 Altered part, clause 4.2.1
#   entities: [altered_packaged_part]
package where.altered_packaged_part

# METADATA
# title: An altered part has no name
# description: >-
#   An altered part is a standard part that has been modified, for example by bending its leads. The receiver knows it
#   by its base part, which is the part before the change, and by the alteration. It must have no name, because the
#   module's mapping to the MIM, the form that CAD systems exchange, has no place for one.
# custom:
#   heading: An altered part has a name of its own
#   help: leave the name unset, as $; an empty string is still a name
#   encodes: [{wording: module, digest: 252bfaf324fb}]
wr1 contains {"instance": part, "attribute": "product_view_definition.name", "message": message} if {
	some part in step.refs("altered_packaged_part")
	name := step.get(part, "product_view_definition.name")
	message := $"an altered part must have no name, but this one is named '{name}'"
}

# METADATA
# title: An altered part differs from its base part in package or in function
# description: >-
#   An altered part is a standard part, its base part, that has been modified. It must either use exactly one package,
#   an Altered_package, or implement a function other than that of the base part. If it does neither, nothing has been
#   altered, and the receiver cannot tell what to do to the base part.
# custom:
#   heading: An altered part does not differ from its base part
#   help: >-
#     implement a function other than the base part's, and give the part a terminal for it. The rule also admits a
#     single Altered_package, but there the standard's rules conflict: WR2 of Packaged_part demands one package that
#     is not altered
#   encodes: [{wording: module, digest: 3a881dbfc8b3}]
wr2 contains {"instance": part, "attribute": "used_package", "message": message, "related": [base]} if {
	some part in step.refs("altered_packaged_part")
	packages := package_fault(step.get(part, "used_package"))
	function := function_fault(part)
	message := $"this altered part alters nothing: {packages}, and {function}"
	base := {"instance": step.get(part, "base_packaged_part"), "message": "is the base part"}
}

package_fault([only]) := $"its package {step.id(only)} is not an altered_package" if {
	not step.is(only, "altered_package")
}

package_fault(packages) := $"it uses {count(packages)} packages rather than one altered_package" if count(packages) != 1

# A function on the part and none on its base compares as UNKNOWN, which is no fault.
function_fault(part) := "it implements no function" if {
	not step.get(part, "implemented_function")
} else := $"it implements {step.id(function)}, as its base part does" if {
	function := step.get(part, "implemented_function")
	function == step.get(part, "base_packaged_part.implemented_function")
}
