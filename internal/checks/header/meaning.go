package header

import (
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/identifier"
	"github.com/steplint/steplint/internal/text/phrase"
)

func quoted(text string) string { return "'" + phrase.Cut(text) + "'" }

// levels pair an edition, counted from 2, with one of its conformance classes.
var levels = []string{"2;1", "2;2", "3;1", "3;2", "4;1", "4;2", "4;3"}

func (c *checker) checkLevel(text string) {
	if !slices.Contains(levels, text) {
		c.report(implementationLevel, breach.Breach{
			Message: quoted(text) + " is not an implementation level",
			Details: []string{"the levels are " + phrase.List(levels, "and", len(levels))},
		})
	}
}

// timeStamp is ISO 8601's extended format. The zone is optional.
var timeStamp = regexp.MustCompile(`^(\d{4}-\d\d-\d\d)T(([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)([.,]\d+)?|24:00:00)(Z|[+-]([01]\d|2[0-3])(:?[0-5]\d)?)?$`)

func (c *checker) checkTimeStamp(text string) {
	if match := timeStamp.FindStringSubmatch(text); match != nil {
		if _, err := time.Parse(time.DateOnly, match[1]); err == nil {
			return
		}
	}
	c.report(timeStampForm, breach.Breach{Message: "the time stamp " + quoted(text) + " is not a date and time in the form of ISO 8601"})
}

func (c *checker) checkSchemaName(text string) {
	id := identifier.Parse(text)
	if c.listed[text] {
		c.report(repeatedSchema, breach.Breach{Message: "FILE_SCHEMA lists " + quoted(text) + " twice"})
		return
	}
	c.listed[text] = true
	flaws := id.Flaws
	if id.IsAlias() {
		flaws = append(flaws, "is a draft's name or a nickname")
	}
	if len(flaws) == 0 {
		return
	}
	b := breach.Breach{Key: KeyNoName, Message: "the schema identifier '" + text + "' " + phrase.List(flaws, "and", len(flaws))}
	if meant := strings.ToUpper(id.Name); id.Name != "" {
		b.Key = ""
		b.Message += "; it is read as " + meant
	}
	b.Repair = c.respell(id)
	c.report(SchemaName, b)
}

// respell returns the repair of the identifier at hand, or nil.
func (c *checker) respell(id identifier.Identifier) func() []part21.Edit {
	text, sure := id.Respelt()
	// Other records and sections may name the schema too, or FILE_SCHEMA list it again.
	isAlone := len(c.file.Header) <= len(templates) && !slices.ContainsFunc(c.file.Sections, func(s part21.Section) bool { return s.Schema != "" })
	name := identifier.Parse(text).Name
	if !sure || len(text) > nameWidth || name != id.Name && !isAlone || c.respelt[text] > 1 {
		return nil
	}
	span := c.place(c.record, c.path...).Span
	return func() []part21.Edit { return []part21.Edit{c.file.Replace(span, part21.Quote(text))} }
}

func (c *checker) checkGoverningSchema(text string) {
	if !c.declares(text) {
		c.report(dataSection, breach.Breach{Key: "governing_schema", Message: "FILE_POPULATION names the schema " + quoted(text) + ", which FILE_SCHEMA does not list"})
	}
}

// declares is true too where FILE_SCHEMA names nothing, which is reported.
func (c *checker) declares(schema string) bool {
	return len(c.declared) == 0 || c.declared[identifier.Parse(schema).Name]
}

func (c *checker) checkSectionName(text string) {
	if !c.sections[text] && !c.file.Truncated {
		c.report(dataSection, breach.Breach{Key: c.record.Name, Message: keyword(c.record.Name) + " names the section " + quoted(text) + ", but no DATA section has that name"})
	}
}

// checkSections holds the names and schemas of the DATA sections against
// FILE_SCHEMA, and reports there.
func (c *checker) checkSections() {
	if n := slices.IndexFunc(c.file.Header, func(r part21.Record) bool { return r.Name == "file_schema" }); n >= 0 {
		c.record = c.file.Header[n]
	}
	unnamed := 0
	for _, section := range c.file.Sections {
		name := quoted(section.Name)
		switch {
		case section.Schema == "":
			unnamed++
			continue
		case c.sections[section.Name]:
			c.report(dataSection, breach.Breach{Key: name, Message: "two DATA sections are named " + name})
		case !c.declares(section.Schema):
			c.report(dataSection, breach.Breach{Key: name, Message: "the DATA section " + name + " is under the schema " + quoted(section.Schema) + ", which FILE_SCHEMA does not list"})
		}
		c.sections[section.Name] = true
	}
	misplaced := func(fault part21.Fault) bool { return fault.Rule == part21.RuleSection }
	if all := len(c.file.Sections); unnamed > 0 && all > 1 && !slices.ContainsFunc(c.file.Faults, misplaced) {
		c.report(dataSection, breach.Breach{
			Message: "the file has " + phrase.Count(all, "DATA section") + ", so each must state its name and schema",
			Help:    "write DATA('name',('" + strings.ToUpper(c.anySchema()) + "'));",
		})
	}
}

func (c *checker) anySchema() string {
	if schemas := c.file.Schemas(); len(schemas) > 0 {
		return phrase.Cut(identifier.Parse(schemas[0]).Name)
	}
	return "schema"
}
