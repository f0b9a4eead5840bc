package part21

import "strconv"

// A head is the name of an instance, and the place where that is written.
type head struct {
	id   uint64
	span Span
	// named is false where the id is too large to hold.
	named bool
}

// instance reads an entity instance, or the start of one that has a SCOPE.
func (p *parser) instance() bool {
	h, ok := p.head()
	if !ok {
		return false
	}
	if p.here() != '=' && p.space() != '=' {
		// At the end of the text the id may be cut short, and a bare number may be anything.
		if !p.atEnd() && p.text[p.start] == '#' {
			p.owner = h
		}
		return p.expected("an equals sign")
	}
	p.owner = h
	p.pos++
	if p.space() == '&' && p.accept("&SCOPE") {
		p.scopes, p.owner = append(p.scopes, h), head{}
		return true
	}
	return p.body()
}

// plainName returns the id and the end of the instance name at start, if it is
// short enough for a Value and something follows it.
func plainName(text []byte, start int) (id uint64, end int, ok bool) {
	id, end = accumulate(text, start+1, 0)
	digits := end - start - 1
	return id, end, text[start] == '#' && 0 < digits && digits < 18 && end < len(text)
}

func (p *parser) head() (head, bool) {
	start := p.pos
	if id, end, ok := plainName(p.text, start); ok && id > 0 && (p.text[end] == '=' || p.text[end] == ' ') {
		p.pos = end
		return head{id: id, span: Span{start, end}, named: true}, true
	}
	p.accept("#")
	digits := p.read(digit)
	if len(digits) == 0 {
		p.pos = start
		return head{}, p.expected("an instance name, such as #1,")
	}
	h := head{span: Span{start, p.pos}, named: true}
	h.id, _ = accumulate(digits, 0, 0)
	if len(digits) > 19 {
		_, err := strconv.ParseUint(string(digits), 10, 64)
		h.named = err == nil
	}
	switch {
	case !h.named:
		p.slip(hugeID, h.span)
	case p.text[start] != '#':
		p.slip(noHash, h.span)
	case h.id == 0:
		p.slip(zeroID, h.span)
	}
	return h, true
}

// body reads the record or records of the instance that the statement belongs to.
func (p *parser) body() bool {
	top := p.top
	signature, ok := p.records()
	if !ok || !p.semicolon() {
		return false
	}
	first, _ := p.settle(top)
	if p.owner.named {
		p.add(first, signature)
	} else {
		p.mention(Span{p.owner.span.End, p.pos})
	}
	return true
}

func (p *parser) add(first int, signature uint32) {
	f := p.file
	p.current = Instance(len(f.instances))
	f.instances = append(f.instances, instance{place(p.owner.span.Start, signature), uint32(first), uint32(p.owner.id)})
	if upper := uint32(p.owner.id >> 32); upper > 0 || f.upperIDs != nil {
		if f.upperIDs == nil {
			f.upperIDs = make([]uint32, p.current, cap(f.instances))
		}
		f.upperIDs = append(f.upperIDs, upper)
	}
}

// records pushes the parameters of a simple or complex instance, and returns its signature.
func (p *parser) records() (uint32, bool) {
	if is(p.here(), letter) || p.space() != '(' {
		s, count := p.record()
		if s == nil {
			return 0, false
		}
		return p.simpleSignature(s, count), true
	}
	p.pos++
	p.parts = p.parts[:0]
	for len(p.parts) == 0 || p.space() != ')' {
		s, count := p.record()
		if s == nil {
			return 0, false
		}
		p.parts = append(p.parts, part{s.name, count})
	}
	p.pos++
	return p.signature(Signature{Complex: true}, p.parts...), true
}

// record pushes the parameters of one record, and returns its keyword and
// their number. The keyword is nil if the record cannot be read.
func (p *parser) record() (*spelling, int) {
	if is(p.here(), blank) {
		p.space()
	}
	top, s := p.top, p.entityName()
	if s == nil || !p.members(1) {
		return nil, 0
	}
	return s, top - p.top
}

// entityName reads the keyword of a record, up to its parenthesis, or returns nil.
func (p *parser) entityName() *spelling {
	start, guess := p.pos, p.guess()
	if s := *guess; s != nil {
		if end := start + len(s.word); end < len(p.text) && p.text[end] == '(' && string(p.text[start:end]) == s.word {
			p.pos = end
			return s
		}
	}
	word := p.word()
	s := p.spellings[string(word)]
	if s == nil || s.hasLower {
		if !isKeyword(word) {
			if !p.atEnd() {
				p.pos = start
			}
			p.expected("an entity name")
			return nil
		}
		s = p.intern(word, Span{start, p.pos})
	}
	if !s.hasLower {
		*guess = s
	}
	if p.space() != '(' {
		p.expected("an opening parenthesis")
		return nil
	}
	return s
}

// semicolon ends a statement. Where the next one follows at once, nothing is
// lost with the semicolon.
func (p *parser) semicolon() bool {
	end := p.pos
	switch {
	case p.here() == ';' || p.space() == ';':
		p.pos++
	case p.seesStatement():
		p.slip(noSemicolon, Span{end - 1, end})
	default:
		return p.expected("a semicolon")
	}
	return true
}

// endScope reads what follows ENDSCOPE: a list of exported names, and the record
// of the instance that owns the scope. Instances in a scope count as any others.
func (p *parser) endScope() bool {
	last := len(p.scopes) - 1
	p.owner, p.scopes = p.scopes[last], p.scopes[:last]
	if p.space() == '/' {
		p.pos++
		for p.space() == '#' || p.space() == ',' {
			p.skipToken()
		}
		if !p.accept("/") {
			return p.expected("a slash")
		}
	}
	if p.owner.named {
		p.file.bodies[Instance(p.file.Len())] = p.pos
	}
	return p.body()
}
