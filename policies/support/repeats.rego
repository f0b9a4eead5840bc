# METADATA
# title: Instances that share a value
package support.repeats

# METADATA
# description: |
#   The places of one finding about an array of instances: the second, with a few of the others as related places.
#   It is undefined for fewer than two.
places(group, attribute) := {"instance": group[1], "attribute": attribute, "related": related} if {
	related := [{"instance": member, "attribute": attribute, "message": "has it too"} |
		some n, member in array.slice(group, 0, 5)
		n != 1
	]
}

# METADATA
# description: >-
#   The groups of two or more instances of an entity that agree at some paths, the last a text that is not blank.
of(entity, paths) := {values: group |
	some values, group in step.repeats(entity, paths)
	not null in values
	trim_space(values[count(paths) - 1]) != ""
}
