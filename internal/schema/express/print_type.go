package express

import "strings"

var kindKeywords = func() map[Kind]string {
	keywords := map[Kind]string{Enumeration: "ENUMERATION", Select: "SELECT"}
	for word, kind := range builtInKinds {
		keywords[kind] = strings.ToUpper(word)
	}
	return keywords
}()

func (p *printer) dataType(t Type) {
	switch t := t.(type) {
	case *NamedType:
		p.write(t.Name)
	case *SimpleType:
		p.write(kindKeywords[t.Kind])
		p.between("(", t.Width, ")")
		p.writeIf(t.Fixed, " FIXED")
	case *AggregateType:
		p.write(kindKeywords[t.Kind])
		p.between(" [", t.Low, " : ")
		p.between("", t.High, "]")
		p.write(" OF ")
		p.writeIf(t.Optional, "OPTIONAL ")
		p.writeIf(t.Unique, "UNIQUE ")
		p.dataType(t.Element)
	case *ChoiceType:
		p.writeIf(t.Extensible, "EXTENSIBLE ")
		p.writeIf(t.GenericEntity, "GENERIC_ENTITY ")
		p.write(kindKeywords[t.Kind])
		switch {
		case t.BasedOn.Name != "":
			p.write(" BASED_ON ", t.BasedOn.Name)
			p.names(" WITH (", t.Items, ")")
		case t.Kind == Enumeration:
			p.names(" OF (", t.Items, ")")
		default:
			p.names(" (", t.Items, ")")
		}
	default:
		unprintable(t)
	}
}
