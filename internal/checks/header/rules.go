package header

import "github.com/steplint/steplint/finding"

const (
	attributeCount      = "header/attribute-count"
	dataSection         = "header/data-section"
	implementationLevel = "header/implementation-level"
	missingRecord       = "header/missing-record"
	recordOrder         = "header/record-order"
	repeatedRecord      = "header/repeated-record"
	repeatedSchema      = "header/repeated-schema"
	timeStampForm       = "header/time-stamp"
	unknownRecord       = "header/unknown-record"
	width               = "header/width"
	wrongType           = "header/wrong-type"
)

// SchemaName is the rule about the spelling of a schema's identifier.
const SchemaName = "header/schema-name"

// KeyNoName marks a schema identifier from which no name can be read. Most
// other breaches have the name of their record or attribute as their key.
const KeyNoName = "no-name"

// Rules describes every rule that Check can report.
func Rules() []finding.Rule {
	rules := []finding.Rule{{
		ID:      attributeCount,
		Title:   "A header record has one parameter for each attribute",
		Heading: "A header record has too many or too few values",
		Description: "Each record (entry) in the file's header has a fixed number of values. FILE_NAME, for example, has seven. Programs know what " +
			"each value means only by its position, so with one too few or too many they drop the record or misread it.",
		Help: "write every attribute in order, with '' where there is nothing to say",
	}, {
		ID:      dataSection,
		Title:   "The header and the DATA sections agree on names and schemas",
		Heading: "The header and the DATA sections disagree",
		Description: "A file may divide its data among several DATA sections. Each must then have a name of its own, and name its schema (the " +
			"definition of what it may hold) from among those that FILE_SCHEMA lists in the header. Otherwise a program cannot tell how to " +
			"read each section.",
		Help: "give each DATA section its own name, and list its schema in FILE_SCHEMA",
	}, {
		ID:      implementationLevel,
		Title:   "The implementation level names an edition and a conformance class",
		Heading: "The header's implementation level is not a known one",
		Description: "The implementation level is the last value of FILE_DESCRIPTION, such as '2;1'. It says which edition of the file format (ISO " +
			"10303-21) the file follows, and which of that edition's options, called conformance classes. Most programs ignore it, but " +
			"strict ones refuse a level that they do not know.",
		Help: "write '2;1', which every reader takes; '3;1' for several DATA sections; '4;1' to '4;3' for edition 3",
	}, {
		ID:      missingRecord,
		Title:   "The header has FILE_DESCRIPTION, FILE_NAME and FILE_SCHEMA",
		Heading: "The header lacks a record",
		Description: "These three records (entries) in the header say what the file is, where it comes from, and which schema it follows, such as " +
			"AP242. The schema gives the data its meaning. Strict programs refuse a file that lacks one of the three.",
		Help: "add the record",
	}, {
		ID:      recordOrder,
		Title:   "The header starts with FILE_DESCRIPTION, FILE_NAME and FILE_SCHEMA, in that order",
		Heading: "The header's records are out of order",
		Description: "Some programs take the first three records (entries) of the header by their position, without looking at their names. They " +
			"misread a header that has them in any other order.",
		Help: "put the records in that order, and any others after them",
	}, {
		ID:          repeatedRecord,
		Title:       "A header record stands once",
		Heading:     "A header record is repeated",
		Description: "If the header has the same record twice, such as two FILE_NAME lines, some programs take the first and others the last.",
		Help:        "keep one of the two",
	}, {
		ID:      repeatedSchema,
		Title:   "FILE_SCHEMA lists each schema once",
		Heading: "The header lists a schema twice",
		Description: "FILE_SCHEMA lists the schemas that the file follows, such as AP242, and the standard forbids repeats in that list. A program " +
			"that counts the names would think that the file follows several schemas.",
		Help: "remove the repeat",
	}, {
		ID:      SchemaName,
		Title:   "A schema identifier is a published name in upper case, with an optional object identifier",
		Heading: "The name of the schema is not written as the standard asks",
		Description: "The text in FILE_SCHEMA names the schema that the file follows, as AUTOMOTIVE_DESIGN names AP214. Numbers in braces, the " +
			"object identifier, may follow to give the edition. Programs choose how to read the file by this text. If they do not " +
			"recognise it, they guess or refuse the file.",
		Help: "write the schema's own name in upper case, as in 'AUTOMOTIVE_DESIGN { 1 0 10303 214 3 1 1 }'",
	}, {
		ID:      timeStampForm,
		Title:   "The time stamp is a date and time in the form of ISO 8601",
		Heading: "The time stamp is not a date and time in the standard form",
		Description: "The time stamp in FILE_NAME says when the file was written. Archives and data management systems use it to tell versions of a " +
			"file apart, and expect the international form of ISO 8601, which puts the year first.",
		Help: "write the time as in '2000-01-31T12:00:00', with a zone such as +01:00 where it is known",
	}, {
		ID:      unknownRecord,
		Title:   "A header record is one of the standard's, or user-defined",
		Heading: "The header has an unknown record",
		Description: "The standard lists the records (entries) that a header may have, such as FILE_NAME. Any other must start with ! to show that " +
			"it is the writer's own. A program skips a record that it does not know, or refuses the file.",
		Help: "correct the name; start the name of a record of your own with !",
	}, {
		ID:      width,
		Title:   "A string in the header keeps to its width",
		Heading: "A text in the header is too long",
		Description: "The standard limits the length of texts in the header: 256 characters for a description or for a name in FILE_NAME, and 1,024 " +
			"for the name of a schema. Programs may cut a longer text short, or refuse it.",
		Help: "shorten the string; in a list, split it into several",
	}, {
		ID:      wrongType,
		Title:   "A value in the header is the string or the list that its attribute declares",
		Heading: "A value in the header is of the wrong type",
		Description: "Each value in the header must be either a text in quotes or a list of texts in parentheses, as the standard lays down. The " +
			"author, for example, is a list, even if it has only one name. Programs drop a header entry with a value of the wrong sort, " +
			"and some stop reading there.",
		Help: "write a string in quotes, and a list of strings in parentheses",
	}}
	for i := range rules {
		rules[i].Level, rules[i].Source = finding.Error, "ISO 10303-21, header section"
	}
	return rules
}
