package house.near_origin_test

import data.support.block

messages(snippet, parameters) := [finding.message |
	some finding in steptest.findings("house/near-origin", {"data": snippet, "parameters": parameters})
]

test_around if messages(block.at(-5, -5, -5), {"mm": 0}) == []

test_at_the_limit if messages(block.at(3, -24, 0), {"mm": 5}) == []

test_far if messages(block.at(3, -24, 0), {"mm": 4}) == [
	"the model's box comes no nearer to the origin than (3, -4, 0), which is over 4 mm away",
]
