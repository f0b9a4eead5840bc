package part21

import (
	"fmt"
	"slices"
	"strings"
)

// A section is where the parser stands in the exchange structure. Sections
// must come in the order of their values.
type section uint8

const (
	betweenSections section = iota
	startOfFile
	headerSection
	anchorSection
	referenceSection
	dataSection
	endOfFile
)

var keywords = [...]string{
	betweenSections:  "ENDSEC",
	startOfFile:      "ISO-10303-21",
	headerSection:    "HEADER",
	anchorSection:    "ANCHOR",
	referenceSection: "REFERENCE",
	dataSection:      "DATA",
	endOfFile:        "END-ISO-10303-21",
}

// maxSchemas bounds the schemas of a file's sections, since each costs a pass over the whole file.
const maxSchemas = 32

// readStatement reads the statement that starts with b.
func (p *parser) readStatement(b byte) bool {
	switch {
	case p.section == dataSection && (b == '#' || is(b, digit)):
		return p.instance()
	case b == ';':
		p.pos++
		p.slip(extraSemicolon, Span{p.start, p.pos})
		return true
	case len(p.scopes) > 0 && p.accept("ENDSCOPE"):
		return p.endScope()
	case p.section == anchorSection && b == '<':
		return p.anchor()
	case p.section == referenceSection && (b == '#' || b == '@'):
		return p.reference()
	}
	if next, ok := p.acceptKeyword(); ok {
		return p.keyword(next)
	}
	switch {
	case p.seesInstance():
		p.imply(dataSection)
		return true
	case p.section == headerSection:
		return p.headerRecord()
	case !p.seen[headerSection] && p.sees("FILE_"):
		p.imply(headerSection)
		return true
	case p.section == dataSection:
		return p.expected("an instance or ENDSEC")
	case p.section == betweenSections:
		return p.expected("a section or END-ISO-10303-21")
	}
	return p.expected("a name or ENDSEC")
}

// acceptKeyword moves past a keyword that opens or closes a section, if one is next.
func (c *cursor) acceptKeyword() (section, bool) {
	start := c.pos
	for s, keyword := range keywords {
		if c.accept(keyword) {
			// What follows may touch the keyword if the semicolon between them is lost.
			if !is(c.peek(), letter|digit) || isLineEnd(c.text[c.pos]) || c.sees("FILE_") || slices.ContainsFunc(keywords[:], c.sees) {
				return section(s), true
			}
			c.pos = start
		}
	}
	return 0, false
}

// keyword reads the rest of the statement that leads into next.
func (p *parser) keyword(next section) bool {
	span := Span{p.start, p.pos}
	var parameters []Value
	if next == dataSection && p.space() == '(' {
		list, ok := p.list(1)
		if !ok {
			p.enter(next, span)
			return false
		}
		parameters = p.file.List(list)
	} else {
		p.pos = span.End
	}
	if end := p.pos; p.space() == ';' {
		p.pos++
	} else if p.atEnd() && next != endOfFile {
		return p.expected("a semicolon")
	} else {
		p.slip(noSemicolon, Span{end - 1, end})
	}
	if hasLower(p.text[span.Start:span.End]) {
		p.slip(lowerCase, span)
	}
	p.enter(next, span)
	p.usesSection(next, parameters != nil, span)
	if parameters != nil {
		if p.nameSection(parameters, span); len(p.schemas) > maxSchemas {
			return p.refuse("", "the DATA sections name more than %d different schemas", maxSchemas)
		}
	}
	if next == endOfFile {
		p.trailer()
	}
	return true
}

// imply opens a section whose content starts without its keyword.
func (p *parser) imply(next section) {
	span := p.tokenAt(p.pos)
	p.misplaced(span, "%s; is missing before this", keywords[next])
	p.move(next)
}

