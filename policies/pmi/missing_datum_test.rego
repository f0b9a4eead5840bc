package pmi.missing_datum_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/missing-datum", plate.model(instances)))

test_a_datum if said([plate.tolerance("parallelism", "#112", {"datums": "#125"})]) == []

test_a_position_needs_none if said([plate.tolerance("position", "#114", {})]) == []

test_none if {
	model := [`#300=TOTAL_RUNOUT_TOLERANCE('',$,$,#114,());`]
	said(model) == ["#300 the total runout ⌰ | ? names no datum, but total runout needs one"]
}

test_known_only_by_its_name if {
	model := [`#300=GEOMETRIC_TOLERANCE('parallelism',$,$,#112);`]
	said(model) == ["#300 the parallelism ∥ | ? names no datum, but parallelism needs one"]
}
