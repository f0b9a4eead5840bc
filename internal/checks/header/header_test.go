package header_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/internal/checks/header"
	"github.com/steplint/steplint/internal/testing/checktest"
	"github.com/steplint/steplint/internal/testing/fixture"
)

const (
	description = "FILE_DESCRIPTION((''),'2;1');"
	name        = "FILE_NAME('','2026-01-01T00:00:00',(''),(''),'','','');"
	schema      = "FILE_SCHEMA(('SHOP'));"
	sound       = description + name + schema
	sections    = "DATA('a',('SHOP'));ENDSEC;DATA('b',('SHOP'));ENDSEC;"
)

func with(old, replacement string) string { return strings.Replace(sound, old, replacement, 1) }

// Each example has a header's records, the DATA sections where they matter, and
// the one breach that they give: its rule, the text that it marks and its message.
var examples = map[string]struct{ records, data, want string }{
	"edition 1": {records: sound},
	"edition 2": {records: with("2;1", "3;1") + "FILE_POPULATION('SHOP','x',('a','b'));FILE_POPULATION('SHOP','y',$);" +
		"SECTION_LANGUAGE($,'eng');SECTION_LANGUAGE('a','ger');SECTION_CONTEXT('b',('tag'));", data: sections},
	"edition 3":    {records: with("2;1", "4;2") + "SCHEMA_POPULATION((('a.stp',$,$),('b.stp','2026-01-01T00:00:00','QUJD')));"},
	"user-defined": {records: sound + "!OURS(1);"},
	"a time zone":  {records: with("00:00:00", "23:59:60.5-06:00")},
	"a short form": {records: with("SHOP", "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM { 1 0 10303 442 1 1 4 }")},
	"unreadable":   {records: with("FILE_NAME(", "FILE_NAME(((")},

	"missing":    {records: description + schema, want: "missing-record FILE_DESCRIPTION: FILE_NAME is missing from the header"},
	"misspelt":   {records: with("FILE_NAME", "FILENAME"), want: "unknown-record FILENAME: FILENAME is not a header record; did you mean FILE_NAME?"},
	"twice":      {records: sound + name, want: "repeated-record FILE_NAME: FILE_NAME is there twice"},
	"misordered": {records: name + schema + description, want: "record-order FILE_DESCRIPTION: FILE_DESCRIPTION must come before FILE_SCHEMA"},
	"too few":    {records: with(",'2;1'", ""), want: "attribute-count FILE_DESCRIPTION: FILE_DESCRIPTION has 1 parameter, but takes 2"},
	"no list":    {records: with("('')", "'x'"), want: "wrong-type 'x': FILE_DESCRIPTION's description wants a list of strings, but is the string 'x'"},
	"numbers":    {records: with("('')", "(4,5)"), want: "wrong-type 4: each member of FILE_DESCRIPTION's description wants a string, but is the integer 4"},
	"unset":      {records: with("NAME(''", "NAME($"), want: "wrong-type $: FILE_NAME's name is not optional, but is unset ($)"},
	"empty":      {records: with("('SHOP')", "()"), want: "wrong-type (): FILE_SCHEMA's schema_identifiers is empty, but takes at least 1 value"},
	"level":      {records: with("2;1", "1"), want: "implementation-level '1': '1' is not an implementation level"},
	"no such day": {records: with("01-01", "02-30"),
		want: "time-stamp '2026-02-30T00:00:00': the time stamp '2026-02-30T00:00:00' is not a date and time in the form of ISO 8601"},
	"no time": {records: with("00:00:00", ""),
		want: "time-stamp '2026-01-01T': the time stamp '2026-01-01T' is not a date and time in the form of ISO 8601"},
	"too wide": {records: with("''", "'"+strings.Repeat("x", 257)+"'"),
		want: "width '" + strings.Repeat("x", 257) + "': FILE_DESCRIPTION's description takes at most 256 characters in a string, but this one has 257"},
	"lower case": {records: with("SHOP", "shop"), want: "schema-name 'shop': the schema identifier 'shop' is not in upper case; it is read as SHOP"},
	"nickname": {records: with("SHOP", "AP214IS"),
		want: "schema-name 'AP214IS': the schema identifier 'AP214IS' is a draft's name or a nickname; it is read as AUTOMOTIVE_DESIGN"},
	"no name":      {records: with("SHOP", ""), want: "schema-name '': the schema identifier '' has no schema name"},
	"schema twice": {records: with("'SHOP'", "'SHOP','SHOP'"), want: "repeated-schema 'SHOP': FILE_SCHEMA lists 'SHOP' twice"},
	"two languages": {records: sound + "SECTION_LANGUAGE($,'eng');SECTION_LANGUAGE($,'ger');",
		want: "repeated-record SECTION_LANGUAGE: SECTION_LANGUAGE is there twice for one section"},
	"no such section": {records: sound + "SECTION_CONTEXT('c',('tag'));", data: sections,
		want: "data-section 'c': SECTION_CONTEXT names the section 'c', but no DATA section has that name"},
	"no such schema": {records: sound + "FILE_POPULATION('MILL','x',$);",
		want: "data-section 'MILL': FILE_POPULATION names the schema 'MILL', which FILE_SCHEMA does not list"},
	"unlisted schema": {records: sound, data: "DATA('a',('MILL'));ENDSEC;",
		want: "data-section FILE_SCHEMA: the DATA section 'a' is under the schema 'MILL', which FILE_SCHEMA does not list"},
	"one name twice": {records: sound, data: strings.Replace(sections, "'b'", "'a'", 1), want: "data-section FILE_SCHEMA: two DATA sections are named 'a'"},
	"unnamed sections": {records: sound, data: "DATA;ENDSEC;DATA;ENDSEC;",
		want: "data-section FILE_SCHEMA: the file has 2 DATA sections, so each must state its name and schema"},
}

func breaches(t *testing.T, text string) string {
	t.Helper()
	file := fixture.Parse(t, text)
	var lines []string
	for _, b := range checktest.OnText(t, header.Family{}, file).Breaches {
		lines = append(lines, strings.TrimPrefix(b.Rule, "header/")+" "+file.Source(b.Span)+": "+b.Message)
	}
	return strings.Join(lines, "\n")
}

func TestExamples(t *testing.T) {
	shown := map[string]bool{}
	for name, e := range examples {
		if e.data == "" {
			e.data = "DATA;ENDSEC;"
		}
		if diff := cmp.Diff(e.want, breaches(t, "ISO-10303-21;HEADER;"+e.records+"ENDSEC;"+e.data+"END-ISO-10303-21;")); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
		rule, _, _ := strings.Cut(e.want, " ")
		shown["header/"+rule] = true
	}
	for _, rule := range header.Rules() {
		if !shown[rule.ID] {
			t.Errorf("%s has no example", rule.ID)
		}
	}
}

func TestWhatAFaultOfSyntaxExplainsIsNotMissing(t *testing.T) {
	for _, text := range []string{"", "<html></html>", "ISO-10303-21;HEADER;" + description, "ISO-10303-21;DATA;ENDSEC;END-ISO-10303-21;"} {
		if got := breaches(t, text); got != "" {
			t.Errorf("%q gives %s", text, got)
		}
	}
}

func TestAnEmptyHeaderLacksThreeRecords(t *testing.T) {
	if got := breaches(t, "ISO-10303-21;HEADER;ENDSEC;DATA;ENDSEC;END-ISO-10303-21;"); strings.Count(got, "missing-record") != 3 {
		t.Errorf("got %s", got)
	}
}
