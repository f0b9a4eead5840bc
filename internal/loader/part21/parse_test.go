package part21_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/internal/loader/limit"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/testing/fixture"
)

func same[T any](t *testing.T, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestLegalInstances(t *testing.T) {
	for data, want := range map[string]string{
		`#1=A($,*,-3,+4,1.5E+2,0.,'a',.T.,"1F",#1);`:       "#1=a($,*,-3,4,150r,0r,«a»,.t.,%111,#1)",
		`#1=A((),((1),(2,3)),B(C((1.))));`:                 "#1=a((),((1),(2,3)),b(c((1r))))",
		`#1=(A()B(1)C(#2,#3));#2=!MINE();`:                 "#1=a()b(1)c(#2,dangling #3) #2=!mine()",
		`#1/*a*/=/*'*/A/*;*/(/*#7=B();*/1/**/,2)/***/;`:    "#1=a(1,2)",
		`#1=A(';#7=B(/*');`:                                "#1=a(«;#7=B(/*»)",
		"#1\n2=CUR\r\nVE(1.\r5E\n1,.T\n.,'a'\n'b',#1\n2);": "#12=curve(15r,.t.,«a'b»,#12)",
		`#007=A(#7);`: "#7=a(#7)",
		`#1=A(#18446744073709551615);#18446744073709551615=B(#1);`: "#1=a(#18446744073709551615) #18446744073709551615=b(#1)",
		`#1=&SCOPE #2=B(); ENDSCOPE /#2/ A(#2);`:                   "#2=b() #1=a(#2)",
	} {
		t.Run(data, func(t *testing.T) {
			f := parseData(t, data)
			same(t, strings.Join(instances(f), " "), want)
			same(t, faults(f), nil)
		})
	}
}

func TestStrings(t *testing.T) {
	for _, c := range []struct{ written, text, rule string }{
		{`it''s`, "it's", ""},
		{`a\\b`, `a\b`, ""},
		{`\S\'`, "§", ""},
		{`\\X2\\0041`, `\X2\0041`, ""},
		{`\X\E4`, "ä", ""},
		{`\X2\041AD83DDE00\X0\`, "К😀", ""},
		{`\X4\0001F600\X0\`, "😀", ""},
		{`\PE\\S\:\PA\\S\:`, "Кº", ""},
		{"\\X2\\04\n1A\\X\n0\\", "К", ""},
		{`C:\parts\new`, `C:\parts\new`, part21.RuleBackslash},
		{`C:\`, `C:\`, part21.RuleBackslash},
		{`\X2\04\X0\ \X\E4`, `\X2\04\X0\ ä`, part21.RuleEscape},
		{`\X\e4`, "ä", part21.RuleEscape},
		{`\X2\D83D\X0\`, "\uFFFD", part21.RuleEscape},
		{"a\tb", "a\tb", part21.RuleControl},
		{"ä", "ä", part21.RuleRawUTF8},
	} {
		t.Run(c.written, func(t *testing.T) {
			f := parseData(t, "#1=A('"+c.written+"',2);")
			same(t, instances(f), []string{"#1=a(«" + c.text + "»,2)"})
			var rule string
			for _, fault := range f.Faults {
				rule += fault.Rule
			}
			same(t, rule, c.rule)
		})
	}
}

func TestRealsAreRoundedAsStrconvDoes(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var written []string
	for range 5000 {
		x := random.NormFloat64() * math.Pow10(random.IntN(60)-30)
		written = append(written, strconv.FormatFloat(x, "Ef"[random.IntN(2)], 1+random.IntN(20), 64))
		padded := strconv.FormatFloat(1000*random.NormFloat64(), 'f', 1+random.IntN(15), 64) + strings.Repeat("0", random.IntN(20))
		written = append(written, padded)
	}
	f := parseData(t, "#1=A("+strings.Join(written, ",")+");")
	for i, text := range written {
		if want, _ := strconv.ParseFloat(text, 64); f.Float(f.Parameters(0)[i]) != want {
			t.Errorf("%s is read as %v", text, f.Float(f.Parameters(0)[i]))
		}
	}
}

func TestSparseIDsAreFound(t *testing.T) {
	var data strings.Builder
	for i := range uint64(500) {
		fmt.Fprintf(&data, "#%d=A();", i<<32+1)
	}
	f := parseData(t, data.String())
	for i := range uint64(500) {
		same(t, f.Lookup(i<<32+1), part21.Instance(i))
		same(t, f.Lookup(i<<32+2), part21.None)
	}
}

func TestSeveralDataSections(t *testing.T) {
	f := fixture.Parse(t, strings.Replace(fixture.Exchange("A','B", "#1=X(#2);ENDSEC;DATA('two',('B'));#2=Y();"), "DATA;", "DATA('one',('A'));", 1))
	same(t, f.Schemas(), []string{"A", "B"})
	same(t, f.Sections, []part21.Section{{Name: "one", Schema: "A", End: 1}, {Name: "two", Schema: "B", First: 1, End: 2}})
	same(t, instances(f), []string{"#1=x(#2)", "#2=y()"})
	same(t, faults(f), nil)
}

const edition3 = `ISO-10303-21;
HEADER;
FILE_DESCRIPTION((''),'4;3');
ENDSEC;
ANCHOR;
<origin>=#1{kind:'point'};
<lost>=#9;
ENDSEC;
REFERENCE;
#10=<bolt.stp#head>;
#11=<#origin>;
@12=<sizes.stp#m8>;
ENDSEC;
DATA;
#1=A('ä',#10,#11,@12,#INCH,@PI,@13);
ENDSEC;
END-ISO-10303-21;
SIGNATURE
ENDSECabc=
ENDSEC;
`

func TestEdition3(t *testing.T) {
	f := fixture.Parse(t, edition3)
	same(t, instances(f), []string{"#1=a(«ä»,external #10,#1,external @12,external #INCH,external @PI,dangling @13)"})
	same(t, faults(f), []string{"7:1 dangling-anchor: the anchor <lost> names #9, which is not in the file"})
	same(t, f.Resources, []string{"bolt.stp#head", "#origin", "sizes.stp#m8"})
	same(t, []int{f.Externals, f.Unverified}, []int{4, 1})
}

func TestNestingPastTheLimitIsRefused(t *testing.T) {
	nested := func(depth int) []byte {
		return []byte(fixture.Exchange("S", "#1=A"+strings.Repeat("(", depth)+strings.Repeat(")", depth)+";"))
	}
	_, err := part21.Parse(t.Context(), nested(3_000_000), part21.Options{})
	same(t, fmt.Sprint(err), "line 8, column 105: lists are nested more than 100 deep; if the file is sound, raise --max-nesting")
	_, err = part21.Parse(t.Context(), nested(20_000), part21.Options{Limits: limit.Limits{Nesting: 1e9}})
	same(t, fmt.Sprint(err), "line 8, column 10005: lists are nested more than 10000 deep")
	if _, err := part21.Parse(t.Context(), nested(500), part21.Options{Limits: limit.Limits{Nesting: 500}}); err != nil {
		t.Error(err)
	}
}

func TestTooManySchemasAreRefused(t *testing.T) {
	var data strings.Builder
	for i := range 33 {
		fmt.Fprintf(&data, "ENDSEC;DATA('a',('SAME'));ENDSEC;DATA('b',('S%d'));\n", i)
	}
	_, err := part21.Parse(t.Context(), []byte(fixture.Exchange("S", data.String())), part21.Options{})
	if refusal, ok := errors.AsType[*limit.Error](err); !ok || !strings.Contains(refusal.Error(), "line 39, column 52: the DATA sections name more than 32") {
		t.Errorf("got %v", err)
	}
}

func TestFaultsPastTheLimitAreCounted(t *testing.T) {
	text := fixture.Exchange("S", "#1=A(,);#2=A(,);#3=A(,);#4=A();")
	f, err := part21.Parse(t.Context(), []byte(text), part21.Options{Limits: limit.Limits{SyntaxFindings: 1}})
	if err != nil {
		t.Fatal(err)
	}
	same(t, faults(f), []string{"8:6 missing-value #1: a value is missing here, or there is a comma too many (and 2 more, past --max-syntax-findings)"})
	same(t, f.Len(), 4)
}

func TestProgressRisesToTheEndAndCanCancel(t *testing.T) {
	text := []byte(fixture.Exchange("S", points(100_000)))
	var shares []float64
	options := part21.Options{Progress: func(done, total int64) { shares = append(shares, float64(done)/float64(total)) }}
	if _, err := part21.Parse(t.Context(), text, options); err != nil {
		t.Fatal(err)
	}
	if len(shares) < 4 || !slices.IsSorted(shares) || shares[len(shares)-1] != 1 {
		t.Errorf("progress: %v", shares)
	}
	ctx, cancel := context.WithCancel(t.Context())
	options.Progress = func(_, _ int64) { cancel() }
	if _, err := part21.Parse(ctx, text, options); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled parse gives %v", err)
	}
}

func points(n int) string {
	var data strings.Builder
	for i := range n {
		fmt.Fprintf(&data, "#%d=CARTESIAN_POINT('',(%d.25,-0.467198252312,1.E-06));\n", i+1, i)
	}
	return data.String()
}
