// Package part21 reads exchange structures (ISO 10303-21) into flat tables.
//
// It knows no schema. The source bytes are kept; instances and values live in
// pointer-free slices; names are interned; references are dense indexes.
// Strings and numbers are decoded, and lines counted, only when asked for.
// A File is read-only once parsed, and safe for concurrent use.
package part21

import "github.com/steplint/steplint/internal/loader/charset"

// Instance is the position of an entity instance in its file, from 0.
type Instance int32

// None stands for no instance.
const None Instance = -1

// Span is a stretch of a file's text, in bytes.
type Span struct{ Start, End int }

// File is a parsed exchange structure.
type File struct {
	// Header holds the header section's records, in order.
	Header []Record
	// Sections are the DATA sections, in order.
	Sections []Section
	// Signatures holds each way in which the file writes an instance.
	Signatures []Signature
	// Faults are the breaches of Part 21's syntax, in order.
	Faults []Fault
	// Unreadable marks a file that is not an exchange structure at all. Its one
	// fault says what it is, and there is nothing else to check.
	Unreadable bool
	// Truncated marks a file that ends early. A fault says so: whatever the
	// file lacks may have been in the lost part.
	Truncated bool
	// Mentioned holds, in file order, the instances that are named in text that
	// could not be read. Each may have users that the tables lack.
	Mentioned []Instance
	// Unverified counts the file's digital signatures, which are not verified.
	Unverified int
	// Externals counts the values of kind External.
	Externals int
	// Resources holds the addresses that the file gives in angle brackets, in order.
	Resources []string
	// StoredSize is the number of bytes on disk. Of a further file in a zip archive, it is that once unpacked.
	StoredSize int64
	// Unopened counts the other STEP files in the zip archive whose root this is.
	Unopened int
	// Archive is the zip archive that holds the file, or nil.
	Archive *Archive
	// Level is the implementation level that the header declares, such as "2;1".
	Level string
	// Newest is the feature of the file that needs the highest level. It is zero where any level will do.
	Newest Feature
	// Linked marks a file that has anchors or references, and so has a use even without instances.
	Linked bool

	// text is the file as UTF-8.
	text []byte
	// encoding tells how it is stored.
	encoding  charset.Decoded
	instances []instance
	// upperIDs holds the upper half of each id. It is nil while all are zero.
	upperIDs []uint32
	values   []Value
	names    []string
	// widths holds the number of parameters of each signature.
	widths []uint32
	index  index
	// bodies says where the record of an instance with a SCOPE starts.
	bodies map[Instance]int
	// ends says where each broken instance ends.
	ends map[Instance]int
	// hasIllegible is false only where no instance is broken and no value is Invalid.
	hasIllegible bool
	grid         func() []position
	outlines     outlines
}

// Archive is what a zip archive holds beside an exchange file.
type Archive struct {
	// Names holds the paths of all its files, with forward slashes, and Own is that of the exchange file.
	Names []string
	Own   string
	// Several says that more than one of them is a STEP file.
	Several bool
}

// An instance takes 16 bytes.
type instance struct {
	// place holds the offset of its name, above the index of its signature.
	place uint64
	// first is where its parameters start in the table of values.
	first uint32
	// id is the lower half of its id.
	id uint32
}

// signatureBits leaves room for the offsets of a file of 1 TiB.
const (
	signatureBits = 24
	maxSignature  = 1<<signatureBits - 1
)

func place(offset int, signature uint32) uint64 {
	return uint64(offset)<<signatureBits | uint64(signature)
}

// Record is a record of the header section.
type Record struct {
	// Name is lower case.
	Name   string
	Values []Value
	Span   Span
	// Broken marks a record whose syntax is reported as wrong. It has no values.
	Broken bool
}

// Section is a DATA section, which holds the instances from First up to End.
type Section struct {
	// Name and Schema are empty where the section does not state them.
	Name, Schema string
	First, End   Instance
}

// Signature is the entity names that an instance is written with, and the
// number of parameters of each.
type Signature struct {
	Parts   []Part
	Complex bool
	// Broken marks an instance whose syntax is reported as wrong. Its parts have
	// no parameters, but keep the names that could be read.
	Broken bool
}

// Part is a simple record, or one of the records of a complex instance.
type Part struct {
	// Name is lower case. That of a user-defined record starts with "!".
	Name       string
	Parameters int
}

// Len returns the number of instances.
func (f *File) Len() int { return len(f.instances) }

// ID returns the number in an instance's name: 40 for #40.
func (f *File) ID(i Instance) uint64 {
	id := uint64(f.instances[i].id)
	if f.upperIDs != nil {
		id |= uint64(f.upperIDs[i]) << 32
	}
	return id
}

// offset returns where the name of i is written.
func (f *File) offset(i Instance) int { return int(f.instances[i].place >> signatureBits) }

// Signature returns the index in Signatures of the way that i is written.
func (f *File) Signature(i Instance) int { return int(f.instances[i].place & maxSignature) }

// Parameters returns the parameters of i, those of all its parts in a row.
func (f *File) Parameters(i Instance) []Value {
	in := &f.instances[i]
	return f.values[in.first:][:f.widths[in.place&maxSignature]]
}

// Lookup returns the instance with an id, or None.
func (f *File) Lookup(id uint64) Instance {
	if slot := f.slot(id); slot != nil {
		return *slot - 1
	}
	return None
}

// Schemas returns the strings in the header's FILE_SCHEMA, as they are written.
func (f *File) Schemas() []string {
	var schemas []string
	for _, record := range f.Header {
		if record.Name == "file_schema" {
			schemas = f.appendStrings(schemas, record.Values)
		}
	}
	return schemas
}

// appendStrings appends the strings among values, at any depth.
func (f *File) appendStrings(texts []string, values []Value) []string {
	for _, v := range values {
		if v.Kind() == String {
			texts = append(texts, f.Text(v))
		}
		texts = f.appendStrings(texts, f.List(v))
	}
	return texts
}
