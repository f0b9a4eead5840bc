package express

// Expr is an expression. A parenthesised one is its content, with a span that
// takes in the parentheses.
type Expr interface {
	Node
	isExpr()
}

// Operator is a unary or binary operator, spelt as in the source in upper case.
type Operator string

// The operators.
const (
	Not          Operator = "NOT"
	And          Operator = "AND"
	Or           Operator = "OR"
	Xor          Operator = "XOR"
	Plus         Operator = "+"
	Minus        Operator = "-"
	Times        Operator = "*"
	Divide       Operator = "/"
	Div          Operator = "DIV"
	Mod          Operator = "MOD"
	Power        Operator = "**"
	Join         Operator = "||"
	Equal        Operator = "="
	NotEqual     Operator = "<>"
	Less         Operator = "<"
	LessEqual    Operator = "<="
	Greater      Operator = ">"
	GreaterEqual Operator = ">="
	SameAs       Operator = ":=:"
	NotSameAs    Operator = ":<>:"
	In           Operator = "IN"
	Like         Operator = "LIKE"
)

type (
	// Name is an identifier. The built-in constants are names too: "self",
	// "true", "false", "unknown", "pi", "const_e" and "?".
	Name struct{ Ident }

	// IntegerLit is an integer literal.
	IntegerLit struct {
		Span
		Value int64
	}

	// RealLit is a real literal.
	RealLit struct {
		Span
		Value float64
	}

	// StringLit is a simple or encoded string literal, decoded.
	StringLit struct {
		Span
		Value string
	}

	// BinaryLit is a binary literal, as a string of '0' and '1'.
	BinaryLit struct {
		Span
		Bits string
	}

	// Unary is NOT, + or - before an operand.
	Unary struct {
		Span
		Op Operator
		X  Expr
	}

	// Infix is an operator between two operands.
	Infix struct {
		Span
		Op   Operator
		X, Y Expr
	}

	// Interval is {Low < X <= High}.
	Interval struct {
		Span
		Low, X, High  Expr
		LowOp, HighOp Operator
	}

	// Call is a call of a function, built-in or not, or an entity constructor.
	Call struct {
		Span
		Name Ident
		Args []Expr
	}

	// Field is X.Name: an attribute, or an item of the enumeration type X.
	Field struct {
		Span
		X    Expr
		Name Ident
	}

	// Group is X\Entity.
	Group struct {
		Span
		X      Expr
		Entity Ident
	}

	// Index is X[Low], or X[Low:High] where High is not nil.
	Index struct {
		Span
		X, Low, High Expr
	}

	// Query is QUERY(Variable <* Source | Condition).
	Query struct {
		Span
		Variable          Ident
		Source, Condition Expr
	}

	// AggregateLit is an aggregate initialiser.
	AggregateLit struct {
		Span
		Elements []Element
	}
)

// Element is a member of an aggregate initialiser. Repeat is nil for once.
type Element struct{ Value, Repeat Expr }

func (*Name) isExpr()         {}
func (*IntegerLit) isExpr()   {}
func (*RealLit) isExpr()      {}
func (*StringLit) isExpr()    {}
func (*BinaryLit) isExpr()    {}
func (*Unary) isExpr()        {}
func (*Infix) isExpr()        {}
func (*Interval) isExpr()     {}
func (*Call) isExpr()         {}
func (*Field) isExpr()        {}
func (*Group) isExpr()        {}
func (*Index) isExpr()        {}
func (*Query) isExpr()        {}
func (*AggregateLit) isExpr() {}

// ConstantString returns the value of string literals joined by +.
func ConstantString(n Node) (string, bool) {
	switch n := n.(type) {
	case *StringLit:
		return n.Value, true
	case *Infix:
		if n.Op != Plus {
			break
		}
		if tail, ok := ConstantString(n.Y); ok {
			head, ok := ConstantString(n.X)
			return head + tail, ok
		}
	}
	return "", false
}
