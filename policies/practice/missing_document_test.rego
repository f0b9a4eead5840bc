package practice.missing_document_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/missing-document", snippet)
}

test_beside if {
	model := samples.add(samples.part, samples.document("bolt.pdf", ""))
	said({"data": model, "files": ["bolt.pdf"]}) == []
}

test_missing if {
	model := samples.add(samples.part, samples.document("bolt.pdf", ""))
	said({"data": model, "files": []}) == ["#74 the document 'bolt.pdf' is not there"]
}

test_on_paper if {
	first := samples.add(samples.part, samples.document("sheet 4", ""))
	model := samples.add(first, "#90=DOCUMENT_REPRESENTATION_TYPE('physical',#70);")
	said({"data": model, "files": []}) == []
}
