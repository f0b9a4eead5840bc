package finder_test

import (
	"bytes"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/steplint/steplint/internal/schema/catalogue"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/schema/finder"
	"github.com/steplint/steplint/internal/schema/outline"
	"github.com/steplint/steplint/internal/testing/testenv"
)

const (
	ap214e1 = "AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }"
	ap242   = "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF"
	ap242e1 = ap242 + " { 1 0 10303 442 1 1 4 }"
	ap242e2 = ap242 + " { 1 0 10303 442 3 1 4 }"
	// placeholder came with edition 2 of AP242.
	placeholder = "annotation_placeholder_occurrence/5"
)

func TestLongFormsHaveTheirCounts(t *testing.T) {
	for _, row := range testenv.Table(t, "schemas", "COUNTS.tsv") {
		choice, err := open(t, finder.Options{}).Load(t.Context(), testenv.Path(t, "schemas", "long", row["file"]+".exp"))
		if err != nil || !choice.Published {
			t.Errorf("%s: got %v, or a private schema", row["file"], err)
			continue
		}
		n := func(column string) int { n, _ := strconv.Atoi(row[column]); return n }
		want := outline.Counts{
			Entities: n("entities"), Types: n("types"), Functions: n("functions"), Procedures: n("procedures"), GlobalRules: n("global_rules"),
			Where: n("where_rules_entity_and_type"), GlobalWhere: n("where_rules_in_global_rules"), Unique: n("unique_rules"),
		}
		if got := outline.Count(choice.Schema); got != want {
			t.Errorf("%s:\ngot  %v\nwant %v", row["file"], got, want)
		}
		warnings := dictionary.Errors(choice.Schema.Review()).Error()
		if got := strings.Count(warnings, "there is no type"); got != n("type_strings_naming_undeclared") {
			t.Errorf("%s: %d strings name no type, want %s", row["file"], got, row["type_strings_naming_undeclared"])
		}
		if name, line, ok := strings.Cut(row["undeclared_identifiers"], "@"); ok && !strings.Contains(warnings, ":"+line+":13: no entity has an attribute "+name) {
			t.Errorf("%s: no warning of %s", row["file"], name)
		}
	}
}

func TestEveryShortFormParses(t *testing.T) {
	paths, err := express.Files(testenv.Path(t, "schemas", "library"), true)
	if err != nil || len(paths) != 1317 {
		t.Fatalf("got %d files, %v", len(paths), err)
	}
	for _, path := range paths {
		text, _ := os.ReadFile(path)
		if _, err := express.Parse(path, string(text)); err != nil {
			t.Error(err)
		}
	}
}

func TestTheFiveModulesResolve(t *testing.T) {
	f := open(t, finder.Options{Sources: []string{testenv.Path(t, "schemas", "library")}, Require: true})
	for _, module := range []string{"specification_control", "altered_part", "product_as_individual", "project_breakdown", "certification"} {
		for _, model := range []string{"arm", "mim"} {
			choice, err := f.Choose(t.Context(), []string{strings.ToUpper(module + "_" + model)}, nil)
			if err != nil || !choice.Published || choice.Report.Note != "" || !strings.HasSuffix(choice.Report.Used, module+"/"+model+".exp") {
				t.Errorf("%s %s: got %+v, %v", module, model, choice.Report, err)
			}
		}
	}
}

func TestEditions(t *testing.T) {
	t.Chdir(testenv.Path(t, "schemas"))
	for _, c := range []struct{ sources, declared, usage, want string }{
		{"long", ap214e1, "colour_rgb/4 colour_rbg/4", "long/ap214e1.exp"},
		{"long", "AUTOMOTIVE_DESIGN", "", "long/ap214e3.exp | the file declares no known edition, so AP214 edition 3 stands in"},
		{"long", "AUTOMOTIVE_DESIGN_CC2 { 1 2 10303 214 -1 1 5 4 }", "", "long/ap214e3.exp | AUTOMOTIVE_DESIGN_CC2 is read as AUTOMOTIVE_DESIGN"},
		{"long", ap242e1, placeholder, "long/ap242e2.exp | the file declares AP242 edition 1, but uses annotation_placeholder_occurrence, which AP242 edition 2 has"},
		{"long", "CONFIG_CONTROL_DESIGN", "colour_rgb/4", "long/ap203e2.exp | the file declares AP203 edition 1, but uses colour_rgb, which AP203 edition 2 has"},
		{"long/ap242e1.exp", ap242e2, placeholder, "long/ap242e1.exp | the file declares AP242 edition 2, for which AP242 edition 1 stands in"},
		{"library", ap214e1, "", "core | library/resources/automotive_design/automotive_design.exp is at hand, but its imports do not resolve | steplint schema install ap214e1"},
		{"library long", ap214e1, "colour_rbg/4", "long/ap214e1.exp"},
	} {
		if got := outcome(t, finder.Options{Sources: strings.Fields(c.sources)}, c.declared, c.usage); got != c.want {
			t.Errorf("%s among %q:\ngot  %s\nwant %s", c.declared, c.sources, got, c.want)
		}
	}
}

