package house.schema_test

messages(schema, allowed) := [finding.message |
	some finding in steptest.findings("house/schema", {"schema": schema, "parameters": {"allowed": allowed}})
]

test_allowed[schema] if {
	some schema, allowed in {
		"AUTOMOTIVE_DESIGN { 1 0 10303 214 3 1 1 }": "AP214",
		"CONFIG_CONTROL_DESIGN": "ap203",
		"AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF. {1 0 10303 442 1 1 4}": "AP242",
		"CONFIGURATION_CONTROL_3D_DESIGN_ED2_MIM_LF": "AP203",
		"ACME_PARTS": "acme_parts",
	}
	messages(schema, [allowed]) == []
}

test_other if {
	messages("CONFIG_CONTROL_DESIGN", ["AP214", "AP242"]) == ["the file declares AP203, not AP214 or AP242"]
}
