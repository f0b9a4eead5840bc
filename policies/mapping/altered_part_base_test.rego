package mapping.altered_part_base_test

import data.support.snippets

rule := "mapping/altered-part-base"

faults(pieces) := [finding.message | some finding in steptest.findings(rule, snippets.parts(pieces))]

base(n, from) := snippets.link(n, "base packaged part", from, 10)

test_one_base if faults([base(90, 20)]) == []

test_no_base if faults([]) == ["this altered part has no base part"]

test_reversed if faults([snippets.link(90, "base packaged part", 10, 20)]) == ["this altered part has no base part"]

test_two_bases if faults([base(90, 20), base(91, 20)]) == ["this altered part has 2 base parts rather than one"]

test_itself if faults([base(90, 10)]) == ["this altered part is its own base part"]

test_package_as_base if {
	[message] := faults([snippets.unit(30, "PACKAGE", ""), base(90, 30)])
	endswith(message, "must be a packaged_part, but #30 is not")
}
