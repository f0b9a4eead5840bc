package part21_test

import (
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/testing/fixture"
)

func TestFaultsInInstances(t *testing.T) {
	for _, c := range []struct{ data, read, fault string }{
		{"#1=a(.t.,1.e2);", "#1=a(.t.,100r)", "8:4 lower-case #1: a must be in upper case (and in 2 more places)"},
		{"#1=A(1E-06);", "#1=a(1e-06r)", "8:6 malformed-real #1: the real 1E-06 has no decimal point: write 1.E-06"},
		{"#1=A(-.5);", "#1=a(-0.5r)", "8:6 malformed-real #1: the real -.5 has no digit before its point: write -0.5"},
		{"#1=A(-nan(ind),2);", "#1=a(invalid,2)", "8:6 not-a-number #1: -nan(ind) is not a number: the writer printed a NaN or an infinity"},
		{"#1=A(1.#INF00E+000);", "#1=a(invalid)", "8:6 not-a-number #1: 1.#INF00E+000 is not a number: the writer printed a NaN or an infinity"},
		{"#1=A(1.E999);", "#1=a(invalid)", "8:6 out-of-range #1: 1.E999 does not fit in 64 bits"},
		{
			"#1=A(#" + strings.Repeat("9", 40) + ");#" + strings.Repeat("9", 40) + "=B();", "#1=a(invalid)",
			"8:6 out-of-range #1: the id #" + strings.Repeat("9", 40) + " does not fit in 64 bits (and in 1 more place)",
		},
		{"#1=A(my part,2);", "#1=a(invalid,2)", "8:6 unquoted-string #1: the text my part needs quotes"},
		{`#1=A("my part");`, "#1=a(invalid)", `8:6 unquoted-string #1: the text "my part" has the wrong quotes`},
		{"#1=A(‘a’);", "#1=a(invalid)", "8:6 unquoted-string #1: the text ‘a’ has the wrong quotes"},
		{"#1=A(.T);", "#1=a(invalid)", "8:6 invalid-value #1: .T is not an enumeration item"},
		{"#1=A(#-1);", "#1=a(invalid)", "8:6 invalid-value #1: #-1 is not an instance name"},
		{`#1=A("4F");`, "#1=a(invalid)", `8:6 invalid-value #1: "4F" is not a binary value`},
		{"#1=A(B(1,2));", "#1=a(invalid)", "8:6 invalid-value #1: a typed value holds exactly one value, but B(1,2) does not"},
		{"#1=A(1)\n#2=B(#1);", "#1=a(1) #2=b(#1)", "8:7 missing-semicolon #1: a semicolon (;) is missing here; what follows is still read"},
		{"#1=A('x,1);\n#2=B('',#1);", "#1=a() broken #2=b(«»,#1)", "8:6 missing-quote #1: a quote is missing: this string is not closed"},
		{"#1=A(x y',1);#2=B();", "#1=a() broken #2=b()", "8:6 missing-quote #1: a quote is missing before this text"},
		{"#1=A('it's');#2=B();", "#1=a() broken #2=b()", "8:6 missing-quote #1: a quote is missing, or one inside this string is not doubled"},
		{"#1=A((1);#2=B();", "#1=a() broken #2=b()", "8:9 unbalanced-parenthesis #1: a closing parenthesis is missing before this semicolon"},
		{"#1=A(1,\n#2=B();", "#1=a() broken #2=b()", "8:7 unexpected-token #1: the record breaks off here, and the next one starts"},
		{"#1=A();/* no end\n#2=B();", "#1=a() #2=b()", "8:8 unterminated-comment: this comment is never closed with */"},
		{"#1=A();\n=======\n#2=B();", "#1=a() #2=b()", "9:1 merge-conflict: a merge conflict marker was left in the file"},
		{"#1=A();\n// note\n#2=B();", "#1=a() #2=b()", "9:1 unexpected-token: expected an instance or ENDSEC but found /"},
		{"1=A();", "#1=a()", "8:1 instance-name #1: the instance name 1 has no #"},
		{"#1=A(1,\u00A02);", "#1=a(1,2)", "8:8 stray-character: the invisible character U+00A0 stands outside a string"},
		{"#1=A();\uFEFF#2=B();", "#1=a() #2=b()", "8:8 byte-order-mark: a byte-order mark stands inside the file"},
		{"#1=A();\n#1=A();#2=B(#1);", "#1=a() #1=a() broken #2=b(#1)", "9:1 duplicate-id #1: #1 is defined twice: here and on line 8"},
		{"#1=A();\n#1=C();#2=B(#1);", "#1=a() #1=c() broken #2=b(invalid)", "9:1 duplicate-id #1: #1 is defined twice: here and on line 8"},
	} {
		t.Run(c.data, func(t *testing.T) {
			f := parseData(t, c.data)
			same(t, strings.Join(instances(f), " "), c.read)
			same(t, faults(f), []string{c.fault})
		})
	}
}

