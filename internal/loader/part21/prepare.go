package part21

import (
	"bytes"
	"fmt"
	"regexp"
	"unicode/utf8"

	"github.com/steplint/steplint/internal/loader/charset"
)

// headSize is how much of a file decides whether it is an exchange structure.
const headSize = 64 << 10

// padding is what copying in blocks, and DOS, leave at the end of a file.
const padding = "\x00\x1A"

// prepare undoes what happened to the file as a whole after it was written. It
// reports whether there is an exchange structure to read.
func (p *parser) prepare(content []byte, encoding charset.Encoding, pieceSize int) bool {
	head := content[:min(len(content), headSize)]
	p.setText(charset.Decode(head, encoding))
	fault, foreign := p.identify(head, len(head) == len(content))
	if !foreign && len(head) < len(content) {
		p.setText(charset.Decode(content, encoding))
	}
	p.census = takeCensus(p.text, pieceSize)
	if conflict, found := p.mergeConflict(); found {
		fault, foreign = conflict, true
	}
	if foreign {
		fault.Instance = None
		p.file.Unreadable, p.file.Faults = true, []Fault{fault}
		return false
	}
	p.reportEncoding()
	p.skipLeadingText()
	return true
}

func (p *parser) setText(decoded charset.Decoded) {
	p.file.encoding, p.file.text = decoded, decoded.Text
	p.cursor = cursor{text: bytes.TrimRight(decoded.Text, padding+" \t\r\n")}
}

func (p *parser) reportEncoding() {
	switch e := &p.file.encoding; {
	case e.Wide != "" && e.WideFrom > 0:
		at := min(e.WideFrom, len(p.text))
		p.report(Fault{Rule: RuleUTF16, Instance: None, Span: p.tokenAt(at), Message: "from here on, the file is saved as " + e.Wide, repair: storePlainly})
	case e.Wide != "":
		p.report(Fault{
			Rule: RuleUTF16, Instance: None, Span: p.firstLine(), repair: storePlainly,
			Message: "the file is saved as " + e.Wide + ", which OpenCASCADE refuses; the rest is checked",
		})
	case e.Marked:
		p.report(Fault{
			Rule: RuleByteOrderMark, Instance: None, Span: p.firstLine(), Key: "start", repair: storePlainly,
			Message: "the file starts with a byte-order mark, which OpenCASCADE 7.6 refuses; the rest is checked",
		})
	}
}

// firstLine returns the span of the first line that is not blank, or of its start.
func (p *parser) firstLine() Span {
	start := len(p.text) - len(bytes.TrimLeft(p.text, " \t\r\n"))
	return p.restOfLine(start)
}

// restOfLine returns the span from an offset to the end of its line, cut short if that is far.
func (p *parser) restOfLine(start int) Span {
	end := start
	for end < len(p.text) && !isLineEnd(p.text[end]) && (end-start < quoteLength || isContinuation(p.text[end])) {
		end++
	}
	return Span{start, end}
}

// firstKeyword matches the start of an exchange structure, or of its header, amid other text.
var firstKeyword = regexp.MustCompile(`(?i)(?:^|[^-])(ISO-10303-21\s*;|HEADER\s*;\s*(?:FILE_|/\*))`)

// opening returns the offset at which the exchange structure starts, or -1.
func (p *parser) opening() int {
	defer func() { p.cursor = cursor{text: p.text} }()
	if p.space(); p.atEnd() || p.sees("/*") || p.sees(keywords[startOfFile]) || p.sees("FILE_DESCRIPTION") || p.seesStatement() {
		return 0
	}
	head := p.text[:min(len(p.text), headSize)]
	if found := firstKeyword.FindSubmatchIndex(head); found != nil {
		return found[2]
	}
	if bytes.HasPrefix([]byte(keywords[startOfFile]), head) {
		return 0
	}
	return -1
}

// skipLeadingText moves past whatever stands before the exchange structure, such as the headers of a mail.
func (p *parser) skipLeadingText() {
	if start := p.opening(); start > 0 {
		span := p.firstLine()
		span.End = min(span.End, start)
		p.report(Fault{Rule: RuleLeadingText, Instance: None, Span: span, Message: "other text stands before the STEP data; the rest is checked"})
		p.pos = start
	}
}

func (p *parser) reportStrays() {
	if mark := p.strays.mark; mark.End > 0 {
		fault := Fault{Rule: RuleByteOrderMark, Instance: None, Span: mark, Key: "inside", Message: "a byte-order mark stands inside the file"}
		if p.closed > 0 && mark.Start >= p.closed {
			fault.Key, fault.Message = "trailing", "a byte-order mark follows END-ISO-10303-21;"
		}
		fault.Help = "remove this invisible character, U+FEFF"
		for m := p.strays.marks; m != nil; m = m.earlier {
			fault.repair, fault.places = removeMark, append(fault.places, m.Span)
		}
		p.report(fault)
	}
	if stray := p.strays.other; stray.End > 0 && (p.closed == 0 || stray.Start < p.closed) {
		char, _ := utf8.DecodeRune(p.text[stray.Start:])
		p.report(Fault{
			Rule: RuleStray, Instance: None, Span: stray,
			Message: fmt.Sprintf("the invisible character %U stands outside a string", char),
		})
	}
}

// reportPadding reports NUL bytes or a Ctrl-Z after the end of the exchange structure.
func (p *parser) reportPadding() {
	text := p.file.text
	if i := bytes.IndexAny(text[p.closed:], padding); i >= 0 && p.closed > 0 {
		at, message := p.closed+i, "NUL bytes follow END-ISO-10303-21;"
		if text[at] != 0 {
			message = "a Ctrl-Z follows END-ISO-10303-21;"
		}
		p.report(Fault{Rule: RuleTrailingText, Instance: None, Span: Span{at, at + 1}, Key: "padding", Message: message})
	}
}
