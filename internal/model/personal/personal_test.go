package personal_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/personal"
	"github.com/steplint/steplint/internal/schema/core"
	"github.com/steplint/steplint/internal/testing/fixture"
)

func header(t *testing.T, name, author string) *part21.File {
	t.Helper()
	escape := strings.NewReplacer(`\`, `\\`, `'`, `''`).Replace
	return fixture.Parse(t, fmt.Sprintf(`ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');
		FILE_NAME('%s','',('%s'),(''),'Lathe 3','','');FILE_SCHEMA(('S'));ENDSEC;DATA;ENDSEC;END-ISO-10303-21;`, escape(name), escape(author)))
}

func told(file *part21.File, mentions []personal.Mention) (all []string) {
	for _, m := range mentions {
		all = append(all, fmt.Sprintf("%s %s.%s %s > %s", m.Kind, m.Entity, m.Attribute, file.Source(m.Span), m.Anonymous))
	}
	return all
}

func TestPlaceholdersAreNoNames(t *testing.T) {
	for want, authors := range map[int][]string{
		0: {"", " ", "-", "Author", "Unknown", "UNSPECIFIED", "FreeCAD", "Open CASCADE", "kicad StepUp", "Author Name", "ANONYMOUS USER", "user-01", "n/a",
			"not yet approved", "License CC BY-ND 4.0", "Widgets GmbH", "Lathe operator", "PERSON_LAST_NAME"},
		1: {"jdoe", "J. Doe", "user@example.com", "李", "Doe, Widgets Inc", "author: jdoe"},
	} {
		for _, author := range authors {
			if got := personal.InHeader(header(t, "a.stp", author)); len(got) != want {
				t.Errorf("the author %q gives %d mentions, want %d", author, len(got), want)
			}
		}
	}
}

func TestOfAPathTheFileNameIsLeft(t *testing.T) {
	for name, want := range map[string]string{
		`C:\Users\J Doe\a.stp`: "a.stp", `d:/work/parts\a.stp`: "a.stp", `\\server\share\a.stp`: "a.stp", "/vol/x/a.stp": "a.stp", "~/a.stp": "a.stp",
		"file:///c:/x/a.stp": "a.stp", `C:\a.stp`: "a.stp", "made from /home/jdoe/a.prt today": "made from a.prt today", `C:\Users\j.doe`: "", "/home/jdoe": "",
		"ask jdoe@example.com": "ask ",
	} {
		if got := personal.InHeader(header(t, name, "")); len(got) != 1 || got[0].Anonymous != want || got[0].Text != name {
			t.Errorf("%s gives %+v, want %q left", name, got, want)
		}
	}
	for _, name := range []string{"a.stp", "out/a.stp", `..\a.stp`, "https://example.com/home/a.stp", "bolt 1/4 x 1/2", "scale 1:2/3", "a@2.step", "/", "/* a */"} {
		if got := personal.InHeader(header(t, name, "")); got != nil {
			t.Errorf("%s gives %+v", name, got)
		}
	}
}

func TestInHeader(t *testing.T) {
	file := fixture.Parse(t, `ISO-10303-21;HEADER;FILE_DESCRIPTION(('a part','from /tmp/x/a.prt'),'2;1');
		FILE_NAME('a','',('Author','jdoe'),('jdoe','Widgets'),'','','J. Doe');FILE_SCHEMA(('S'));ENDSEC;DATA;ENDSEC;END-ISO-10303-21;`)
	want := []string{
		"path file_description.description 'from /tmp/x/a.prt' > from a.prt",
		"name file_name.author 'jdoe' > ", "name file_name.organization 'jdoe' > ", "name file_name.authorization 'J. Doe' > ",
	}
	if diff := cmp.Diff(want, told(file, personal.InHeader(file))); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestInData(t *testing.T) {
	p := fixture.Population(t, core.For("automotive_design", nil), `
		#1=PERSON('4711','Doe',$,('J'),$,$); #2=PERSON('2','last','first',$,$,$); #3=PERSON('person 3','','',$,$,$);
		#4=PERSONAL_ADDRESS($,'12',$,$,'UNSPECIFIED',$,$,$,$,$,$,$,(#1),$);
		#5=EXTERNAL_SOURCE(IDENTIFIER( 'C:\\work\\a.stp' )); #6=ORGANIZATION($,'Widgets','');
		#7=PRODUCT('/home/x/a','',$,());`)
	want := []string{
		"name person.id '4711' > person 1", "name person.last_name 'Doe' > ", "name person.middle_names 'J' > ",
		"name personal_address.street_number '12' > ", `path external_source.source_id 'C:\\work\\a.stp' > a.stp`,
	}
	if diff := cmp.Diff(want, told(p.File, personal.InData(p))); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}