func TestFaultsAroundTheData(t *testing.T) {
	const end = "END-ISO-10303-21;\n"
	clean := fixture.Exchange("S", "#1=A();")
	for _, c := range []struct{ text, fault string }{
		{"\n \n/* note */" + clean, ""},
		{strings.Repeat("\n", 100_000) + clean, ""},
		{"/*" + strings.Repeat("licence ", 10_000) + "*/" + clean, ""},
		{"/* <html> */" + clean, ""},
		{strings.Replace(clean, "HEADER;", "HEADER;/* \n<<<<<<< is not a conflict */", 1), ""},
		{"From: Shop <shop@example.com>\n\n" + clean, "1:1 leading-text: other text stands before the STEP data; the rest is checked"},
		{"\uFEFF" + clean, "1:1 byte-order-mark: the file starts with a byte-order mark, which OpenCASCADE 7.6 refuses; the rest is checked"},
		{clean + "\uFEFF", "11:1 byte-order-mark: a byte-order mark follows END-ISO-10303-21;"},
		{clean + "\x00\x00\x00", "11:1 trailing-text: NUL bytes follow END-ISO-10303-21;"},
		{clean + "\x1A", "11:1 trailing-text: a Ctrl-Z follows END-ISO-10303-21;"},
		{clean + "-- \nSent from a phone", "11:1 trailing-text: text follows END-ISO-10303-21;"},
		{clean + clean, "11:1 data-after-end: more STEP data follows END-ISO-10303-21; and is not read"},
		{clean + "// second part\n" + clean, "12:1 data-after-end: more STEP data follows END-ISO-10303-21; and is not read"},
		{strings.TrimPrefix(clean, "ISO-10303-21;"), "2:1 section: ISO-10303-21; is missing before HEADER"},
		{strings.Replace(clean, "ENDSEC;", "", 1), "7:1 section: ENDSEC; is missing before DATA"},
		{strings.Replace(clean, "DATA;", "", 1), "8:1 section: DATA; is missing before this"},
		{strings.Replace(clean, "HEADER;", "HEDER;", 1), "2:1 unexpected-token: expected a section or END-ISO-10303-21 but found HEDER"},
		{strings.Replace(clean, "DATA;", "DAT;", 1), "7:1 unexpected-token: expected a section or END-ISO-10303-21 but found DAT"},
		{strings.Replace(clean, ");\nENDSEC;\nEND", ");\nENDSEK;\nEND", 1), "9:1 unexpected-token: expected an instance or ENDSEC but found ENDSEK"},
		{strings.TrimSuffix(clean, end), "9:7 truncated: the file ends early, without END-ISO-10303-21"},
		{strings.TrimSuffix(clean, end) + "\x00\x00", "9:7 truncated: the file ends early, without END-ISO-10303-21"},
	} {
		f := fixture.Parse(t, c.text)
		same(t, instances(f), []string{"#1=a()"})
		same(t, strings.Join(faults(f), "\n"), c.fault)
	}
}

func TestWhatIsNotSTEPGivesOneFault(t *testing.T) {
	clean := fixture.Exchange("S", "#1=A(,);")
	for text, want := range map[string]string{
		"":                          "1:1 empty-file: the file is empty",
		"\uFEFF\r\n":                "1:1 empty-file: the file is empty",
		strings.Repeat("\x00", 1e5): "1:1 empty-file: the file is empty but for NUL bytes, as a crash or a failed copy leaves it",
		"\nDear Sir,\nno.":          `2:1 not-step: this is not a STEP file: it starts with "Dear Sir,", not with ISO-10303-21;`,
		"<html><pre>" + clean:       "1:1 not-step: this is a saved web page, not a STEP file",
		"%PDF-1.7\n" + clean:        "1:1 not-step: this is a PDF document, not a STEP file",
		"<<<<<<< HEAD\r\n" + clean + points(2000) + "=======\r\n>>>>>>> b": "1:1 merge-conflict: the file has merge conflict markers: Git left 1 conflict unresolved",
	} {
		f := fixture.Parse(t, text)
		same(t, faults(f), []string{want})
		same(t, f.Unreadable, true)
	}
}

func TestInstancesThatABrokenRecordNamesAreMentioned(t *testing.T) {
	f := parseData(t, "#1=A();#2=A();#3=B(#2,,#9);")
	same(t, f.Mentioned, []part21.Instance{1})
}
