package part21

import (
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/steplint/steplint/internal/loader/charset"
)

// A flaw is a kind of slip. In its message and help, {} stands for the text at fault.
type flaw struct {
	rule, key     string
	message, help string
	// habit marks a flaw that has one cause however often it occurs, such as a
	// setting of the exporter. All its places make one fault.
	habit bool
	// explain, if set, fits the fault to the text.
	explain func(*parser, *Fault)
	// repair, if set, mends the token that has the flaw.
	repair *repair
}

var (
	lowerCase = &flaw{rule: RuleLowerCase, habit: true, message: "{} must be in upper case", repair: upperCase}
	noPoint   = &flaw{rule: RuleMalformedReal, key: "point", habit: true, explain: explainReal, repair: completeReal}

	noLeadingDigit = &flaw{rule: RuleMalformedReal, key: "digit", habit: true, explain: explainReal, repair: completeReal}

	hugeNumber = &flaw{rule: RuleRange, key: "number", message: "{} does not fit in 64 bits"}
	hugeID     = &flaw{
		rule: RuleRange, key: "id", habit: true,
		message: "the id {} does not fit in 64 bits", help: "renumber the instances",
	}
	notANumber = &flaw{rule: RuleNotANumber, message: "{} is not a number: the writer printed a NaN or an infinity"}
	notAValue  = &flaw{rule: RuleInvalidValue, explain: guessValue}
	typedCount = &flaw{rule: RuleInvalidValue, message: "a typed value holds exactly one value, but {} does not"}
	badBinary  = &flaw{
		rule: RuleInvalidValue, message: "{} is not a binary value",
		help: "put text in single quotes; a binary is a digit from 0 to 3, then hexadecimal digits",
	}
	resourceInData = &flaw{rule: RuleResource, message: "the resource {} belongs in the REFERENCE section"}

	loneBackslash   = &flaw{rule: RuleBackslash, message: `a backslash in a string must be doubled: write \\`, repair: escapeBackslashes}
	badEscape       = &flaw{rule: RuleEscape, message: "the escape that starts {} is malformed", repair: escapeBackslashes}
	longString      = &flaw{rule: RuleLongString, habit: true, message: "the text that starts here takes more than the 32,769 bytes that a string may"}
	controlInString = &flaw{rule: RuleControl, habit: true, explain: explainControl, repair: escapeControls}
	rawUTF8         = &flaw{rule: RuleRawUTF8, habit: true, explain: explainUTF8, repair: escapeRaw}
	raw8Bit         = &flaw{rule: RuleRaw8Bit, habit: true, explain: explain8Bit, repair: escapeRaw}

	noHash         = &flaw{rule: RuleInstanceName, key: "hash", message: "the instance name {} has no #", help: "write #{}"}
	zeroID         = &flaw{rule: RuleInstanceName, key: "zero", message: "{} is not an instance name: ids start at 1"}
	noSemicolon    = &flaw{rule: RuleSemicolon, message: "a semicolon (;) is missing here; what follows is still read"}
	extraSemicolon = &flaw{rule: RuleUnexpected, habit: true, message: "this semicolon ends nothing", help: "remove it"}

	textAfterEnd = &flaw{rule: RuleTrailingText, key: "text", message: "text follows END-ISO-10303-21;"}
	dataAfterEnd = &flaw{rule: RuleDataAfterEnd, message: "more STEP data follows END-ISO-10303-21; and is not read"}
	oddSignature = &flaw{
		rule: RuleTrailingText, key: "signature",
		message: "the signature after END-ISO-10303-21; is not a standard SIGNATURE section",
		help:    "sign the file with a tool that writes edition 3's SIGNATURE section",
	}
)

func explainReal(p *parser, f *Fault) {
	number, lacks := p.quote(f.Span), "decimal point"
	if strings.Contains(number, ".") {
		lacks = "digit before its point"
	}
	f.Message = "the real {} has no " + lacks + ": write " + wellFormedReal(number)
}

var (
	timeStamp   = regexp.MustCompile(`^\d{4}-\d\d-\d\d`)
	enumeration = regexp.MustCompile(`^(?:\.[A-Za-z_][\w -]*\.?|[A-Z_]\w*\.|[TFU])$`)
	numberLike  = regexp.MustCompile(`^[-+.\d][-+.\dEeDd ]*$`)
)

// guessValue says what a value that is none was meant to be.
func guessValue(p *parser, f *Fault) {
	switch text := p.quote(f.Span); {
	case timeStamp.MatchString(text):
		f.Rule, f.Message, f.Help = RuleUnquoted, "the time stamp {} needs quotes", "write '{}'"
	case enumeration.MatchString(text):
		f.Message, f.Help = "{} is not an enumeration item", "write letters, digits and underscores between two dots, as in .T."
	case numberLike.MatchString(text):
		f.Message, f.Help = "{} is not a number", "write an integer such as 12, or a real such as 1.2E-3"
	case strings.ContainsAny(text[:1], "#@"):
		f.Message, f.Help = "{} is not an instance name", "write # and the id of an instance, or $ for none"
	case strings.ContainsAny(text[:1], "$*?"):
		f.Message, f.Help = "{} is not a value", "write $ for a value that is not set"
	case strings.HasPrefix(text, `"`) || strings.HasPrefix(text, "‘") || strings.HasPrefix(text, "“"):
		f.Rule, f.Message, f.Help = RuleUnquoted, "the text {} has the wrong quotes", "put it between straight single quotes"
	default:
		f.Rule, f.Message, f.Help = RuleUnquoted, "the text {} needs quotes", "write '{}'"
	}
}

func explainControl(p *parser, f *Fault) {
	b := p.text[f.Span.Start]
	f.Message, f.Help = fmt.Sprintf("a string holds the control character %U", b), "write "+escape(string(b))+", or remove it"
}

func explainUTF8(p *parser, f *Fault) {
	text := strings.TrimSuffix(p.quote(f.Span), "…")
	f.Message = `the text "{}" is raw UTF-8, which only edition 3 allows`
	f.Help = "write " + escape(text) + ", or declare implementation level '4;1' in FILE_DESCRIPTION"
	if strings.ContainsRune(text, utf8.RuneError) {
		f.Message = `the text "{}" is raw UTF-8, and has lost its letters: an editor has replaced them with U+FFFD`
		f.Help = "export the file again, or type the text anew"
	}
}

func explain8Bit(p *parser, f *Fault) {
	f.Help = "write " + escape(strings.TrimSuffix(p.quote(f.Span), "…"))
	switch e := &p.file.encoding; {
	case e.Legacy == charset.UTF8:
		f.Message, f.Help = `the text "{}" is raw 8-bit, and not UTF-8`, "name its code page with --encoding, or leave that out to have it detected"
	case e.Guessed:
		f.Message = `the text "{}" is raw 8-bit, most likely ` + e.Legacy.Title() + ": " + f.Help
		f.Help = "if the text reads wrongly here, name its code page with --encoding"
	default:
		f.Message = `the text "{}" is raw 8-bit ` + e.Legacy.Title()
	}
}