func TestAnEditedSchemaIsPrivateAndAResavedOneIsNot(t *testing.T) {
	original := testenv.Read(t, "schemas", "long", "ap203.exp")
	for _, c := range []struct {
		old, new  string
		published bool
	}{{"\n", "\r\n", true}, {"SET [1:?]", "SET [2:?]", false}} {
		dir := t.TempDir()
		write(t, filepath.Join(dir, "copy.exp"), bytes.ReplaceAll(original, []byte(c.old), []byte(c.new)))
		choice, err := open(t, finder.Options{Sources: []string{dir}}).Choose(t.Context(), []string{"CONFIG_CONTROL_DESIGN"}, nil)
		if err != nil || choice.Report.Used == finder.Core || choice.Published != c.published {
			t.Errorf("with %q: got %+v, published %t, %v", c.new, choice.Report, choice.Published, err)
		}
	}
}

func TestDownloadOnDemand(t *testing.T) {
	var requests atomic.Int32
	long := http.FileServer(http.Dir(testenv.Path(t, "schemas", "long")))
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		requests.Add(1)
		long.ServeHTTP(w, r)
	}))
	defer server.Close()
	offline := finder.Options{CacheDir: t.TempDir(), Mirror: server.URL}
	online := offline
	online.Download = true
	step := func(options finder.Options, declared, usage, want string, downloads int32) {
		t.Helper()
		if got := outcome(t, options, declared, usage); !strings.HasPrefix(got, want) || requests.Load() != downloads {
			t.Errorf("after %d downloads, want %d:\ngot  %s\nwant %s", requests.Load(), downloads, got, want)
		}
	}

	step(offline, ap242e1, "", "core | steplint schema install ap242e1", 0)
	f := open(t, online)
	var all sync.WaitGroup
	for range 4 {
		all.Go(func() {
			if _, err := f.Choose(t.Context(), []string{ap242e1}, nil); err != nil {
				t.Error(err)
			}
		})
	}
	all.Wait()
	step(offline, ap242e1, "", "ap242e1", 1)
	step(offline, ap242e2, "", "ap242e1 | the file declares AP242 edition 2, for which AP242 edition 1 stands in", 1)
	step(offline, ap242e2, placeholder, "core | ap242e1 is at hand, but the file does not fit it | steplint schema install ap242e2", 1)
	step(offline, ap242e1, placeholder, "ap242e1 | the file fits AP242 edition 2 better | steplint schema install ap242e2", 1)
	step(online, ap242e1, placeholder, "ap242e2", 2)

	entry, _ := catalogue.Lookup("ap242e1")
	path := catalogue.OpenCache(offline.CacheDir).Path(entry)
	write(t, path, []byte("SCHEMA "+ap242+"; END_SCHEMA;"))
	step(offline, ap242e1, "", fmt.Sprintf("error: the installed schema ap242e1 is damaged: %s", path), 2)
	step(online, ap242e1, "", "ap242e1", 3)
}

func TestADroppedEntityDoesNotTakeAFileBackToAP203Edition1(t *testing.T) {
	declared := []string{"AP203_CONFIGURATION_CONTROLLED_3D_DESIGN_OF_MECHANICAL_PARTS_AND_ASSEMBLIES_MIM_LF"}
	usage := []dictionary.Usage{{Entity: "product", Parameters: 4}, {Entity: "product_category_relationship", Parameters: 4}}
	choice, err := open(t, finder.Options{Sources: []string{testenv.Path(t, "schemas", "long")}}).Choose(t.Context(), declared, usage)
	if r := choice.Report; err != nil || !strings.HasSuffix(r.Used, "ap203e2.exp") || r.Note != "" || r.Install != "" {
		t.Errorf("given the folder: got %+v, %v", r, err)
	}
	if choice, err = open(t, finder.Options{}).Choose(t.Context(), declared, usage); err != nil || !strings.HasSuffix(choice.Report.Install, "ap203e2") {
		t.Errorf("given nothing: got %+v, %v", choice.Report, err)
	}
}
