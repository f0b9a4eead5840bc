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
