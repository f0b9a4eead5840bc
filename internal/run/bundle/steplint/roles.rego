# METADATA
# description: Follows the references between instances, either way.
package steplint.roles

import data.steplint.dump

# _role gives the entity that a user must be of, and the keys of input.index.users under which to look.
_role(name) := {"entity": "", "keys": object.keys(input.index.users)} if {
	name == "*"
} else := {"entity": entity, "keys": {key | key := roles[attribute]}} if {
	[entity, attribute] := split(name, ".")
	roles := input.index.entities[entity].roles
} else := {"entity": entity, "keys": _any_key(entity)} if {
	entity := split(name, ".")[0]
}

_any_key(entity) := object.keys(input.index.users) if {
	input.index.entities[entity]
} else := set()

_is(i, entity) if {
	entity == ""
} else if {
	entity in input.instances[i].types
}

users(i, name) := {user |
	role := _role(name)
	some key in role.keys
	some user in input.index.users[key][i]
	_is(user, role.entity)
}

# links holds the pairs of a user and the instance that it refers to in a role.
links(name) := {[user, target] |
	role := _role(name)
	some key in role.keys
	some target, own in input.index.users[key]
	some user in own
	_is(user, role.entity)
}

reached(starts, moves) := set() if {
	starts == []
} else := closure(_graph(moves), starts)

# closure also holds the vertices that no arrow leaves, which graph.reachable does not.
closure(arrows, starts) := {i | some i in starts} | {next |
	some i in graph.reachable(arrows, starts)
	some next in arrows[i]
}

_graph(moves) := dump.grouped({arrow |
	some move in dump.members(moves)
	some arrow in _arrows(move)
	not arrow[0] in ends
}) if {
	ends := {i | some move in dump.members(moves); startswith(move, "!"); some i in dump.extent(trim_prefix(move, "!"))}
}

_arrows(move) := {[target, user] | some [user, target] in links(trim_prefix(move, "<"))} if {
	startswith(move, "<")
} else := links(move) if {
	not startswith(move, "!")
}
