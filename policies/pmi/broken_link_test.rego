package pmi.broken_link_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/broken-link", plate.model(instances)))

test_to_a_callout if {
	model := [plate.size("diameter", "#114", "8."), plate.picture("diameter dimension"), plate.link("#503")]
	said(model) == []
}

test_to_a_part_of_a_callout if {
	model := [plate.size("diameter", "#114", "8."), plate.picture("diameter dimension"), plate.link("#502")]
	said(model) == []
}

test_to_a_face if {
	model := [plate.size("diameter", "#114", "8."), plate.picture("diameter dimension"), plate.link("#104")]
	said(model) == ["#506 this link from PMI to its picture leads to #104, which is not an annotation"]
}

test_no_plane if {
	model := [
		plate.size("diameter", "#114", "8."),
		replace(plate.picture("diameter dimension"), "(#503))", "$)"),
		plate.link("#503"),
	]
	said(model) == ["#503 the annotation ('Size.1') lies in no annotation plane"]
}
