package part21

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/dustin/go-humanize"

	"github.com/steplint/steplint/internal/loader/limit"
	"github.com/steplint/steplint/internal/text/phrase"
)

// The rules that a Fault may name.
const (
	RuleArchive        = "syntax/damaged-archive"
	RuleArchiveRoot    = "syntax/archive-root"
	RuleBackslash      = "syntax/lone-backslash"
	RuleByteOrderMark  = "syntax/byte-order-mark"
	RuleComment        = "syntax/unterminated-comment"
	RuleConflict       = "syntax/merge-conflict"
	RuleControl        = "syntax/control-character"
	RuleDanglingAnchor = "syntax/dangling-anchor"
	RuleDataAfterEnd   = "syntax/data-after-end"
	RuleDuplicateID    = "syntax/duplicate-id"
	RuleEmpty          = "syntax/empty-file"
	RuleEscape         = "syntax/invalid-escape"
	RuleInstanceName   = "syntax/instance-name"
	RuleInvalidValue   = "syntax/invalid-value"
	RuleLeadingText    = "syntax/leading-text"
	RuleLongString     = "syntax/long-string"
	RuleLowerCase      = "syntax/lower-case"
	RuleMalformedReal  = "syntax/malformed-real"
	RuleMissingValue   = "syntax/missing-value"
	RuleNotANumber     = "syntax/not-a-number"
	RuleNotSTEP        = "syntax/not-step"
	RuleParenthesis    = "syntax/unbalanced-parenthesis"
	RuleQuote          = "syntax/missing-quote"
	RuleRange          = "syntax/out-of-range"
	RuleRaw8Bit        = "syntax/raw-8-bit-text"
	RuleRawUTF8        = "syntax/raw-utf-8"
	RuleResource       = "syntax/misplaced-resource"
	RuleSection        = "syntax/section"
	RuleSemicolon      = "syntax/missing-semicolon"
	RuleStray          = "syntax/stray-character"
	RuleTrailingText   = "syntax/trailing-text"
	RuleTruncated      = "syntax/truncated"
	RuleUnexpected     = "syntax/unexpected-token"
	RuleUnquoted       = "syntax/unquoted-string"
	RuleUTF16          = "syntax/utf-16"
)

// Fault is a breach of Part 21's syntax.
type Fault struct {
	// Rule is the rule id, such as "syntax/missing-semicolon".
	Rule     string
	Message  string
	Instance Instance
	Span     Span
	// Label stands beside the marked text.
	Label string
	// Help is empty where that of the rule will do.
	Help    string
	Related []Related
	// Key tells apart the faults of one rule. It holds no id or line number.
	Key string

	// repair, unless it is nil, may mend each of places, or else Span.
	repair *repair
	places []Span
}

// Related is a further place that explains a fault.
type Related struct {
	Instance Instance
	Span     Span
	Message  string
}

// A slip is a flaw in a statement that can be read all the same. It becomes a
// fault only once the statement has been: a lost quote makes nonsense of what follows.
type slip struct {
	flaw *flaw
	// span is the text at fault, and token the whole token that holds it.
	span, token Span
}

// A tally counts the faults of one rule, or the places of one habit.
type tally struct {
	count int64
	// fault is the index of the last one that was kept.
	fault int
}

// A tallyKey has either a rule or a habit.
type tallyKey struct {
	rule  string
	habit *flaw
}

// placesShown is how many further places of a habit its fault points at.
const placesShown = 3

func (p *parser) slip(f *flaw, span Span) {
	p.slips = append(p.slips, slip{f, span, span})
}

// slipInString notes a slip in the string that has just been read.
func (p *parser) slipInString(f *flaw, span Span) {
	p.slips = append(p.slips, slip{f, span, p.lastString})
}

// invalid notes a slip that costs a value, and returns what stands for that value.
func (p *parser) invalid(f *flaw, span Span) Value {
	p.slip(f, span)
	p.file.hasIllegible = true
	return Value(Invalid)
}

// commit turns the slips of a statement into faults.
func (p *parser) commit() {
	for _, s := range p.slips {
		switch {
		case s.flaw == rawUTF8 && p.edition3():
		case s.flaw.habit:
			p.commitHabit(s)
		case p.admit(s.flaw.rule):
			p.file.Faults = append(p.file.Faults, p.describe(s))
		}
	}
	p.slips = p.slips[:0]
}

func (p *parser) commitHabit(s slip) {
	faults := &p.file.Faults
	t := p.tally(tallyKey{habit: s.flaw})
	if t.count == 1 {
		t.fault, *faults = len(*faults), append(*faults, p.describe(s))
		return
	}
	first := &(*faults)[t.fault]
	if first.repair != nil {
		first.places = append(first.places, s.token)
	}
	if t.count <= 1+placesShown {
		first.Related = append(first.Related, Related{Instance: p.current, Span: s.span, Message: "also here"})
	}
}

func (p *parser) describe(s slip) Fault {
	fault := Fault{Rule: s.flaw.rule, Message: s.flaw.message, Help: s.flaw.help, Key: s.flaw.key, Instance: p.current, Span: s.span}
	if s.flaw.repair != nil {
		fault.repair, fault.places = s.flaw.repair, []Span{s.token}
	}
	if s.flaw.explain != nil {
		s.flaw.explain(p, &fault)
	}
	text := p.quote(s.span)
	fault.Message = strings.Replace(fault.Message, "{}", text, 1)
	fault.Help = strings.Replace(fault.Help, "{}", text, 1)
	return fault
}

// tally counts one more under a key.
func (p *parser) tally(key tallyKey) *tally {
	t := p.tallies[key]
	if t == nil {
		t = &tally{}
		p.tallies[key] = t
	}
	t.count++
	return t
}

// admit counts a fault of a rule, and reports whether to append it to the faults.
func (p *parser) admit(rule string) bool {
	t := p.tally(tallyKey{rule: rule})
	if t.count > max(p.limits.SyntaxFindings, 1) {
		return false
	}
	t.fault = len(p.file.Faults)
	return true
}

func (p *parser) report(fault Fault) {
	if p.admit(fault.Rule) {
		p.file.Faults = append(p.file.Faults, fault)
	}
}

// sumUp says how many faults were not kept, and puts the others in order.
func (p *parser) sumUp() {
	faults := p.file.Faults
	for key, t := range p.tallies {
		if left := t.count - max(p.limits.SyntaxFindings, 1); key.habit == nil && left > 0 {
			faults[t.fault].Message += fmt.Sprintf(" (and %s more, past --%s)", humanize.Comma(left), limit.SyntaxFindingsFlag)
		} else if key.habit != nil && t.count > 1 {
			faults[t.fault].Message += fmt.Sprintf(" (and in %s)", phrase.Count(int(t.count-1), "more place"))
		}
	}
	sortBySpan(faults, func(f Fault) Span { return f.Span })
}

func sortBySpan[T any](items []T, span func(T) Span) {
	slices.SortStableFunc(items, func(a, b T) int { return cmp.Compare(span(a).Start, span(b).Start) })
}

// quoteLength is the most bytes of the file's text that a message quotes.
const quoteLength = 60

// quote returns the text of a span for a message.
func (p *parser) quote(span Span) string {
	text := p.file.text[span.Start:span.End]
	if len(text) > quoteLength {
		return strings.ToValidUTF8(unwrap(text[:quoteLength]), "") + "…"
	}
	return unwrap(text)
}
