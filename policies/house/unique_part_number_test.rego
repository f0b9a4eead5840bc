package house.unique_part_number_test

import data.support.block

paths(snippets) := [finding.path | some finding in steptest.across("house/unique-part-number", snippets)]

test_different if paths({"a": block.at(0, 0, 0), "b": replace(block.at(0, 0, 0), "B-1", "B-2")}) == []

test_same if paths({"a": block.at(0, 0, 0), "b": block.at(1, 0, 0), "c": block.at(2, 0, 0)}) == ["b", "c"]

test_a_component_may_have_a_file_of_its_own if paths({"a": block.at(0, 0, 0), "b": $`{block.at(0, 0, 0)}
#90=PRODUCT('A-1','',$,(#2)); #91=PRODUCT_DEFINITION_FORMATION('',$,#90); #92=PRODUCT_DEFINITION('',$,#91,#3);
#93=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','',$,#92,#12,$);`}) == []
