package engine_test

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"golang.org/x/text/encoding/unicode"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/binding"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/rego/engine"
	"github.com/steplint/steplint/internal/schema/identifier"
	"github.com/steplint/steplint/internal/testing/checktest"
	"github.com/steplint/steplint/internal/testing/fixture"
)

const products = `#1=APPLICATION_CONTEXT('design'); #2=PRODUCT_CONTEXT('',#1,'mechanical');
#3=PRODUCT('P-1','',$,(#2)); #4=PRODUCT('P-2','disc',$,(#2));
#5=PRODUCT_DEFINITION_FORMATION('A',$,#3); #6=PRODUCT_DEFINITION_FORMATION('B',$,#4);
#7=PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(#3,#4));
`

const unnamed = `# METADATA
# title: Every product has a name
# description: People pick parts by name.
# custom:
#   level: warning
#   help: name it
#   owner: purchasing
#   parameters: {blank: ""}
package custom.product_name

deny contains {"instance": p, "attribute": "name", "message": $"«{p.attributes.id}» has no name"} if {
	some p in step.instances("product")
	p.attributes.name == input.parameters.blank
}
`

func newEngine(t testing.TB, options engine.Options) *engine.Engine {
	t.Helper()
	e, err := engine.New(options)
	if err != nil {
		t.Fatal(err)
	}
	return e
}

