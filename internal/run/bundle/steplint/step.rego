# METADATA
# description: The built-ins of steplint, which its manual describes under "Policies", in plain Rego.
package steplint.step

import data.steplint.cycles as circles
import data.steplint.dump
import data.steplint.paths
import data.steplint.roles

instances(entity) := dump.documents(dump.extent(entity))

refs(entity) := dump.references(dump.extent(entity))

count(entity) := dump.length(dump.extent(entity)) # regal ignore:rule-shadows-builtin

find(entity, path, value) := dump.references([i |
	some [row, i] in paths.rows(entity, path)
	row in wanted
]) if {
	wanted := _wanted_rows(path, dump.members(value))
}

_wanted_rows(path, values) := {[value] | some value in values; value != null} if {
	is_string(path)
} else := {row | some row in values}

distinct(entity, some_paths) := {row | some [row, _] in paths.rows(entity, some_paths)}

index(entity, some_paths) := {row: dump.references(own) | some row, own in paths.groups(entity, some_paths)}

repeats(entity, some_paths) := {row: own | some row, own in index(entity, some_paths); own[1]}

instance(x) := dump.document(dump.id(x))

id(x) := dump.id(x)

is(x, entity) if {
	some name in dump.members(entity)
	name in input.instances[dump.id(x)].types
} else := false if {
	i := dump.id(x)
	not dump.is_untyped(i)
}

get(x, path) := paths.value(dump.id(x), path)

size(x, path) := dump.length(members) if {
	members := get(x, path)
	is_array(members)
}

users(x, role) := dump.documents(dump.in_order(roles.users(dump.id(x), role)))

user_refs(x, role) := dump.references(dump.in_order(roles.users(dump.id(x), role)))

count_users(xs, role) := sum([dump.length(roles.users(i, role)) | some i in all_ids]) if all_ids := dump.ids(xs)

reach(xs, moves, entity) := dump.documents(_reach(xs, moves, entity))

reach_refs(xs, moves, entity) := dump.references(_reach(xs, moves, entity))

_reach(xs, moves, entity) := dump.in_order({i | some i in reached; entity in input.instances[i].types}) if {
	reached := roles.reached(dump.ids(xs), moves)
}

unreached(xs, moves, entity) := dump.references([i | some i in dump.extent(entity); not i in reached]) if {
	reached := roles.reached(dump.ids(xs), moves)
}

cycles(entity, from, to) := [dump.documents(circle) | some circle in circles.of(entity, from, to)]

# The rest are facts of the model, which the dump lists.

is_part(x) := object.get(input.facts.is_part, dump.id(x), false)

categories(x) := _list("categories", dump.id(x))

versions(x) := _list("versions", dump.id(x))

definitions(x) := _list("definitions", dump.id(x))

product(x) := input.facts.product[dump.id(x)]

components(x) := _list("components", dump.id(x))

all_components(x) := _list("all_components", dump.id(x))

where_used(x) := _list("where_used", dump.id(x))

parent(usage) := input.facts.parent[dump.id(usage)]

child(usage) := input.facts.child[dump.id(usage)]

material(x) := input.facts.material[dump.id(x)]

bom := _list("bom", "")

box(of) := input.facts.box[_shape(of)]

measures(of) := object.get(input.facts.measures, _shape(of), {"solids": 0})

solids(of) := _list("solids", _shape(of))

surfaces(of) := _list("surfaces", _shape(of))

colours(of) := _list("colours", _shape(of))

uncoloured(of) := _list("uncoloured", _shape(of))

assigned_units(entity) := _list("assigned_units", entity)

unit_name(unit) := input.facts.unit_name[dump.id(unit)]

unit_size(unit) := input.facts.unit_size[dump.id(unit)]

pmi(kind) := _list("pmi", kind) if {
	input.rule.reads_damage
} else := [record | some record in _list("pmi", kind); not record.incomplete]

file(name) := object.get(input.facts.file, name, {"status": "unknown", "path": ""})

personal := _list("personal", "")

_list(builtin, argument) := object.get(input.facts[builtin], argument, [])

_shape(of) := of if {
	of == "model"
} else := dump.id(of)
