package finder_test

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
	"golang.org/x/text/encoding/unicode"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/finder"
)

const tree = `
-- toys/a.exp --
(* SCHEMA games; *)
SCHEMA toys; ENTITY ball; size : REAL; END_ENTITY; END_SCHEMA;
-- toys/newer/b.EXP --
SCHEMA Toys; ENTITY ball; size, mass : REAL; END_ENTITY; ENTITY kite; END_ENTITY; END_SCHEMA;
-- toys/broken.exp --
SCHEMA broken; ENTITY; END_SCHEMA;
-- toys/.git/c.exp --
SCHEMA hidden; END_SCHEMA;
-- toys/two.exp --
SCHEMA cards; USE FROM dice; END_SCHEMA;
SCHEMA dice; ENTITY die; END_ENTITY; END_SCHEMA;
-- library/modules/shop/mim.exp --
SCHEMA shop_mim; USE FROM till_schema; END_SCHEMA;
-- library/resources/till_schema/till_schema.exp --
SCHEMA till_schema; ENTITY till; END_ENTITY; END_SCHEMA;
-- own/house.exp --
SCHEMA house; USE FROM shop_mim; USE FROM garden; END_SCHEMA;
-- own/garden.exp --
SCHEMA garden; ENTITY shed; WHERE wr1 : TRUE; wr1 : TRUE; END_ENTITY; END_SCHEMA;
-- empty/readme.txt --
`

// inTree makes the working folder one that holds the files of an archive.
func inTree(t *testing.T, archive string) {
	t.Chdir(t.TempDir())
	for _, file := range txtar.Parse([]byte(archive)).Files {
		write(t, file.Name, file.Data)
	}
}

func write(t *testing.T, path string, content []byte) {
	t.Helper()
	if err := cmp.Or(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, content, 0o644)); err != nil {
		t.Fatal(err)
	}
}

func open(t *testing.T, options finder.Options) *finder.Finder {
	t.Helper()
	options.CacheDir = cmp.Or(options.CacheDir, t.TempDir())
	f, err := finder.New(options)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

// uses reads "ball/2 kite/0" as the entities of a file, with their numbers of parameters.
func uses(text string) (usage []dictionary.Usage) {
	for word := range strings.FieldsSeq(text) {
		u := dictionary.Usage{Instances: 1}
		_, _ = fmt.Sscan(strings.Replace(word, "/", " ", 1), &u.Entity, &u.Parameters)
		usage = append(usage, u)
	}
	return usage
}

// outcome gives the schema used with its note and its install command, or the error.
func outcome(t *testing.T, options finder.Options, declared, usage string) string {
	options.CacheDir = cmp.Or(options.CacheDir, t.TempDir())
	f, err := finder.New(options)
	if err != nil {
		return "error: " + err.Error()
	}
	choice, err := f.Choose(t.Context(), strings.Split(declared, ","), uses(usage))
	if err != nil {
		return "error: " + err.Error()
	}
	parts := []string{choice.Report.Used, choice.Report.Note, choice.Report.Install}
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " | ")
}

