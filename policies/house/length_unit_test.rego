package house.length_unit_test

import data.support.samples

messages(snippet, parameters) := [finding.message |
	some finding in steptest.findings("house/length-unit", {"data": snippet, "parameters": parameters})
]

test_right if messages(samples.part, {"unit": "millimetre"}) == []

test_wrong if messages(samples.part, {"unit": "inch"}) == ["the length unit is the millimetre, not the inch"]

test_a_repeated_unit_is_one_mistake if {
	second := `#90=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
#91=(GLOBAL_UNIT_ASSIGNED_CONTEXT((#90))REPRESENTATION_CONTEXT('',''));`

	count(messages(samples.add(samples.part, second), {"unit": "metre"})) == 1
}
