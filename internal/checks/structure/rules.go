package structure

import "github.com/steplint/steplint/finding"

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
		Title:       "An abstract entity is instantiated only through a subtype",
		Description: "An abstract entity gathers what its subtypes share, and means nothing alone. A reader has no object to make of it.",
		Help:        "write the subtype that was meant",
	}, {
		ID: aggregateSize, Source: types,
		Title:       "An aggregate has as many members as its bounds allow",
		Description: "Readers rely on the bounds. They drop surplus members or the whole instance, and may fail on an empty list that must have a member.",
		Help:        "add or remove members; where there is nothing to list, leave the instance out",
	}, {
		ID: attributeCount, Source: exchange,
		Title:       "A record has one parameter for each attribute",
		Description: "Parameters are matched to attributes by position alone, so with one too few or too many a reader drops the instance or misreads it.",
		Help:        "write every attribute in order, with $ for an optional one that is unset and * for a derived one",
	}, {
		ID: danglingReference, Source: exchange,
		Title:       "A reference names an instance that is in the file",
		Description: "A reader cannot build what rests on a missing instance: one lost curve can cost a face or the whole solid.",
		Help:        "restore the missing instance or correct the number; if the file was cut or edited, export it again",
	}, {
		ID: derivedValue, Source: exchange,
		Title:       "An attribute that a subtype derives is written as *",
		Description: "The schema computes this value, so readers ignore what is written, and strict ones refuse the instance.",
		Help:        "write * in place of the value",
	}, {
		ID: duplicateMember, Source: types,
		Title:       "The members of a SET, or of a UNIQUE list or array, all differ",
		Description: "Some readers drop a repeated member and others keep it, so they disagree on the model, and may build a face or an edge twice.",
		Help:        "remove the repeat, or put the member that was meant in its place",
	}, {
		ID: enumeration, Source: types,
		Title:       "An enumeration value is one of the items of its type",
		Description: "A reader drops an instance with an item that it does not know, or takes a default, such as the wrong unit.",
		Help:        "write one of the type's items, in capitals and between dots",
	}, {
		ID: illegalCombination, Source: subtypes,
		Title:       "The entities of one instance are a combination that the schema allows",
		Description: "ONEOF, AND and TOTAL_OVER say which subtypes go together. A reader has no class for another combination, and skips the instance or takes one part of it.",
		Help:        "remove the record that does not belong, or add the one that is demanded",
	}, {
		ID: integerForReal, Source: exchange,
		Title:       "A real is written with a decimal point",
		Description: "Without its point a number is an integer. Most readers convert it, but strict ones refuse the instance.",
		Help:        "write the point: 1. for 1",
	}, {
		ID: misplacedAsterisk, Source: exchange,
		Title:       "* stands only for an attribute that is redeclared as derived",
		Description: "Nothing computes this attribute, so * leaves it without a value.",
		Help:        "write the value, or $ if the attribute is optional",
	}, {
		ID: missingSupertype, Source: exchange,
		Title:       "A complex instance has a record for each of its supertypes",
		Description: "Each record holds only the attributes of its own entity. Readers recognise a complex instance by the full list of its records.",
		Help:        "add the missing record, in alphabetical order, with empty parentheses if it has no attributes",
	}, {
		ID: missingValue, Source: exchange,
		Title:       "An attribute that is not OPTIONAL has a value",
		Description: "Readers count on mandatory values. Without one they drop the instance, and with it all that rests on it.",
		Help:        "supply the value, or leave the instance out",
	}, {
		ID: notInSelect, Source: types,
		Title:       "The value of a select is of one of its member types",
		Description: "A select lists what may be approved, styled, measured and so on under this schema. A reader drops a value of any other type.",
		Help:        "point at an instance of a member type, or declare a schema whose select has this one",
	}, {
		ID: partOrder, Source: exchange,
		Title:       "The records of a complex instance are in alphabetical order",
		Description: "The order lets a reader recognise a combination by comparing names. Most readers sort the records themselves; strict ones refuse the instance.",
		Help:        "sort the records by entity name, with _ after the letters",
	}, {
		ID: referenceType, Source: types,
		Title:       "A reference names an instance of the attribute's entity",
		Description: "A reader cannot use an instance of another type, so it treats the attribute as unset and drops what rests on it.",
		Help:        "point at an instance of the entity that the attribute wants, or of a subtype",
	}, {
		ID: typedParameter, Source: exchange,
		Title:       "A value names its type in a select, and only there",
		Description: "In a select the type name is all that tells a length from an angle or a count. Elsewhere readers do not expect one.",
		Help:        "write LENGTH_MEASURE(1.) where the attribute is a select, and 1. where it is not",
	}, {
		ID: unknownEntity, Source: exchange,
		Title:       "Every record names an entity of the schema",
		Description: "A reader of the declared schema skips an entity that it does not know, and loses all that rests on it.",
		Help:        "correct the name, or declare the schema that has the entity in FILE_SCHEMA",
	}, {
		ID: width, Source: types,
		Title:       "A string or a binary keeps to the width of its type",
		Description: "Readers may cut a value that is too long, so that two identifiers become one.",
		Help:        "bring the value to the stated width",
	}, {
		ID: wrongType, Source: exchange,
		Title:       "A value is of the sort that its attribute declares",
		Description: "A reader cannot take a string for a number, or a single value for a list. It drops the value or the instance.",
		Help:        "write a value of the declared type, and check that the parameters are in the right order",
	}}
	for i := range rules {
		rules[i].Level = finding.Error
	}
	return rules
}
