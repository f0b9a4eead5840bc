package express

func (p *printer) declaration(n Node) {
	switch n := n.(type) {
	case *Schema:
		p.write("SCHEMA ", n.Name.Name)
		p.writeIf(n.Version != "", " ", quoted(n.Version))
		p.write(";")
		printEach(p, n.Imports)
		p.constants(n.Constants)
		p.declarations(&n.Declarations)
		p.write(" END_SCHEMA;")
	case *Import:
		p.importClause(n)
	case *TypeDecl:
		p.write("TYPE ", n.Name.Name)
		p.between(" = ", n.Type, ";")
		p.whereClause(n.Where)
		p.write(" END_TYPE;")
	case *Entity:
		p.entity(n)
	case *Attribute:
		p.attribute(n)
	case *Unique:
		p.writeIf(n.Label != "", n.Label, " : ")
		printList(p, "", n.Attributes, ", ", "", p.attributeRef)
	case *Where:
		p.writeIf(n.Label != "", n.Label, " : ")
		p.expression(n.Expr())
	case *SupertypeExpr:
		p.supertypeExpr(n)
	case *SubtypeConstraint:
		p.subtypeConstraint(n)
	case *Variable:
		p.writeIf(n.Var, "VAR ")
		p.write(n.Name.Name, " : ")
		p.dataType(n.Type)
		p.between(" := ", n.Value, "")
	case *Algorithm:
		p.algorithm(n)
	case *Rule:
		p.write("RULE ", n.Name.Name)
		p.names(" FOR (", n.For, ");")
		p.block(&n.Block)
		p.whereClause(n.Where)
		p.write(" END_RULE;")
	default:
		unprintable(n)
	}
}

// declarations writes all but the constants, which come before the rest in a schema and after it in a block.
func (p *printer) declarations(d *Declarations) {
	printEach(p, d.Types)
	printEach(p, d.Entities)
	printEach(p, d.Constraints)
	printEach(p, d.Algorithms)
	printEach(p, d.Rules)
}

func (p *printer) constants(constants []*Variable) {
	printNodes(p, " CONSTANT ", constants, "; ", "; END_CONSTANT;")
}

func (p *printer) whereClause(rules []*Where) { printNodes(p, " WHERE ", rules, "; ", ";") }

func (p *printer) importClause(clause *Import) {
	keyword := "REFERENCE"
	if clause.Use {
		keyword = "USE"
	}
	p.write(keyword, " FROM ", clause.Schema.Name)
	printList(p, " (", clause.Items, ", ", ")", func(item ImportItem) {
		p.write(item.Name.Name)
		p.writeIf(item.As.Name != item.Name.Name, " AS ", item.As.Name)
	})
	p.write(";")
}

func (p *printer) algorithm(a *Algorithm) {
	keyword := "FUNCTION"
	if a.Result == nil {
		keyword = "PROCEDURE"
	}
	p.write(keyword, " ", a.Name.Name)
	printNodes(p, "(", a.Parameters, "; ", ")")
	p.between(" : ", a.Result, "")
	p.write(";")
	p.block(a.Block())
	p.write(" END_", keyword, ";")
}

func (p *printer) block(b *Block) {
	p.declarations(&b.Declarations)
	p.constants(b.Constants)
	printNodes(p, " LOCAL ", b.Locals, "; ", "; END_LOCAL;")
	printEach(p, b.Body)
}
