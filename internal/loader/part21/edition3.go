package part21

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"
)

// links is what edition 3's ANCHOR and REFERENCE sections say.
type links struct {
	// declared says that the header's implementation level is one of edition 3.
	declared bool
	// anchors holds the item of each anchor, by its name without the brackets.
	anchors map[string]link
	// references holds the names that stand for something elsewhere.
	references map[occurrence]link
}

// An occurrence is the name of an entity instance (#1) or of a value instance (@1).
type occurrence struct {
	sign byte
	id   uint64
}

// A link is an anchor or a reference: the place of its name, and what it stands for.
type link struct {
	span Span
	item Value
	// tags holds the items of an anchor's tags.
	tags []Value
}

func (p *parser) edition3() bool {
	return p.links.declared || p.seen[anchorSection] || p.seen[referenceSection]
}

// anchor reads <name>=item{tag:item};.
func (p *parser) anchor() bool {
	if !p.skipResource() {
		return p.expected("a name in angle brackets")
	}
	span := Span{p.start, p.pos}
	item, ok := p.itemAfter('=', "an equals sign")
	var tags []Value
	for ok && p.space() == '{' {
		p.pos++
		p.space()
		p.read(letter | digit)
		var tag Value
		if tag, ok = p.itemAfter(':', "a colon"); ok && (p.space() != '}' || !p.accept("}")) {
			return p.expected("a closing brace")
		}
		tags = append(tags, tag)
	}
	if !ok || !p.semicolon() {
		return false
	}
	name := strings.Trim(unwrap(p.text[span.Start:span.End]), "<>")
	define(p, &p.links.anchors, name, link{span, item, tags})
	return true
}

func (p *parser) itemAfter(b byte, name string) (Value, bool) {
	if p.space() != b {
		return 0, p.expected(name)
	}
	p.pos++
	return p.parameter(1)
}

// reference reads #1=<resource>; or @1=<resource>;.
func (p *parser) reference() bool {
	name, ok := parseOccurrence(p.word())
	if !ok {
		p.pos = p.start
		return p.expected("a name, such as #1 or @1,")
	}
	l := link{span: Span{p.start, p.pos}}
	if name.sign == '@' {
		p.uses("a value instance", "4;3", l.span)
	}
	// A name whose resource cannot be read is still one that is elsewhere.
	defer func() { define(p, &p.links.references, name, l) }()
	if p.space() != '=' {
		return p.expected("an equals sign")
	}
	p.pos++
	p.space()
	start := p.pos
	if !p.skipResource() {
		return p.expected("a resource in angle brackets")
	}
	l.item = p.resource(start)
	return p.semicolon()
}

// resource returns the value of the resource that has been read from start.
func (p *parser) resource(start int) Value {
	p.file.Resources = append(p.file.Resources, unwrap(p.text[start+1:p.pos-1]))
	return newValue(External, start) | spelled
}

func parseOccurrence(word []byte) (occurrence, bool) {
	id, err := strconv.ParseUint(string(word[1:]), 10, 64)
	return occurrence{word[0], id}, err == nil
}

// define enters a link under its name, which must be new.
func define[Name comparable](p *parser, table *map[Name]link, name Name, l link) {
	if first, taken := (*table)[name]; taken {
		p.reportDuplicate(None, l.span, None, first.span)
		return
	}
	if *table == nil {
		*table = map[Name]link{}
	}
	(*table)[name], p.file.Linked = l, true
}

// follow returns the instance that a reference such as #10=<#origin> stands
// for, where the anchor that it names is in this file, and otherwise None.
func (p *parser) follow(reference link) Instance {
	name, local := strings.CutPrefix(p.file.Target(reference.item), "<#")
	if anchor, found := p.links.anchors[strings.TrimSuffix(name, ">")]; local && found && anchor.item.Kind() == Dangling {
		if target := p.occurrenceOf(anchor.item); target.sign == '#' {
			return p.file.Lookup(target.id)
		}
	}
	return None
}

// checkAnchors reports the anchors that name an instance which the file lacks.
func (p *parser) checkAnchors() {
	var lost []link
	for _, anchor := range p.links.anchors {
		if item, found := p.firstLost(append([]Value{anchor.item}, anchor.tags...)); found {
			lost = append(lost, link{span: anchor.span, item: item})
		}
	}
	sortBySpan(lost, func(l link) Span { return l.span })
	for _, anchor := range lost {
		name := p.quote(anchor.span)
		p.report(Fault{
			Rule: RuleDanglingAnchor, Instance: None, Span: anchor.span, Key: name,
			Message: fmt.Sprintf("the anchor %s names %s, which is not in the file", name, p.file.Target(anchor.item)),
		})
	}
}

// firstLost returns the first name among some values, at any depth, that stands for nothing.
func (p *parser) firstLost(values []Value) (Value, bool) {
	for _, v := range values {
		if v.Kind() == Dangling && p.resolved(v).Kind() == Dangling {
			return v, true
		}
		if lost, found := p.firstLost(p.file.List(v)); found {
			return lost, true
		}
	}
	return 0, false
}

// trailer reads what follows END-ISO-10303-21;, where only signatures belong.
func (p *parser) trailer() {
	p.closed = p.pos
	for strays := p.strays; p.space() != 0; strays = p.strays {
		start := p.pos
		if p.accept("SIGNATURE") && p.skipSignature() {
			p.file.Unverified++
			p.uses("a SIGNATURE section", "4;1", p.tokenAt(start))
			continue
		}
		p.pos, p.strays = start, strays
		rest := p.text[start:min(start+headSize, len(p.text))]
		switch another := firstKeyword.FindSubmatchIndex(rest); {
		case p.sees(keywords[startOfFile]) || p.seesInstance() || p.sees("DATA;"):
			p.slip(dataAfterEnd, p.tokenAt(start))
		case another != nil:
			p.slip(dataAfterEnd, p.tokenAt(start+another[2]))
		case bytes.Contains(rest, []byte("PKCS")):
			p.file.Unverified++
			p.slip(oddSignature, p.tokenAt(start))
		default:
			p.slip(textAfterEnd, p.tokenAt(start))
		}
		return
	}
	p.reportPadding()
}

// skipSignature moves past the ENDSEC; of a signature. Base64 may spell ENDSEC, but has no semicolon.
func (c *cursor) skipSignature() bool {
	for ; !c.atEnd(); c.pos++ {
		if c.text[c.pos]|0x20 == 'e' && c.accept("ENDSEC") {
			if c.space() == ';' {
				c.pos++
				return true
			}
			c.pos--
		}
	}
	return false
}
