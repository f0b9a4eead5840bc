package source_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/testing/testenv"
)

// A form is one thing that may happen to a file, and the one fault that it adds, if any.
type form struct {
	name, rule string
	// inPlace says that each instance keeps its line and column.
	inPlace bool
	save    func(text string, random *rand.Rand) string
}

func always(save func(string) string) func(string, *rand.Rand) string {
	return func(text string, _ *rand.Rand) string { return save(text) }
}

func endLines(text, lineEnd string) string {
	return strings.NewReplacer("\r\n", lineEnd, "\r", lineEnd, "\n", lineEnd).Replace(text)
}

func wrap(text string, random *rand.Rand) string {
	var wrapped []byte
	for line := range slices.Chunk([]byte(endLines(text, "")), 1+random.IntN(90)) {
		wrapped = append(append(wrapped, line...), "\r\n"...)
	}
	return string(wrapped)
}

func encode(e encoding.Encoding, text string) string {
	encoded, err := e.NewEncoder().String(text)
	if err != nil {
		panic(err)
	}
	return encoded
}

// cutAtInstance cuts a text before one of its instances.
func cutAtInstance(text string, random *rand.Rand) (before, after string) {
	starts := regexp.MustCompile(`;\s*\n#\d+ ?=`).FindAllStringIndex(text, -1)
	at := starts[random.IntN(len(starts))][0] + 1
	return text[:at], text[at:]
}

var (
	stringOrWord = regexp.MustCompile(`(?s)/\*.*?\*/|'[^']*'|[A-Z_]+`)
	littleEndian = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
)

func lowerKeywords(text string) string {
	return stringOrWord.ReplaceAllStringFunc(text, func(token string) string {
		if token[0] == '\'' {
			return token
		}
		return strings.ToLower(token)
	})
}

var forms = []form{
	{"LF", "", true, always(func(text string) string { return endLines(text, "\n") })},
	{"CRLF", "", true, always(func(text string) string { return endLines(text, "\r\n") })},
	{"CR", "", true, always(func(text string) string { return endLines(text, "\r") })},
	{"one line", "", false, always(func(text string) string { return endLines(text, "") })},
	{"wrapped", "", false, wrap},
	{"leading blank lines", "", false, always(func(text string) string { return "\n \r\n\n" + text })},
	{"gzip", "", true, always(gzipped)},
	{"zip", "", true, always(func(text string) string { return zipped("a b.stp", text) })},
	{"signed", "", true, always(func(text string) string { return text + "\nSIGNATURE\nMIIB/w==\nENDSEC;\n" })},
	{"lower case", part21.RuleLowerCase, true, always(lowerKeywords)},
	{"trailing NULs", part21.RuleTrailingText, true, always(func(text string) string { return text + "\x00\x00\x00" })},
	{"Ctrl-Z", part21.RuleTrailingText, true, always(func(text string) string { return text + "\x1A" })},
	{"mail", part21.RuleLeadingText, false, always(func(text string) string { return "Subject: the part\n\n" + text })},
	{"byte-order mark", part21.RuleByteOrderMark, true, always(func(text string) string { return "\uFEFF" + text })},
	{"mark in mid-file", part21.RuleByteOrderMark, true, func(text string, random *rand.Rand) string {
		before, after := cutAtInstance(text, random)
		return before + "\uFEFF" + after
	}},
	{"UTF-16", part21.RuleUTF16, true, always(func(text string) string { return encode(littleEndian, text) })},
	{"big-endian UTF-16", part21.RuleUTF16, true, always(func(text string) string {
		return encode(unicode.UTF16(unicode.BigEndian, unicode.UseBOM), text)
	})},
	{"UTF-16 from mid-file", part21.RuleUTF16, true, func(text string, random *rand.Rand) string {
		before, after := cutAtInstance(text, random)
		return before + encode(littleEndian, after)
	}},
}

// content writes out the values of a file, and the rules that it breaks.
func content(f *part21.File) (values, rules []string) {
	for _, record := range f.Header {
		values = append(values, record.Name+spell(f, record.Values))
	}
	for i := range part21.Instance(f.Len()) {
		values = append(values, fmt.Sprint(f.ID(i), f.Signatures[f.Signature(i)], spell(f, f.Parameters(i))))
	}
	for _, fault := range f.Faults {
		rules = append(rules, fault.Rule)
	}
	slices.Sort(rules)
	return values, rules
}

