package header

import "slices"

// entity is an entity of the header section's schema (ISO 10303-21, 8.2).
type entity struct {
	name       string
	attributes []attribute
	// mandatory entities stand exactly once, first, and in the order of entities.
	mandatory bool
}

// attribute is a string, or where depth is not 0, lists of strings nested that deep.
type attribute struct {
	name     string
	depth    int
	optional bool
	// width is the most characters that a string may have, or 0 for any number.
	width int
	// meaning holds a string against what the standard's prose asks of it.
	meaning func(c *checker, text string)
}

const textWidth, nameWidth = 256, 1024

var entities = []entity{
	{name: "file_description", mandatory: true, attributes: []attribute{
		{name: "description", depth: 1, width: textWidth},
		{name: "implementation_level", meaning: (*checker).checkLevel},
	}},
	{name: "file_name", mandatory: true, attributes: []attribute{
		{name: "name", width: textWidth},
		{name: "time_stamp", meaning: (*checker).checkTimeStamp},
		{name: "author", depth: 1, width: textWidth},
		{name: "organization", depth: 1, width: textWidth},
		{name: "preprocessor_version", width: textWidth},
		{name: "originating_system", width: textWidth},
		{name: "authorization", width: textWidth},
	}},
	{name: "file_schema", mandatory: true, attributes: []attribute{
		{name: "schema_identifiers", depth: 1, width: nameWidth, meaning: (*checker).checkSchemaName},
	}},
	{name: "schema_population", attributes: []attribute{
		{name: "external_file_identifications", depth: 2},
	}},
	{name: "file_population", attributes: []attribute{
		{name: "governing_schema", width: nameWidth, meaning: (*checker).checkGoverningSchema},
		{name: "determination_method"},
		{name: "governed_sections", depth: 1, optional: true, meaning: (*checker).checkSectionName},
	}},
	{name: "section_language", attributes: []attribute{
		{name: "section", optional: true, meaning: (*checker).checkSectionName},
		{name: "default_language"},
	}},
	{name: "section_context", attributes: []attribute{
		{name: "section", optional: true, meaning: (*checker).checkSectionName},
		{name: "context_identifiers", depth: 1},
	}},
}

// rank returns an entity's position in entities, or -1.
func rank(name string) int {
	return slices.IndexFunc(entities, func(e entity) bool { return e.name == name })
}

func entityNames(yield func(string) bool) {
	for _, e := range entities {
		if !yield(e.name) {
			return
		}
	}
}
