package pmi.not_in_standard_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/not-in-standard", plate.model(instances)))

test_symmetry_in_2009 if {
	model := [plate.tolerance("symmetry", "#114", {"datums": "#125"}), plate.standard("ASME Y14.5:2009")]
	said(model) == []
}

test_no_standard if said([plate.tolerance("position", "#114", {}), plate.row("position", "#114", "0.05")]) == []

test_another_standard if {
	model := [plate.tolerance("symmetry", "#114", {"datums": "#125"}), plate.standard("ASME Y14.51:2018")]
	said(model) == []
}

test_symmetry_in_2018 if {
	model := [plate.tolerance("symmetry", "#114", {"datums": "#125"}), plate.standard("ASME Y14.5-2018")]
	said(model) == ["#300 the file follows ASME Y14.5:2018, which no longer has the symmetry ⌯ | 0.1 | A"]
}

test_a_composite_frame_under_iso if {
	model := [
		plate.tolerance("position", "#114", {}),
		plate.row("position", "#114", "0.05"),
		plate.standard("DIN EN ISO 1101"),
	]
	said(model) == ["#322 the position ⌖ | 0.05 is a row of a composite frame, which ISO 1101 does not have"]
}
