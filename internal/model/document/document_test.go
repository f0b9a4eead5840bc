package document_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/rego"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model/document"
	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/testing/testenv"
)

const schema = `SCHEMA shop;
TYPE length = REAL; END_TYPE;
TYPE flag = BOOLEAN; END_TYPE;
TYPE finish = ENUMERATION OF (t, matt); END_TYPE;
TYPE amount = SELECT (length, flag, item); END_TYPE;
ENTITY item; name : STRING; END_ENTITY;
ENTITY tag; name : STRING; END_ENTITY;
ENTITY label SUBTYPE OF (item, tag); END_ENTITY;
ENTITY box SUBTYPE OF (item); side : length;
DERIVE volume : REAL := side ** 3; edge : amount := side; lid : item := item('lid'); sides : LIST OF REAL := [side : 2];
INVERSE holders : SET OF sample FOR subject;
END_ENTITY;
ENTITY unit_box SUBTYPE OF (box); DERIVE SELF\box.side : length := 1.0; END_ENTITY;
ENTITY looped; DERIVE again : INTEGER := again + 1; END_ENTITY;
ENTITY sample; subject : OPTIONAL item; END_ENTITY;
ENTITY values; n : INTEGER; x : LIST OF REAL; sure : LIST OF LOGICAL; f : finish; a : LIST OF amount; bits : BINARY; END_ENTITY;
END_SCHEMA;`

func TestDocuments(t *testing.T) {
	for data, want := range map[string]string{
		`#1=ITEM('\X2\00E9\X0\ "a"\X\1B');`: `"type":"item","types":["item"],"attributes":{"name":"é \"a\"\u001b"}`,
		`#1=SAMPLE($);`:                     `"attributes":{"subject":null}`,
		`#1=SAMPLE(#2); #2=ITEM('');`:       `"attributes":{"subject":{"ref":"#2"}}`,
		`#1=SAMPLE(#9);`:                    `"attributes":{"subject":{"ref":"#9","dangling":true}}`,
		`#1=SAMPLE(*);`:                     `"attributes":{"subject":{"omitted":true}}`,
		`#1=VALUES(-3,(1.,2.5E-9),(.T.,.U.),.T.,(LENGTH(2.),FLAG(.F.)),"0A");`: `"attributes":{"n":-3,"x":[1,2.5e-09],` +
			`"sure":[true,{"logical":"unknown"}],"f":{"enum":"t"},` +
			`"a":[{"type":"length","value":2},{"type":"flag","value":false}],"bits":{"binary":"1010"}}`,

		`#1=BOX('b',2.);`: `"types":["box","item"],"attributes":{"name":"b","side":2,"volume":8,"edge":{"type":"length","value":2},` +
			`"lid":{"type":"item","types":["item"],"attributes":{"name":"lid"}},"sides":[2,2]}`,
		`#1=UNIT_BOX('b',*);`: `"attributes":{"name":"b","side":1,"volume":1,`,
		`#1=LOOPED();`:        `"attributes":{}`,

		`#1=LABEL('i','t');`:               `"attributes":{"name":"i","item.name":"i","tag.name":"t"}`,
		`#1=(ITEM('i') LABEL() TAG('t'));`: `"type":"label","types":["item","label","tag"],"attributes":{"name":"i","item.name":"i","tag.name":"t"}`,
		`#1=(ITEM('i') SAMPLE($));`:        `"type":"item+sample"`,

		`#1=CRATE('c',(1,2));`:     `"type":"crate","types":["crate"],"attributes":{},"parameters":{"crate":["c",[1,2]]}`,
		`#1=(CRATE(1) ITEM('i'));`: `"attributes":{"name":"i"},"parameters":{"crate":[1]}`,
		`#1=ITEM('too','many');`:   `"attributes":{},"parameters":{"item":["too","many"]}`,
	} {
		p := fixture.Population(t, fixture.Schema(t, schema), data)
		text := string(document.JSON(p, 0))
		if !strings.HasPrefix(text, `{"id":"#1",`) || !strings.Contains(text, want) {
			t.Errorf("%s\ngot  %s\nwant %s", data, text, want)
		}
		checkSameAsTerms(t, p)
	}
}

