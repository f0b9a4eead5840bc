package practice.absurd_uncertainty_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/absurd-uncertainty", snippet)
}

test_a_nanometre if said(samples.part) == []

test_large if {
	model := samples.edit(samples.part, "1.E-6", "5.")
	said(model) == ["#7 the uncertainty of 5 millimetre is over 1 mm, so importers may merge distinct points"]
}

test_large_in_its_own_unit if {
	first := samples.add(samples.part, samples.length_unit("INCH", "25.4"))
	model := samples.edit(first, "(1.E-6),#4", "(0.1),#60")
	said(model) == ["#7 the uncertainty of 0.1 INCH is over 1 mm, so importers may merge distinct points"]
}

test_large_for_a_shipyard if {
	model := samples.edit(samples.part, "1.E-6", "5.")
	said({"data": model, "parameters": {"most_mm": 10}}) == []
}

test_zero if {
	model := samples.edit(samples.part, "1.E-6", "0.")
	said(model) == ["#7 the uncertainty of 0 millimetre is not a positive distance"]
}

test_tiny if {
	model := samples.edit(samples.part, "1.E-6", "1.E-20")
	said(model) == ["#7 the uncertainty of 1e-20 millimetre is under 1e-12 mm, which no geometry can meet"]
}
