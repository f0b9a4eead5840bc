package where.product_as_individual_assembly_test

flagged(quantity) := steptest.flagged("where/product_as_individual_assembly.wr1", {
	"schema": "PRODUCT_AS_INDIVIDUAL_ARM",
	"data": $`
#1=INITIAL_VIEW_DEFINITION_CONTEXT(LIFE_CYCLE_STAGE_STRING('use'),$,APPLICATION_DOMAIN_STRING('cars'));
#2=PRODUCT_AS_INDIVIDUAL('car 7',$,$); #3=PRODUCT_AS_REALIZED('1',$,#2);
#4=PRODUCT_AS_INDIVIDUAL_VIEW('car',$,$,#1,(),#3,$,$,$); #5=PRODUCT_AS_INDIVIDUAL_VIEW('wheel',$,$,#1,(),#3,$,$,$);
#6=UNIT('each',.F.); #7=VALUE_WITH_UNIT(#6,ANY_NUMBER_VALUE(4.));
#10=PRODUCT_AS_INDIVIDUAL_ASSEMBLY(#4,#5,$,$,$,$,{quantity},$);`,
})

test_no_quantity if flagged("$") == set()

test_quantity if flagged("#7") == {"#10"}
