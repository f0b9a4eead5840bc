# METADATA
# title: An altered part has one base part
# description: >-
#   An altered part is an electronic component that is made by changing a stock one, its base part, for example by
#   bending its leads. Unless the file names exactly one base part, the receiver cannot tell which part to buy and
#   alter.
# custom:
#   heading: An altered part does not have exactly one base part
#   level: warning
#   help: relate one other packaged_part to the altered part, by a relationship named 'base packaged part'
#   source: ISO/TS 10303-1602 Altered part, clause 5.1.1.1
#   entities: [packaged_part]
package mapping.altered_part_base

import data.support.altered

deny contains {"instance": part, "message": message, "related": related} if {
	some part in altered.parts
	links := altered.links(part, "base packaged part")
	message := fault(part, links)
	related := [{"instance": link, "message": "names a base part"} | some link in links]
}

fault(_, []) := "this altered part has no base part"

fault(_, links) := $"this altered part has {count(links)} base parts rather than one" if count(links) > 1

fault(part, [link]) := base_fault(part, step.get(link, "relating_product_definition"))

base_fault(part, base) := "this altered part is its own base part" if step.id(base) == step.id(part)

base_fault(_, base) := $"the base of this altered part must be a packaged_part, but {step.id(base)} is not" if {
	step.is(base, "packaged_part") == false
}
