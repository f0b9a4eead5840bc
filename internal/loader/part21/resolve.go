package part21

import (
	"fmt"
	"slices"

	"github.com/steplint/steplint/internal/loader/spread"
	"github.com/steplint/steplint/internal/text/phrase"
)

// buildIndex indexes the instances. Of two with one id, the first keeps it.
func (p *parser) buildIndex() {
	f := p.file
	f.index = newIndex(f)
	for i := range Instance(f.Len()) {
		id := f.ID(i)
		if slot := f.slot(id); *slot == 0 {
			*slot = i + 1
		} else {
			p.duplicate(i, *slot-1)
		}
		if len(p.links.references) > 0 {
			if reference, taken := p.links.references[occurrence{'#', id}]; taken {
				p.reportDuplicate(i, p.tokenAt(f.offset(i)), None, reference.span)
			}
		}
	}
}

// duplicate reports an instance that has the id of an earlier one, and marks it
// as broken: nothing can refer to it.
func (p *parser) duplicate(second, first Instance) {
	f := p.file
	p.reportDuplicate(second, p.tokenAt(f.offset(second)), first, p.tokenAt(f.offset(first)))
	for _, v := range f.Parameters(second) {
		p.mentionIn(v)
	}
	written := f.Signatures[f.Signature(second)]
	if f.Signature(second) != f.Signature(first) {
		p.ambiguous = append(p.ambiguous, first)
	}
	f.ends[second] = f.Whole(second).End
	var parts []part
	for _, each := range written.Parts {
		parts = append(parts, part{name: p.names.index(each.Name)})
	}
	f.instances[second].place = place(f.offset(second), p.signature(Signature{Complex: written.Complex, Broken: true}, parts...))
}

func (p *parser) reportDuplicate(second Instance, at Span, first Instance, firstAt Span) {
	if p.admit(RuleDuplicateID) {
		p.file.Faults = append(p.file.Faults, Fault{
			Rule: RuleDuplicateID, Instance: second, Span: at, Label: "defined again",
			Message: fmt.Sprintf("%s is defined twice: here and on line %d", p.quote(at), p.file.position(firstAt.Start).line),
			Related: []Related{{Instance: first, Span: firstAt, Message: "the first definition"}},
		})
	}
}

// mentionIn notes the instance names in a value that is not yet resolved.
func (p *parser) mentionIn(v Value) {
	switch v.Kind() {
	case Dangling:
		p.mentions = append(p.mentions, p.occurrenceOf(v).id)
	case Typed:
		_, inner := p.file.Typed(v)
		p.mentionIn(inner)
	case List:
		for _, member := range p.file.List(v) {
			p.mentionIn(member)
		}
	}
}

// resolve turns each name of an instance into a Reference, where it can.
func (p *parser) resolve() {
	f := p.file
	slices.Sort(p.ambiguous)
	lost := map[occurrence]bool{}
	for _, block := range p.resolvePlainly() {
		for i, v := range block {
			if v.Kind() == Dangling {
				if v = p.resolved(v); v.Kind() == Dangling && f.Truncated {
					lost[p.occurrenceOf(v)], v = true, Value(Invalid)
				}
				block[i] = v
			}
			if v.Kind() == External {
				f.Externals++
				p.usesExternal(v)
			}
		}
	}
	if f.Truncated {
		p.reportTruncation(len(lost))
	} else {
		p.checkAnchors()
	}
	f.Mentioned = p.ambiguous
	for _, id := range p.mentions {
		if i := f.Lookup(id); i != None {
			f.Mentioned = append(f.Mentioned, i)
		}
	}
	slices.Sort(f.Mentioned)
	f.Mentioned = slices.Compact(f.Mentioned)
}

// resolvePlainly resolves, on all processors, the names that just one instance has.
// It returns the blocks of values in which other names may be left.
func (p *parser) resolvePlainly() [][]Value {
	f := p.file
	blocks := slices.Collect(slices.Chunk(f.values, 1<<17))
	if len(p.ambiguous) > 0 {
		return blocks
	}
	spread.Over(len(blocks), func(_, n int) {
		block, left := blocks[n], false
		for i, v := range block {
			if kind := v.Kind(); kind != Dangling {
				left = left || kind == External
			} else if target := f.Lookup(uint64(v >> 4)); target != None && v&spelled == 0 {
				block[i] = newValue(Reference, int(target))
			} else {
				left = true
			}
		}
		if !left {
			blocks[n] = nil
		}
	})
	return blocks
}

// resolved returns what a Dangling value is, now that all names are known.
func (p *parser) resolved(v Value) Value {
	name, target := p.occurrenceOf(v), None
	if name.sign == '#' {
		target = p.file.Lookup(name.id)
	}
	if target == None {
		reference, elsewhere := p.links.references[name]
		if !elsewhere {
			return v
		}
		if target = p.follow(reference); target == None {
			return v&^0xf | Value(External)
		}
	}
	if len(p.ambiguous) > 0 {
		if _, found := slices.BinarySearch(p.ambiguous, target); found {
			return Value(Invalid)
		}
	}
	return newValue(Reference, int(target))
}

func (p *parser) occurrenceOf(v Value) occurrence {
	if v&spelled == 0 {
		return occurrence{'#', uint64(v >> 4)}
	}
	p.pos = v.offset()
	name, _ := parseOccurrence(p.word())
	return name
}

func (p *parser) reportTruncation(lost int) {
	f := p.file
	message := "the file ends early, without END-ISO-10303-21"
	if p.current != None {
		message = fmt.Sprintf("the file ends early, in the middle of #%d", f.ID(p.current))
	}
	if lost > 0 {
		message += fmt.Sprintf("; it has lost at least %s that others refer to", phrase.Count(lost, "instance"))
	}
	p.report(Fault{
		Rule: RuleTruncated, Instance: None, Message: message, Label: "the file ends here",
		Span: p.lastCharacter(p.trim(Span{0, len(p.text)})),
	})
}
