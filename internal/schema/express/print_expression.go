package express

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"
)

// The precedence of what binds more tightly than any binary operator, loosest first.
const (
	// simpleFactor is a unary operation, an interval, a query or an aggregate initialiser.
	simpleFactor = exponential + 1 + iota
	literal
	// qualifiable is what an attribute, group or index qualifier may follow.
	qualifiable
)

func precedenceOf(x Expr) int {
	switch x := x.(type) {
	case *Infix:
		if _, joined := ConstantString(x); joined {
			return literal
		}
		return x.Op.precedence()
	case *Unary, *Interval, *Query, *AggregateLit:
		return simpleFactor
	case *IntegerLit, *RealLit, *StringLit, *BinaryLit:
		return literal
	}
	return qualifiable
}

func (op Operator) precedence() int {
	_, precedence := binaryOperator(strings.ToLower(string(op)))
	return precedence
}

// operand writes an expression, in parentheses if its precedence is below least, and then some texts.
func (p *printer) operand(x Expr, least int, after ...string) {
	if precedenceOf(x) < least {
		p.between("(", x, ")")
	} else {
		p.expression(x)
	}
	p.write(after...)
}

func (p *printer) expression(x Expr) {
	if text, ok := ConstantString(x); ok {
		p.write(quoted(withoutSchema(text)))
		return
	}
	switch x := x.(type) {
	case *Name:
		p.write(x.Name)
	case *IntegerLit:
		p.write(strconv.FormatInt(x.Value, 10))
	case *RealLit:
		p.write(realLiteral(x.Value))
	case *BinaryLit:
		p.write("%", x.Bits)
	case *Unary:
		p.write(string(x.Op))
		p.writeIf(x.Op == Not, " ")
		p.operand(x.X, literal)
	case *Infix:
		p.infix(x)
	case *Interval:
		p.write("{")
		p.operand(x.Low, additive, " ", string(x.LowOp), " ")
		p.operand(x.X, additive, " ", string(x.HighOp), " ")
		p.operand(x.High, additive, "}")
	case *Call:
		p.write(x.Name.Name, "(")
		printNodes(p, "", x.Args, ", ", "")
		p.write(")")
	case *Field:
		p.operand(x.X, qualifiable, ".", x.Name.Name)
	case *Group:
		p.operand(x.X, qualifiable, `\`, x.Entity.Name)
	case *Index:
		p.operand(x.X, qualifiable, "[")
		p.expression(x.Low)
		p.between(" : ", x.High, "")
		p.write("]")
	case *Query:
		p.write("QUERY(", x.Variable.Name, " <* ")
		p.operand(x.Source, additive)
		p.between(" | ", x.Condition, ")")
	case *AggregateLit:
		p.write("[")
		printList(p, "", x.Elements, ", ", "", func(e Element) {
			p.expression(e.Value)
			p.between(" : ", e.Repeat, "")
		})
		p.write("]")
	default:
		unprintable(x)
	}
}

func (p *printer) infix(x *Infix) {
	precedence := x.Op.precedence()
	left := precedence
	// The grammar has no chain of comparisons or of powers, though the parser takes one.
	if precedence == relational || precedence == exponential {
		left++
	}
	p.operand(x.X, left, " ", string(x.Op), " ")
	p.operand(x.Y, precedence+1)
}

var qualifiedName = regexp.MustCompile(`^[A-Za-z]\w*\.([A-Za-z][\w.]*)?$`)

// withoutSchema keeps the dot, which tells the name of a type from a plain word.
func withoutSchema(text string) string {
	if match := qualifiedName.FindStringSubmatch(text); match != nil {
		return "." + strings.ToUpper(match[1])
	}
	return text
}

// quoted returns a simple string literal, or an encoded one for characters that a
// simple one may not hold (clause 7.5.4). Bytes that are no characters have no code.
func quoted(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r > '~' }) || !utf8.ValidString(text) {
		return "'" + strings.ReplaceAll(text, "'", "''") + "'"
	}
	var codes []byte
	for _, r := range text {
		codes = fmt.Appendf(codes, "%08X", r)
	}
	return `"` + string(codes) + `"`
}

// realLiteral returns the shortest digits for a value, with the point that marks a real.
func realLiteral(value float64) string {
	digits, exponent, scaled := strings.Cut(strconv.FormatFloat(value, 'G', -1, 64), "E")
	if !strings.Contains(digits, ".") {
		digits += ".0"
	}
	if scaled {
		return digits + "E" + exponent
	}
	return digits
}
