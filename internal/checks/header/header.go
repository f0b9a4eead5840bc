// Package header holds a file's header section against the schema that every
// edition of ISO 10303-21 gives it, and against what the standard's prose adds.
package header

import (
	"context"
	"slices"
	"strings"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/checks/family"
	"github.com/steplint/steplint/internal/loader/literal"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/schema/identifier"
	"github.com/steplint/steplint/internal/text/phrase"
	"github.com/steplint/steplint/internal/text/suggest"
)

// Family is the rules under header/.
type Family struct{}

// Scope implements family.Family.
func (Family) Scope() family.Scope { return family.EachFile }

// Rules implements family.Family.
func (Family) Rules() []finding.Rule { return Rules() }

// Check implements family.Family.
func (Family) Check(_ context.Context, m *model.Model, request family.Request) (breach.Outcome, error) {
	file := m.Population.File
	c := &checker{file: file, first: map[string]part21.Record{}, declared: map[string]bool{}, sections: map[string]bool{}, listed: map[string]bool{}}
	c.respelt = map[string]int{}
	for _, raw := range file.Schemas() {
		id := identifier.Parse(raw)
		text, _ := id.Respelt()
		c.declared[id.Name] = true
		c.respelt[text]++
	}
	c.checkSections()
	for _, record := range file.Header {
		c.checkRecord(record)
	}
	c.checkOrder()
	c.checkComplete()
	return request.Outcome(Rules(), c.breaches), nil
}

// checker walks the header, and knows the place that it has reached.
type checker struct {
	file     *part21.File
	breaches []breach.Breach
	// first holds the first record of each entity, or of each entity and section.
	first map[string]part21.Record
	// declared holds the names in FILE_SCHEMA, listed the identifiers met so far
	// in it, and sections the names of the DATA sections.
	declared, listed, sections map[string]bool
	// respelt counts the identifiers by how they ought to be written.
	respelt map[string]int

	record part21.Record
	path   []int
}

// report places a breach at the value at hand, or at the record's name.
func (c *checker) report(rule string, b breach.Breach) {
	b.Rule, b.Place = rule, c.place(c.record, c.path...)
	c.breaches = append(c.breaches, b)
}

func (c *checker) place(record part21.Record, path ...int) breach.Place {
	if record.Name == "" {
		return breach.At(part21.None)
	}
	return breach.Place{Instance: part21.None, Span: c.file.LocateInHeader(record, path...)}
}

func keyword(name string) string { return strings.ToUpper(phrase.Cut(name)) }

func (c *checker) checkRecord(record part21.Record) {
	c.record, c.path = record, nil
	switch n := rank(record.Name); {
	case n >= 0 && c.isFirst(entities[n]):
		if !record.Broken {
			c.checkValues(entities[n])
		}
	case n < 0 && !strings.HasPrefix(record.Name, "!"):
		meant := suggest.Nearest(record.Name, entityNames)
		if _, taken := c.first[meant]; !taken {
			// The misspelt record is not missing as well.
			c.first[meant] = part21.Record{}
		}
		if record.Broken {
			return
		}
		b := breach.Breach{Key: phrase.Cut(record.Name), Message: keyword(record.Name) + " is not a header record"}
		if meant != "" {
			b.Message += "; did you mean " + keyword(meant) + "?"
		}
		c.report(unknownRecord, b)
	}
}

// isFirst reports the record at hand where it may stand only once, and does not.
func (c *checker) isFirst(e entity) bool {
	key, scope := e.name, ""
	switch {
	case e.name == "file_population", c.record.Broken && !e.mandatory:
		return true
	case e.attributes[0].name == "section" && len(c.record.Values) > 0:
		key, scope = key+" "+literal.Quote(c.file, c.record.Values[0]), " for one section"
	}
	earlier := c.first[key]
	if earlier.Name == "" {
		c.first[key] = c.record
		return true
	}
	c.report(repeatedRecord, breach.Breach{
		Key: e.name, Message: keyword(e.name) + " is there twice" + scope,
		Related: []breach.Related{{Place: c.place(earlier), Message: "the first"}},
	})
	return false
}

// checkOrder reports the first mandatory record that comes too late.
func (c *checker) checkOrder() {
	var latest part21.Record
	for _, record := range c.file.Header {
		n := rank(record.Name)
		if n < 0 || entities[n].mandatory && c.first[record.Name].Span != record.Span {
			continue
		}
		if entities[n].mandatory && n < rank(latest.Name) {
			c.record, c.path = record, nil
			c.report(recordOrder, breach.Breach{Message: keyword(record.Name) + " must come before " + keyword(latest.Name)})
			return
		}
		latest = record
	}
}

func (c *checker) checkComplete() {
	if c.mayHaveLostRecords() {
		return
	}
	c.record, c.path = part21.Record{}, nil
	if len(c.file.Header) > 0 {
		c.record = c.file.Header[0]
	}
	for _, e := range entities {
		if _, present := c.first[e.name]; e.mandatory && !present {
			c.report(missingRecord, breach.Breach{Key: e.name, Message: keyword(e.name) + " is missing from the header", Help: "add " + templates[e.name]})
		}
	}
}

var templates = map[string]string{
	"file_description": "FILE_DESCRIPTION((''),'2;1'); as the first record",
	"file_name":        "FILE_NAME('name','2000-01-31T12:00:00',(''),(''),'','',''); after FILE_DESCRIPTION",
	"file_schema":      "FILE_SCHEMA(('SCHEMA_NAME')); after FILE_NAME",
}

// mayHaveLostRecords reports whether a fault of syntax explains a missing record.
func (c *checker) mayHaveLostRecords() bool {
	if len(c.file.Header) == 0 {
		return len(c.file.Faults) > 0
	}
	return c.file.Truncated && len(c.file.Sections) == 0 || slices.ContainsFunc(c.file.Header, func(r part21.Record) bool { return r.Broken })
}
