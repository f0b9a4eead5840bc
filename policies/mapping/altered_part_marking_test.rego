package mapping.altered_part_marking_test

import data.support.snippets

rule := "mapping/altered-part-marking"

test_marked if steptest.flagged(rule, snippets.parts([snippets.link(90, "base packaged part", 20, 10)])) == set()

test_unmarked if steptest.flagged(rule, snippets.parts([snippets.link(90, "base packaged part", 10, 20)])) == {"#20"}

test_package if {
	steptest.flagged(rule, snippets.parts([snippets.unit(30, "PACKAGE", "altered packaged part")])) == {"#30"}
}
