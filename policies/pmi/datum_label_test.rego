package pmi.datum_label_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/datum-label", plate.model(instances)))

test_two_letters if said([`#160=DATUM('',$,#15,.F.,'AA');`]) == []

test_x_under_no_standard if said([`#160=DATUM('',$,#15,.F.,'X');`]) == []

test_x_under_iso if {
	model := [`#160=DATUM('',$,#15,.F.,'X');`, plate.standard("ISO 1101")]
	said(model) == ["#160 the label of datum X has X, which ISO does not use for datums"]
}

test_like_a_digit if {
	model := [`#160=DATUM('',$,#15,.F.,'O');`]
	said(model) == ["#160 the label of datum O has I, O or Q, which look like digits"]
}

test_lower_case if {
	model := [`#160=DATUM('',$,#15,.F.,'c');`]
	said(model) == ["#160 the label of datum c is not made of capital letters"]
}

test_a_common_datum if {
	model := [`#160=DATUM('',$,#15,.F.,'A-B');`]
	said(model) == [concat(" ", [
		"#160 the label of datum A-B spells a common datum,",
		"which should be made of a datum for each letter",
	])]
}
