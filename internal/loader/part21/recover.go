package part21

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
)

// After a statement fails, reading resumes at the next thing that looks like the
// start of one. Quotes are ignored on the way, since one may be what is lost.

// seesInstance reports whether #n= is next, and is not a reference with a stray sign after it.
func (c *cursor) seesInstance() bool {
	start := c.pos
	found := c.accept("#") && len(c.read(digit)) > 0 && c.blanks() == '=' && c.accept("=") && !is(c.blanks(), closer)
	c.pos = start
	return found
}

// blanks is like space, but does not look for the end of a comment.
func (c *cursor) blanks() byte {
	for !c.atEnd() && c.text[c.pos] <= ' ' {
		c.pos++
	}
	return c.peek()
}

// headerPrefixes are what the names of header records start with.
var headerPrefixes = []string{"FILE_", "SECTION_", "SCHEMA_POPULATION", "!"}

// seesStatement reports whether a statement starts here.
func (p *parser) seesStatement() bool {
	start := p.pos
	defer func() { p.pos = start }()
	if _, ok := p.acceptKeyword(); ok {
		next := p.blanks()
		return next == ';' || next == '(' && p.section != dataSection
	}
	switch {
	case p.seesInstance():
		return true
	case p.section == headerSection || !p.seen[headerSection]:
		return slices.ContainsFunc(headerPrefixes, p.sees) && isKeyword(p.word()) && p.blanks() == '('
	case p.section == anchorSection:
		return p.skipResource() && p.blanks() == '='
	case p.section == referenceSection:
		return p.sees("@")
	}
	return len(p.scopes) > 0 && p.sees("ENDSCOPE")
}

// nextStatement returns the first offset in a span at which a statement starts
// after a semicolon or, if anyLine is set, on a new line. It returns -1 if none does.
func (p *parser) nextStatement(span Span, anyLine bool) int {
	for p.pos = span.Start; p.pos < span.End; {
		b := p.text[p.pos]
		p.pos++
		switch {
		case b == ';' && anyLine:
			p.space()
		case b == ';':
			p.skipCommentsBefore(span.End)
		case anyLine && isLineEnd(b):
			p.blanks()
		default:
			continue
		}
		if p.pos < span.End && p.seesStatement() {
			return p.pos
		}
	}
	return -1
}

// skipCommentsBefore is like space, but stops at a comment that goes on past end.
func (c *cursor) skipCommentsBefore(end int) {
	inner := cursor{text: c.text[:end], pos: c.pos}
	if inner.space(); inner.unclosed > 0 {
		inner.pos = end
	}
	c.pos = inner.pos
}

// recover reports why the statement failed, keeps what is known of it, and
// moves to the next one.
func (p *parser) recover() {
	failed := p.pos
	resume, runaway := p.resumption(failed)
	span := p.trim(Span{p.start, resume})
	p.salvage(span)
	if resume == len(p.text) && !p.endsProperly() {
		p.file.Truncated = true
		return
	}
	fault := p.diagnose(failed, span, runaway)
	fault.Instance = p.current
	if p.section == headerSection && !runaway && p.isFirstOfItsName(span) {
		fault.repair, fault.places = balanceRecord, []Span{span}
	}
	p.report(fault)
	if p.pos = resume; !p.owner.named {
		p.afterGarble = resume
	}
	if resume == len(p.text) {
		p.move(endOfFile)
	}
}

// endsProperly reports whether the text has its closing keyword near its end.
func (p *parser) endsProperly() bool {
	tail := p.text[max(p.start, len(p.text)-256):]
	return bytes.Contains(bytes.ToUpper([]byte(unwrap(tail))), []byte(keywords[endOfFile]+";"))
}

// resumption returns the offset of the statement after the one that failed, and
// whether that is inside what was read as a string.
func (p *parser) resumption(failed int) (resume int, runaway bool) {
	if p.rereadable > 0 {
		if next := p.nextStatement(p.lastString, false); next >= 0 {
			p.rereadable -= failed - next
			return next, true
		}
	}
	// The name of the next instance may have been taken for a reference.
	for _, pos := range []int{p.token, failed} {
		if p.pos = pos; pos > p.start && p.seesStatement() {
			return pos, false
		}
	}
	if next := p.nextStatement(Span{max(failed, p.start), len(p.text)}, true); next >= 0 {
		return next, false
	}
	return len(p.text), false
}

