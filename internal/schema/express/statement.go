package express

// Stmt is a statement. The null statement is an empty Compound.
type Stmt interface {
	Node
	isStmt()
}

type (
	// Assign is Target := Value.
	Assign struct {
		Span
		Target, Value Expr
	}

	// CallStmt calls a procedure, built-in or not.
	CallStmt struct{ Call }

	// Compound is BEGIN … END.
	Compound struct {
		Span
		Body []Stmt
	}

	// If is IF … THEN … ELSE … END_IF.
	If struct {
		Span
		Condition  Expr
		Then, Else []Stmt
	}

	// Case is CASE … END_CASE. Otherwise may be nil.
	Case struct {
		Span
		Selector  Expr
		Actions   []CaseAction
		Otherwise Stmt
	}

	// Repeat is REPEAT … END_REPEAT. A control that the source omits is nil.
	Repeat struct {
		Span
		Variable     Ident
		From, To, By Expr
		While, Until Expr
		Body         []Stmt
	}

	// Alias is ALIAS Name FOR Target; … END_ALIAS.
	Alias struct {
		Span
		Name   Ident
		Target Expr
		Body   []Stmt
	}

	// Return is RETURN, with a nil Value in a procedure.
	Return struct {
		Span
		Value Expr
	}

	// Escape leaves the nearest REPEAT.
	Escape struct{ Span }

	// Skip goes to the end of the nearest REPEAT's body.
	Skip struct{ Span }
)

// CaseAction is one arm of a CASE.
type CaseAction struct {
	Labels []Expr
	Body   Stmt
}

func (*Assign) isStmt()   {}
func (*CallStmt) isStmt() {}
func (*Compound) isStmt() {}
func (*If) isStmt()       {}
func (*Case) isStmt()     {}
func (*Repeat) isStmt()   {}
func (*Alias) isStmt()    {}
func (*Return) isStmt()   {}
func (*Escape) isStmt()   {}
func (*Skip) isStmt()     {}