func spell(f *part21.File, values []part21.Value) string {
	var text strings.Builder
	for _, v := range values {
		switch v.Kind() {
		case part21.List:
			text.WriteString(spell(f, f.List(v)))
		case part21.Typed:
			name, inner := f.Typed(v)
			text.WriteString(name + spell(f, []part21.Value{inner}))
		case part21.Enumeration:
			text.WriteString(f.Enumeration(v))
		default:
			fmt.Fprint(&text, v.Kind(), f.Float(v), f.Text(v), f.Bits(v), f.Target(v))
		}
		text.WriteByte(',')
	}
	return "(" + text.String() + ")"
}

// expectSame holds a file that was saved again against its original.
func expectSame(t *testing.T, original *part21.File, saved string, as form) {
	t.Helper()
	copied := read(t, saved)
	wantValues, wantRules := content(original)
	if as.rule != "" {
		wantRules = slices.Sorted(slices.Values(append(wantRules, as.rule)))
	}
	values, rules := content(copied)
	if !slices.Equal(values, wantValues) || !slices.Equal(rules, wantRules) {
		t.Fatalf("%s (-want +got):\n%.2000s", as.name, cmp.Diff(wantRules, rules)+cmp.Diff(wantValues, values))
	}
	for i := part21.Instance(0); as.inPlace && int(i) < copied.Len(); i += 7 {
		if want, got := original.Region(original.Locate(i, 1)), copied.Region(copied.Locate(i, 1)); got != want {
			t.Fatalf("%s: #%d has moved from %v to %v", as.name, copied.ID(i), want, got)
		}
	}
}

func resaveInEachForm(t *testing.T, text string, random *rand.Rand) {
	t.Helper()
	original := read(t, text)
	for _, as := range forms {
		expectSame(t, original, as.save(text, random), as)
	}
}

func wedge(t *testing.T) string {
	t.Helper()
	text, err := os.ReadFile("../part21/testdata/wedge.stp")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestAFileReadsTheSameInEachForm(t *testing.T) {
	flawed := strings.NewReplacer("'wedge'", `'it''s \X2\041A\X0\ \S\d C:\x'`, "1.E-06", "1E-06", "(#3)", "(#3,)").Replace(wedge(t))
	for seed := range uint64(10) {
		resaveInEachForm(t, wedge(t), rand.New(rand.NewPCG(seed, 0)))
		resaveInEachForm(t, flawed, rand.New(rand.NewPCG(seed, 1)))
	}
}

func TestRealFilesReadTheSameInEachForm(t *testing.T) {
	for seed, name := range []string{
		"ap203-acis-case-study.step", "ap203-creo-oscillator.stp", "ap210-ecco-two-resistor.p21", "ap210arm-handwritten-wheatstone.210",
		"ap214-catiav5-sg1.stp", "ap214-cocreate-io1.stp", "ap214-fusion360-cone.step", "ap214-nx8-cube.stp", "ap214-freecad-utf8.step",
		"ap233-lksoft-two-schemas.step", "ap242-nx2027-plate-draft-oid.stp",
	} {
		t.Run(name, func(t *testing.T) {
			resaveInEachForm(t, string(testenv.Read(t, "corpus", name)), rand.New(rand.NewPCG(uint64(seed), 2)))
		})
	}
}

func TestRawTextReadsLikeItsEscapes(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	for _, c := range []struct {
		encoding   encoding.Encoding
		rule, name string
	}{
		{unicode.UTF8, part21.RuleRawUTF8, "Клин 楔 ø"},
		{charmap.Windows1251, part21.RuleRaw8Bit, "Клин опорный"},
		{charmap.ISO8859_1, part21.RuleRaw8Bit, "Stützkeil 30°"},
		// The second byte of 運, ソ and 表 is a backslash.
		{simplifiedchinese.GBK, part21.RuleRaw8Bit, "支撑楔块 運"},
		{japanese.ShiftJIS, part21.RuleRaw8Bit, "ソケットの表"},
	} {
		var escaped strings.Builder
		for _, char := range c.name {
			fmt.Fprintf(&escaped, `\X2\%04X\X0\`, char)
		}
		original := read(t, strings.Replace(wedge(t), "'wedge'", "'"+escaped.String()+"'", 1))
		raw := strings.Replace(wedge(t), "'wedge'", "'"+encode(c.encoding, c.name)+"'", 1)
		expectSame(t, original, raw, form{name: c.name, rule: c.rule})
		for range 40 {
			expectSame(t, original, wrap(raw, random), form{name: c.name + ", wrapped", rule: c.rule})
		}
	}
}
