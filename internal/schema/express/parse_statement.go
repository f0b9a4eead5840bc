package express

var statementKeywords = []string{
	"alias", "begin", "case", "escape", "if", "repeat", "return", "skip", "else", "local", "where",
	"end_alias", "end_case", "end_if", "end_repeat", "end_function", "end_procedure",
}

func (p *parser) statements() []Stmt {
	var body []Stmt
	for s := p.optionalStatement(); s != nil; s = p.optionalStatement() {
		body = append(body, s)
	}
	return body
}

func (p *parser) statement() Stmt {
	s := p.optionalStatement()
	if s == nil {
		p.unexpected("a statement")
	}
	return s
}

// optionalStatement returns nil where no statement starts.
func (p *parser) optionalStatement() Stmt {
	p.enter()
	defer p.leave()
	start := p.token.Start
	var s Stmt
	switch {
	case p.atName():
		s = p.assignmentOrCall()
	case p.is(";"):
		s = &Compound{}
	case p.accept("begin"):
		s = &Compound{Body: p.statements()}
		p.expect("end")
	case p.accept("if"):
		s = p.ifStatement()
	case p.accept("case"):
		s = p.caseStatement()
	case p.accept("repeat"):
		s = p.repeatStatement()
	case p.accept("alias"):
		s = p.aliasStatement()
	case p.accept("return"):
		s = p.returnStatement()
	case p.accept("escape"):
		s = &Escape{}
	case p.accept("skip"):
		s = &Skip{}
	default:
		return nil
	}
	p.semicolon()
	s.(spanner).setSpan(p.from(start))
	return s
}

func (p *parser) assignmentOrCall() Stmt {
	first := p.token
	target := p.qualified()
	if p.accept(":=") {
		return &Assign{Target: target, Value: p.expression()}
	}
	if p.is(";") {
		switch target := target.(type) {
		case *Call:
			return &CallStmt{*target}
		case *Name:
			return &CallStmt{Call{Name: target.Ident}}
		}
	}
	if !p.is("=") && hint(first, statementKeywords) != "" {
		p.misplaced(first, "a statement", statementKeywords...)
	}
	p.unexpected("':='")
	return nil
}

func (p *parser) ifStatement() Stmt {
	s := &If{Condition: p.expression()}
	p.expect("then")
	s.Then = p.statements()
	if p.accept("else") {
		s.Else = p.statements()
	}
	p.expect("end_if")
	return s
}

func (p *parser) caseStatement() Stmt {
	s := &Case{Selector: p.expression()}
	p.expect("of")
	for p.atExpression() {
		labels := commaList(p, p.expression)
		p.expect(":")
		s.Actions = append(s.Actions, CaseAction{labels, p.statement()})
	}
	if p.accept("otherwise") {
		p.expect(":")
		s.Otherwise = p.statement()
	}
	p.expect("end_case")
	return s
}

func (p *parser) repeatStatement() Stmt {
	s := &Repeat{}
	if p.atName() {
		s.Variable = p.ident()
		p.expect(":=")
		s.From = p.expression()
		p.expect("to")
		s.To = p.expression()
		s.By = p.expressionAfter("by")
	}
	s.While = p.expressionAfter("while")
	s.Until = p.expressionAfter("until")
	p.semicolon()
	s.Body = p.statements()
	p.expect("end_repeat")
	return s
}

func (p *parser) aliasStatement() Stmt {
	s := &Alias{Name: p.ident()}
	p.expect("for")
	s.Target = p.qualified()
	p.semicolon()
	s.Body = p.statements()
	p.expect("end_alias")
	return s
}

func (p *parser) returnStatement() Stmt {
	if p.is(";") {
		return &Return{}
	}
	return &Return{Value: p.expression()}
}
