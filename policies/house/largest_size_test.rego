package house.largest_size_test

import data.support.block

messages(snippet, parameters) := [finding.message |
	some finding in steptest.findings("house/largest-size", {"data": snippet, "parameters": parameters})
]

test_at_the_limit if messages(block.at(0, 0, 0), {"mm": 30}) == []

test_over if {
	messages(block.at(5, 5, 5), {"mm": 29.5}) == ["the model measures 10 × 20 × 30 mm, and no side may be over 29.5 mm"]
}

test_in_centimetres if messages(replace(block.at(0, 0, 0), ".MILLI.", ".CENTI."), {"mm": 299}) != []
