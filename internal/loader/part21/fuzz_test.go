package part21_test

import (
	"errors"
	"testing"
	"unicode/utf8"

	"github.com/steplint/steplint/internal/loader/limit"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/testing/fixture"
)

// FuzzParse parses any bytes, and then asks the file all that a check may ask.
func FuzzParse(f *testing.F) {
	f.Add([]byte(edition3))
	for _, data := range []string{
		`#1=(A(1.E-3,'\X2\00E4\X0\\S\'\PB\''')B(T((#2,"1F")),.T.,$,*));/**/#2=!C(-nan(ind),x y);`,
		"#1=&SCOPE #2=B(); ENDSCOPE /#2/ A(#2);#1=A('\xCA\xEB\r\n\xE8\x5C')\n#3=A('x);",
		"#1=A();\n<<<<<<< a\n=======\n>>>>>>> b\n",
	} {
		f.Add([]byte(fixture.Exchange("S", data)))
		f.Add([]byte("DATA;" + data))
	}
	f.Add([]byte("DATA;\xFF\xFE#\x001\x00=\x00A\x00(\x00)\x00;\x00"))
	f.Fuzz(func(t *testing.T, text []byte) {
		file, err := part21.Parse(t.Context(), text, part21.Options{})
		if refusal := (*limit.Error)(nil); errors.As(err, &refusal) {
			return
		} else if err != nil {
			t.Fatal(err)
		}
		readsTheSameInPieces(t, text, 1+len(text)%16)
		if file.Unreadable && len(file.Faults) != 1 {
			t.Errorf("an unreadable file has the faults %q", faults(file))
		}
		for _, fault := range file.Faults {
			if fault.Rule == "" || fault.Message == "" || !utf8.ValidString(fault.Message+fault.Help) {
				t.Errorf("a fault is garbled: %+v", fault)
			}
			show(t, file, fault.Span)
			for _, related := range fault.Related {
				show(t, file, related.Span)
			}
		}
		for _, record := range file.Header {
			renderList(file, record.Values)
			for slot := range len(record.Values) + 1 {
				show(t, file, file.LocateInHeader(record, slot, 0))
			}
		}
		instances(file)
		inSections := 0
		for _, section := range file.Sections {
			inSections += int(section.End - section.First)
		}
		if inSections != file.Len() {
			t.Errorf("the sections hold %d of %d instances", inSections, file.Len())
		}
		for i := range part21.Instance(file.Len()) {
			show(t, file, file.Whole(i))
			for slot := range len(file.Parameters(i)) + 1 {
				show(t, file, file.Locate(i, slot, 1, 0))
			}
		}
	})
}

func show(t *testing.T, file *part21.File, span part21.Span) {
	t.Helper()
	at, excerpt := file.Region(span), file.Excerpt(span)
	if source := file.Source(span); at.Line < 1 || at.EndLine < at.Line || excerpt.Column > at.Column {
		t.Errorf("%q is at %+v, in %+v", source, at, excerpt)
	}
}
