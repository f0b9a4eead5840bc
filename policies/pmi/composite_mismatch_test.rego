package pmi.composite_mismatch_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/composite-mismatch", plate.model(instances)))

test_tighter if said([plate.tolerance("position", "#114", {}), plate.row("position", "#114", "0.05")]) == []

test_no_tighter if {
	model := [plate.tolerance("position", "#114", {}), plate.row("position", "#114", "0.1")]
	said(model) == ["#322 the position ⌖ | 0.1 is the row below ⌖ | 0.1 in a composite frame, but is not tighter"]
}

test_another_kind if {
	model := [plate.tolerance("position", "#114", {}), plate.row("roundness", "#114", "0.05")]
	said(model) == [concat(" ", [
		"#322 the roundness ○ | 0.05 is the row below ⌖",
		"| 0.1 in a composite frame, but is of another kind",
	])]
}

test_another_feature if {
	model := [plate.tolerance("position", "#114", {}), plate.row("position", "#112", "0.05")]
	said(model) == [concat(" ", [
		"#322 the position ⌖ | 0.05 is the row below ⌖",
		"| 0.1 in a composite frame, but is on another feature",
	])]
}
