package house.part_number_test

import data.support.block

messages(snippet, parameters) := [finding.message |
	some finding in steptest.findings("house/part-number", {"data": snippet, "parameters": parameters})
]

test_right if messages(block.at(0, 0, 0), {"pattern": "^B-[0-9]+$"}) == []

test_wrong if messages(block.at(0, 0, 0), {"pattern": "^X"}) == ["the part number 'B-1' does not match ^X"]
