package global.restrict_product_definitions_for_design_constraint_association_test

wr1 := "global/restrict_product_definitions_for_design_constraint_association.wr1"

association(relating, related) := $`#1=APPLICATION_CONTEXT('design'); #2=PRODUCT_CONTEXT('',#1,'mechanical');
#3=PRODUCT('brake','',$,(#2)); #5=PRODUCT_DEFINITION_FORMATION('A',$,#3);
#6=PRODUCT_DEFINITION_CONTEXT('{relating} definition',#1,'design'); #7=PRODUCT_DEFINITION('',$,#5,#6);
#8=PRODUCT_DEFINITION_CONTEXT('{related} definition',#1,'design'); #9=PRODUCT_DEFINITION('',$,#5,#8);
#10=PRODUCT_DEFINITION_USAGE('','design constraint association',$,#7,#9);`

test_each_kind_of_constrained_object if {
	every related in ["alternative", "functional", "conceptual"] {
		steptest.flagged(wr1, association("design constraint", related)) == set()
	}
}

test_wrong_start if {
	[finding] := steptest.findings(wr1, association("part", "functional"))
	[finding.instance, finding.attribute] == ["#10", "relating_product_definition"]
}

test_wrong_end if {
	[finding] := steptest.findings(wr1, association("design constraint", "part"))
	finding.attribute == "related_product_definition"
}

test_both_wrong_give_one_finding if {
	[finding] := steptest.findings(wr1, association("functional", "design constraint"))
	contains(finding.message, "#7 is a 'functional definition'")
	contains(finding.message, "#9 is a 'design constraint definition'")
}

test_other_name if steptest.flagged(wr1, replace(association("part", "part"), "association", "note")) == set()

test_an_end_without_a_context_is_unknown if {
	elsewhere := `#11=EXTERNAL_SOURCE(IDENTIFIER('pdm')); #12=PRODUCT_DEFINITION_REFERENCE(#11,'p','A','d',$);`
	model := replace(association("design constraint", "part"), "#7,#9", "#7,#12")
	steptest.flagged(wr1, concat("", [model, elsewhere])) == set()
}
