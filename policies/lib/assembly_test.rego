package lib.assembly_test

# A car (#10) has two axles (#20), and an axle has a wheel (#30).
car := concat("\n", array.concat(
	[$`#{n}0=PRODUCT('{name}','',$,(#2)); #{n}1=PRODUCT_DEFINITION_FORMATION('',$,#{n}0);
	#{n}2=PRODUCT_DEFINITION('',$,#{n}1,#3); #{n}3=PRODUCT_DEFINITION_SHAPE('',$,#{n}2);` |
		some n, name in {1: "car", 2: "axle", 3: "wheel"}
	],
	[`#1=APPLICATION_CONTEXT('design'); #2=PRODUCT_CONTEXT('',#1,'mechanical');
	#3=PRODUCT_DEFINITION_CONTEXT('part definition',#1,'design');
	#4=NEXT_ASSEMBLY_USAGE_OCCURRENCE('1','',$,#12,#22,$); #5=NEXT_ASSEMBLY_USAGE_OCCURRENCE('2','',$,#12,#22,$);
	#6=NEXT_ASSEMBLY_USAGE_OCCURRENCE('3','',$,#22,#32,$);`],
))

ids(query, snippet) := steptest.query($"data.lib.assembly.{query}[_].id", snippet)

test_roots if ids("roots", car) == ["#10"]

test_leaves if ids("leaves", car) == ["#30"]

test_usages if ids(`usages("#10")`, car) == ["#4", "#5"]

test_children if ids(`children("#10")`, car) == ["#20"]

test_parents if ids(`parents("#30")`, car) == ["#20"]

test_descendants if sort(ids(`descendants("#10")`, car)) == ["#20", "#30"]

test_a_cycle_ends if {
	sort(ids(`descendants("#20")`, $`{car} #7=NEXT_ASSEMBLY_USAGE_OCCURRENCE('4','',$,#32,#22,$);`)) == ["#20", "#30"]
}

test_a_usage_with_a_quantity_counts if {
	hubcaps := $`{car} #8=MEASURE_WITH_UNIT(COUNT_MEASURE(4.),$);
	#7=QUANTIFIED_ASSEMBLY_COMPONENT_USAGE('4','',$,#12,#32,$,#8);`
	sort(ids(`children("#10")`, hubcaps)) == ["#20", "#30"]
}

test_a_usage_within_one_product_does_not if {
	board := $`{car} #34=PRODUCT_DEFINITION('',$,#31,#3);
	#7=NEXT_ASSEMBLY_USAGE_OCCURRENCE('4','',$,#32,#34,$);`
	ids("leaves", board) == ["#30"]
}

test_an_arm if {
	cart := {
		"schema": "AP239_PRODUCT_LIFE_CYCLE_SUPPORT_ARM_LF",
		"data": `#1=INITIAL_VIEW_DEFINITION_CONTEXT(LIFE_CYCLE_STAGE_STRING('design'),$,APPLICATION_DOMAIN_STRING('any'));
		#10=PART('cart',$,$); #11=PART_VERSION('A',$,#10); #12=PART_VIEW_DEFINITION($,$,$,#1,(),#11,$,$,$);
		#20=PART('wheel',$,$); #21=PART_VERSION('A',$,#20); #22=PART_VIEW_DEFINITION($,$,$,#1,(),#21,$,$,$);
		#30=NEXT_ASSEMBLY_USAGE(#12,#22,$,$,$,$,$);`,
	}
	ids("roots", cart) == ["#10"]
	ids("leaves", cart) == ["#20"]
	ids(`descendants("#10")`, cart) == ["#20"]
}
