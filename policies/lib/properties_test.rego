package lib.properties_test

population := `#1=APPLICATION_CONTEXT('design'); #2=PRODUCT_CONTEXT('',#1,'mechanical');
#3=PRODUCT_DEFINITION_CONTEXT('part definition',#1,'design'); #4=REPRESENTATION_CONTEXT('','');
#10=PRODUCT('P-1','disc',$,(#2)); #11=PRODUCT_DEFINITION_FORMATION('A',$,#10); #12=PRODUCT_DEFINITION('',$,#11,#3);
#13=PRODUCT_DEFINITION_SHAPE('',$,#12);
#20=PROPERTY_DEFINITION('Material',$,#12); #21=DESCRIPTIVE_REPRESENTATION_ITEM('','cast iron');
#22=REPRESENTATION('',(#21),#4); #23=PROPERTY_DEFINITION_REPRESENTATION(#20,#22);
#30=PROPERTY_DEFINITION('validation',$,#13); #31=MEASURE_REPRESENTATION_ITEM('mass',MASS_MEASURE(4.5),#34);
#32=REPRESENTATION('',(#31,#35),#4); #33=PROPERTY_DEFINITION_REPRESENTATION(#30,#32);
#34=(MASS_UNIT() NAMED_UNIT(*) SI_UNIT(.KILO.,.GRAM.)); #35=CARTESIAN_POINT('centre',(0.,0.,0.));`

test_texts_and_numbers if {
	query := `some p in data.lib.properties.of("#10"); [p.property, p.name, p.value, p.unit, p.instance.id]`
	steptest.query(query, population) == [
		["Material", "", "cast iron", "", "#21"],
		["validation", "mass", 4.5, "kilogram", "#31"],
	]
}

test_value_by_either_name if {
	steptest.query(`data.lib.properties.value("#10", "material")`, population) == "cast iron"
	steptest.query(`data.lib.properties.value("#10", "mass")`, population) == 4.5
	not steptest.query(`data.lib.properties.value("#10", "colour")`, population)
}
