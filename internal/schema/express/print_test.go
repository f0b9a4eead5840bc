package express_test

import (
	"fmt"
	"os"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/testing/testenv"
)

func read(t testing.TB, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func parse(t *testing.T, path, text string) *express.File {
	t.Helper()
	file, err := express.Parse(path, text)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

// Stored digests rest on the normal form. If this test must change, so must those in
// internal/evaluator, internal/checks/rules/plain.yaml and the policies' METADATA.
func TestANormalFormAndItsDigest(t *testing.T) {
	function := parse(t, "s.exp", `Schema Shop;
		Function Bolts (Bin, Tray : Set Of Generic : Part) : Integer; -- How many?
		  Local Found : Integer := 00; End_Local;
		  Repeat I := 1 To HiIndex(Bin);
		    If (('SHOP.' + 'Bolt') In TypeOf(Bin[I])) And (Not (Bin[I].Mass > (25.e-1))) Then
		      Found := (Found + (1)); (* One more. *)
		    End_If;
		  End_Repeat;
		  Return (Found);
		End_Function;
	End_Schema;`).Schemas[0].Algorithms[0]
	const want = "FUNCTION bolts(bin : SET OF GENERIC; tray : SET OF GENERIC) : INTEGER; " +
		"LOCAL found : INTEGER := 0; END_LOCAL; " +
		"REPEAT i := 1 TO hiindex(bin); " +
		"IF ('.BOLT' IN typeof(bin[i])) AND NOT (bin[i].mass > 2.5) THEN found := found + 1; END_IF; " +
		"END_REPEAT; RETURN (found); END_FUNCTION;"
	if diff := cmp.Diff(want, express.NormalForm(function)); diff != "" {
		t.Error(diff)
	}
	// sha256sum gives the same first digits for the text above.
	if got, want := express.Digest(function), "3223ada54ae0f7c7"; got != want {
		t.Errorf("the digest is %s, want %s", got, want)
	}
}

func TestNormalFormKeepsEachConstruct(t *testing.T) {
	text := read(t, "testdata/normal.exp")
	if diff := cmp.Diff(express.OneLine(text), express.NormalForm(parse(t, "normal.exp", text).Schemas[0])); diff != "" {
		t.Error(diff)
	}
}

func TestNormalFormsOfExpressions(t *testing.T) {
	for text, want := range map[string]string{
		"((a * b)) + (c)":            "a * b + c",
		"(a + b) * c":                "(a + b) * c",
		"(a - b) - (c - d)":          "a - b - (c - d)",
		"a = b = c":                  "(a = b) = c",
		"a ** b ** -c":               "(a ** b) ** -c",
		"- - a":                      "-(-a)",
		"(-a).b + (1).c + (f(d)).e":  "(-a).b + (1).c + f(d).e",
		"{(a < b) < (c + 1) <= d}":   "{(a < b) < c + 1 <= d}",
		"007 + 1. + 2E3 + 0.50":      "7 + 1.0 + 2000.0 + 0.5",
		"a * ('b' + ('c' + 'd'))":    "a * 'bcd'",
		"a + 'b' + 'c'":              "a + 'b' + 'c'",
		`"00000041" + 'é'`:           `"00000041000000E9"`,
		`"00000041" + ''''`:          "'A'''",
		"['Shop.' + 'Bin.parts']":    "['.BIN.PARTS']",
		"['Shop.', 'Bin', 'no. 1.']": "['.', 'Bin', 'no. 1.']",
	} {
		if _, x := expression(t, text); express.NormalForm(x) != want {
			t.Errorf("%s: got %s, want %s", text, express.NormalForm(x), want)
		}
	}
}

// parseBack fails unless each schema's normal form is EXPRESS with the same normal form.
func parseBack(file *express.File) error {
	for _, schema := range file.Schemas {
		form := express.NormalForm(schema)
		again, err := express.Parse(file.Path, form)
		if err != nil {
			return err
		}
		if diff := cmp.Diff(form, express.NormalForm(again.Schemas[0])); diff != "" {
			return fmt.Errorf("the normal form of %s changes: %s", file.Path, diff)
		}
	}
	return nil
}

func TestNormalFormOfTheTestSchemaParsesBack(t *testing.T) {
	if err := parseBack(parse(t, "workshop.exp", read(t, "../dictionary/testdata/workshop.exp"))); err != nil {
		t.Error(err)
	}
}

func TestNormalFormOfEachLongFormParsesBack(t *testing.T) {
	for _, row := range testenv.Table(t, "schemas", "COUNTS.tsv") {
		path := testenv.Path(t, "schemas", "long", row["file"]+".exp")
		if err := parseBack(parse(t, path, read(t, path))); err != nil {
			t.Error(err)
		}
	}
}
