package policy

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/testing/testenv"
	"github.com/steplint/steplint/internal/text/textfile"
)

func builtIn(t *testing.T) []*Rule {
	t.Helper()
	sources, err := BuiltIn()
	if err != nil {
		t.Fatal(err)
	}
	rules, err := Rules(sources)
	if err != nil {
		t.Fatal(err)
	}
	return rules
}

// checkWordings fails where a policy does not know a schema's text of its rule,
// or where the core would take the schema to word a global rule otherwise.
func checkWordings(t *testing.T, rules []*Rule, schema *dictionary.Schema) {
	t.Helper()
	for _, r := range rules {
		if !r.Formal() {
			continue
		}
		wording := r.wordingOf(schema)
		if digest := r.digest(schema); digest != "" && wording == "" {
			t.Errorf("%s: %s has the digest %s, which its policy lacks", schema.Name, r.ID, digest)
		}
		if listed := r.wordingFor([]string{plainName(schema.Name)}); strings.HasPrefix(r.ID, "global/") && listed != wording {
			t.Errorf("%s: %s has the wording %q, but wordings.yaml gives %q", schema.Name, r.ID, wording, listed)
		}
	}
}

func TestWordingsOfTheLongForms(t *testing.T) {
	paths, _ := filepath.Glob(testenv.Path(t, "schemas", "long", "ap*.exp"))
	if len(paths) == 0 {
		t.Fatal("there is no long form")
	}
	rules := builtIn(t)
	for _, path := range paths {
		checkWordings(t, rules, fixture.Published(t, strings.TrimSuffix(filepath.Base(path), ".exp")))
	}
}

func TestWordingsOfTheShortForms(t *testing.T) {
	library, root := map[string]*express.File{}, testenv.Path(t, "schemas", "library")
	err := fs.WalkDir(os.DirFS(root), ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(name) != ".exp" {
			return err
		}
		text, err := textfile.Read(filepath.Join(root, name))
		if file, _ := express.Parse(name, string(text)); file != nil && len(file.Schemas) > 0 {
			library[file.Schemas[0].Name.Name] = file
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	rules := builtIn(t)
	modules := []string{"specification_control_mim", "specification_control_arm", "altered_part_arm", "product_as_individual_arm", "certification_mim"}
	for _, name := range append(modules, importers(library, "specification_control_mim")...) {
		schema, err := dictionary.Resolve(name, func(name string) (*express.File, error) { return library[name], nil })
		if err != nil && !slices.Contains(modules, name) {
			t.Logf("%s is faulty as published", name)
			continue
		}
		if err != nil {
			t.Fatal(err)
		}
		checkWordings(t, rules, schema)
	}
}

// importers returns a schema and those that import it, at any remove.
func importers(library map[string]*express.File, name string) []string {
	found := []string{name}
	for n := 0; n < len(found); n++ {
		for other, file := range library {
			imports := slices.ContainsFunc(file.Schemas[0].Imports, func(i *express.Import) bool { return i.Schema.Name == found[n] })
			if imports && !slices.Contains(found, other) {
				found = append(found, other)
			}
		}
	}
	return found
}

func TestAnotherTextIsLeftToTheEvaluator(t *testing.T) {
	const (
		associations = "global/restrict_product_definitions_for_design_constraint_association.wr1"
		usages       = "global/restrict_configuration_design_for_design_constraint.wr1"
		nodes        = "where/complex_node_relationship.wr1"
	)
	for _, edit := range []struct{ schema, old, new, rule, untouched string }{
		{"ap203e2", "'alternative definition'", "'optional definition'", associations, usages},
		{"ap203e2", "SIZEOF(name_bag) = 1", "SIZEOF(name_bag) >= 1", usages, associations},
		{"ap239-arm", "VALUE_IN(agg2, ele)", "VALUE_IN(agg1, ele)", nodes, "where/breakdown_node_relationship.wr1"},
	} {
		text := string(testenv.Read(t, "schemas", "long", edit.schema+".exp"))
		if !strings.Contains(text, edit.old) {
			t.Fatalf("%s lacks %s", edit.schema, edit.old)
		}
		schema := fixture.Schema(t, strings.ReplaceAll(text, edit.old, edit.new))
		decides := func(id string) bool {
			return slices.ContainsFunc(builtIn(t), func(r *Rule) bool { return r.ID == id && r.Decides(schema) })
		}
		if decides(edit.rule) || !decides(edit.untouched) {
			t.Errorf("with %s, a policy decides %s: %t, and %s: %t", edit.new, edit.rule, decides(edit.rule), edit.untouched, decides(edit.untouched))
		}
	}
}
