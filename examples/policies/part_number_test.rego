package custom.part_number_test

product(number, category) := $`#1=APPLICATION_CONTEXT('design'); #2=PRODUCT_CONTEXT('',#1,'mechanical');
#3=PRODUCT('{number}','disc',$,(#2)); #4=PRODUCT_RELATED_PRODUCT_CATEGORY('{category}',$,(#3));`

test_house_format if steptest.flagged("custom/part-number", product("BRK-10042", "part")) == set()

test_other_format if steptest.flagged("custom/part-number", product("Part1", "part")) == {"#3"}

test_documents_are_free if steptest.flagged("custom/part-number", product("manual", "document")) == set()

test_configured_pattern if {
	snippet := {"data": product("Part1", "part"), "parameters": {"pattern": "^Part"}}
	steptest.flagged("custom/part-number", snippet) == set()
}