// checkSameAsTerms fails unless policies see what the dump prints.
func checkSameAsTerms(t *testing.T, p *population.Population) {
	t.Helper()
	store := document.NewStore(p, nil)
	dumped := dump(t, p, true)
	lines := bytes.Split(bytes.TrimSpace(dumped), []byte("\n"))[1:]
	if len(lines) != p.Len() {
		t.Fatalf("%d lines for %d instances", len(lines), p.Len())
	}
	for i, line := range lines {
		value, err := ast.ValueFromReader(bytes.NewReader(line))
		if term := store.Document(part21.Instance(i)); err != nil || value.Compare(term.Value) != 0 {
			t.Fatalf("%v\nJSON %s\nterm %s", err, line, term)
		}
	}
}

func dump(t *testing.T, p *population.Population, lines bool) []byte {
	t.Helper()
	var out bytes.Buffer
	if err := document.Dump(t.Context(), &out, "shop.stp", []document.Part{{Population: p}}, lines); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func TestARealExport(t *testing.T) {
	file := fixture.File(t, testenv.Path(t, "corpus", "ap214-datakit-as1.stp"))
	checkSameAsTerms(t, fixture.Bind(file, fixture.Published(t, "ap214e3")))
}

// Nothing of steplint's is registered with this OPA.
func TestPlainOPAQueriesTheDump(t *testing.T) {
	p := fixture.Population(t, fixture.Schema(t, schema), `#1=BOX('big',3.); #2=BOX('small',1.); #3=SAMPLE(#1); #4=SAMPLE(#2);`)
	var input any
	if err := json.Unmarshal(dump(t, p, false), &input); err != nil {
		t.Fatal(err)
	}
	results, err := rego.New(rego.Input(input), rego.Query(`[input.version, input.header.file_name.name, [box.attributes.name |
		some sample in input.instances
		"sample" in sample.types
		box := input.instances[sample.attributes.subject.ref]
		box.attributes.volume > 10
	]]`)).Eval(t.Context())
	if err != nil || len(results) != 1 {
		t.Fatal(results, err)
	}
	if got := fmt.Sprint(results[0].Expressions[0].Value); got != "[1 test [big]]" {
		t.Errorf("got %s", got)
	}
}

func TestADumpIsJSONWhateverTheFileHolds(t *testing.T) {
	for data, loss := range map[string]string{
		``:                               "",
		`#1=ITEM('a'); #1=ITEM('b');`:    "#1 is defined twice",
		`#1=ITEM('a' 'b')); #2=BOX('');`: "#1 could not be read",
		`#1=BOX('b',1.E999);`:            "",
	} {
		p := fixture.Population(t, fixture.Schema(t, schema), data)
		if text := dump(t, p, false); !json.Valid(text) || bytes.Count(text, []byte(`"#1":`)) > 1 {
			t.Errorf("%s gives %s", data, text)
		}
		if got := document.Loss(p.File); got != loss {
			t.Errorf("%s: got the loss %q, want %q", data, got, loss)
		}
	}
}

func TestADocumentInSteadyUseStaysCached(t *testing.T) {
	var data strings.Builder
	for n := range 20_000 {
		fmt.Fprintf(&data, "#%d=ITEM('');", n+1)
	}
	p := fixture.Population(t, fixture.Schema(t, schema), data.String())
	store := document.NewStore(p, nil)
	hot, cold := store.Document(0), store.Document(1)
	for i := part21.Instance(2); int(i) < p.Len(); i++ {
		if store.Document(i); store.Document(0) != hot {
			t.Fatalf("made again after %d others", i)
		}
	}
	if store.Document(1) == cold {
		t.Error("the cache keeps every document")
	}
}
