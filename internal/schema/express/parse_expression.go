package express

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// spanner is a node whose span is set after its parts are parsed.
type spanner interface{ setSpan(Span) }

func (s *Span) setSpan(span Span) { *s = span }

// The precedence of binary operators (clause 12.1), loosest first.
const (
	relational = iota + 1
	additive
	multiplicative
	exponential
)

// binaryOperator returns the operator that a token spells and its precedence, or 0.
func binaryOperator(text string) (Operator, int) {
	switch text {
	case "=", "<>", "<", "<=", ">", ">=", ":=:", ":<>:":
		return Operator(text), relational
	case "in":
		return In, relational
	case "like":
		return Like, relational
	case "+", "-":
		return Operator(text), additive
	case "or":
		return Or, additive
	case "xor":
		return Xor, additive
	case "*", "/", "||":
		return Operator(text), multiplicative
	case "div":
		return Div, multiplicative
	case "mod":
		return Mod, multiplicative
	case "and":
		return And, multiplicative
	case "**":
		return Power, exponential
	}
	return "", 0
}

func (p *parser) atExpression() bool {
	switch p.token.text {
	case "(", "[", "{", "?", "+", "-", "not", "query":
		return true
	}
	return p.token.kind != fixedToken && p.token.kind != endToken
}

func (p *parser) expression() Expr { return p.binary(relational) }

// expressionAfter parses the keyword and an expression, or returns nil without the keyword.
func (p *parser) expressionAfter(keyword string) Expr {
	if p.accept(keyword) {
		return p.expression()
	}
	return nil
}

// binary parses operands joined by operators of at least that precedence.
func (p *parser) binary(least int) Expr {
	start := p.token.Start
	x := p.unary()
	for {
		op, precedence := binaryOperator(p.token.text)
		if precedence < least {
			return x
		}
		p.takeOperator()
		y := p.binary(precedence + 1)
		x = &Infix{p.from(start), op, x, y}
	}
}

func (p *parser) takeOperator() {
	if p.operators++; p.operators > maxOperators {
		p.fail(p.token, "the expression has more operators than the limit of %d", maxOperators)
	}
	p.next()
}

func (p *parser) unary() Expr {
	p.enter()
	defer p.leave()
	op := Not
	switch p.token.text {
	case "not":
	case "+", "-":
		op = Operator(p.token.text)
	default:
		return p.qualified()
	}
	start := p.next().Start
	x := p.unary()
	return &Unary{p.from(start), op, x}
}

// qualified parses a primary and its attribute, group and index qualifiers.
func (p *parser) qualified() Expr {
	start := p.token.Start
	x := p.primary()
	for {
		switch p.token.text {
		case ".":
			p.takeOperator()
			name := p.ident()
			x = &Field{p.from(start), x, name}
		case `\`:
			p.takeOperator()
			name := p.ident()
			x = &Group{p.from(start), x, name}
		case "[":
			p.takeOperator()
			low, high := p.expression(), p.expressionAfter(":")
			p.expect("]")
			x = &Index{p.from(start), x, low, high}
		default:
			return x
		}
	}
}

func (p *parser) primary() Expr {
	if !p.atExpression() {
		p.unexpected("an expression")
	}
	t := p.next()
	switch {
	case t.kind == nameToken && p.is("("):
		args := p.arguments()
		return &Call{p.from(t.Start), Ident{t.Span, t.text}, args}
	case t.kind == nameToken || t.text == "?":
		return &Name{Ident{t.Span, t.text}}
	case t.kind != fixedToken:
		return p.literal(t)
	}
	var x Expr
	switch t.text {
	case "(":
		x = p.expression()
		p.expect(")")
	case "[":
		x = p.aggregate()
	case "{":
		x = p.interval()
	case "query":
		x = p.query()
	default:
		p.misplaced(t, "a name")
	}
	x.(spanner).setSpan(p.from(t.Start))
	return x
}

func (p *parser) arguments() []Expr {
	p.next()
	if p.accept(")") {
		return nil
	}
	args := commaList(p, p.expression)
	if !p.accept(")") {
		p.unexpected("',' or ')'")
	}
	return args
}

func (p *parser) aggregate() Expr {
	x := &AggregateLit{}
	if !p.is("]") {
		x.Elements = commaList(p, func() Element { return Element{p.expression(), p.expressionAfter(":")} })
	}
	if !p.accept("]") {
		p.unexpected("',' or ']'")
	}
	return x
}

func (p *parser) interval() Expr {
	x := &Interval{Low: p.binary(additive)}
	x.LowOp, x.X = p.intervalOperator(), p.binary(additive)
	x.HighOp, x.High = p.intervalOperator(), p.binary(additive)
	p.expect("}")
	return x
}

func (p *parser) intervalOperator() Operator {
	if !p.is("<") && !p.is("<=") {
		p.unexpected("'<' or '<='")
	}
	return Operator(p.next().text)
}

func (p *parser) query() Expr {
	p.expect("(")
	x := &Query{Variable: p.ident()}
	p.expect("<*")
	x.Source = p.expression()
	p.expect("|")
	x.Condition = p.expression()
	p.expect(")")
	return x
}

func (p *parser) literal(t token) Expr {
	switch t.kind {
	case integerToken:
		value, err := strconv.ParseInt(t.text, 10, 64)
		if err != nil {
			p.fail(t, "the integer does not fit in 64 bits")
		}
		return &IntegerLit{t.Span, value}
	case realToken:
		value, err := strconv.ParseFloat(t.text, 64)
		if err != nil {
			p.fail(t, "the real does not fit in 64 bits")
		}
		return &RealLit{t.Span, value}
	case binaryToken:
		if t.text == "%" || strings.Trim(t.text[1:], "01") != "" {
			p.fail(t, "a binary literal is %% and then the digits 0 and 1")
		}
		return &BinaryLit{t.Span, t.text[1:]}
	default:
		return &StringLit{t.Span, p.stringValue(t)}
	}
}

// stringValue decodes a simple or an encoded string (clause 7.5.4).
func (p *parser) stringValue(t token) string {
	const digits = 8
	content := t.text[1 : len(t.text)-1]
	if t.kind == stringToken {
		return strings.ReplaceAll(content, "''", "'")
	}
	var decoded []byte
	for ; content != ""; content = content[digits:] {
		code, err := strconv.ParseUint(content[:min(digits, len(content))], 16, 32)
		if err != nil || len(content) < digits || code > utf8.MaxRune {
			p.fail(t, "a string in double quotes takes eight hexadecimal digits for each character; plain text goes in single quotes")
		}
		decoded = utf8.AppendRune(decoded, rune(code))
	}
	return string(decoded)
}
