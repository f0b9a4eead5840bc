package syntax

import (
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/loader/part21"
)

// Rules describes each rule that Check can report.
func Rules() []finding.Rule {
	described := slices.Clone(rules)
	for i := range described {
		described[i].Level, described[i].Source = finding.Error, "ISO 10303-21"
	}
	return described
}

var rules = []finding.Rule{
	{
		ID:          part21.RuleArchive,
		Title:       "A packed file is intact",
		Description: "The gzip or zip file is cut short or fails its checksum, so what it unpacks to cannot be trusted. What could be unpacked is still checked.",
		Help:        "copy or download the file again",
	},
	{
		ID:          part21.RuleArchiveRoot,
		Title:       "A zip archive has a root file",
		Description: "A reader opens the entry named ISO-10303.p21, or else the only STEP file in the archive. Among several with other names, it cannot tell which is meant.",
		Help:        "name the root file ISO-10303.p21, or unpack the archive and check its folder",
	},
	{
		ID:          part21.RuleBackslash,
		Title:       "A backslash in a string is doubled",
		Description: "A backslash starts an escape. Readers keep, drop or misread one that starts none, as in a Windows path. steplint reads it as a backslash.",
		Help:        `write \\ for each backslash`,
	},
	{
		ID:          part21.RuleByteOrderMark,
		Title:       "The file has no byte-order mark",
		Description: "Editors on Windows add this invisible character when they save as UTF-8. Part 21 has no place for it, and OpenCASCADE 7.6 refuses a file that starts with one.",
		Help:        "save the file as UTF-8 without a byte-order mark",
	},
	{
		ID:          part21.RuleComment,
		Title:       "Each comment is closed",
		Description: "Other readers take the rest of the file for the comment. steplint resumes at the next instance.",
		Help:        "close the comment with */",
	},
	{
		ID:          part21.RuleConflict,
		Title:       "The file has no merge conflict markers",
		Description: "No reader accepts the markers that Git leaves in a file that it could not merge. Nothing else is checked until they are gone.",
		Help:        "take one side whole, with git checkout --ours or --theirs, or export the model again: two exports cannot be merged line by line",
	},
	{
		ID:          part21.RuleControl,
		Title:       "A string holds no raw control character",
		Description: "Tabs and other control characters are outside Part 21's alphabet. Some readers keep them and some drop them.",
		Help:        `write the character as an escape, such as \X\09 for a tab`,
	},
	{
		ID:          part21.RuleDanglingAnchor,
		Title:       "An anchor names an instance in the file",
		Description: "Other files reach this one through its anchors, and would find nothing at this one.",
		Help:        "point the anchor at an instance that exists, or remove it",
	},
	{
		ID:          part21.RuleDataAfterEnd,
		Title:       "No STEP data follows the end of the file",
		Description: "Readers stop at END-ISO-10303-21; so instances after it are lost. Joining two files into one causes this.",
		Help:        "keep one exchange structure in each file, with all its instances in a DATA section",
	},
	{
		ID:          part21.RuleDuplicateID,
		Title:       "Each instance has an id of its own",
		Description: "A reference to an id that is defined twice could mean either instance, and readers differ in which they keep.",
		Help:        "give one of the two an unused id, and mend the references that mean it",
	},
	{
		ID:          part21.RuleEmpty,
		Title:       "The file is not empty",
		Description: "An empty file is what a failed export, download or copy leaves behind.",
		Help:        "export or copy the file again",
	},
	{
		ID:          part21.RuleEscape,
		Title:       "Each escape in a string is well formed",
		Description: "Readers lose or garble the text of a malformed escape, and some lose the rest of the string.",
		Help:        `use upper-case hexadecimal digits: two after \X\, and groups of four after \X2\ or of eight after \X4\, closed by \X0\`,
	},
	{
		ID:          part21.RuleInstanceName,
		Title:       "An instance name is # and a number from 1 up",
		Description: "Some readers drop an instance with any other name, and with it all that refers to it.",
		Help:        "give the instance an unused id from 1 up, and mend the references to it",
	},
	{
		ID:          part21.RuleInvalidValue,
		Title:       "Each parameter is a value",
		Description: "Readers drop the parameter or the whole instance. steplint checks the other parameters.",
		Help:        "write a number, a string, an enumeration item, a binary, a reference, a list, a typed value, $ or *",
	},
	{
		ID:          part21.RuleLeadingText,
		Title:       "The file starts with ISO-10303-21;",
		Description: "Readers know a STEP file by its first keyword, and many refuse one that starts with anything else.",
		Help:        "remove all that stands before ISO-10303-21;",
	},
	{
		ID:          part21.RuleLowerCase,
		Title:       "Keywords are in upper case",
		Description: "Part 21 allows lower case only in strings and comments. Many readers cope, but strict ones do not know the names.",
		Help:        "write entity names, enumeration items and the E of an exponent in upper case",
	},
	{
		ID:          part21.RuleMalformedReal,
		Title:       "A real has a digit and then a decimal point",
		Description: "Part 21 has no numbers such as 1E-06 or .5. A reader may drop the instance, or take a tolerance of 1E-06 for 1. steplint reads the number that was meant.",
		Help:        "have the writer print a digit and a point in every real, as in 1.E-06 and 0.5",
	},
	{
		ID:          part21.RuleMissingValue,
		Title:       "A value stands on each side of a comma",
		Description: "With a value missing, a reader cannot tell which attribute each of the others belongs to.",
		Help:        "write $ for a value that is not set, or remove the comma",
	},
	{
		ID:          part21.RuleNotANumber,
		Title:       "Each number is finite",
		Description: "A NaN or an infinity comes from a calculation that failed in the writing system. Part 21 cannot hold one, and the geometry that uses it is lost.",
		Help:        "repair the geometry in the system that wrote the file, and export it again",
	},
	{
		ID:          part21.RuleNotSTEP,
		Title:       "The file is a STEP file",
		Description: "The file has a STEP file's name, but holds something else. No STEP reader can open it.",
		Help:        "export the model as STEP (ISO 10303-21)",
	},
	{
		ID:          part21.RuleParenthesis,
		Title:       "Parentheses pair up",
		Description: "A reader cannot tell where the lists of the record end, and drops it.",
		Help:        "add the missing parenthesis, or remove the extra one",
	},
	{
		ID:          part21.RuleQuote,
		Title:       "Each string has both its quotes",
		Description: "With one quote missing, other readers take all later strings for data and all later data for strings. steplint loses only this record.",
		Help:        "put a quote at each end of the string, and write '' for a quote inside it",
	},
	{
		ID:          part21.RuleRange,
		Title:       "Ids and numbers fit in 64 bits",
		Description: "Readers hold ids, integers and reals in 64 bits at most, and refuse or silently change a larger one.",
		Help:        "write a number that fits",
	},
	{
		ID:          part21.RuleRaw8Bit,
		Title:       "Text is not written in a code page",
		Description: "The file does not say which code page its bytes are in, so names come out garbled on a machine that is set to another language.",
		Help:        `write each character outside ASCII as an escape, \X2\...\X0\`,
	},
	{
		ID:          part21.RuleRawUTF8,
		Title:       "Only edition 3 files hold raw UTF-8",
		Description: "Before edition 3, Part 21 allows only ASCII. Current readers take UTF-8 all the same, but older ones garble it.",
		Help:        `write each character outside ASCII as an escape, \X2\...\X0\, or declare edition 3`,
	},
	{
		ID:          part21.RuleResource,
		Title:       "A resource is named in the REFERENCE section",
		Description: "An instance reaches another file through a name that the REFERENCE section defines. A resource in angle brackets is not a parameter.",
		Help:        "define a name such as #100=<resource>; in the REFERENCE section, and refer to that",
	},
	{
		ID:          part21.RuleSection,
		Title:       "Sections are opened, closed and in order",
		Description: "Readers find the header and the data by their keywords, and most refuse a file that lacks one.",
		Help:        "write ISO-10303-21; then HEADER; ... ENDSEC; then DATA; ... ENDSEC; then END-ISO-10303-21;",
	},
	{
		ID:          part21.RuleSemicolon,
		Title:       "Each statement ends with a semicolon",
		Description: "Without it, other readers lose this record, the next one or the whole file.",
		Help:        "add the semicolon",
	},
	{
		ID:          part21.RuleStray,
		Title:       "Only spaces and comments stand between tokens",
		Description: "NUL bytes, no-break spaces and the like come from a damaged copy or from pasted text. They are hard to see, and stop other readers.",
		Help:        "remove the character and any others like it",
	},
	{
		ID:          part21.RuleTrailingText,
		Title:       "Only signatures follow the end of the file",
		Description: "Most readers stop at END-ISO-10303-21; but strict ones refuse padding or text after it.",
		Help:        "remove all that follows END-ISO-10303-21;",
	},
	{
		ID:          part21.RuleTruncated,
		Title:       "The file is complete",
		Description: "The file stops before END-ISO-10303-21; so part of the model may be lost. References to the lost instances are not reported one by one.",
		Help:        "export, copy or download the file again, and check that the disk is not full",
	},
	{
		ID:          part21.RuleUnexpected,
		Title:       "Each statement follows Part 21's grammar",
		Description: "Readers drop a record that they cannot parse, or stop at it. steplint resumes at the next one.",
		Help:        "write an instance as #id=NAME(value,value);",
	},
	{
		ID:          part21.RuleUnquoted,
		Title:       "Text is in single quotes",
		Description: "Readers cannot parse a record that holds bare text, and some refuse the whole file. steplint checks the other parameters.",
		Help:        "put the text between single quotes",
	},
	{
		ID:          part21.RuleUTF16,
		Title:       "The file is not saved as UTF-16",
		Description: `Part 21 is ASCII or UTF-8, and OpenCASCADE refuses UTF-16. It comes from an editor's "Unicode" setting or from redirection in Windows PowerShell.`,
		Help:        "save the file as UTF-8 without a byte-order mark",
	},
}
