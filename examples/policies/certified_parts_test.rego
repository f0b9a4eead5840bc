package custom.certified_parts_test

part := `#1=APPLICATION_CONTEXT('design'); #2=PRODUCT_CONTEXT('',#1,'mechanical');
#3=PRODUCT('BRK-1001','disc',$,(#2)); #4=PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(#3));
#5=PRODUCT_DEFINITION_FORMATION('A',$,#3);`

certificate := `#6=CERTIFICATION_TYPE('material'); #7=CERTIFICATION('3.1','',#6);
#8=APPLIED_CERTIFICATION_ASSIGNMENT(#7,(#5));`

test_certified if steptest.flagged("custom/certified-parts", $"{part} {certificate}") == set()

test_uncertified if steptest.flagged("custom/certified-parts", part) == {"#3"}
