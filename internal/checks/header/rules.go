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
	schemaName          = "header/schema-name"
	timeStampForm       = "header/time-stamp"
	unknownRecord       = "header/unknown-record"
	width               = "header/width"
	wrongType           = "header/wrong-type"
)

// KeyNoName marks a schema identifier from which no name can be read. Most
// other breaches have the name of their record or attribute as their key.
const KeyNoName = "no-name"

// Rules describes every rule that Check can report.
func Rules() []finding.Rule {
	rules := []finding.Rule{{
		ID:          attributeCount,
		Title:       "A header record has one parameter for each attribute",
		Description: "Parameters are matched to attributes by position, so with one too few or too many a reader drops the record or misreads it.",
		Help:        "write every attribute in order, with '' where there is nothing to say",
	}, {
		ID:          dataSection,
		Title:       "The header and the DATA sections agree on names and schemas",
		Description: "Where a file has several DATA sections, a reader learns from their names and from FILE_SCHEMA which schema governs each.",
		Help:        "give each DATA section its own name, and list its schema in FILE_SCHEMA",
	}, {
		ID:          implementationLevel,
		Title:       "The implementation level names an edition and a conformance class",
		Description: "The level tells a reader which edition of ISO 10303-21 the file follows. Most readers ignore it; strict ones refuse a level that they do not know.",
		Help:        "write '2;1', which every reader takes; '3;1' for several DATA sections; '4;1' to '4;3' for edition 3",
	}, {
		ID:          missingRecord,
		Title:       "The header has FILE_DESCRIPTION, FILE_NAME and FILE_SCHEMA",
		Description: "The three records say what the file is, where it comes from and which schema gives its data a meaning. Strict readers refuse a file that lacks one.",
		Help:        "add the record",
	}, {
		ID:          recordOrder,
		Title:       "The header starts with FILE_DESCRIPTION, FILE_NAME and FILE_SCHEMA, in that order",
		Description: "Some readers take the three records by position, and misread them in any other order.",
		Help:        "put the records in that order, and any others after them",
	}, {
		ID:          repeatedRecord,
		Title:       "A header record stands once",
		Description: "Given two records, some readers take the first and others the last.",
		Help:        "keep one of the two",
	}, {
		ID:          repeatedSchema,
		Title:       "FILE_SCHEMA lists each schema once",
		Description: "The list of schema identifiers is declared UNIQUE, and a reader that counts them takes the file to hold several schemas.",
		Help:        "remove the repeat",
	}, {
		ID:          schemaName,
		Title:       "A schema identifier is a published name in upper case, with an optional object identifier",
		Description: "Readers choose how to read a file by comparing this string. Given one that they do not know, they guess or refuse the file.",
		Help:        "write the schema's own name in upper case, as in 'AUTOMOTIVE_DESIGN { 1 0 10303 214 3 1 1 }'",
	}, {
		ID:          timeStampForm,
		Title:       "The time stamp is a date and time in the form of ISO 8601",
		Description: "Archives and data management systems read the time stamp to tell versions of a file apart.",
		Help:        "write the time as in '2000-01-31T12:00:00', with a zone such as +01:00 where it is known",
	}, {
		ID:          unknownRecord,
		Title:       "A header record is one of the standard's, or user-defined",
		Description: "A reader skips a record that it does not know, or refuses the file.",
		Help:        "correct the name; start the name of a record of your own with !",
	}, {
		ID:          width,
		Title:       "A string in the header keeps to its width",
		Description: "Readers may cut a longer string, or refuse it.",
		Help:        "shorten the string; in a list, split it into several",
	}, {
		ID:          wrongType,
		Title:       "A value in the header is the string or the list that its attribute declares",
		Description: "A reader drops a record with a value of another sort, and some stop at it.",
		Help:        "write a string in quotes, and a list of strings in parentheses",
	}}
	for i := range rules {
		rules[i].Level, rules[i].Source = finding.Error, "ISO 10303-21, header section"
	}
	return rules
}
