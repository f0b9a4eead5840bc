package syntax

import (
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/loader/part21"
)

// Rules describes each rule that Check can report.
func Rules() []finding.Rule {
	described := slices.Concat(rules, wholeFileRules)
	for i := range described {
		described[i].Level, described[i].Source = finding.Error, "ISO 10303-21"
	}
	return described
}

var rules = []finding.Rule{
	{
		ID:      part21.RuleArchive,
		Title:   "A packed file is intact",
		Heading: "The packed file is damaged",
		Description: "The gzip or zip file is cut short or damaged, so what it unpacks to cannot be trusted. steplint still checks as much as it " +
			"could unpack.",
		Help: "copy or download the file again",
	},
	{
		ID:      part21.RuleArchiveRoot,
		Title:   "A zip archive has a root file",
		Heading: "The zip archive has no root file",
		Description: "A program that opens a zip archive starts with its main file, the root. That is the file named ISO-10303.p21, or else the " +
			"only STEP file in the archive. If there are several STEP files and none has that name, the program cannot tell which one to " +
			"open. 'steplint check' then checks each of them. It reports this rule only under the strict profile, and only if the archive " +
			"is itself named as a STEP file, such as model.stpZ.",
		Help: "name the root file ISO-10303.p21, or unpack the archive",
	},
	{
		ID:      part21.RuleBackslash,
		Title:   "A backslash in a string is doubled",
		Heading: "A backslash in a text is not doubled",
		Description: "In quoted text, a backslash starts the code for a special character. If no such code follows, as in the Windows path " +
			`'C:\models', some programs keep the backslash, some drop it and some misread the text. steplint reads it as a plain ` +
			"backslash.",
		Help: `write \\ for each backslash`,
	},
	{
		ID:      part21.RuleByteOrderMark,
		Title:   "The file has no byte-order mark",
		Heading: "The file starts with a byte-order mark",
		Description: "A byte-order mark is an invisible character that some Windows editors put at the start of a file when they save it as UTF-8. " +
			"The standard does not allow it. OpenCASCADE 7.6, which many programs use to read STEP, refuses a file that starts with one.",
		Help: "save the file as UTF-8 without a byte-order mark",
	},
	{
		ID:      part21.RuleComment,
		Title:   "Each comment is closed",
		Heading: "A comment is not closed",
		Description: "A comment starts with /* and ends with */. If the end is missing, other programs take all the rest of the file for a comment " +
			"and ignore it. steplint carries on at the next instance (the next numbered entry).",
		Help: "close the comment with */",
	},
	{
		ID:      part21.RuleConflict,
		Title:   "The file has no merge conflict markers",
		Heading: "The file holds an unresolved merge conflict",
		Description: "When the version control program Git cannot merge two versions of a file, it keeps both and marks them with lines such as " +
			"<<<<<<<. No program can import such a file, and steplint checks nothing else until those lines are gone.",
		Help: "take one side whole, with git checkout --ours or --theirs, or export the model again: two exports cannot be merged line by line",
	},
	{
		ID:      part21.RuleControl,
		Title:   "A string holds no raw control character",
		Heading: "A text holds a control character",
		Description: "The standard does not allow a tab or another invisible control character to be typed directly into quoted text. Some programs " +
			"keep such a character and others drop it.",
		Help: `write the character as an escape, such as \X\09 for a tab`,
	},
	{
		ID:      part21.RuleDanglingAnchor,
		Title:   "An anchor names an instance in the file",
		Heading: "An anchor names an entry that is not in the file",
		Description: "An anchor is a public name for an instance (a numbered entry), by which other files can refer to it. This anchor points at a " +
			"number that is not in the file, so another file that uses it would find nothing.",
		Help: "point the anchor at an instance that exists, or remove it",
	},
	{
		ID:      part21.RuleDataAfterEnd,
		Title:   "No STEP data follows the end of the file",
		Heading: "STEP data follows the end of the file",
		Description: "Programs stop reading at the line END-ISO-10303-21; so any data after it is lost. This happens when someone joins two STEP " +
			"files into one.",
		Help: "keep one exchange structure in each file, with all its instances in a DATA section",
	},
	{
		ID:      part21.RuleDuplicateID,
		Title:   "Each instance has an id of its own",
		Heading: "Two entries have the same number",
		Description: "Each instance (entry in the file) has a number, such as #12, by which others refer to it. If two have the same number, a " +
			"reference could mean either of them. Some programs keep the first and others the last.",
		Help: "give one of the two an unused id, and mend the references that mean it",
	},
	{
		ID:          part21.RuleEmpty,
		Title:       "The file is not empty",
		Heading:     "The file is empty",
		Description: "An empty file is what a failed export, download or copy leaves behind.",
		Help:        "export or copy the file again",
	},
	{
		ID:      part21.RuleEscape,
		Title:   "Each escape in a string is well formed",
		Heading: "A special character in a text is wrongly encoded",
		Description: `An escape is a code for a special character in quoted text: in 'caf\X2\00E9\X0\' it stands for é. If the code is written ` +
			"wrongly, programs lose or garble that character, and some lose the rest of the text too.",
		Help: `use upper-case hexadecimal digits: two after \X\, and groups of four after \X2\ or of eight after \X4\, closed by \X0\`,
	},
	{
		ID:      part21.RuleInstanceName,
		Title:   "An instance name is # and a number from 1 up",
		Heading: "An entry has a number that is not allowed",
		Description: "Each instance (entry in the file) starts with a name such as #12. Some programs drop an instance that has any other kind of " +
			"name, such as #0, and with it everything that refers to it.",
		Help: "give the instance an unused id from 1 up, and mend the references to it",
	},
	{
		ID:      part21.RuleInvalidValue,
		Title:   "Each parameter is a value",
		Heading: "A value cannot be read",
		Description: "The parameters are the items between an entry's parentheses. Each must be written in one of the forms that STEP knows, such " +
			"as 2.5, 'text' or #12. Other programs drop a parameter that is not, or the whole entry. steplint goes on to check the other " +
			"parameters.",
		Help: "write a number, a string, an enumeration item, a binary, a reference, a list, a typed value, $ or *",
	},
	{
		ID:          part21.RuleLeadingText,
		Title:       "The file starts with ISO-10303-21;",
		Heading:     "Other text stands before the start of the file",
		Description: "Programs recognise a STEP file by its first word, ISO-10303-21. Many refuse a file that starts with anything else.",
		Help:        "remove all that stands before ISO-10303-21;",
	},
	{
		ID:      part21.RuleLongString,
		Title:   "A string takes at most 32,769 bytes",
		Heading: "A text is too long",
		Description: "The standard limits a string (quoted text) to 32,769 bytes as it is written in the file, with its quotes and escapes. A " +
			"program that relies on that limit may cut the text short or refuse the file.",
		Help: "shorten the text, or keep it in a document of its own",
	},
	{
		ID:      part21.RuleLowerCase,
		Title:   "Keywords are in upper case",
		Heading: "A keyword is in lower case",
		Description: "The standard allows lower case only in quoted text and in comments. Many programs accept product(...) for PRODUCT(...), but " +
			"strict ones do not recognise the name.",
		Help: "write entity names, enumeration items and the E of an exponent in upper case",
	},
	{
		ID:      part21.RuleMalformedReal,
		Title:   "A real has a digit and then a decimal point",
		Heading: "A number is wrongly written",
		Description: "A real is a number that may have a fraction. The standard wants at least one digit and then a decimal point in it, so 1E-06 " +
			"and .5 are not allowed. Another program may drop the entry, or read a tolerance of 1E-06 as 1. steplint reads the number that " +
			"was meant.",
		Help: "have the writer print a digit and a point in every real, as in 1.E-06 and 0.5",
	},
	{
		ID:      part21.RuleMissingValue,
		Title:   "A value stands on each side of a comma",
		Heading: "A value is missing beside a comma",
		Description: "Programs know what each value means by its position in the parentheses. If one is left out, as in ('bolt',,#3), they cannot " +
			"tell what the others mean.",
		Help: "write $ for a value that is not set, or remove the comma",
	},
	{
		ID:      part21.RuleNotANumber,
		Title:   "Each number is finite",
		Heading: "A number is infinite or undefined",
		Description: `The file has NaN ("not a number") or an infinity where a number belongs, which means that a calculation failed in the program ` +
			"that wrote it. STEP cannot hold such a value, and the geometry that uses it is lost.",
		Help: "repair the geometry in the system that wrote the file, and export it again",
	},
	{
		ID:          part21.RuleNotSTEP,
		Title:       "The file is a STEP file",
		Heading:     "This is not a STEP file",
		Description: "The file is named like a STEP file, but holds something else. No program can import it as STEP.",
		Help:        "export the model as STEP (ISO 10303-21)",
	},
	{
		ID:      part21.RuleParenthesis,
		Title:   "Parentheses pair up",
		Heading: "A parenthesis has no partner",
		Description: "If an opening or a closing parenthesis is missing, a program cannot tell where the entry's lists of values end, and drops the " +
			"entry.",
		Help: "add the missing parenthesis, or remove the extra one",
	},
	{
		ID:      part21.RuleQuote,
		Title:   "Each string has both its quotes",
		Heading: "A text lacks a quote",
		Description: "A string is text between single quotes, such as 'bolt'. If one quote is missing, other programs take all later text for data " +
			"and all later data for text. steplint loses only this one entry.",
		Help: "put a quote at each end of the string, and write '' for a quote inside it",
	},
	{
		ID:      part21.RuleRange,
		Title:   "Ids and numbers fit in 64 bits",
		Heading: "A number is too large",
		Description: "Programs store each number in at most 64 bits, which is room for a whole number of about 19 digits, or for a number with a " +
			"decimal point up to about 1.8E308. They refuse a larger one, or change it without warning.",
		Help: "write a number that fits",
	},
	{
		ID:      part21.RuleRaw8Bit,
		Title:   "Text is not written in a code page",
		Heading: "Text is written in a local code page",
		Description: "A code page is an older character set for a few languages, such as Windows-1251 for Cyrillic. A STEP file cannot say which " +
			"one it uses, so its names come out garbled on a computer that is set to another language.",
		Help: `write each character outside ASCII as an escape, \X2\...\X0\`,
	},
	{
		ID:      part21.RuleRawUTF8,
		Title:   "Only edition 3 files hold raw UTF-8",
		Heading: "Text is raw UTF-8, which this edition does not allow",
		Description: "Only edition 3 of the file format (ISO 10303-21) lets characters such as é be written directly, in the encoding UTF-8. " +
			"Earlier editions allow only ASCII: English letters, digits and punctuation. Current programs accept UTF-8 anyway, but older " +
			"ones garble it.",
		Help: `write each character outside ASCII as an escape, \X2\...\X0\, or declare edition 3`,
	},
	{
		ID:      part21.RuleResource,
		Title:   "A resource is named in the REFERENCE section",
		Heading: "A link stands outside the REFERENCE section",
		Description: "A resource is an address in angle brackets, such as <wheel.stp#hub>, that points into another file. It cannot be written " +
			"directly among an entry's values. The file's REFERENCE section must give it a number, which the entry then refers to.",
		Help: "define a name such as #100=<resource>; in the REFERENCE section, and refer to that",
	},
	{
		ID:      part21.RuleSection,
		Title:   "Sections are opened, closed and in order",
		Heading: "A section is not opened or closed, or is out of order",
		Description: "A STEP file has a HEADER section and then a DATA section, and each ends with ENDSEC. Programs find their way by these words, " +
			"and most refuse a file in which one is missing or out of place.",
		Help: "write ISO-10303-21; then HEADER; ... ENDSEC; then DATA; ... ENDSEC; then END-ISO-10303-21;",
	},
	{
		ID:      part21.RuleSemicolon,
		Title:   "Each statement ends with a semicolon",
		Heading: "A semicolon is missing",
		Description: "The semicolon tells a program where one entry ends and the next begins. Without it, other programs lose this entry, the next " +
			"one or the whole file.",
		Help: "add the semicolon",
	},
	{
		ID:      part21.RuleStray,
		Title:   "Only spaces and comments stand between tokens",
		Heading: "A stray character stands in the file",
		Description: "The file has a character that does not belong between its names and values, such as a zero byte or a no-break space. These " +
			"come from a damaged copy or from pasted text. They are hard to see in an editor, and they stop other programs from reading " +
			"the file.",
		Help: "remove the character and any others like it",
	},
	{
		ID:      part21.RuleTrailingText,
		Title:   "Only signatures follow the end of the file",
		Heading: "Other text follows the end of the file",
		Description: "Only a digital signature may follow the line END-ISO-10303-21; at the end of the file. Most programs stop reading at that " +
			"line, but strict ones refuse a file with other text or filler after it.",
		Help: "remove all that follows END-ISO-10303-21;",
	},
	{
		ID:      part21.RuleTruncated,
		Title:   "The file is complete",
		Heading: "The file is cut short",
		Description: "The file stops before its last line, END-ISO-10303-21; so part of the model may be lost. steplint reports this once, and does " +
			"not also report each reference to an entry that was lost.",
		Help: "export, copy or download the file again, and check that the disk is not full",
	},
	{
		ID:      part21.RuleUnexpected,
		Title:   "Each statement follows Part 21's grammar",
		Heading: "A statement cannot be read",
		Description: "Part 21 (ISO 10303-21) is the standard that says how a STEP file is written, and this text does not follow it. Other programs " +
			"drop an entry that they cannot make sense of, or stop reading there. steplint carries on at the next entry.",
		Help: "write an instance as #id=NAME(value,value);",
	},
	{
		ID:      part21.RuleUnquoted,
		Title:   "Text is in single quotes",
		Heading: "A text is not in single quotes",
		Description: "Text must be written as 'bolt', not as bolt. Other programs cannot read an entry that has text without quotes, and some " +
			"refuse the whole file. steplint goes on to check the entry's other values.",
		Help: "put the text between single quotes",
	},
	{
		ID:      part21.RuleUTF16,
		Title:   "The file is not saved as UTF-16",
		Heading: "The file is saved as UTF-16",
		Description: "UTF-16 is a way of storing text that STEP does not allow. OpenCASCADE, which many programs use to read STEP, refuses it. A " +
			`file ends up as UTF-16 when an editor saves it as "Unicode", or when it is written with > in Windows PowerShell.`,
		Help: "save the file as UTF-8 without a byte-order mark",
	},
}
