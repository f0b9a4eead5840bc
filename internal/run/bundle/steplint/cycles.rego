# METADATA
# description: Finds one shortest circle in each group of instances that all lead to each other.
package steplint.cycles

import data.steplint.dump
import data.steplint.paths
import data.steplint.roles

of(entity, from, to) := [_through(circling, first) |
	some first in circling
	first == [arrow | some arrow in circling; arrow.group == first.group][0]
] if {
	arrows := [{"id": i, "tail": dump.id(paths.value(i, from)), "head": dump.id(paths.value(i, to))} |
		some i in dump.extent(entity)
	]
	forward := dump.grouped({[arrow.tail, arrow.head] | some arrow in arrows})

	# All in a group reach the same instances, and no others do.
	reach := {tail: graph.reachable(forward, [tail]) | some tail, _ in forward}
	circling := [object.union(arrow, {"group": reach[arrow.head]}) | some arrow in arrows; arrow.tail in reach[arrow.head]]
}

# _through takes, at each instance, the first arrow that leads nearer to where the circle started.
_through(circling, first) := array.concat([first.id], [pair[1] | some pair in sort(taken)]) if {
	arrows := [arrow | some arrow in circling; arrow.group == first.group]
	distance := _distances(arrows, first.tail)
	next := {tail: arrows[own[0]] | some tail, own in dump.grouped({[arrow.tail, n] |
		some n, arrow in arrows
		distance[arrow.head] < distance[arrow.tail]
	})}
	passed := graph.reachable({tail: [arrow.head] | some tail, arrow in next}, [first.head])
	taken := {[0 - distance[tail], next[tail].id] | some tail in passed}
}

# _distances searches a graph that has a copy of each instance for each number of steps.
_distances(arrows, goal) := {i: steps[0] | some i, steps in dump.grouped(roles.closure(layers, [[goal, 0]]))} if {
	backward := dump.grouped({[arrow.head, arrow.tail] | some arrow in arrows})
	layers := {[head, n]: [[tail, n + 1] | some tail in tails] |
		some head, tails in backward
		some n in numbers.range(0, count(backward))
	}
}
