package mapping.near_miss_test

import data.support.snippets

rule := "mapping/near-miss"

test_exact if steptest.flagged(rule, snippets.design("design constraint usage", "", "#4")) == set()

test_other_name if steptest.flagged(rule, snippets.design("design usage", "", "#4")) == set()

test_misspelt if every name in misspelt {
	advice(name) == [["#22", "write 'design constraint usage'"]]
}

advice(name) := [[finding.instance, finding.help] |
	some finding in steptest.findings(rule, snippets.design(name, "", "#4"))
]

misspelt := [
	"Design Constraint Usage", "design constraint usage ", "design_constraint_usage", "design  constraint usage",
	"design contraint usage", "design constraint usages", "design constraint usaje", "xdesign constraint usage",
]

test_context if steptest.flagged(rule, snippets.file([snippets.definition(10, "Functional definition")])) == {"#14"}

test_category if steptest.flagged(rule, snippets.file([
	snippets.version(10, "Requirement", "PRODUCT_DEFINITION_FORMATION"),
	snippets.version(20, "requirements", "PRODUCT_DEFINITION_FORMATION"),
])) == {"#13"}

test_altered_part if steptest.flagged(rule, snippets.parts([
	snippets.unit(30, "PACKAGED_PART", "Altered packaged part"),
	snippets.link(90, "base packaged part ", 20, 10),
])) == {"#30", "#90"}

test_usage_of_nodes if steptest.flagged(rule, snippets.usage("Occurrence", "conceptual", "conceptual")) == {"#30"}

test_usage_of_parts if steptest.flagged(rule, snippets.usage("Occurrence", "part", "part")) == set()

test_arm if steptest.flagged(rule, snippets.arm("#10=BREAKDOWN_NODE_RELATIONSHIP($,#4,#4,'Realization');")) == {"#10"}
