# METADATA
# description: What the rules say about a dump.
package steplint

import data.steplint.dump
import data.steplint.levels
import data.steplint.rules

# METADATA
# description: The findings in the order of the file. Each has a rule, a level and a message, and most have an instance.
# scope: document
# entrypoint: true
default findings := [{
	"rule": "steplint/input",
	"level": "error",
	"message": "no rule has run: the input is not what this release of `steplint dump` writes in the format json",
}]

findings := array.concat(_stranded, [ranked[2] | some ranked in sort(_ranked)]) if {
	input.version == 1
	input.facts
}

_stranded := [{"rule": id, "level": "warning", "message": message} |
	some id, rule in rules.described
	message := concat("", ["not evaluated: ", rule.stranded])
]

_ranked contains [object.get(input.index.positions, finding.instance, -1), finding.key, shown] if {
	some finding in _made
	not _is_echo(finding)
	not _is_outranked(finding)
	shown := object.remove(finding, {"key"} | {"instance" | finding.instance == ""})
}

_made contains finding if {
	some id, results in rules.results
	some [level, result] in results
	fields := _fields(result)
	instance := _instance(fields)
	not _rests_on_damage(id, instance, fields)
	finding := {
		"rule": id,
		"level": levels.of(rules.described[id], level, fields),
		"message": fields.message,
		"instance": instance,
		"key": [object.get(fields, "key", ""), object.get(fields, "header", ""), object.get(fields, "attribute", "")],
	}
}

_fields(result) := result if {
	is_string(result.message)
} else := {"message": result} if {
	is_string(result)
} else := {"message": json.marshal(result)}

_instance(fields) := id if {
	id := dump.id(fields.instance)
} else := ""

# Rego cannot note what a rule reads. So the dump lists, for each rule that it knows, where that meets damage.
_rests_on_damage(id, instance, fields) if {
	instance in input.doubts[id]
	not fields.header
}

_rests_on_damage(id, instance, _) if {
	not input.doubts[id]
	some key in input.damage[instance].attributes
	key in rules.described[id].words
}

_at := dump.grouped({[[finding.rule, finding.instance], finding] | some finding in _made})

# Where another rule reports the same cause, that one stands.
_is_echo(finding) if {
	some rule in rules.described[finding.rule].echoes
	some other in _at[[rule, finding.instance]]
	levels.rank[other.level] >= levels.rank[finding.level]
}

# Several definitions of a house rule may make one finding, each at a level of its own.
_is_outranked(finding) if {
	rules.described[finding.rule].split
	some other in _at[[finding.rule, finding.instance]]
	[other.message, other.key] == [finding.message, finding.key]
	levels.rank[other.level] > levels.rank[finding.level]
}

# METADATA
# description: Each rule that gave no verdict on some of the file, with the reason. That is no pass.
# scope: document
# entrypoint: true
not_evaluated contains {"rule": id, "reason": rule.stranded} if some id, rule in rules.described

not_evaluated contains {"rule": id, "reason": reason} if {
	some builtin, reason in input.gaps
	some id, rule in rules.described
	builtin in rule.facts
}

not_evaluated contains {"rule": id, "reason": "the file's schema words it in another way"} if {
	some id, _ in rules.described
	input.wordings[id] == ""
}

not_evaluated contains {"rule": id, "reason": "it passed over values that are faulty or of an unknown entity"} if {
	some id, _ in rules.described
	input.doubts[id][0]
}

not_evaluated contains {"rule": id, "reason": reason} if {
	input.damage != {}
	reason := "it may have read values that are faulty or of an unknown entity; to rule that out, give dump the --policy"
	some id, rule in rules.described
	rule.words
	not input.doubts[id]
}
