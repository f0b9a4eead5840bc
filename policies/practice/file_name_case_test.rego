package practice.file_name_case_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/file-name-case", snippet)
}

test_the_same if {
	model := samples.add(samples.part, samples.document("bolt.stp", ""))
	said({"data": model, "files": ["bolt.stp"]}) == []
}

test_different if {
	model := samples.add(samples.part, samples.document("bolt.stp", ""))
	said({"data": model, "files": ["Bolt.STP"]}) == ["#74 the file 'bolt.stp' is spelt 'Bolt.STP' on disk"]
}
