package practice.missing_file_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/missing-file", snippet)
}

test_beside if {
	model := samples.add(samples.part, samples.document("bolt.stp", ""))
	said({"data": model, "files": ["bolt.stp"]}) == []
}

test_in_the_folder_of_its_source if {
	model := samples.add(samples.part, samples.document("bolt.stp", "parts/"))
	said({"data": model, "files": ["parts/bolt.stp"]}) == []
}

test_named_by_its_source if {
	model := samples.add(samples.part, samples.document("", "bolt.stp"))
	said({"data": model, "files": ["bolt.stp"]}) == []
}

test_moved_from_the_folder_of_the_sender if {
	model := samples.add(samples.part, samples.document("bolt.stp", "D:/cad"))
	said({"data": model, "files": ["bolt.stp"]}) == []
}

test_missing if {
	model := samples.add(samples.part, samples.document("bolt.stp", ""))
	said({"data": model, "files": ["nut.stp"]}) == ["#74 the file 'bolt.stp' is not there"]
}

test_named_by_its_id if {
	first := samples.add(samples.part, samples.document("", ""))
	model := samples.edit(first, "FILE(''", "FILE('bolt.STEP'")
	said({"data": model, "files": []}) == ["#70 the file 'bolt.STEP' is not there"]
}

test_another_case_is_not_missing if {
	model := samples.add(samples.part, samples.document("bolt.stp", ""))
	said({"data": model, "files": ["BOLT.stp"]}) == []
}

test_a_url_is_not_missing if {
	model := samples.add(samples.part, samples.document("bolt.stp", "https://example.invalid"))
	said({"data": model, "files": []}) == []
}
