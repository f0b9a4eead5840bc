package express

var entityKeywords = []string{"derive", "inverse", "unique", "where", "end_entity"}

func (p *parser) entity() *Entity {
	start := p.next().Start
	e := &Entity{Name: p.ident()}
	p.entityHead(e)
	for p.atMember(entityKeywords...) {
		e.Explicit = append(e.Explicit, p.explicitAttributes()...)
	}
	if p.accept("derive") {
		for len(e.Derived) == 0 || p.atMember(entityKeywords...) {
			e.Derived = append(e.Derived, p.derivedAttribute())
		}
	}
	if p.accept("inverse") {
		for len(e.Inverse) == 0 || p.atMember(entityKeywords...) {
			e.Inverse = append(e.Inverse, p.inverseAttribute())
		}
	}
	if p.accept("unique") {
		for len(e.Unique) == 0 || p.atName() {
			e.Unique = append(e.Unique, p.uniqueRule())
		}
	}
	e.Where = p.whereClause("end_entity")
	p.close("end_entity")
	e.Span = p.from(start)
	return e
}

func (p *parser) entityHead(e *Entity) {
	e.Abstract = p.accept("abstract")
	if p.accept("supertype") && (!e.Abstract || p.is("of")) {
		p.expect("of")
		p.expect("(")
		e.SupertypeOf = p.supertypeExpr()
		p.expect(")")
	}
	if p.accept("subtype") {
		p.expect("of")
		e.SubtypeOf = bracketedList(p, p.ident)
	}
	if keywords := []string{"abstract", "supertype", "subtype"}; p.atName() && hint(p.token, keywords) != "" {
		p.unexpected("';'", keywords...)
	}
	p.semicolon()
}

// supertypeExpr parses operands joined by ANDOR, which binds less tightly than AND.
func (p *parser) supertypeExpr() *SupertypeExpr {
	p.enter()
	defer p.leave()
	return p.supertypeChain(AnyOf, "andor", func() *SupertypeExpr {
		return p.supertypeChain(AllOf, "and", p.supertypeTerm)
	})
}

func (p *parser) supertypeChain(op SupertypeOp, keyword string, operand func() *SupertypeExpr) *SupertypeExpr {
	first := operand()
	if !p.is(keyword) {
		return first
	}
	operands := []*SupertypeExpr{first}
	for p.accept(keyword) {
		operands = append(operands, operand())
	}
	return &SupertypeExpr{Span: p.from(first.Start), Op: op, Operands: operands}
}

func (p *parser) supertypeTerm() *SupertypeExpr {
	start := p.token.Start
	switch {
	case p.accept("oneof"):
		operands := bracketedList(p, p.supertypeExpr)
		return &SupertypeExpr{Span: p.from(start), Op: OneOf, Operands: operands}
	case p.accept("("):
		inner := p.supertypeExpr()
		p.expect(")")
		inner.Span = p.from(start)
		return inner
	}
	first := p.token
	name := p.ident()
	if p.is("(") {
		p.misplaced(first, "a subtype or ONEOF", "oneof")
	}
	return &SupertypeExpr{Span: name.Span, Name: name}
}

func (p *parser) attributeRef() AttributeRef {
	var ref AttributeRef
	if p.accept("self") {
		p.expect(`\`)
		ref.Entity = p.ident()
		p.expect(".")
	}
	ref.Name = p.ident()
	return ref
}

func (p *parser) attributeName() *Attribute {
	a := &Attribute{Span: p.token.Span}
	a.AttributeRef = p.attributeRef()
	if a.Entity.Name != "" && p.accept("renamed") {
		a.Renamed = p.ident()
	}
	return a
}

func (p *parser) explicitAttributes() []*Attribute {
	attributes := commaList(p, p.attributeName)
	p.expect(":")
	optional := p.accept("optional")
	if p.atName() && p.peek() != ";" && hint(p.token, []string{"optional"}) != "" {
		p.unexpected("a type", "optional")
	}
	dataType := p.dataType()
	for _, a := range attributes {
		a.Optional, a.Type, a.End = optional, dataType, p.end
	}
	p.semicolon()
	return attributes
}

func (p *parser) derivedAttribute() *Attribute {
	a := p.attributeName()
	p.expect(":")
	a.Type = p.dataType()
	p.expect(":=")
	a.Value = p.expression()
	a.End = p.end
	p.semicolon()
	return a
}

func (p *parser) inverseAttribute() *Attribute {
	a := p.attributeName()
	p.expect(":")
	a.Type = p.dataType()
	p.expect("for")
	a.For.Name = p.ident()
	if p.accept(".") {
		a.For = AttributeRef{Entity: a.For.Name, Name: p.ident()}
	}
	a.End = p.end
	p.semicolon()
	return a
}

func (p *parser) uniqueRule() *Unique {
	start := p.token.Start
	u := &Unique{Label: p.label()}
	u.Attributes = commaList(p, p.attributeRef)
	u.Span = p.from(start)
	p.semicolon()
	return u
}

func (p *parser) subtypeConstraint() *SubtypeConstraint {
	start := p.next().Start
	c := &SubtypeConstraint{Name: p.ident()}
	p.expect("for")
	c.Entity = p.ident()
	p.semicolon()
	if c.Abstract = p.accept("abstract"); c.Abstract {
		p.close("supertype")
	}
	if p.accept("total_over") {
		c.TotalOver = bracketedList(p, p.ident)
		p.semicolon()
	}
	if !p.is("end_subtype_constraint") {
		c.Expr = p.supertypeExpr()
		p.semicolon()
	}
	p.close("end_subtype_constraint")
	c.Span = p.from(start)
	return c
}
