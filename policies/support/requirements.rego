# METADATA
# title: What the rules on dimensions, tolerances and datums share
package support.requirements

import data.support.units

# METADATA
# description: The modifiers for the maximum and the least material condition.
material := {"maximum_material_requirement", "least_material_requirement"}

# METADATA
# description: The types of tolerance that hold a feature at an angle to a datum.
orientations := {"parallelism", "perpendicularity", "angularity"}

# METADATA
# description: The types of tolerance that have no meaning for a feature's size, under any standard.
sizeless := {"roundness", "cylindricity", "line_profile", "surface_profile", "circular_runout", "total_runout"}

# METADATA
# description: The name of the standard that the file follows. It is undefined if the file names none, or both.
standard := name if [name] = sort({stated.name | some stated in step.pmi("standards")})

# METADATA
# description: True where a tolerance has a modifier for the maximum or least material condition.
has_material_modifier(tolerance) if {
	some modifier in tolerance.modifiers
	modifier in material
}

# METADATA
# description: True where a dimension is basic or for reference, and so must have no tolerance.
is_exact(dimension) if true in {object.get(dimension, "basic", false), object.get(dimension, "reference", false)}

# METADATA
# description: The type of a tolerance in words, such as "surface profile".
type_words(tolerance) := replace(tolerance.type, "_", " ")

# METADATA
# description: A number in the unit of a dimension, a tolerance or a measure, such as "0.2 mm".
amount(number, holder) := $"{units.figure(number)} {_unit_words(object.get(holder, "unit", "(no unit)"))}"

_unit_words(unit) := object.get({"millimetre": "mm", "degree": "degrees", "radian": "radians"}, unit, unit)

# METADATA
# description: The datums by their instances.
datums := by_instance("datums")

# METADATA
# description: The PMI of a kind, each under its instance.
by_instance(kind) := {record.instance: record | some record in step.pmi(kind)}

# METADATA
# description: True where an orientation tolerance is on the very feature that is its primary datum.
is_own_datum(tolerance) if {
	tolerance.type in orientations
	[primary] := tolerance.compartments[0].datums
	datum := datums[primary]
	datum.targets == []
	not tolerance.feature.indirect
	not datum.feature.indirect
	same_geometry(tolerance.feature, datum.feature)
}

# METADATA
# description: True where two features are attached, and to the same items.
same_geometry(one, other) if {
	one.attached
	[one.faces, one.edges, one.others] == [other.faces, other.edges, other.others]
}

# METADATA
# description: For the instance of each datum, datum system and compartment, the titles of the tolerances that use it.
users := _users # regal ignore:pointless-reassignment

# OPA would work out a partial rule anew for each key that is looked up in it.
_users[used] contains tolerance.title if {
	some tolerance in step.pmi("tolerances")
	some compartment in tolerance.compartments
	some used in array.concat(compartment.datums, [compartment.instance, object.get(tolerance, "datum_system", "")])
}

# METADATA
# description: The tolerances that use an instance, as one of them and a count of the others.
used_by(instance) := min(users[instance]) if {
	count(users[instance]) == 1
} else := sprintf("%s and %d more", [min(users[instance]), count(users[instance]) - 1])
