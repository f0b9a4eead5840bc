package mapping.design_constraint_item_test

import data.support.snippets

rule := "mapping/design-constraint-item"

keys(name, item, concept) := {finding.key |
	some finding in steptest.findings(rule, snippets.design(name, item, concept))
}

test_sound if keys("design constraint usage", "design constraint usage", "#4") == set()

test_item_name if keys("design constraint usage", "mass", "#4") == {"name"}

test_plain_concept if keys("design constraint usage", "design constraint usage", "#5") == {"class"}

test_other_design if keys("product design", "mass", "#5") == set()
