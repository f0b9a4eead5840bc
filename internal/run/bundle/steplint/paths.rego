# METADATA
# description: >-
#   Follows a path of attributes. It keeps an array of heads. Each is a value, the names that are still to be
#   followed from it, and whether an aggregate led there.
package steplint.paths

import data.steplint.dump

value(i, path) := _result(_rest(_step(_step([array.concat(_attribute(i, split(path, ".")), [false])]))))

_result(heads) := [head[0] | some head in heads; head[0] != null] if {
	heads[0][2]
} else := heads[0][0] if {
	heads[0][0] != null
}

# Rego has no recursion, so the steps are written out. A path that needs more is an error, and never a pass.
_rest(heads) := heads if {
	_has_ended(heads)
} else := _ended(_eight(_eight(_eight(_eight(heads)))))

_eight(heads) := heads if {
	_has_ended(heads)
} else := _step(_step(_step(_step(_step(_step(_step(_step(heads))))))))

_ended(heads) := heads

_ended(heads) := "the path is too long for plain OPA" if not _has_ended(heads)

_step(heads) := heads if {
	_has_ended(heads)
} else := [next | some head in heads; some next in _next(head)]

_has_ended(heads) if {
	every head in heads {
		head[1] == []
		[is_array(head[0]), head[2]] != [true, true]
	}
}

_next([at, names, many]) := _spread(at, names) if {
	is_array(at)
	[names, many] != [[], false]
} else := [[at, names, many]] if {
	names == []
} else := [array.concat(_enter(at, names), [many])]

# An empty aggregate leaves a head, since the result is then an empty array.
_spread(members, names) := [[member, names, true] | some member in members] if {
	members != []
} else := [_nowhere_in_aggregate]

_nowhere_in_aggregate := [null, [], true]

# _enter goes into an instance, or into an object such as a typed value.
_enter(at, names) := [null, []] if {
	not is_object(at)
} else := _attribute(i, names) if {
	i := dump.id(at)
} else := [inner, _after(names, 1)] if {
	inner := at[names[0]]
} else := [inner, _after(names, 1)] if {
	inner := at.attributes[names[0]]
} else := [inner, names] if {
	inner := at.value
} else := [null, []]

# _attribute takes the first name, or the first two as "entity.attribute".
_attribute(i, names) := [found, _after(names, 1)] if {
	found := _field(i, names[0])
} else := [found, _after(names, 2)] if {
	found := _field(i, $"{names[0]}.{names[1]}")
} else := [null, []]

_field(i, name) := _shown(i, object.get(input.index.keys[input.instances[i].type], name, name))

_shown(i, key) := null if {
	dump.is_hidden(i, key)
} else := found if {
	found := input.instances[i].attributes[key]
} else := input.inverse[i][key]

_after(names, n) := array.slice(names, n, count(names))

# rows pairs each instance of an entity with its values at some paths.
rows(entity, some_paths) := [[[_or_null(i, path) | some path in dump.members(some_paths)], i] |
	some i in dump.extent(entity)
]

_or_null(i, path) := found if {
	found := value(i, path)
} else := null

# groups gives the instances that have each row.
groups(entity, some_paths) := {row: dump.in_order(own) | some row, own in dump.grouped(rows(entity, some_paths))}
