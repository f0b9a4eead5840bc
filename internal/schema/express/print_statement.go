package express

func (p *printer) statement(s Stmt) {
	switch s := s.(type) {
	case *Assign:
		p.expression(s.Target)
		p.between(" := ", s.Value, "")
	case *CallStmt:
		p.write(s.Name.Name)
		printNodes(p, "(", s.Args, ", ", ")")
	case *Compound:
		printNodes(p, "BEGIN ", s.Body, " ", " END")
	case *If:
		p.between("IF ", s.Condition, " THEN")
		printEach(p, s.Then)
		printNodes(p, " ELSE ", s.Else, " ", "")
		p.write(" END_IF")
	case *Case:
		p.between("CASE ", s.Selector, " OF")
		for _, action := range s.Actions {
			printNodes(p, " ", action.Labels, ", ", " : ")
			p.statement(action.Body)
		}
		p.between(" OTHERWISE : ", s.Otherwise, "")
		p.write(" END_CASE")
	case *Repeat:
		p.write("REPEAT")
		p.between(" "+s.Variable.Name+" := ", s.From, "")
		p.between(" TO ", s.To, "")
		p.between(" BY ", s.By, "")
		p.between(" WHILE ", s.While, "")
		p.between(" UNTIL ", s.Until, "")
		p.write(";")
		printEach(p, s.Body)
		p.write(" END_REPEAT")
	case *Alias:
		p.write("ALIAS ", s.Name.Name, " FOR ")
		p.operand(s.Target, qualifiable, ";")
		printEach(p, s.Body)
		p.write(" END_ALIAS")
	case *Return:
		p.write("RETURN")
		p.between(" (", s.Value, ")")
	case *Escape:
		p.write("ESCAPE")
	case *Skip:
		p.write("SKIP")
	default:
		unprintable(s)
	}
	p.write(";")
}
