package practice.unchecked_reference_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/unchecked-reference", snippet)
}

test_beside if {
	model := samples.add(samples.part, samples.document("bolt.stp", ""))
	said({"data": model, "files": ["bolt.stp"]}) == []
}

test_missing if {
	model := samples.add(samples.part, samples.document("bolt.stp", ""))
	said({"data": model, "files": []}) == []
}

test_url if {
	model := samples.add(samples.part, samples.document("a.stp", "https://example.invalid"))
	said({"data": model, "files": []}) == ["#74 'https://example.invalid/a.stp' was not looked for: it is a URL"]
}

test_outside if {
	model := samples.add(samples.part, samples.document("../bolt.stp", ""))
	said({"data": model, "files": []}) == [
		"#74 '../bolt.stp' was not looked for: it is outside the tree being checked",
	]
}

test_standard_input if {
	model := samples.add(samples.part, samples.document("bolt.stp", ""))
	said(model) == ["#74 'bolt.stp' was not looked for: there is no folder to look in"]
}
