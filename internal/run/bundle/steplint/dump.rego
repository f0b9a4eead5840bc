# METADATA
# description: Reads the output of `steplint dump`. An instance goes by its id here.
package steplint.dump

# id is undefined for anything but a document, a reference or the id of an instance in the file.
id(x) := x if {
	input.instances[x]
} else := x.ref if {
	input.instances[x.ref]
} else := x.id if {
	not x.ref
	input.instances[x.id]
}

# ids takes instances, and the names of entities for all of theirs.
ids(xs) := array.flatten(lists) if {
	lists := [_ids(x) | some x in members(xs)]
	count(lists) == count(members(xs))
}

_ids(x) := extent(x) if {
	is_string(x)
	not startswith(x, "#")
} else := [id(x)]

members(value) := value if {
	type_name(value) in {"array", "set"}
} else := [value]

extent(entity) := object.get(input.index.entities, [entity, "instances"], [])

in_order(instances) := [pair[1] | some pair in sort([[input.index.positions[i], i] | some i in instances])]

references(instances) := [{"ref": i} | some i in instances]

documents(instances) := [document(i) | some i in instances]

# document leaves out the damaged values, but for a rule that is about them.
document(i) := json.remove(input.instances[i], [["attributes", key] | some key in input.damage[i].attributes]) if {
	input.damage[i].attributes[0]
	not input.rule.reads_damage
} else := input.instances[i]

is_hidden(i, key) if {
	key in input.damage[i].attributes
	not input.rule.reads_damage
}

is_untyped(i) if {
	some name in input.damage[i].untyped
	not name in object.get(input, ["rule", "other_entities"], [])
}

# length stands for the built-in count, whose name the package step gives to a function of its own.
length(collection) := count(collection)

# grouped gives, for the first of each pair, all the seconds. Sorting keeps that from taking quadratic time.
grouped(pairs) := groups if {
	sorted := sort(pairs)
	starts := _starts(sorted)
	ends := array.concat(array.slice(starts, 1, count(starts)), [count(sorted)])
	groups := {sorted[start][0]: [pair[1] | some pair in array.slice(sorted, start, ends[n])] | some n, start in starts}
}

_starts(sorted) := [n | some n, pair in sorted; [pair[0]] != [before[0] | before := sorted[n - 1]]]

has_any(entities) if {
	some entity in entities
	input.index.entities[entity]
}
