package part21

import (
	"bytes"
	"fmt"
	"unicode/utf8"

	"github.com/steplint/steplint/internal/loader/charset"
)

// prepare undoes what happened to the file as a whole after it was written. It
// reports whether there is an exchange structure to read.
func (p *parser) prepare(encoding charset.Encoding) bool {
	f := p.file
	p.encoding = charset.Decode(f.text, encoding)
	text, marked := bytes.CutPrefix(p.encoding.Text, []byte(byteOrderMark))
	f.text, f.shown = text, text
	p.text = bytes.TrimRight(text, "\x00\x1A \t\r\n")
	_ = marked
	return true
}

func (p *parser) reportStrays() {
	if mark := p.strays.mark; mark.End > 0 {
		p.report(Fault{Rule: RuleByteOrderMark, Instance: None, Span: mark, Key: "inside", Message: "a byte-order mark stands inside the file"})
	}
	if stray := p.strays.other; stray.End > 0 {
		char, _ := utf8.DecodeRune(p.text[stray.Start:])
		p.report(Fault{
			Rule: RuleStray, Instance: None, Span: stray,
			Message: fmt.Sprintf("the invisible character %U stands outside a string", char),
		})
	}
}
