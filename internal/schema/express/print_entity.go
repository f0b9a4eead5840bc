package express

func (p *printer) entity(e *Entity) {
	p.write("ENTITY ", e.Name.Name)
	p.writeIf(e.Abstract, " ABSTRACT")
	p.writeIf(e.Abstract || e.SupertypeOf != nil, " SUPERTYPE")
	if e.SupertypeOf != nil {
		p.between(" OF (", e.SupertypeOf, ")")
	}
	p.names(" SUBTYPE OF (", e.SubtypeOf, ")")
	p.write(";")
	printNodes(p, " ", e.Explicit, "; ", ";")
	printNodes(p, " DERIVE ", e.Derived, "; ", ";")
	printNodes(p, " INVERSE ", e.Inverse, "; ", ";")
	printNodes(p, " UNIQUE ", e.Unique, "; ", ";")
	p.whereClause(e.Where)
	p.write(" END_ENTITY;")
}

func (p *printer) attribute(a *Attribute) {
	p.attributeRef(a.AttributeRef)
	p.writeIf(a.Renamed.Name != "", " RENAMED ", a.Renamed.Name)
	p.write(" : ")
	p.writeIf(a.Optional, "OPTIONAL ")
	p.dataType(a.Type)
	p.between(" := ", a.Value, "")
	if a.For.Name.Name != "" {
		p.write(" FOR ")
		p.writeIf(a.For.Entity.Name != "", a.For.Entity.Name, ".")
		p.write(a.For.Name.Name)
	}
}

func (p *printer) attributeRef(ref AttributeRef) {
	p.writeIf(ref.Entity.Name != "", `self\`, ref.Entity.Name, ".")
	p.write(ref.Name.Name)
}

func (p *printer) supertypeExpr(x *SupertypeExpr) {
	operand := func(o *SupertypeExpr) {
		if o.Op == AnyOf || o.Op == x.Op {
			p.between("(", o, ")")
		} else {
			p.supertypeExpr(o)
		}
	}
	switch x.Op {
	case Subtype:
		p.write(x.Name.Name)
	case OneOf:
		printNodes(p, "ONEOF (", x.Operands, ", ", ")")
	case AllOf:
		printList(p, "", x.Operands, " AND ", "", operand)
	case AnyOf:
		printList(p, "", x.Operands, " ANDOR ", "", operand)
	}
}

func (p *printer) subtypeConstraint(c *SubtypeConstraint) {
	p.write("SUBTYPE_CONSTRAINT ", c.Name.Name, " FOR ", c.Entity.Name, ";")
	p.writeIf(c.Abstract, " ABSTRACT SUPERTYPE;")
	p.names(" TOTAL_OVER (", c.TotalOver, ");")
	if c.Expr != nil {
		p.between(" ", c.Expr, ";")
	}
	p.write(" END_SUBTYPE_CONSTRAINT;")
}
