package fix_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/internal/fix"
)

func anonymising(t *testing.T) *bench {
	b := newBench(t)
	b.anonymise = true
	return b
}

func TestNamesAndPathsAreRemoved(t *testing.T) {
	const rest = "'2026-01-01T00:00:00',"
	anonymising(t).expect(inHeader, [][2]string{
		{`FILE_NAME('C:\Users\jd` + "\n" + `oe\a.stp',` + rest + `('jdoe','Author'),('Widgets'),'','','J. Doe'));`,
			"FILE_NAME('\na.stp'," + rest + `('','Author'),('Widgets'),'','','');`},
		{`FILE_NAME('/home/jdoe/it''s \X2\00E4\X0\.stp',` + rest + `(''),(''),'','','');`, `FILE_NAME('it''s \X2\00E4\X0\.stp',` + rest + `(''),(''),'','','');`},
	})
	anonymising(t).expect(data, [][2]string{{
		"#1=PERSON('jd','Doe','J',$,$,$);#2=PERSON('rr','Roe',$,$,$,$);#3=ORGANIZATION($,'Widgets','ask jd@example.com');",
		"#1=PERSON('person 1','','',$,$,$);#2=PERSON('person 2','',$,$,$,$);#3=ORGANIZATION($,'Widgets','ask ');",
	}})
}

func TestWhatIsLeftIsTold(t *testing.T) {
	_, outcome := anonymising(t).mend(data("#1=PERSON('1','Doe',$,$,$,$);\n/* drawn by J. DOE */\n#2=DIRECTION('D:/x/y',(1.,0.));#3=DIRECTION('does',(1.,0.));"))
	want := []string{"Line 9 may still hold a person's name or address: drawn by J. DOE", "Line 10 may still hold a local path: D:/x/y"}
	if diff := cmp.Diff(want, outcome.Remarks); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestWhatCannotBeSearchedIsRefused(t *testing.T) {
	for _, text := range []string{
		inHeader("FILE_NAME('a',('jdoe'),(''),'','','');"), inHeader("FILE_NAME('a','',(jdoe),(''),'','','');"), inHeader("FILE_NAME('a' 'jdoe');"),
		data("#1=PERSON('1','Doe');"), data("#1=PERSON('1' 'Doe');"),
	} {
		b := anonymising(t)
		if outcome, err := fix.Mend(t.Context(), b.open(text), b.job()); err == nil || !strings.Contains(err.Error(), "too damaged") || outcome.Text != nil {
			t.Errorf("%q gives %v", text, err)
		}
	}
}

func TestCommentsInTheHeaderLoseTheirNames(t *testing.T) {
	file := func(comment, author string) string {
		return strings.Replace(inHeader("FILE_NAME('','2026-01-01T00:00:00',('"+author+"'),(''),'','','');"), "HEADER;", "HEADER;"+comment, 1)
	}
	got, outcome := anonymising(t).mend(file("/** Lathe 3\r\n * User: jdoe *\r\n * (C) jdoe\n from c:/x/y*/", "jdoe"))
	if want := file("/** Lathe 3\r\n * (removed) *\r\n * (C) jdoe\n (removed)*/", ""); got != want || len(outcome.Remarks) != 1 {
		t.Errorf("the remarks are %q (-want +got):\n%s", outcome.Remarks, cmp.Diff(want, got))
	}
}
