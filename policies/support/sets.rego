# METADATA
# title: Arrays of references taken as sets
package support.sets

# METADATA
# description: |
#   The members of one array that another lacks, where neither has repeats. That there is none is the usual case,
#   and step.reach_refs tells it without a step of Rego for each member.
difference(these, those, entity) := set() if {
	count(step.reach_refs(array.concat(those, these), [], entity)) == count(those)
} else := {x | some x in these} - {x | some x in those}
