package syntax_test

import (
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/testing/fixture"
)

func TestTheFileAsAWhole(t *testing.T) {
	const data, end = "DATA; #1=A(); ENDSEC;", "END-ISO-10303-21;"
	text := func(bytes int) string { return "DATA; #1=A('" + strings.Repeat("x", bytes-2) + "'); ENDSEC;" }
	for _, c := range []struct{ name, level, header, body, want string }{
		{"an empty section", "2;1", "", "DATA; ENDSEC;" + end, "no-instances"},
		{"no section in edition 3", "4;1", "", end, "no-instances"},
		{"no section in edition 1", "2;1", "", end, "section"},
		{"cut before the first instance", "2;1", "", "DATA;", "truncated"},
		{"only links", "4;2", "", "REFERENCE; #1=<a.stp#b>; ENDSEC;" + end, ""},

		{"an anchor in edition 1", "2;1", "", "ANCHOR; <a>=#1; ENDSEC;" + data + end, "undeclared-feature"},
		{"an anchor in edition 2", "3;1", "", "ANCHOR; <a>=#1; ENDSEC;" + data + end, "undeclared-feature"},
		{"an anchor in class 1", "4;1", "", "ANCHOR; <a>=#1; ENDSEC;" + data + end, ""},
		{"an anchor under no known level", "1", "", "ANCHOR; <a>=#1; ENDSEC;" + data + end, ""},
		{"a signature in edition 1", "2;1", "", data + end + "SIGNATURE; QUJD ENDSEC;", "undeclared-feature"},
		{"a reference in class 1", "4;1", "", "REFERENCE; #2=<a.stp#b>; ENDSEC;" + data + end, "undeclared-feature"},
		{"a reference in class 2", "4;2", "", "REFERENCE; #2=<a.stp#b>; ENDSEC; DATA; #1=A(#2); ENDSEC;" + end, ""},
		{"a value instance in class 2", "4;2", "", "REFERENCE; @2=<a.stp#b>; ENDSEC;" + data + end, "undeclared-feature"},
		{"a constant in class 2", "4;2", "", "DATA; #1=A(#INCH); ENDSEC;" + end, "undeclared-feature"},
		{"a constant in class 3", "4;3", "", "DATA; #1=A(@PI); ENDSEC;" + end, ""},
		{"a named section in edition 1", "2;1", "", "DATA('a',('S')); #1=A(); ENDSEC;" + end, "undeclared-feature"},
		{"a named section in edition 2", "3;1", "", "DATA('a',('S')); #1=A(); ENDSEC;" + end, ""},
		{"a later header record", "2;1", "SECTION_LANGUAGE($,'eng');", data + end, "undeclared-feature"},

		{"a sound list in an anchor", "4;1", "", "ANCHOR; <a>=(#1,(#1)){t:#1}; ENDSEC;" + data + end, ""},
		{"a lost member of an anchor", "4;1", "", "ANCHOR; <a>=(#1,(#9)); ENDSEC;" + data + end, "dangling-anchor"},
		{"a lost tag of an anchor", "4;1", "", "ANCHOR; <a>=#1{t:#9}; ENDSEC;" + data + end, "dangling-anchor"},

		{"the longest string", "2;1", "", text(32769) + end, ""},
		{"the longest string, wrapped", "2;1", "", strings.Replace(text(32769), "xx", "x\r\nx", 1) + end, ""},
		{"a longer string", "2;1", "", text(32770) + end, "long-string"},
	} {
		file := "ISO-10303-21; HEADER; FILE_DESCRIPTION((''),'" + c.level + "'); FILE_SCHEMA(('S'));" + c.header + "ENDSEC;" + c.body
		if got := rulesOf(check(t, fixture.Parse(t, file))); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}
