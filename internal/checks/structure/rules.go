package structure

import (
	"slices"

	"github.com/steplint/steplint/finding"
)

const (
	abstractEntity     = "structure/abstract-entity"
	aggregateSize      = "structure/aggregate-size"
	attributeCount     = "structure/attribute-count"
	danglingReference  = "structure/dangling-reference"
	derivedValue       = "structure/derived-value"
	duplicateMember    = "structure/duplicate-member"
	enumeration        = "structure/enumeration"
	illegalCombination = "structure/illegal-combination"
	integerForReal     = "structure/integer-for-real"
	misplacedAsterisk  = "structure/misplaced-asterisk"
	missingSupertype   = "structure/missing-supertype"
	missingValue       = "structure/missing-value"
	notInSelect        = "structure/not-in-select"
	partOrder          = "structure/part-order"
	referenceType      = "structure/reference-type"
	typedParameter     = "structure/typed-parameter"
	unknownEntity      = "structure/unknown-entity"
	width              = "structure/width"
	wrongType          = "structure/wrong-type"
)

// These keys mark the breaches of a rule that a profile may want to treat apart.
const (
	// KeyText marks a missing value that would have been a string.
	KeyText = "text"
	// KeyEmpty marks an aggregate of the wrong size that has no member at all.
	KeyEmpty = "empty"
	// KeySet marks a member repeated in a SET, where order means nothing.
	KeySet = "set"
	// KeyUnitDimensions marks `*` for the dimensions of a conversion_based_unit.
	KeyUnitDimensions = "unit-dimensions"
	// KeyWholeReal marks a whole number that is written as a real where an integer belongs.
	KeyWholeReal = "whole-real"
	// KeyOneType marks a bare value in a select that only one member type could hold.
	KeyOneType = "one-type"
	// KeyNoAttributes marks missing supertypes that have no attribute to lose.
	KeyNoAttributes = "no-attributes"
)

const (
	exchange = "ISO 10303-21, mapping from EXPRESS to the exchange structure"
	types    = "ISO 10303-11, data types"
	subtypes = "ISO 10303-11, subtype and supertype constraints"
)