func TestChoose(t *testing.T) {
	inTree(t, tree)
	const unlisted = "core | it holds only a part of a schema's rules, and %s is not in the catalogue; name its file or folder with --schema"
	for _, c := range []struct{ sources, declared, usage, want string }{
		{"toys/a.exp", "TOYS", "kite/0", "toys/a.exp"},
		{"toys/a.exp", "IFC4", "", "toys/a.exp | used as asked, though the file declares IFC4"},
		{"toys/a.exp", "", "", "toys/a.exp"},
		{"toys/a.exp toys/two.exp", "DICE", "", "toys/two.exp"},
		{"toys/a.exp toys/two.exp", "OTHER", "die/0", "toys/two.exp | used as asked, though the file declares OTHER"},
		{"toys/a.exp library", "SHOP_MIM", "till/0", "library/modules/shop/mim.exp"},
		{"toys", "toys. { 1 2 }", "ball/1", "toys/a.exp"},
		{"toys", "TOYS,TOYS", "ball/2", "toys/newer/b.EXP"},
		{"toys", "DICE", "", "toys/two.exp"},
		{"toys", "GAMES", "", fmt.Sprintf(unlisted, "GAMES")},
		{"toys", "HIDDEN", "", fmt.Sprintf(unlisted, "HIDDEN")},
		{"toys", "BROKEN", "", "error: toys/broken.exp:1:22: expected a name, found ';'"},
		{"toys", "TOYS,DICE", "ball/1 die/0", "toys/a.exp + toys/two.exp"},
		{"toys", "TOYS,EXTRA", "ball/1", "toys/a.exp | the rules of EXTRA, which the file also declares, are not checked"},
		{"toys", "TOYS,EXTRA", "ball/1 top/0", "toys/a.exp | the rules of EXTRA, which the file also declares, are not checked, nor are entities that this schema lacks"},
		{"toys", "IFC4,DICE", "ifcwall/9", "core | toys/two.exp is at hand, but the file does not fit it | steplint schema install ifc4"},
		{"library", "SHOP_MIM_LF", "", "library/modules/shop/mim.exp | SHOP_MIM_LF is read as SHOP_MIM"},
		{"library/modules/shop/mim.exp", "SHOP_MIM", "", "library/modules/shop/mim.exp"},
		{"own/house.exp library", "HOUSE", "", "own/house.exp | the schema has flaws, which 'steplint schema check' lists"},
		{"own/house.exp", "HOUSE", "", "error: own/house.exp:1:24: the imported schema shop_mim is not at hand; name its file or folder with --schema"},
		{"", "AP214IS", "", "core | steplint schema install ap214e3"},
		{"", "CONFIG_CONTROL_DESIGN", "colour_rgb/4", "core | steplint schema install ap203e2"},
		{"core", "AP214IS", "", "core"},
		{"ap242", "AP214IS", "", "error: the schema ap242e4 is not installed; run 'steplint schema install ap242e4'"},
		{"ap241e4", "", "", `error: there is no file or folder ap241e4, and the catalogue has no schema "ap241e4"; did you mean ap242e4?`},
		{"core toys", "", "", "error: the schema 'core' means that no other is used, but others are named too"},
		{"empty", "TOYS", "", "error: the schema folder empty holds no .exp file"},
	} {
		if got := outcome(t, finder.Options{Sources: strings.Fields(c.sources)}, c.declared, c.usage); got != c.want {
			t.Errorf("%s among %q:\ngot  %s\nwant %s", c.declared, c.sources, got, c.want)
		}
	}
}

func TestRequire(t *testing.T) {
	for declared, want := range map[string]string{
		"IFC4":  "none at hand suits IFC4; run 'steplint schema install ifc4'",
		"HOUSE": "HOUSE is not in the catalogue; name its file or folder with --schema",
		"":      "the file declares no schema; name one with --schema",
	} {
		if got := outcome(t, finder.Options{Require: true}, declared, ""); got != "error: a full schema is required, but "+want {
			t.Errorf("%q: got %s", declared, got)
		}
	}
}

func TestASchemaMeansTheSameHoweverItIsSaved(t *testing.T) {
	text := "(* é" + strings.Repeat(" a long remark\n", 1000) + "*)\nSCHEMA toys;\nENTITY ball; size : REEL; END_ENTITY;\nEND_SCHEMA;"
	wide := func(order unicode.Endianness, mark unicode.BOMPolicy) string {
		encoded, _ := unicode.UTF16(order, mark).NewEncoder().String(text)
		return encoded
	}
	inTree(t, "")
	for form, saved := range map[string]string{
		"BOM": "\uFEFF" + text, "CRLF": strings.ReplaceAll(text, "\n", "\r\n"), "CR": strings.ReplaceAll(text, "\n", "\r"),
		"Latin-1": strings.Replace(text, "é", "\xE9", 1), "Ctrl-Z": text + "\x1A",
		"UTF-16LE": wide(unicode.LittleEndian, unicode.UseBOM), "UTF-16BE": wide(unicode.BigEndian, unicode.UseBOM),
		"UTF-16 without a mark": wide(unicode.LittleEndian, unicode.IgnoreBOM),
	} {
		write(t, "dir/s.exp", []byte(saved))
		for _, source := range []string{"dir", "dir/s.exp"} {
			if got := outcome(t, finder.Options{Sources: []string{source}}, "TOYS", ""); got != "error: dir/s.exp:1003:21: unknown type reel; did you mean real?" {
				t.Errorf("%s from %s: got %s", form, source, got)
			}
		}
	}
}

