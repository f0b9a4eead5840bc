# METADATA
# title: A datum target has its datum, its number, its place and its size
# description: >-
#   A datum target is the spot at which a fixture or a probe touches the part. If any of these is missing, the
#   inspector cannot set the part up as the designer meant.
# custom:
#   heading: A datum target is incomplete
#   level: warning
#   help: complete the target in the CAD system
#   source: CAx-IF, Recommended Practices for the Representation and Presentation of PMI (AP242); ISO 10303-47
#   entities: [datum_target]
package pmi.incomplete_target

deny contains {"instance": target.instance, "message": $"{target.title} {concat(", and ", faults)}"} if {
	some target in step.pmi("targets")
	faults := array.concat([words | some lack, words in _lacks; _has(target, lack)], _size_faults(target))
	faults != []
}

_lacks := {
	"datum": "belongs to no datum",
	"number": "has no number",
	"place": "has no placement",
	"shape": "is attached to no geometry",
	"type": "is of no known kind",
}

_has(target, "datum") if not target.datum

_has(target, "number") if target.number == ""

_has(target, "place") if [target.placed, object.get(target, "placement", null)] == [true, null]

_has(target, "shape") if [target.placed, target.feature.attached] == [false, false]

_has(target, "type") if {
	target.placed
	not _sizes[target.type]
}

_has(target, "type") if {
	not target.placed
	not target.type in {"", "area", "curve"}
	not _sizes[target.type]
}

_sizes := {
	"point": [],
	"line": ["target length"],
	"rectangle": ["target length", "target width"],
	"circle": ["target diameter"],
	"circular curve": ["target diameter"],
}

_size_faults(target) := [$"has no {role} above 0" |
	target.placed
	some role in _sizes[target.type]
	[size | some size in target.sizes; size.role == role; size.value > 0] == []
]