// Rules describes every rule that Check can report.
func Rules() []finding.Rule {
	rules := []finding.Rule{{
		ID: abstractEntity, Source: subtypes,
		Title:   "An abstract entity is instantiated only through a subtype",
		Heading: "An entry is of a type that may not stand alone",
		Description: "An entity is a type of entry in the file. An abstract one only gathers what its more specific kinds, its subtypes, have in " +
			"common, and means nothing by itself. An importer cannot build anything from an entry that does not say which subtype it is.",
		Help: "write the subtype that was meant",
	}, {
		ID: aggregateSize, Source: types,
		Title:   "An aggregate has as many members as its bounds allow",
		Heading: "A list has too many or too few members",
		Description: "An aggregate is a list of values in parentheses, and the schema sets bounds on its length. A point, for example, has one to " +
			"three coordinates. Importers rely on these bounds. They drop extra values or the whole entry, and may fail on an empty list " +
			"that should have a value.",
		Help: "add or remove members; where there is nothing to list, leave the instance out",
	}, {
		ID: attributeCount, Source: exchange,
		Title:   "A record has one parameter for each attribute",
		Heading: "An entry has too many or too few values",
		Description: "The schema gives each type of entry a fixed list of attributes, and the entry must give one value, or parameter, for each. A " +
			"PRODUCT, for example, has four. Importers know what each value means only by its position, so with one too few or too many " +
			"they drop the entry or misread it.",
		Help: "write every attribute in order, with $ for an optional one that is unset and * for a derived one",
	}, {
		ID: danglingReference, Source: exchange,
		Title:   "A reference names an instance that is in the file",
		Heading: "An entry refers to one that is not in the file",
		Description: "An instance (a numbered entry) refers to a number, such as #99, that no instance in the file has. An importer cannot build " +
			"anything that depends on the missing instance. One lost curve can cost a face, or the whole solid.",
		Help: "restore the missing instance or correct the number; if the file was cut or edited, export it again",
	}, {
		ID: derivedValue, Source: exchange,
		Title:   "An attribute that a subtype derives is written as *",
		Heading: "A value is written where the standard asks for *",
		Description: "Some values are derived: the schema says how to work them out from others, so the file must write * in their place. An " +
			"ORIENTED_EDGE, for example, takes its two ends from its edge. Importers ignore a value that is written there, and strict ones " +
			"refuse the entry.",
		Help: "write * in place of the value",
	}, {
		ID: duplicateMember, Source: types,
		Title:   "The members of a SET, or of a UNIQUE list or array, all differ",
		Heading: "A list has the same member twice",
		Description: "The schema forbids repeats in some lists, such as the list of a shell's faces. It calls those a SET, or marks them UNIQUE. " +
			"Some importers drop a repeated item and others keep it, so they end up with different models, and may build a face or an edge " +
			"twice.",
		Help: "remove the repeat, or put the member that was meant in its place",
	}, {
		ID: enumeration, Source: types,
		Title:   "An enumeration value is one of the items of its type",
		Heading: "A value is not one of those allowed",
		Description: "An enumeration is a choice from a fixed list of words, written between dots, such as .MILLI. for the prefix of a unit. Given " +
			"a word that is not in the list, an importer drops the entry or falls back on a default, which may be the wrong unit.",
		Help: "write one of the type's items, in capitals and between dots",
	}, {
		ID: illegalCombination, Source: subtypes,
		Title:   "The entities of one instance are a combination that the schema allows",
		Heading: "An entry combines types that do not go together",
		Description: "One instance (numbered entry) may be of several entities (types) at once, such as both LENGTH_UNIT and SI_UNIT. The schema " +
			"says which types may or must go together, with the words ONEOF, AND and TOTAL_OVER. An importer does not know any other " +
			"combination, so it skips the instance or reads only part of it.",
		Help: "remove the record that does not belong, or add the one that is demanded",
	}, {
		ID: integerForReal, Source: exchange,
		Title:   "A real is written with a decimal point",
		Heading: "A number lacks its decimal point",
		Description: "A real is a number that may have a fraction, such as a coordinate. STEP tells it from an integer (a whole number) by its " +
			`decimal point, so it must be written as "1." and not as "1". Most importers convert the number, but strict ones refuse the ` +
			"entry.",
		Help: "write the point: 1. for 1",
	}, {
		ID: misplacedAsterisk, Source: exchange,
		Title:   "* stands only for an attribute that is redeclared as derived",
		Heading: "A * stands where a value belongs",
		Description: "An asterisk in place of a value means that the value is derived: the schema says how to work it out from others. For this " +
			"attribute the schema says no such thing, so the asterisk leaves it without a value.",
		Help: "write the value, or $ if the attribute is optional",
	}, {
		ID: missingSupertype, Source: exchange,
		Title:   "A complex instance has a record for each of its supertypes",
		Heading: "An entry lacks one of its records",
		Description: "A complex instance is an entry of several types at once, with one record for each, as in " +
			"(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(...)). It must also list their supertypes, the more general types that they are kinds of, " +
			"here NAMED_UNIT. Each record holds only its own values, and importers recognise the instance by the full list of records.",
		Help: "add the missing record, in alphabetical order, with empty parentheses if it has no attributes",
	}, {
		ID: missingValue, Source: exchange,
		Title:   "An attribute that is not OPTIONAL has a value",
		Heading: "A required value is missing",
		Description: `A $ in place of a value means "not set", which is allowed only where the schema marks the attribute as OPTIONAL. Importers ` +
			"count on all other values. If one is missing they may drop the entry, and with it everything that depends on it.",
		Help: "supply the value, or leave the instance out",
	}, {
		ID: notInSelect, Source: types,
		Title:   "The value of a select is of one of its member types",
		Heading: "A value is of none of the types allowed",
		Description: "A select is a list in the schema of the types that are allowed in one place, such as the kinds of thing that may be given an " +
			"approval or a colour. An importer drops a value of any type that is not in that list.",
		Help: "point at an instance of a member type, or declare a schema whose select has this one",
	}, {
		ID: partOrder, Source: exchange,
		Title:   "The records of a complex instance are in alphabetical order",
		Heading: "The records of an entry are out of order",
		Description: "A complex instance is an entry of several types at once, with one record for each, as in " +
			"(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(...)). The alphabetical order lets an importer recognise the combination by comparing " +
			"names. Most importers sort the records themselves, but strict ones refuse the instance.",
		Help: "sort the records by entity name, with _ after the letters",
	}, {
		ID: referenceType, Source: types,
		Title:   "A reference names an instance of the attribute's entity",
		Heading: "An entry refers to one of the wrong type",
		Description: "The schema says which entity (type of entry) each reference must point at. The version of a product, for example, must point " +
			"at a PRODUCT. An importer cannot use an entry of another type, so it treats the reference as missing and drops whatever " +
			"depends on it.",
		Help: "point at an instance of the entity that the attribute wants, or of a subtype",
	}, {
		ID: typedParameter, Source: exchange,
		Title:   "A value names its type in a select, and only there",
		Heading: "The type of a value is missing, or stands where it should not",
		Description: "Where the schema allows a choice of types, which it calls a select, a value must say which one it is, as in " +
			"LENGTH_MEASURE(25.4). Nothing else tells a length from an angle or a count. Where there is no choice, importers expect the " +
			"bare value, 25.4.",
		Help: "write LENGTH_MEASURE(1.) where the attribute is a select, and 1. where it is not",
	}, {
		ID: unknownEntity, Source: exchange,
		Title:   "Every record names an entity of the schema",
		Heading: "An entry is of a type that the schema does not have",
		Description: "The schema that the file names, such as AP214, lists the entities (types of entry) that the file may use. This name is not " +
			"among them: it may be misspelt, or belong to another schema. An importer skips an entry that it does not know, and loses " +
			"everything that depends on it.",
		Help: "correct the name, or declare the schema that has the entity in FILE_SCHEMA",
	}, {
		ID: width, Source: types,
		Title:   "A string or a binary keeps to the width of its type",
		Heading: "A value is too long or too short for its type",
		Description: "For some texts (strings) and sequences of bits (binaries), the schema sets a greatest or an exact length, called the width. " +
			"Importers may cut a longer value short, so that two different identifiers become the same.",
		Help: "bring the value to the stated width",
	}, {
		ID: wrongType, Source: exchange,
		Title:   "A value is of the sort that its attribute declares",
		Heading: "A value is of the wrong type",
		Description: "The schema says what sort of value belongs in each position of an entry, such as a number, a text or a list. An importer " +
			"cannot use a text in place of a number, or a single value in place of a list. It drops the value or the whole entry.",
		Help: "write a value of the declared type, and check that the parameters are in the right order",
	}}
	for i := range rules {
		rules[i].Level = finding.Error
		rules[i].Bent = slices.Contains([]string{derivedValue, integerForReal, partOrder, typedParameter, width}, rules[i].ID)
	}
	return rules
}
