package mapping.altered_part_unchanged_test

import data.support.snippets

rule := "mapping/altered-part-unchanged"

flagged(links) := steptest.flagged(rule, snippets.parts(array.concat(
	[
		snippets.unit(30, "PACKAGE", ""), snippets.unit(40, "PACKAGE", "altered package"),
		snippets.unit(50, "FUNCTIONAL_UNIT", ""), snippets.unit(60, "FUNCTIONAL_UNIT", ""),
		snippets.link(90, "base packaged part", 20, 10),
	],
	links,
)))

uses(n, used) := snippets.link(n, "used package", used, 10)

implements(part, function) := snippets.link(part + 100, "implemented function", function, part)

test_altered_package if flagged([uses(91, 40)]) == set()

test_stock_package if flagged([uses(91, 30)]) == {"#10"}

test_no_package if flagged([]) == {"#10"}

test_two_packages if flagged([uses(91, 30), uses(92, 40)]) == {"#10"}

test_other_function if flagged([uses(91, 30), implements(10, 50), implements(20, 60)]) == set()

test_same_function if flagged([uses(91, 30), implements(10, 50), implements(20, 50)]) == {"#10"}

test_function_of_the_base_alone if flagged([uses(91, 30), implements(20, 50)]) == {"#10"}

test_function_of_the_part_alone_is_unknown if flagged([uses(91, 30), implements(10, 50)]) == set()
