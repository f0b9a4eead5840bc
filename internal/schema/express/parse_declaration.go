package express

func (p *parser) schema() *Schema {
	start := p.token.Start
	p.expect("schema")
	s := &Schema{Name: p.ident()}
	if p.token.kind == stringToken || p.token.kind == encodedToken {
		s.Version = p.stringValue(p.next())
	}
	p.semicolon()
	for !p.is("end_schema") {
		switch {
		case p.is("use") || p.is("reference"):
			s.Imports = append(s.Imports, p.importClause())
		case p.is("rule"):
			s.Rules = append(s.Rules, p.rule())
		case !p.declaration(&s.Declarations):
			p.unexpected("a declaration or END_SCHEMA", "use", "reference", "rule", "constant", "type",
				"entity", "function", "procedure", "subtype_constraint", "end_schema")
		}
	}
	p.close("end_schema")
	s.Span = p.from(start)
	return s
}

func (p *parser) importClause() *Import {
	keyword := p.next()
	p.expect("from")
	clause := &Import{Use: keyword.text == "use", Schema: p.ident()}
	if p.is("(") {
		clause.Items = bracketedList(p, p.importItem)
	}
	p.semicolon()
	clause.Span = p.from(keyword.Start)
	return clause
}

func (p *parser) importItem() ImportItem {
	name := p.ident()
	if p.accept("as") {
		return ImportItem{name, p.ident()}
	}
	return ImportItem{name, name}
}

// declaration parses one that may stand in a schema or in an algorithm, and
// reports whether there was one.
func (p *parser) declaration(d *Declarations) bool {
	switch p.token.text {
	case "constant":
		d.Constants = append(d.Constants, p.constants()...)
	case "type":
		d.Types = append(d.Types, p.typeDecl())
	case "entity":
		d.Entities = append(d.Entities, p.entity())
	case "function", "procedure":
		d.Algorithms = append(d.Algorithms, p.algorithm())
	case "subtype_constraint":
		d.Constraints = append(d.Constraints, p.subtypeConstraint())
	default:
		return false
	}
	return true
}

func (p *parser) constants() []*Variable {
	p.next()
	var constants []*Variable
	for p.atMember("end_constant") {
		c := &Variable{Name: p.ident()}
		p.expect(":")
		c.Type = p.dataType()
		p.expect(":=")
		c.Value = p.expression()
		c.Span = p.from(c.Name.Start)
		p.semicolon()
		constants = append(constants, c)
	}
	p.close("end_constant")
	return constants
}

// atMember reports whether a name and its type follow, and fails at a name
// that is rather one of the keywords that could stand here, misspelt.
func (p *parser) atMember(keywords ...string) bool {
	if !p.atName() {
		return false
	}
	if after := p.peek(); after != ":" && after != "," && after != `\` && hint(p.token, keywords) != "" {
		p.unexpected("a name and its type", keywords...)
	}
	return true
}

func (p *parser) typeDecl() *TypeDecl {
	start := p.next().Start
	t := &TypeDecl{Name: p.ident()}
	p.expect("=")
	if p.is("enumeration") || p.is("select") || p.is("extensible") && p.peek() != ";" {
		t.Type = p.choiceType()
	} else {
		t.Type = p.dataType()
	}
	p.semicolon()
	if p.atName() {
		p.unexpected("WHERE or END_TYPE", "where", "end_type")
	}
	t.Where = p.whereClause("end_type")
	p.close("end_type")
	t.Span = p.from(start)
	return t
}

// whereClause parses the domain rules, if any, up to the keyword that closes their owner.
func (p *parser) whereClause(closing string) []*Where {
	if !p.accept("where") {
		return nil
	}
	var rules []*Where
	for len(rules) == 0 || !p.is(closing) {
		if len(rules) > 0 && !p.atExpression() || p.atName() && p.peek() == ";" && hint(p.token, []string{closing}) != "" {
			p.expect(closing)
		}
		start := p.token.Start
		rule := &Where{Label: p.label()}
		p.whereExpression(rule)
		rule.Span = p.from(start)
		p.semicolon()
		rules = append(rules, rule)
	}
	return rules
}

func (p *parser) label() string {
	if !p.atName() || p.peek() != ":" {
		return ""
	}
	label := p.next().text
	p.next()
	return label
}

func (p *parser) algorithm() *Algorithm {
	p.enter()
	defer p.leave()
	keyword := p.next()
	a := &Algorithm{Name: p.ident()}
	if p.accept("(") && !p.accept(")") {
		for more := true; more; more = p.accept(";") {
			byReference := keyword.text == "procedure" && p.accept("var")
			for _, parameter := range p.variables() {
				parameter.Var = byReference
				a.Parameters = append(a.Parameters, parameter)
			}
		}
		p.expect(")")
	}
	if keyword.text == "function" {
		p.expect(":")
		a.Result = p.dataType()
	}
	p.semicolon()
	p.algorithmBlock(a)
	p.close("end_" + keyword.text)
	a.Span = p.from(keyword.Start)
	return a
}

// variables parses `a, b : type`.
func (p *parser) variables() []*Variable {
	names := commaList(p, p.ident)
	p.expect(":")
	dataType := p.dataType()
	variables := make([]*Variable, len(names))
	for i, name := range names {
		variables[i] = &Variable{Span: p.from(name.Start), Name: name, Type: dataType}
	}
	return variables
}

func (p *parser) block() Block {
	var b Block
	for more := true; more; {
		more = p.declaration(&b.Declarations)
	}
	if p.accept("local") {
		for p.atMember("end_local") {
			b.Locals = append(b.Locals, p.locals()...)
		}
		p.close("end_local")
	}
	b.Body = p.statements()
	return b
}

func (p *parser) locals() []*Variable {
	locals := p.variables()
	if p.accept(":=") {
		value := p.expression()
		for _, local := range locals {
			local.Value, local.End = value, p.end
		}
	}
	p.semicolon()
	return locals
}

func (p *parser) rule() *Rule {
	start := p.next().Start
	r := &Rule{Name: p.ident()}
	p.expect("for")
	r.For = bracketedList(p, p.ident)
	p.semicolon()
	r.Block = p.block()
	if r.Where = p.whereClause("end_rule"); r.Where == nil {
		p.expect("where")
	}
	p.close("end_rule")
	r.Span = p.from(start)
	return r
}
