package part21

import (
	"bytes"
	"regexp"
	"slices"
	"strconv"

	"github.com/steplint/steplint/internal/loader/limit"
)

// The members of the lists that are still open wait on a stack, which grows down
// from the end of the table of values while closed lists fill it from the
// start. The table has room for every value in the text, so they never meet.

// settle moves what has been pushed since top was the top of the stack to the
// closed part of the table, and returns where it starts there and its length.
func (p *parser) settle(top int) (first, count int) {
	members := p.values[p.top:top]
	first, count = p.used, len(members)
	if closed := p.values[first:][:count]; first+count <= p.top {
		for i, v := range members {
			closed[count-1-i] = v
		}
	} else {
		slices.Reverse(members)
		copy(closed, members)
	}
	p.used, p.top, p.reached.top = first+count, top, min(p.reached.top, p.top)
	return first, count
}

// members pushes the parameters between the parenthesis here and its match.
func (p *parser) members(depth int) bool {
	if int64(depth) > p.limits.Nesting {
		flag := limit.NestingFlag
		if p.limits.Nesting == limit.MaxNesting {
			flag = ""
		}
		return p.refuse(flag, "lists are nested more than %d deep", p.limits.Nesting)
	}
	p.pos++
	if b := p.here(); b == ')' || is(b, blank) && p.space() == ')' {
		p.pos++
		return true
	}
	for {
		v, ok := p.parameter(depth)
		if !ok {
			return false
		}
		p.top--
		p.values[p.top] = v
		b := p.here()
		if is(b, blank) {
			b = p.space()
		}
		switch b {
		case ',':
			p.pos++
		case ')':
			p.pos++
			return true
		default:
			return p.expected("a comma or a closing parenthesis")
		}
	}
}

// parameter reads one value. It tries the commonest forms first, as they are
// nearly always written, and leaves all else to bare.
func (p *parser) parameter(depth int) (Value, bool) {
	b := p.here()
	if is(b, blank) {
		b = p.space()
	}
	text, start := p.text, p.pos
	p.token = start
	switch b {
	case '#':
		if id, end, ok := plainName(text, start); ok && is(text[end], closer) {
			p.pos = end
			return Value(id<<4) | Value(Dangling), true
		}
	case '\'':
		if end, ok := plainString(text, start); ok && end-start <= longestString {
			p.pos, p.lastString = end, Span{start, end}
			return newValue(String, start), true
		}
		return p.string()
	case '(':
		return p.list(depth + 1)
	case '$', '*':
		if start+1 < len(text) && is(text[start+1], closer) {
			p.pos++
			if b == '$' {
				return Value(Unset), true
			}
			return Value(Omitted), true
		}
	case '"':
		return p.binary()
	case '-', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9':
		if kind, end, ok := plainNumber(text, start); ok {
			p.pos = end
			return newValue(kind, start), true
		}
	case '<':
		if p.skipResource() {
			if p.section != anchorSection {
				p.slip(resourceInData, Span{start, p.pos})
			}
			return p.resource(start), true
		}
	}
	return p.bare(depth)
}

func (p *parser) list(depth int) (Value, bool) {
	top := p.top
	if !p.members(depth) {
		return 0, false
	}
	first, count := p.settle(top)
	if count > maxDetail {
		return 0, p.refuse("", "a list has more than %d members", maxDetail)
	}
	return pair(List, first, count), true
}

// longestString is the most bytes that a string may take as it is stored, with its quotes (clause 6.4.3).
const longestString = 32769

func (p *parser) string() (Value, bool) {
	start := p.pos
	r := stringReader{cursor: cursor{text: p.text, pos: start}}
	closed := r.read()
	p.pos, p.lastString = r.pos, Span{start, r.pos}
	if !closed {
		return 0, p.expected("a quote")
	}
	if r.pos-start > longestString && len(unwrap(p.text[start:r.pos])) > longestString {
		p.slip(longString, Span{start, start + 1})
	}
	if r.escape.End > 0 {
		p.slipInString(badEscape, r.escape)
	} else if r.backslash.End > 0 {
		p.slipInString(loneBackslash, r.backslash)
	}
	if r.control.End > 0 {
		p.slipInString(controlInString, r.control)
	}
	if r.raw.End > 0 && p.file.encoding.Converted(r.raw.Start) {
		p.slipInString(raw8Bit, r.raw)
	} else if r.raw.End > 0 {
		p.slipInString(rawUTF8, r.raw)
	}
	return newValue(String, start), true
}

