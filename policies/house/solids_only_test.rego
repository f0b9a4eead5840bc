package house.solids_only_test

import data.support.block

messages(snippet, parameters) := [finding.message |
	some finding in steptest.findings("house/solids-only", {"data": snippet, "parameters": parameters})
]

test_solid if messages(block.at(0, 0, 0), {}) == []

test_surface if {
	open := replace(block.at(0, 0, 0), "FACETED_BREP('',#21)", "SHELL_BASED_SURFACE_MODEL('',(#21))")
	messages(open, {}) == ["this surface is part of no solid"]
}

test_nothing if messages("#1=APPLICATION_CONTEXT('');", {}) == ["the model has no solid"]