// diagnose explains why the statement in span failed at an offset.
func (p *parser) diagnose(failed int, span Span, runaway bool) Fault {
	text := p.text[span.Start:span.End]
	p.pos = min(failed, span.End)
	switch unclosed := bytes.Count(text, []byte("(")) - bytes.Count(text, []byte(")")); {
	case leftoverMarker.Match(text):
		return Fault{Rule: RuleConflict, Span: p.restOfLine(span.Start), Message: "a merge conflict marker was left in the file", Help: "remove the line"}
	case !runaway && p.sees("/*"):
		return Fault{Rule: RuleComment, Span: Span{p.pos, p.pos + 2}, Message: "this comment is never closed with */"}
	case runaway || bytes.Count(text, []byte("'"))%2 == 1 && p.start < failed:
		return p.lostQuote(failed, span)
	case failed >= span.End:
		return Fault{
			Rule: RuleUnexpected, Span: p.lastCharacter(span),
			Message: "the record breaks off here, and the next one starts", Help: "restore the rest of the record, up to its semicolon",
		}
	case p.sees(";") && unclosed > 0:
		return Fault{Rule: RuleParenthesis, Span: p.tokenAt(failed), Message: "a closing parenthesis is missing before this semicolon"}
	case p.wanted == "a semicolon" && unclosed < 0:
		return Fault{Rule: RuleParenthesis, Span: p.tokenAt(failed), Message: "the record closes more parentheses than it opens"}
	case p.wanted == "a value" && (p.sees(",") || p.sees(")")):
		return Fault{Rule: RuleMissingValue, Span: p.tokenAt(failed), Message: "a value is missing here, or there is a comma too many"}
	}
	found := p.tokenAt(failed)
	found.End = min(found.End, span.End)
	return Fault{Rule: RuleUnexpected, Span: found, Message: fmt.Sprintf("expected %s but found %s", p.wanted, p.quote(found))}
}

// lostQuote reports a statement whose quotes do not pair up.
func (p *parser) lostQuote(failed int, span Span) Fault {
	fault := Fault{Rule: RuleQuote, Message: "a quote is missing: this string is not closed"}
	if last := p.lastString; last.End == 0 || p.token > last.Start && p.wanted == "a value" {
		start := min(failed, span.End)
		p.pos = start
		fault.Span, fault.Message = Span{start, min(p.skipUnquoted(), span.End)}, "a quote is missing before this text"
	} else if fault.Span = (Span{last.Start, min(last.End, span.End)}); last.End < span.End {
		fault.Message = "a quote is missing, or one inside this string is not doubled"
	}
	return fault
}

func (p *parser) lastCharacter(span Span) Span {
	start := max(span.End-1, span.Start)
	for start > span.Start && isContinuation(p.text[start]) {
		start--
	}
	return Span{start, span.End}
}

// salvage keeps the name of a failed record or instance, so that nothing else
// reports it as missing.
func (p *parser) salvage(span Span) {
	c := cursor{text: p.text[:span.End], pos: span.Start}
	switch {
	case p.owner.named:
		if body, scoped := p.file.bodies[Instance(p.file.Len())]; scoped {
			c.pos = min(body, span.End)
		} else {
			c.pos = p.owner.span.End
		}
		p.mention(Span{c.pos, span.End})
		p.add(0, p.brokenSignature(c))
		p.file.ends[p.current] = span.End
	case p.section == headerSection:
		if name := c.word(); isKeyword(name) && (c.space() == '(' || bytes.HasPrefix(name, []byte("FILE_"))) {
			p.file.Header = append(p.file.Header, Record{Name: p.file.names[p.nameIndex(name)], Span: span, Broken: true})
		}
	default:
		p.mention(span)
	}
}

// brokenSignature returns a signature with the entity names that c comes to.
// A name counts only before its parenthesis, since it may be cut short.
func (p *parser) brokenSignature(c cursor) uint32 {
	c.space()
	c.accept("=")
	s := Signature{Broken: true, Complex: c.space() == '('}
	c.accept("(")
	var parts []part
	for more := true; more; more = s.Complex && c.skipPast(')') {
		c.blanks()
		if word := c.word(); isKeyword(word) && c.blanks() == '(' {
			parts = append(parts, part{name: p.nameIndex(word)})
		}
	}
	// A complex instance that breaks off may have had any other parts.
	if s.Complex && !bytes.HasSuffix(c.text, []byte(";")) {
		parts = nil
	}
	return p.signature(s, parts...)
}

// mention notes the instance names in text that is not read.
func (p *parser) mention(span Span) {
	c := cursor{text: p.text[:span.End], pos: min(span.Start, span.End)}
	for c.skipPast('#') {
		if id, err := strconv.ParseUint(string(c.read(digit)), 10, 64); err == nil {
			p.mentions = append(p.mentions, id)
		}
	}
}
