package express

import (
	"maps"
	"slices"
)

var builtInKinds = map[string]Kind{
	"generic": Generic, "generic_entity": GenericEntity, "integer": Integer, "real": Real, "number": Number,
	"boolean": Boolean, "logical": Logical, "string": String, "binary": Binary,
	"array": Array, "list": List, "set": Set, "bag": Bag, "aggregate": Aggregate,
}

// TypeKeywords returns the names of the built-in types, in lower case and in order.
func TypeKeywords() []string { return slices.Sorted(maps.Keys(builtInKinds)) }

func (p *parser) dataType() Type {
	kind, builtIn := builtInKinds[p.token.text]
	switch {
	case builtIn && kind.IsAggregate():
		return p.aggregateType(kind)
	case builtIn:
		return p.simpleType(kind)
	case !p.atName():
		p.unexpected("a type")
	}
	first := p.token
	named := &NamedType{p.ident()}
	if p.is("[") || p.is("(") || p.is("of") {
		p.misplaced(first, "a built-in type", append(TypeKeywords(), "select", "enumeration")...)
	}
	return named
}

func (p *parser) simpleType(kind Kind) Type {
	start := p.next().Start
	t := &SimpleType{Kind: kind}
	switch {
	case kind == Generic || kind == GenericEntity:
		p.typeLabel()
	case (kind == Real || kind == String || kind == Binary) && p.accept("("):
		t.Width = p.expression()
		p.expect(")")
		t.Fixed = kind != Real && p.accept("fixed")
	}
	t.Span = p.from(start)
	return t
}

// typeLabel passes over the label that ties a generic result to a parameter.
// Values carry their own types, so nothing needs it.
func (p *parser) typeLabel() {
	if p.accept(":") {
		p.ident()
	}
}

func (p *parser) aggregateType(kind Kind) Type {
	p.enter()
	defer p.leave()
	start := p.next().Start
	t := &AggregateType{Kind: kind}
	if kind == Aggregate {
		p.typeLabel()
	} else if p.accept("[") {
		t.Low = p.expression()
		p.expect(":")
		t.High = p.expression()
		p.expect("]")
	}
	p.expect("of")
	t.Optional = kind == Array && p.accept("optional")
	t.Unique = (kind == Array || kind == List) && p.accept("unique")
	t.Element = p.dataType()
	t.Span = p.from(start)
	return t
}

func (p *parser) choiceType() Type {
	start := p.token.Start
	t := &ChoiceType{Kind: Select, Extensible: p.accept("extensible")}
	t.GenericEntity = t.Extensible && p.accept("generic_entity")
	if !t.GenericEntity && p.accept("enumeration") {
		t.Kind = Enumeration
	} else {
		p.expect("select")
	}
	switch {
	case p.accept("based_on"):
		t.BasedOn = p.ident()
		if p.accept("with") {
			t.Items = bracketedList(p, p.ident)
		}
	case !t.Extensible || !p.is(";"):
		if p.atName() {
			p.unexpected("a list of items or BASED_ON", "based_on")
		}
		if t.Kind == Enumeration {
			p.expect("of")
		}
		t.Items = bracketedList(p, p.ident)
	}
	t.Span = p.from(start)
	return t
}
