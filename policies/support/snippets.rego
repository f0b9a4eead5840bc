# METADATA
# title: Pieces of Part 21 that the tests of the mappings share
package support.snippets

# Each piece takes its ids from the one that it is given upwards, and none takes more than ten.
file(pieces) := concat("\n", array.concat(
	[`#1=APPLICATION_CONTEXT('design'); #2=PRODUCT_CONTEXT('',#1,'mechanical');
#3=PRODUCT_CONCEPT_CONTEXT('',#1,'cars'); #4=PRODUCT_CLASS('car','',$,#3,'',$); #5=PRODUCT_CONCEPT('car','',$,#3);`],
	pieces,
))

# A product at n+2 in a category, with a version at n+1.
version(n, category, entity) := $`#{n + 1}={entity}('A',$,#{n + 2}); #{n + 2}=PRODUCT('P{n}','',$,(#2));
#{n + 3}=PRODUCT_RELATED_PRODUCT_CATEGORY('{category}',$,(#{n + 2}));`

context(n, name) := $`{version(n, "part", "PRODUCT_DEFINITION_FORMATION")}
#{n + 4}=PRODUCT_DEFINITION_CONTEXT('{name}',#1,'design');`

definition(n, name) := $`{context(n, name)} #{n}=PRODUCT_DEFINITION('',$,#{n + 1},#{n + 4});`

unit(n, entity, description) := $`{context(n, "physical design usage")}
#{n}={entity}('','{description}',#{n + 1},#{n + 4},'',$,*);`

link(n, name, from, to) := $`#{n}=PRODUCT_DEFINITION_RELATIONSHIP('','{name}',$,#{from},#{to});`

# A usage #30 between definitions in two contexts.
usage(name, from, to) := file([
	definition(10, $"{from} definition"), definition(20, $"{to} definition"),
	$`#30=PRODUCT_DEFINITION_USAGE('','{name}',$,#10,#20);`,
])

# A configuration_design #20, named by #22, of a definition whose product is #12.
design(name, item, concept) := file([
	definition(10, "part definition"),
	$`#20=CONFIGURATION_DESIGN(#21,#10); #21=CONFIGURATION_ITEM('','{item}',$,{concept},$);`,
	$`#22=NAME_ATTRIBUTE('{name}',#20);`,
])

# An altered part #10 and a stock part #20.
parts(pieces) := file(array.concat(
	[unit(10, "PACKAGED_PART", "altered packaged part"), unit(20, "PACKAGED_PART", "")],
	pieces,
))

# An ARM population with a functional element #4, a physical element #7 and a class #8.
arm(data_lines) := {"schema": "SPECIFICATION_CONTROL_ARM", "data": $`
#1=INITIAL_VIEW_DEFINITION_CONTEXT(LIFE_CYCLE_STAGE_STRING('design'),$,APPLICATION_DOMAIN_STRING('cars'));
#2=FUNCTIONAL_ELEMENT('F','',$); #3=FUNCTIONAL_ELEMENT_VERSION('A',$,#2);
#4=FUNCTIONAL_ELEMENT_DEFINITION($,$,$,#1,(),#3,$,$,$);
#5=PHYSICAL_ELEMENT('P','',$); #6=PHYSICAL_ELEMENT_VERSION('A',$,#5);
#7=PHYSICAL_ELEMENT_DEFINITION($,$,$,#1,(),#6,$,$,$);
#8=PRODUCT_CLASS('car','',$,$,$,$); {data_lines}`}
