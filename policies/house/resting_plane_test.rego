package house.resting_plane_test

import data.support.block

messages(snippet, parameters) := [finding.message |
	some finding in steptest.findings("house/resting-plane", {"data": snippet, "parameters": parameters})
]

test_resting if messages(block.at(7, 7, 0.005), {"axis": "z"}) == []

test_sunk if messages(block.at(0, 0, -1.6), {"axis": "z"}) == ["the model's lowest point is at Z = -1.6 mm, not 0 mm"]

test_another_plane if messages(block.at(0, 1.6, 9), {"axis": "y", "height_mm": 1.6}) == []
