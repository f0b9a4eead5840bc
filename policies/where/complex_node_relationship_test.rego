package where.complex_node_relationship_test

# #4 is a function, #5 a solution and #6 one of a subtype.
nodes := `#1=INITIAL_VIEW_DEFINITION_CONTEXT(LIFE_CYCLE_STAGE_STRING('design'),$,APPLICATION_DOMAIN_STRING('cars'));
#2=FUNCTIONAL_ELEMENT('stop',$,$); #3=FUNCTIONAL_ELEMENT_VERSION('1',$,#2);
#4=FUNCTIONAL_ELEMENT_DEFINITION('',$,$,#1,(),#3,$,$,$);
#5=ALTERNATIVE_SOLUTION('disc',$,#4); #6=TECHNICAL_SOLUTION('drum',$,#4,'cast');`

findings(relating, related) := steptest.findings("where/complex_node_relationship.wr1", {
	"schema": "SPECIFICATION_CONTROL_ARM",
	"data": $"{nodes} #10=COMPLEX_NODE_RELATIONSHIP($,{relating},{related},'replacement');",
})

test_same_type if findings("#4", "#4") == []

test_subtype_at_either_end if {
	findings("#5", "#6") == []
	findings("#6", "#5") == []
}

test_unlike_types if {
	[finding] := findings("#4", "#5")
	finding.instance == "#10"
	endswith(finding.message, "not #4 (functional_element_definition) and #5 (alternative_solution)")
}
