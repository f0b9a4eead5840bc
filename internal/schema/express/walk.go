package express

// Walk calls visit for n and, where visit returns true, for all that is below
// it, in the order of the source.
func Walk(n Node, visit func(Node) bool) {
	var walk func(Node)
	walk = func(n Node) {
		if visit(n) {
			Children(n, walk)
		}
	}
	if n != nil {
		walk(n)
	}
}

// Children calls visit for each declaration, type, statement and expression
// directly below n. An Ident is a part of its node, not a child.
func Children(n Node, visit func(Node)) {
	switch n := n.(type) {
	case Expr:
		expressionChildren(n, visit)
	case Stmt:
		statementChildren(n, visit)
	case *SimpleType:
		present(visit, n.Width)
	case *AggregateType:
		present(visit, n.Low, n.High)
		visit(n.Element)
	default:
		declarationChildren(n, visit)
	}
}

func each[N Node](nodes []N, visit func(Node)) {
	for _, n := range nodes {
		visit(n)
	}
}

func present(visit func(Node), optional ...Expr) {
	for _, x := range optional {
		if x != nil {
			visit(x)
		}
	}
}

func expressionChildren(x Expr, visit func(Node)) {
	switch x := x.(type) {
	case *Unary:
		visit(x.X)
	case *Infix:
		present(visit, x.X, x.Y)
	case *Interval:
		present(visit, x.Low, x.X, x.High)
	case *Call:
		each(x.Args, visit)
	case *Field:
		visit(x.X)
	case *Group:
		visit(x.X)
	case *Index:
		present(visit, x.X, x.Low, x.High)
	case *Query:
		present(visit, x.Source, x.Condition)
	case *AggregateLit:
		for _, element := range x.Elements {
			present(visit, element.Value, element.Repeat)
		}
	case *CallStmt:
		// It embeds a Call, and so is an Expr as well as a Stmt.
		each(x.Args, visit)
	}
}

func statementChildren(s Stmt, visit func(Node)) {
	switch s := s.(type) {
	case *Assign:
		present(visit, s.Target, s.Value)
	case *Compound:
		each(s.Body, visit)
	case *If:
		visit(s.Condition)
		each(s.Then, visit)
		each(s.Else, visit)
	case *Case:
		visit(s.Selector)
		for _, action := range s.Actions {
			each(action.Labels, visit)
			visit(action.Body)
		}
		if s.Otherwise != nil {
			visit(s.Otherwise)
		}
	case *Repeat:
		present(visit, s.From, s.To, s.By, s.While, s.Until)
		each(s.Body, visit)
	case *Alias:
		visit(s.Target)
		each(s.Body, visit)
	case *Return:
		present(visit, s.Value)
	}
}

func declarationChildren(n Node, visit func(Node)) {
	switch n := n.(type) {
	case *Schema:
		each(n.Imports, visit)
		n.children(visit)
	case *TypeDecl:
		visit(n.Type)
		each(n.Where, visit)
	case *Entity:
		if n.SupertypeOf != nil {
			visit(n.SupertypeOf)
		}
		each(n.Explicit, visit)
		each(n.Derived, visit)
		each(n.Inverse, visit)
		each(n.Unique, visit)
		each(n.Where, visit)
	case *Attribute:
		visit(n.Type)
		present(visit, n.Value)
	case *Where:
		visit(n.Expr())
	case *SupertypeExpr:
		each(n.Operands, visit)
	case *SubtypeConstraint:
		if n.Expr != nil {
			visit(n.Expr)
		}
	case *Variable:
		visit(n.Type)
		present(visit, n.Value)
	case *Algorithm:
		each(n.Parameters, visit)
		if n.Result != nil {
			visit(n.Result)
		}
		n.Block().children(visit)
	case *Rule:
		n.children(visit)
		each(n.Where, visit)
	}
}

func (d *Declarations) children(visit func(Node)) {
	each(d.Constants, visit)
	each(d.Types, visit)
	each(d.Entities, visit)
	each(d.Constraints, visit)
	each(d.Algorithms, visit)
	each(d.Rules, visit)
}

func (b *Block) children(visit func(Node)) {
	b.Declarations.children(visit)
	each(b.Locals, visit)
	each(b.Body, visit)
}
