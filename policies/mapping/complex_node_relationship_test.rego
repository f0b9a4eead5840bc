package mapping.complex_node_relationship_test

import data.support.snippets

rule := "mapping/complex-node-relationship"

flagged(from, to) := steptest.flagged(rule, snippets.file([
	snippets.version(10, from, "PRODUCT_DEFINITION_FORMATION"),
	snippets.version(20, to, "PRODUCT_DEFINITION_FORMATION"),
	"#30=PRODUCT_DEFINITION_FORMATION_RELATIONSHIP('','derivation',$,#11,#21);",
]))

test_one_kind if flagged("conceptual design", "conceptual product") == set()

test_two_kinds if flagged("functionality", "conceptual design") == {"#30"}

test_parts_are_no_nodes if flagged("functionality", "part") == set()
