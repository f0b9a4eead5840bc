package part21

// Feature is a part of the syntax that the first edition lacks.
type Feature struct {
	// Name is what a message calls it.
	Name string
	// Level is the lowest implementation level that allows it (ISO 10303-21:2016, 4.3 and 8.2.2).
	Level string
	// Span is where the file first uses it.
	Span Span
}

// headerLevels holds the level that each later record of the header needs.
var headerLevels = map[string]string{
	"file_population": "3;1", "section_language": "3;1", "section_context": "3;1", "schema_population": "4;1",
}

// uses notes a feature, unless the file already has one that needs as much.
func (p *parser) uses(name, level string, span Span) {
	if level > p.file.Newest.Level {
		p.file.Newest = Feature{name, level, span}
	}
}

// usesSection notes what the keyword of a section needs.
func (p *parser) usesSection(s section, named bool, span Span) {
	switch {
	case s == anchorSection:
		p.uses("an ANCHOR section", "4;1", span)
	case s == referenceSection:
		p.uses("a REFERENCE section", "4;2", span)
	case named:
		p.uses("a DATA section with a name", "3;1", span)
	}
}

// usesExternal notes a constant, such as #INCH or @PI.
func (p *parser) usesExternal(v Value) {
	if at := v.offset(); v&spelled != 0 && p.text[at] != '<' && at+1 < len(p.text) && is(p.text[at+1], letter) {
		p.uses("a constant of the schema", "4;3", p.tokenAt(at))
	}
}
