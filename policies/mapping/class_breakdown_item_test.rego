package mapping.class_breakdown_item_test

import data.support.snippets

rule := "mapping/class-breakdown-item"

flagged(name, item) := steptest.flagged(rule, snippets.design(name, item, "#4"))

test_functionality if flagged("functionality", "functional structure item") == set()

test_realization if flagged("realization", "conceptual structure item") == set()

test_crossed_functionality if flagged("functionality", "conceptual structure item") == {"#20"}

test_crossed_realization if flagged("realization", "functional structure item") == {"#20"}

test_other_design if flagged("product design", "") == set()
