package where.altered_packaged_part_test

# #4 is a package and #5 an altered one. #8 and #9 are functions. #10 implements #8, and #11 nothing.
parts := `#1=INITIAL_PART_VIEW_DEFINITION_CONTEXT(LIFE_CYCLE_STAGE_STRING('design'),$,APPLICATION_DOMAIN_STRING('pcb'));
#2=PART('timer',$,$); #3=PART_VERSION('1',$,#2);
#4=PACKAGE('dip',$,$,#1,(),#3,$,$,$,$,$,$,$,$,$,$,$,$,$);
#5=ALTERED_PACKAGE('bent',$,$,#1,(),#3,$,$,$,$,$,$,$,$,$,$,$,$,$,.UNDEFINED.,$,#4);
#6=FUNCTIONAL_PRODUCT('timing',$,$); #7=FUNCTIONAL_VERSION('1',$,#6);
#8=FUNCTIONAL_UNIT_USAGE_VIEW('astable',$,$,#1,(),#7,$,$,$);
#9=FUNCTIONAL_UNIT_USAGE_VIEW('monostable',$,$,#1,(),#7,$,$,$);
#10=PACKAGED_PART('a',$,$,#1,(),#3,$,$,$,(#4),#8); #11=PACKAGED_PART('b',$,$,#1,(),#3,$,$,$,(#4),$);`

broken(name, packages, function, base) := {label |
	some label in ["wr1", "wr2"]
	steptest.flagged($"where/altered_packaged_part.{label}", {
		"schema": "ALTERED_PART_ARM",
		"data": $"{parts} #20=ALTERED_PACKAGED_PART('c',{name},$,#1,(),#3,$,$,$,({packages}),{function},{base});",
	}) == {"#20"}
}

test_altered_package if broken("$", "#5", "#8", "#10") == set()

test_name if broken("'bent leads'", "#5", "#8", "#10") == {"wr1"}

test_empty_name if broken("''", "#5", "#8", "#10") == {"wr1"}

test_other_function if broken("$", "#4", "#9", "#10") == set()

test_same_function if broken("$", "#4", "#8", "#10") == {"wr2"}

test_no_function if broken("$", "#4", "$", "#10") == {"wr2"}

test_two_packages if broken("$", "#5,#4", "#8", "#10") == {"wr2"}

test_a_function_where_the_base_has_none_is_unknown if broken("$", "#4", "#8", "#11") == set()
