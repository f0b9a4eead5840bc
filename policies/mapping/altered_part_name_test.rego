package mapping.altered_part_name_test

import data.support.snippets

rule := "mapping/altered-part-name"

test_named_base if steptest.flagged(rule, snippets.parts(["#90=NAME_ATTRIBUTE('timer',#20);"])) == set()

test_empty_name if {
	[finding] := steptest.findings(rule, snippets.parts(["#90=NAME_ATTRIBUTE('',#10);"]))
	[finding.instance, finding.related] == ["#10", ["#90"]]
}
