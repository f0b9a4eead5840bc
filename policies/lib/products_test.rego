package lib.products_test

population := `#1=APPLICATION_CONTEXT('design'); #2=PRODUCT_CONTEXT('',#1,'mechanical');
#3=PRODUCT_DEFINITION_CONTEXT('part definition',#1,'design');
#10=PRODUCT('P-1','disc',$,(#2)); #11=PRODUCT_DEFINITION_FORMATION('A',$,#10); #12=PRODUCT_DEFINITION('',$,#11,#3);
#13=PRODUCT_DEFINITION_SHAPE('',$,#12);
#20=PRODUCT('P-2','pad',$,(#2)); #21=PRODUCT_RELATED_PRODUCT_CATEGORY('detail',$,(#20));
#30=PRODUCT('D-1','manual',$,(#2)); #31=PRODUCT_RELATED_PRODUCT_CATEGORY('document',$,(#30));
#40=CERTIFICATION_TYPE('material'); #41=CERTIFICATION('3.1','',#40); #42=APPLIED_CERTIFICATION_ASSIGNMENT(#41,(#11));
#50=APPROVAL_STATUS('approved'); #51=APPROVAL(#50,''); #52=APPLIED_APPROVAL_ASSIGNMENT(#51,(#12));`

ask(query) := steptest.query(query, population)

test_parts if ask(`some part in data.lib.products.parts; data.lib.products.number(part)`) == ["P-1", "P-2"]

test_name if ask(`data.lib.products.name("#20")`) == "pad"

test_categories if ask(`data.lib.products.categories("#30")`) == {"document"}

test_versions if ask(`data.lib.products.versions("#10")[_].attributes.id`) == ["A"]

test_of if ask(`some x in ["#11", "#12"]; data.lib.products.of(x).id`) == ["#10", "#10"]

test_certifications if {
	ask(`data.lib.products.certifications("#10")[_].id`) == ["#41"]
	ask(`data.lib.products.certifications("#20")`) == set()
}

test_approvals if ask(`data.lib.products.approvals("#10")[_].id`) == ["#51"]

test_of_a_shape if ask(`data.lib.products.of("#13").id`) == "#10"

arm := {
	"schema": "AP239_PRODUCT_LIFE_CYCLE_SUPPORT_ARM_LF",
	"data": `#1=INITIAL_VIEW_DEFINITION_CONTEXT(LIFE_CYCLE_STAGE_STRING('design'),$,APPLICATION_DOMAIN_STRING('any'));
	#10=PART('P-1','disc',$); #11=PART_VERSION('A',$,#10); #12=PART_VIEW_DEFINITION($,$,$,#1,(),#11,$,$,$);
	#20=REQUIREMENT('R-1',$,$); #21=PRODUCT_CATEGORY($,'requirement',$); #22=PRODUCT_CATEGORY_ASSIGNMENT(#21,(#20));
	#30=CERTIFICATION('3.1',$,'material'); #31=CERTIFICATION_ASSIGNMENT(#30,(#12),'delivery');`,
}

test_an_arm if {
	every query, answer in {
		`parts[_].id`: ["#10"],
		`versions("#10")[_].id`: ["#11"],
		`definitions("#10")[_].id`: ["#12"],
		`of("#12").id`: "#10",
		`categories("#20")`: {"requirement"},
		`certifications("#10")[_].id`: ["#30"],
	} {
		steptest.query($"data.lib.products.{query}", arm) == answer
	}
}
