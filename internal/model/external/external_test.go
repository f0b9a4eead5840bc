package external_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/internal/model/external"
	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/testing/testenv"
)

// enterTree makes a tree under "root", with a file beside it, and goes to the folder that holds both.
func enterTree(t *testing.T) {
	t.Helper()
	t.Chdir(t.TempDir())
	for _, name := range []string{"beside.stp", "root/common.stp", "root/cad/top.stp", "root/cad/Nut.stp", "root/cad/parts/bolt m6.stp"} {
		if err := os.MkdirAll(filepath.Dir(name), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, nil, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	links := map[string]string{
		"root/cad/inner.stp": "../common.stp", "root/cad/escape.stp": "../../beside.stp", "root/cad/up": "../..",
		"root/cad/loop.stp": "loop.stp", "root/alias": "cad/parts",
	}
	for link, target := range links {
		if err := os.Symlink(filepath.FromSlash(target), link); err != nil {
			t.Skip("this system makes no symbolic links:", err)
		}
	}
}

func TestLook(t *testing.T) {
	enterTree(t)
	locator := external.NewLocator("root", "root/cad/top.stp")
	for name, want := range map[string]external.Result{
		"Nut.stp":                      {Status: external.Found, Path: "Nut.stp"},
		`.\parts\bolt m6.stp`:          {Status: external.Found, Path: "parts/bolt m6.stp"},
		"../common.stp":                {Status: external.Found, Path: "../common.stp"},
		"inner.stp":                    {Status: external.Found, Path: "inner.stp"},
		"NUT.STP":                      {Status: external.CaseDiffers, Path: "Nut.stp"},
		"Parts/bolt m6.stp":            {Status: external.CaseDiffers, Path: "parts/bolt m6.stp"},
		"washer.stp":                   {Status: external.Missing},
		"parts":                        {Status: external.Missing},
		"Nut.stp/more.stp":             {Status: external.Missing},
		"":                             {Status: external.Missing},
		"loop.stp":                     {Status: external.Missing},
		"../../beside.stp":             {Status: external.Outside},
		"../../absent.stp":             {Status: external.Outside},
		"escape.stp":                   {Status: external.Outside},
		"up/beside.stp":                {Status: external.Outside},
		"/srv/cad/Nut.stp":             {Status: external.Outside},
		`C:\cad\Nut.stp`:               {Status: external.Outside},
		`\\server\cad\Nut.stp`:         {Status: external.Outside},
		"https://example.invalid/a.st": {Status: external.URL},
		"file:Nut.stp":                 {Status: external.URL},
	} {
		if got := locator.Look(name); got != want {
			t.Errorf("Look(%q) = %v, want %v", name, got, want)
		}
	}
}

func TestWithoutARootTheTreeIsTheFolderOfTheFile(t *testing.T) {
	enterTree(t)
	if got := external.NewLocator("", "root/cad/top.stp").Look("../common.stp"); got.Status != external.Outside {
		t.Errorf("got %v", got)
	}
}

func TestStandardInputHasNowhereToLook(t *testing.T) {
	enterTree(t)
	if got := external.NewLocator(".", "-").Look("beside.stp"); got.Status != external.Unknown {
		t.Errorf("got %v", got)
	}
}

const documents = `SCHEMA documents;
TYPE identifier = STRING; END_TYPE;
TYPE source_item = SELECT (identifier); END_TYPE;
ENTITY document; id : STRING; END_ENTITY;
ENTITY document_file SUBTYPE OF (document); END_ENTITY;
ENTITY external_source; source_id : source_item; END_ENTITY;
ENTITY applied_external_identification_assignment;
  assigned_id : STRING; source : external_source; items : SET OF document;
END_ENTITY;
END_SCHEMA;`

func TestReferences(t *testing.T) {
	enterTree(t)
	identified := func(name, source string) string {
		return "#1=DOCUMENT_FILE('D-1'); #2=EXTERNAL_SOURCE(IDENTIFIER('" + source + "'));" +
			"#3=APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('" + name + "',#2,(#1));"
	}
	for name, c := range map[string]struct{ data, want string }{
		"by id, once":          {"#1=DOCUMENT_FILE('Nut.stp'); #2=DOCUMENT_FILE('nut.stp');", "root/cad/Nut.stp"},
		"by name":              {identified("Nut.stp", ""), "root/cad/Nut.stp"},
		"by folder and name":   {identified("bolt m6.stp", "parts"), "root/cad/parts/bolt m6.stp"},
		"by source":            {identified("", "../common.stp"), "root/common.stp"},
		"the sender's folder":  {identified("Nut.stp", "D:/work"), "root/cad/Nut.stp"},
		"no URL":               {identified("a.stp", "https://example.invalid"), ""},
		"nothing outside":      {"#1=DOCUMENT_FILE('../../beside.stp'); #2=DOCUMENT_FILE('escape.stp');", ""},
		"no other document":    {"#1=DOCUMENT('Nut.stp');", ""},
		"nothing from a wreck": {"#1=DOCUMENT_FILE($); #2=DOCUMENT_FILE(); #3=APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT(1,#9,(#1));", ""},
	} {
		p := fixture.Population(t, fixture.Schema(t, documents), c.data)
		if got := strings.Join(external.References(p, "root", "root/cad/top.stp"), " "); filepath.ToSlash(got) != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestReferencesFromALinkedFolder(t *testing.T) {
	enterTree(t)
	p := fixture.Population(t, fixture.Schema(t, documents), "#1=DOCUMENT_FILE('../Nut.stp');")
	got := external.References(p, "root", "root/alias/bolt m6.stp")
	if len(got) != 1 || !strings.HasSuffix(filepath.ToSlash(got[0]), "root/cad/Nut.stp") {
		t.Errorf("got %q", got)
	}
}

func TestReferencesOfEdition3(t *testing.T) {
	enterTree(t)
	text := strings.Replace(fixture.Exchange("DOCUMENTS", ""), "ENDSEC;", "SCHEMA_POPULATION((('parts/bolt%20m6.stp',$,$)));ENDSEC;", 1)
	got := external.References(fixture.Bind(fixture.Parse(t, text), fixture.Schema(t, documents)), "root", "root/cad/top.stp")
	if diff := cmp.Diff([]string{filepath.FromSlash("root/cad/parts/bolt m6.stp")}, got); diff != "" {
		t.Error(diff)
	}
}

func TestAnAssemblyIsFollowedToAllItsFiles(t *testing.T) {
	folder := testenv.Path(t, "suites", "external-references")
	files := []string{filepath.Join(folder, "s1-c5-214.stp")}
	for n := 0; n < len(files); n++ {
		p := fixture.Bind(fixture.File(t, files[n]), fixture.Published(t, "ap214e3"))
		files = append(files, external.References(p, folder, files[n])...)
	}
	if len(files) != 13 {
		t.Errorf("got %d files, want 13: %q", len(files), files)
	}
}