// enter opens a section, or closes one, at its keyword.
func (p *parser) enter(next section, span Span) {
	switch name := keywords[next]; {
	case next == betweenSections:
		if p.section == betweenSections {
			p.misplaced(span, "this ENDSEC closes no section")
		}
	case next != startOfFile && !p.seen[startOfFile]:
		p.misplaced(span, "ISO-10303-21; is missing before %s", name)
	case p.section != betweenSections:
		p.misplaced(span, "ENDSEC; is missing before %s", name)
	case next > headerSection && !p.seen[headerSection]:
		p.misplaced(span, "the HEADER section is missing before %s", name)
	case p.seen[next] && next != dataSection:
		p.misplaced(span, "%s is there twice", name)
	case slices.Contains(p.seen[next+1:], true):
		p.misplaced(span, "%s comes too late: the order is HEADER, ANCHOR, REFERENCE, DATA", name)
	case next == endOfFile && !p.seen[dataSection] && !p.edition3():
		p.misplaced(span, "the file has no DATA section")
	}
	p.move(next)
}

func (p *parser) move(next section) {
	p.closeSection()
	p.section, p.seen[next], p.seen[startOfFile] = next, true, true
	p.seen[headerSection] = p.seen[headerSection] || next > headerSection
	switch next {
	case startOfFile:
		p.section = betweenSections
	case dataSection:
		p.file.Sections = append(p.file.Sections, Section{First: Instance(p.file.Len())})
	}
}

func (p *parser) closeSection() {
	if p.section != dataSection {
		return
	}
	if len(p.scopes) > 0 && !p.file.Truncated {
		p.misplaced(p.scopes[0].span, "the SCOPE of this instance has no ENDSCOPE")
	}
	p.file.Sections[len(p.file.Sections)-1].End = Instance(p.file.Len())
	p.section, p.scopes = betweenSections, nil
}

// misplaced reports a fault in the order of sections, unless the one before it may be its cause.
func (p *parser) misplaced(span Span, format string, arguments ...any) {
	if span.Start == 0 || span.Start != p.afterGarble {
		p.report(Fault{Rule: RuleSection, Instance: None, Span: span, Message: fmt.Sprintf(format, arguments...)})
	}
}

// nameSection takes the name and the schema of a DATA section from its parameters.
func (p *parser) nameSection(parameters []Value, span Span) {
	f := p.file
	texts := f.appendStrings(nil, parameters)
	if len(parameters) != 2 || len(texts) != 2 || parameters[0].Kind() != String || parameters[1].Kind() != List {
		p.misplaced(span, "DATA takes a name and a list of one schema, as in DATA('name',('SCHEMA'))")
	}
	if len(texts) > 1 {
		last := &f.Sections[len(f.Sections)-1]
		last.Name, last.Schema = texts[0], texts[1]
		if !slices.Contains(p.schemas, last.Schema) {
			p.schemas = append(p.schemas, last.Schema)
		}
	}
}

func (p *parser) headerRecord() bool {
	top := p.top
	s, _ := p.record()
	if s == nil || !p.semicolon() {
		return false
	}
	first, count := p.settle(top)
	record := Record{Name: p.file.names[s.name], Values: p.values[first:][:count:count], Span: p.trim(Span{p.start, p.pos})}
	p.file.Header = append(p.file.Header, record)
	if record.Name == "file_description" && count > 1 {
		p.file.Level = strings.TrimSpace(p.file.Text(record.Values[1]))
		p.links.declared = strings.HasPrefix(p.file.Level, "4")
	}
	p.uses("the header record "+strings.ToUpper(record.Name), headerLevels[record.Name], record.Span)
	return true
}

// tokenAt returns the span of the token that starts at pos.
func (p *parser) tokenAt(pos int) Span {
	c := p.file.cursorAt(pos)
	c.skipToken()
	return Span{pos, c.pos}
}

// trim takes the white space off the end of a span.
func (c *cursor) trim(span Span) Span {
	for span.End > span.Start && c.text[span.End-1] <= ' ' {
		span.End--
	}
	return span
}