func TestEachSchemaIsReadOnce(t *testing.T) {
	inTree(t, tree)
	f := open(t, finder.Options{Sources: []string{"toys", "library"}})
	var all sync.WaitGroup
	for range 8 {
		for _, declared := range [][]string{{"TOYS"}, {"SHOP_MIM"}, {"TOYS", "DICE"}} {
			all.Go(func() {
				if choice, err := f.Choose(t.Context(), declared, nil); err != nil || choice.Published {
					t.Errorf("got %v, or a published schema", err)
				}
			})
		}
	}
	all.Wait()
	if _, err := f.Load(t.Context(), "./toys/a.exp"); err != nil || len(f.Used()) != 3 {
		t.Errorf("got %v and %d schemas, want 3", err, len(f.Used()))
	}
}

func TestWhatIsAtHand(t *testing.T) {
	inTree(t, tree)
	f := open(t, finder.Options{Sources: []string{"own", "toys/a.exp", "library/modules"}})
	got, err := f.AtHand()
	if want := []string{"toys/a.exp", "own/garden.exp", "own/house.exp", "library/modules/shop/mim.exp"}; err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q, %v", got, err)
	}
	if choice, err := f.Load(t.Context(), "GARDEN"); err != nil || choice.Report.Used != "own/garden.exp" {
		t.Errorf("got %+v, %v", choice.Report, err)
	}
}

func TestElsewhere(t *testing.T) {
	inTree(t, tree+"-- ap214.exp --\nSCHEMA automotive_design; END_SCHEMA;")
	choice, err := open(t, finder.Options{Sources: []string{"ap214.exp", "toys/a.exp"}}).Choose(t.Context(), []string{"AP214"}, nil)
	if err != nil {
		t.Fatal(err)
	}
	for entity, want := range map[string]string{
		"colour_rgb": "AP214 edition 1", "tessellated_solid": "AP242 edition 1", "ifcwall": "IFC 2x3 TC1", "ball": "toys/a.exp", "colour_rbg": "",
	} {
		if got := choice.Elsewhere(entity); got != want {
			t.Errorf("%s: got %q, want %q", entity, got, want)
		}
	}
}

func TestShortNames(t *testing.T) {
	inTree(t, tree)
	options := finder.Options{Sources: []string{"toys"}, ShortNames: "names.txt"}
	write(t, "names.txt", []byte("\uFEFF# toys\r\n\"KITE\",\"KT\",toys\r\n\r\nbl\tball -- round\r\n"))
	choice, err := open(t, options).Choose(t.Context(), []string{"TOYS"}, uses("kt/0"))
	if names := choice.ShortNames; err != nil || choice.Report.Used != "toys/newer/b.EXP" || names["bl"] != "ball" || names["praspl"] != "product_as_planned" {
		t.Errorf("got %s, %v, %v", choice.Report.Used, names, err)
	}
	for table, want := range map[string]string{
		"ball,bl\nkite\n":    "names.txt:2: expected an entity and its short name, such as CARTESIAN_POINT,CRTPNT",
		"ball,bl\nbell,bl\n": "names.txt:2: BL is already the short name of ball",
		"\n":                 "names.txt holds no short names",
	} {
		write(t, "names.txt", []byte(table))
		if got := outcome(t, options, "TOYS", ""); got != "error: "+want {
			t.Errorf("%q: got %s", table, got)
		}
	}
}