// folder writes files, given as name and text in turn.
func folder(t testing.TB, files ...string) []string {
	t.Helper()
	dir := t.TempDir()
	for file := range slices.Chunk(files, 2) {
		if err := os.WriteFile(filepath.Join(dir, file[0]), []byte(file[1]), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return []string{dir}
}

func underCore(t testing.TB, file *part21.File) *population.Population {
	t.Helper()
	bindings, err := binding.Bind(t.Context(), file, checktest.Core(t))
	if err != nil {
		t.Fatal(err)
	}
	return bindings[0].Population
}

func ap242(t testing.TB, data string) *population.Population {
	t.Helper()
	return underCore(t, fixture.Parse(t, fixture.Exchange(identifier.AP242, data)))
}

func isHouse(id string) bool { return strings.HasPrefix(id, "custom/") }

func target(p *population.Population) *engine.Target {
	return engine.NewTarget(checktest.Model(p), "", "test.stp")
}

func check(t testing.TB, e *engine.Engine, p *population.Population, run breach.Filter) (breach.Outcome, error) {
	return e.Check(t.Context(), target(p), run)
}

func mustCheck(t testing.TB, e *engine.Engine, p *population.Population, run breach.Filter) breach.Outcome {
	t.Helper()
	outcome, err := check(t, e, p, run)
	if err != nil {
		t.Fatal(err)
	}
	return outcome
}

func label(p *population.Population, b breach.Breach) string {
	if b.Instance == part21.None {
		return "file"
	}
	return p.Label(b.Instance)
}

func TestAHouseRuleReadsTheSameHoweverItIsSaved(t *testing.T) {
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(unnamed)
	for form, text := range map[string]string{
		"plain": unnamed, "BOM": "\uFEFF" + unnamed, "CRLF": strings.ReplaceAll(unnamed, "\n", "\r\n"), "UTF-16": utf16,
	} {
		p := ap242(t, products)
		outcome := mustCheck(t, newEngine(t, engine.Options{Dirs: folder(t, "name.rego", text)}), p, isHouse)
		if len(outcome.Breaches) != 1 || outcome.Evaluated != 1 {
			t.Fatalf("%s: got %+v", form, outcome)
		}
		if b := outcome.Breaches[0]; b.Message != "«P-1» has no name" || p.Source(p.Locate(b.Instance, b.Path...)) != "''" {
			t.Errorf("%s: got %+v", form, b)
		}
		r := outcome.Rules[0]
		if r.ID != "custom/product-name" || r.Level != finding.Warning || r.Title != "Every product has a name" || r.Help != "name it" || r.Text != unnamed {
			t.Errorf("%s: got %+v", form, r)
		}
	}
}

func TestParameters(t *testing.T) {
	dirs := folder(t, "name.rego", unnamed)
	with := func(id, values string) engine.Options {
		return engine.Options{Dirs: dirs, Parameters: map[string]json.RawMessage{id: json.RawMessage(values)}}
	}
	p := ap242(t, products)
	got := places(p, mustCheck(t, newEngine(t, with("custom/product-name", `{"blank": "disc"}`)), p, isHouse))
	if !slices.Equal(got, []string{"custom/product-name #4"}) {
		t.Errorf("got %v", got)
	}
	for want, options := range map[string]engine.Options{
		"has no parameter blnak; did you mean blank?": with("custom/product-name", `{"blnak": ""}`),
		"must be a string, not 3":                     with("custom/product-name", `{"blank": 3}`),
		"must be names with their values":             with("custom/product-name", `[1]`),
		"did you mean custom/product-name?":           with("custom/product_name", `{}`),
	} {
		if _, err := engine.New(options); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func deny(body string) string { return "package custom.r\n\ndeny contains f if {\n" + body + "\n}\n" }

func TestMistakesAreErrors(t *testing.T) {
	const each = `some p in step.instances("product"); `
	for _, c := range []struct{ policy, want string }{
		{"package custom.r\ndeny contains {", "r.rego:2: unexpected eof"},
		{"# caf\xe9\npackage custom.r", "r.rego:1: illegal utf-8 character; save the file as UTF-8"},
		{"package mine\ndeny contains 1", "would never run"},
		{"package practice.mine\ndeny contains 1", "would never run"},
		{"package custom.r\nviolation contains 1", "checks nothing"},
		{"package custom.r\ndeny if false", "must be a set of findings"},
		{"package custom.r\ndeny[m] if m := \"bad\"", "must be a set of findings"},
		{"package lib.units\nx := 1", "is built in"},
		{"# METADATA\n# custom: {level: fatal}\n" + deny(`f := "x"`), `"fatal" is not a level`},
		{"# METADATA\n# custom: {levle: note}\n" + deny(`f := "x"`), "did you mean level?"},
		{"# METADATA\n# custom: {entities: [prodcut]}\n" + deny(`f := "x"`), "no entity prodcut; did you mean product?"},

		{deny(`f := http.send({"method": "get"})`), "r.rego:4: undefined function http.send; a policy has no network"},
		{deny(`f := net.lookup_ip_addr("")`), "no network"},
		{deny(`f := opa.runtime()`), "no network"},
		{deny(`f := time.now_ns()`), "no network"},
		{deny(`f := json.match_schema({}, {})`), "no network"},
		{deny(`f := step.instanses("product")`), "did you mean step.instances?"},
		{deny(`f := steptest.flagged("", "")`), "undefined function steptest.flagged"},
		{deny(`f := data.lib.products.prats[_]`), "did you mean data.lib.products.parts?"},

		{deny(`some f in step.instances("prodcut")`), "r.rego:4: there is no entity prodcut; did you mean product?"},
		{deny(`some f in step.instances("PRODUCT")`), "did you mean product?"},
		{deny(`some e in ["prodcut"]; some f in step.instances(e)`), "no entity prodcut"},
		{deny(`some p in step.instances("certification"); step.is(p, {"product", "prodcut"}); f := "x"`), "no entity prodcut"},
		{deny(`some f in step.unreached("prodcut", "*", "product")`), "no entity prodcut"},
		{deny(`some f in step.find("product", ["id", "formation"], [])`), "product has no attribute formation"},
		{deny(each + `f := p.attributes.nmae`), "product has no attribute nmae; did you mean name?"},
		{deny(each + `f := p.attributes.formation`), "product has no attribute formation"},
		{deny(each + `f := $"{p.attributes.nmae}"`), "has no attribute nmae"},
		{deny(each + `not p.attributes["nmae"]; f := "x"`), "has no attribute nmae"},
		{deny(each + `f := p.name`), "did you mean attributes.name?"},
		{deny(each + `f := p.atributes.name`), "did you mean attributes?"},
		{deny(each + `f := object.get(p.attributes, "nmae", "x")`), "has no attribute nmae"},
		{deny(each + `f := step.get(p, "frame_of_reference.nmae")`), "no entity has an attribute nmae"},
		{deny(each + `f := step.get(p, "formation")`), "product has no attribute formation"},
		{deny(each + `some f in step.users(p, "product_definition_formation.product")`), "it has id, description and of_product"},
		{deny(each + `f := {"instance": p, "attribute": "nmae", "message": "x"}`), "attribute nmae"},
		{deny(`some p in data.lib.products.parts; f := p.attributes.nmae`), "product has no attribute nmae"},
		{deny(`some p in data.lib.products.parts; f := p.name`), "did you mean attributes.name?"},
		{deny(`some f in input.instances`), "step.instances(entity)"},
		{deny(`f := data.lib.products.numbr("#3")`), "did you mean data.lib.products.number?"},
		{deny(`some v in data.lib.products.versions("#3"); f := v.attributes.name.nmae`), "product_definition_formation has no attribute name"},
		{deny(`every p in step.instances("product") { p.attributes.formation }; f := "x"`), "product has no attribute formation"},
		{deny(each + `"prodcut" in p.types; f := "x"`), "no entity prodcut"},
		{deny(each + `p.type != "PRODUCT"; f := "x"`), "did you mean product?"},
		{deny(each + `p.type in {"product", "prodcut"}; f := "x"`), "no entity prodcut"},
		{deny(`some p in step.refs("product"); f := p.attributes.name`), "a reference has no key attributes; read an instance"},
		{deny(`some p in step.find("product", "id", "P-1"); f := p.id`), "a reference has no key id"},
		{deny(`some p in step.refs("product"); f := step.get(p, "formation")`), "product has no attribute formation"},
		{deny(each + `some c in p.attributes.frame_of_reference; f := c.attributes.name`), "the value of frame_of_reference has no key attributes; read"},
		{deny(`some v in step.instances("product_definition_formation"); f := v.attributes.of_product.name`), "with step.get or step.instance"},
		{deny(`some u in step.instances("si_unit"); f := u.attributes.prefix.enun`), "did you mean enum?"},
		{deny(`some u in step.instances("si_unit"); u.attributes.prefix == "milli"; f := "x"`), "whose item is under .enum"},
		{deny(`some m in step.instances("measure_with_unit"); m.attributes.value_component > 5; f := "x"`), "under .value"},
		{deny(`f := "x"`) + `warn contains "y"`, "r.rego:6: only deny is reported, never warn"},
		{deny(`f := input.header.file_name.autor`), "did you mean author?"},
		{deny(`f := input.parameters.limit`), "there is no input.parameters.limit"},

		{deny(each + `f := lower(p.attributes.description)`), "r.rego:4: lower: operand 1 must be string but got null"},
		{deny(`f := 1 / 0`), "divide by zero"},
		{deny(`f := 7`), "a finding must be an object, not 7"},
		{deny(`f := {"msg": "x"}`), `has no key "msg"`},
		{deny(`f := {"instance": "#3"}`), "a finding needs a message"},
		{deny(`f := {"instance": "#99", "message": "x"}`), "instance must be a document"},
	} {
		e, err := engine.New(engine.Options{Dirs: folder(t, "r.rego", c.policy)})
		if err == nil {
			var outcome breach.Outcome
			if outcome, err = check(t, e, ap242(t, products), isHouse); outcome.Evaluated != 0 || len(outcome.NotEvaluated) != 1 {
				t.Errorf("%s\ncounts as evaluated", c.policy)
			}
		}
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s\ngot %v, want %q", c.policy, err, c.want)
		}
	}
}

func TestNamesFromElsewhereAreNoMistakes(t *testing.T) {
	for _, text := range []string{
		deny(`some u in step.instances("length_unit"); f := u.attributes.prefix.enum`),
		deny(`some u in step.instances("si_unit"); u.type == "length_unit+si_unit"; u.attributes.prefix != null; f := "x"`),
		deny(`some u in step.instances("si_unit"); f := u.attributes.dimensions.attributes.length_exponent`),
		deny(`some m in step.instances("measure_with_unit"); m.attributes.value_component.type == "length_measure"; f := "x"`),
		deny(`some p in step.instances("cartesian_point"); p.attributes.coordinates[0] > 5; p.attributes.name == ""; f := "x"`),
		"# METADATA\n# custom: {parameters: {attributes: {most: x}}}\n" + deny(`limits := input.parameters.attributes; f := limits.most`),
		deny(`some d in data.lib.products.definitions("#3"); f := d.attributes.defined_version; step.get(d, "defined_version.id")`),
		deny(`some f in violation`) + `violation contains "x"`,
		deny(`some p in step.instances("altered_packaged_part"); f := p.attributes.used_package`),
		deny(`some c in step.instances("product_class"); f := c.attributes["characterized_object.name"]`),
		deny(`some m in step.instances("measure_with_unit"); f := step.get(m, "value_component.value")`),
		"# METADATA\n# custom: {other_entities: [acme_tag]}\n" + deny(`some x in step.instances("acme_tag"); f := x.attributes.serial`),
	} {
		e := newEngine(t, engine.Options{Dirs: folder(t, "r.rego", text)})
		if _, err := check(t, e, ap242(t, products), isHouse); err != nil {
			t.Errorf("%s\n%v", text, err)
		}
	}
}

func TestFoldersThatHoldNoRules(t *testing.T) {
	for want, dirs := range map[string][]string{"there is no .rego file": folder(t, "rule.txt", ""), "nowhere": {"nowhere"}} {
		if _, err := engine.New(engine.Options{Dirs: dirs}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

var endless = deny(`n := numbers.range(1, 5000); some a in n; some b in n; some c in n; a + b + c < 0; f := "x"`)

func TestARuleThatRunsTooLongFailsAndTheOthersRun(t *testing.T) {
	dirs := folder(t, "r.rego", endless, "z.rego", "package custom.z\ndeny contains \"found\"")
	outcome, err := check(t, newEngine(t, engine.Options{Dirs: dirs, Timeout: 500 * time.Millisecond}), ap242(t, products), isHouse)
	if err == nil || !strings.Contains(err.Error(), "custom/r: the policy ran for over 500ms") || len(outcome.Breaches) != 1 {
		t.Errorf("got %+v and %v", outcome, err)
	}
}

func TestAnInterruptStopsARule(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	time.AfterFunc(20*time.Millisecond, cancel)
	e := newEngine(t, engine.Options{Dirs: folder(t, "r.rego", endless)})
	if _, err := e.Check(ctx, target(ap242(t, products)), isHouse); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestDamageDropsOnlyTheFindingsThatRestOnIt(t *testing.T) {
	const each = `some v in step.instances("product_definition_formation"); f := {"instance": v, "message": "x"}; `
	for _, c := range []struct {
		name, condition, old, new, want string
		skipped                         int
	}{
		{"a sound file", `not step.get(v, "of_product.id") == "ok"`, "", "", "#5 #6", 0},
		{"on a path", `not step.get(v, "of_product.id") == "ok"`, "'P-1'", "$", "#6", 1},
		{"in a document", `p := step.instance(v.attributes.of_product); not regex.match("ok", p.attributes.id)`, "'P-1'", "7", "#6", 1},
		{"in an attribute that is not read", `step.instance(v.attributes.of_product).attributes.id != "ok"`, "'disc'", "7", "#5 #6", 0},
		{"a dangling reference", `not step.is(v.attributes.of_product, "group")`, "$,#3)", "$,#99)", "#6", 1},
		{"an unknown entity", `not step.is(v.attributes.of_product, "group")`, "#3=PRODUCT(", "#3=ACME_PART(", "#6", 1},
		{"a record of the wrong length", `not step.get(v, "of_product.id") == "ok"`, "'P-1',", "", "#6", 1},
		{"a user that cannot be read", `step.users(v, "product_definition.formation") == []`, "#7=", "#8=PRODUCT_DEFINITION('' '',#5));#7=", "#6", 1},
		{"a user of unknown type", `step.users(v, "product_definition.formation") == []`, "#7=", "#8=ACME_VIEW('',$,#5,#2);#7=", "#6", 1},
		{"on the model's way to a product", `not step.product(v)`, "$,#3)", "$,#99)", "", 1},
		{"in a category that the model reads", `step.is_part(v.attributes.of_product) == false`, "'part'", "7", "", 2},
		{"in what the model does not read", `step.is_part(v.attributes.of_product)`, "'part',$", "'part',7", "#5 #6", 0},
		{"one too short to be a subtype", `step.users(v, "product_definition.formation") == []`, "#7=", "#8=ACME_TAG(#5);#7=", "#5 #6", 0},
	} {
		e := newEngine(t, engine.Options{Dirs: folder(t, "r.rego", deny(each+c.condition))})
		p := ap242(t, strings.Replace(products, c.old, c.new, 1))
		outcome := mustCheck(t, e, p, isHouse)
		if got := strings.ReplaceAll(strings.Join(places(p, outcome), " "), "custom/r ", ""); got != c.want || outcome.Skipped != c.skipped {
			t.Errorf("%s: got %s and %d skipped, want %s and %d", c.name, got, outcome.Skipped, c.want, c.skipped)
		}
	}
}

func TestATruncatedFileLacksNothing(t *testing.T) {
	text, _, _ := strings.Cut(fixture.Exchange(identifier.AP242, strings.Replace(products, "'part'", "'requirement'", 1)), "\nENDSEC;\nEND")
	e := newEngine(t, engine.Options{Dirs: folder(t, "r.rego", deny(`step.count("approval") == 0; f := "no approval"`))})
	outcome := mustCheck(t, e, underCore(t, fixture.Parse(t, text)), func(id string) bool { return isHouse(id) || isFormal(id) })
	if len(outcome.Breaches) > 0 || outcome.Skipped == 0 {
		t.Errorf("got %+v", outcome)
	}
}

func TestPlacesOfFindings(t *testing.T) {
	for finding, want := range map[string]string{
		`{"instance": "#7"}`: "#7=PRODUCT_RELATED_PRODUCT_CATEGORY",
		`{"instance": {"ref": "#7"}, "attribute": "products"}`:        "(#3,#4)",
		`{"instance": "#7", "attribute": "products", "member": "#4"}`: "#4",
		`{"header": "file_name", "attribute": "name"}`:                "'test'",
	} {
		p := ap242(t, products)
		e := newEngine(t, engine.Options{Dirs: folder(t, "r.rego", deny(`f := object.union({"message": "x"}, `+finding+`)`))})
		b := mustCheck(t, e, p, isHouse).Breaches[0]
		if b.Instance != part21.None {
			b.Span = cmp.Or(b.Span, p.Locate(b.Instance, b.Path...))
		}
		if got := p.Source(b.Span); got != want {
			t.Errorf("%s marks %s, want %s", finding, got, want)
		}
	}
}

func TestOneEngineServesManyFilesAtOnce(t *testing.T) {
	e := newEngine(t, engine.Options{Dirs: folder(t, "name.rego", unnamed)})
	p := ap242(t, strings.Replace(products, "'part'", "'requirement'", 1))
	results := make([][]string, 8)
	var group sync.WaitGroup
	for n := range results {
		group.Go(func() {
			outcome, _ := check(t, e, p, breach.All)
			results[n] = places(p, outcome)
		})
	}
	group.Wait()
	if distinct := slices.CompactFunc(results, slices.Equal); len(distinct) != 1 || len(distinct[0]) < 3 {
		t.Errorf("got %v", distinct)
	}
}

func TestOnlyTheDefaultTimeLimitGrowsWithTheFile(t *testing.T) {
	usual, given := newEngine(t, engine.Options{}), newEngine(t, engine.Options{Timeout: time.Second})
	got := []time.Duration{usual.Limit(100), usual.Limit(1_000_000), given.Limit(1_000_000)}
	if want := []time.Duration{time.Minute, 5 * time.Minute, time.Second}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