func (p *parser) binary() (Value, bool) {
	start := p.pos
	p.pos++
	digits := p.word()
	if !p.accept(`"`) {
		p.pos = start
		return p.unquoted()
	}
	span := Span{start, p.pos}
	notHex := func(b byte) bool { return hexValue(b) > 0xF }
	if len(digits) == 0 || slices.ContainsFunc(digits, notHex) || digits[0] > '3' || len(digits) == 1 && digits[0] != '0' {
		return p.invalid(badBinary, span), true
	}
	if hasLower(digits) {
		p.slip(lowerCase, span)
	}
	return newValue(Binary, start), true
}

// bare reads a value that starts with no quote or parenthesis.
func (p *parser) bare(depth int) (Value, bool) {
	start := p.pos
	word := p.word()
	span, last := Span{start, p.pos}, len(word)-1
	switch {
	case last < 0:
	case last == 0 && word[0] == '$':
		return Value(Unset), true
	case last == 0 && word[0] == '*':
		return Value(Omitted), true
	case word[0] == '.' && word[last] == '.' && last > 1 && isName(word[1:last]):
		return newValue(Enumeration, p.intern(word[1:last], span).name), true
	case (word[0] == '#' || word[0] == '@') && last > 0:
		if v, ok := p.occurrence(word, span); ok {
			return v, true
		}
	case isKeyword(word) && !bytes.EqualFold(word, []byte("nan")) && p.space() == '(':
		return p.typed(p.intern(word, span).name, depth+1)
	default:
		if n, ok := parseNumeral(word); ok {
			return p.number(word, n, span), true
		}
	}
	p.pos = start
	return p.unquoted()
}

func isName(word []byte) bool {
	return len(word) > 0 && is(word[0], letter) && run(word, 1, letter|digit) == len(word)
}

func isKeyword(word []byte) bool {
	return isName(word) || len(word) > 0 && word[0] == '!' && isName(word[1:])
}

// occurrence returns the value of a word that names an instance, a value
// instance or a constant. A name stays Dangling until the file is resolved.
func (p *parser) occurrence(word []byte, span Span) (Value, bool) {
	if isName(word[1:]) {
		return newValue(External, span.Start) | spelled, p.edition3() && !hasLower(word)
	}
	if run(word, 1, digit) < len(word) {
		return 0, false
	}
	id, err := strconv.ParseUint(string(word[1:]), 10, 64)
	switch {
	case err != nil:
		return p.invalid(hugeID, span), true
	case word[0] == '@' || id >= uint64(spelled>>4):
		return newValue(Dangling, span.Start) | spelled, true
	}
	return Value(id<<4) | Value(Dangling), true
}

func (p *parser) typed(name, depth int) (Value, bool) {
	top, start := p.top, p.token
	if !p.members(depth) {
		return 0, false
	}
	first, count := p.settle(top)
	if count != 1 {
		return p.invalid(typedCount, Span{start, p.pos}), true
	}
	return pair(Typed, first, name), true
}

// notFinite matches what C, Java and .NET print for a NaN or an infinity.
var notFinite = regexp.MustCompile(`(?i)^[-+]?(?:(?:[qs]?nan[qs]?|inf|infinity|∞)\.?|1\.#[a-z]+\d*(?:e[-+]?\d+)?)$`)

// unquoted reads something that is no value. If it ends where a value would,
// the other parameters can still be trusted.
func (p *parser) unquoted() (Value, bool) {
	start := p.pos
	end := p.skipUnquoted()
	span := Span{start, end}
	switch next := p.peek(); {
	case end == start || next != ',' && next != ')' && next != '(':
	case end-start < 32 && notFinite.MatchString(unwrap(p.text[start:end])):
		if p.accept("(") { // As in -nan(ind).
			if p.word(); !p.accept(")") {
				break
			}
			span.End = p.pos
		}
		return p.invalid(notANumber, span), true
	case next != '(':
		return p.invalid(notAValue, span), true
	}
	if !p.atEnd() {
		p.pos = start
	}
	return 0, p.expected("a value")
}

// skipUnquoted moves to the next punctuation, and returns the end of the last token before it.
func (c *cursor) skipUnquoted() (end int) {
	for end = c.pos; ; end = c.pos {
		switch c.space() {
		case 0, ',', '(', ')', ';', '\'', '=':
			return end
		}
		if c.sees("/*") {
			return end
		}
		c.pos++
	}
}
