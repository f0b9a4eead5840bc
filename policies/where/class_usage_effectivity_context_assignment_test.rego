package where.class_usage_effectivity_context_assignment_test

rule := "where/class_usage_effectivity_context_assignment"

sound := `#1=APPLICATION_CONTEXT('design'); #2=PRODUCT_CONTEXT('',#1,'mechanical');
#3=PRODUCT('brake','',$,(#2)); #5=PRODUCT_DEFINITION_FORMATION('A',$,#3);
#6=PRODUCT_DEFINITION_CONTEXT('conceptual definition',#1,'design'); #7=PRODUCT_DEFINITION('',$,#5,#6);
#10=PRODUCT_CONCEPT_CONTEXT('',#1,'cars'); #11=PRODUCT_CLASS('car','',$,#10,'',$);
#12=PRODUCT_CONCEPT_FEATURE_CATEGORY('engine',$); #13=PRODUCT_CONCEPT_FEATURE_CATEGORY_USAGE(#12,(#11));
#14=EFFECTIVITY('class usage'); #15=APPLIED_EFFECTIVITY_ASSIGNMENT(#14,(#13));
#16=EFFECTIVITY_CONTEXT_ROLE('class usage influence',$);
#17=CLASS_USAGE_EFFECTIVITY_CONTEXT_ASSIGNMENT(#15,#16,(#7));`

# The message of the one finding after an edit.
message(label, old, new) := finding.message if {
	[finding] := steptest.findings($"{rule}.{label}", replace(sound, old, new))
	finding.instance == "#17"
}

test_sound if {
	every label in ["wr1", "wr2", "wr3"] {
		steptest.flagged($"{rule}.{label}", sound) == set()
	}
}

test_role if endswith(message("wr1", "usage influence", "Usage Influence"), "not 'class Usage Influence'")

test_items_give_one_finding if endswith(message("wr2", "(#7)", "(#7,#3,#5)"), "#3 is of type product")

test_dangling_item if steptest.flagged($"{rule}.wr2", replace(sound, "(#7)", "(#99)")) == set()

test_an_item_of_unknown_type_may_be_a_definition if {
	steptest.flagged($"{rule}.wr2", replace(sound, "(#7));", "(#18)); #18=ACME_DEFINITION('',$,#5,#6);")) == set()
}

test_effectivity_id if endswith(message("wr3", "('class usage')", "('usage')"), "not 'usage'")

test_effectivity_subtype if {
	subtype := "SERIAL_NUMBERED_EFFECTIVITY('class usage','1',$)"
	endswith(message("wr3", "EFFECTIVITY('class usage')", subtype), "#14 is of type serial_numbered_effectivity")
}

test_assigned_items if endswith(message("wr3", "(#13)", "(#13,#7)"), "#7 is of type product_definition")
