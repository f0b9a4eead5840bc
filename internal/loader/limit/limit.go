// Package limit bounds what loading one file may cost.
package limit

import (
	"cmp"
	"fmt"

	"github.com/dustin/go-humanize"
)

// Limits are the adjustable bounds. A zero field stands for its default.
type Limits struct {
	// FileSize is the most bytes in a file as it is stored.
	FileSize int64
	// UnpackedSize is the most bytes that a gzip or zip file may unpack to.
	UnpackedSize int64
	// UnpackRatio is the most unpacked bytes for each packed one.
	UnpackRatio int64
	// ArchiveEntries is the most entries in a zip archive.
	ArchiveEntries int64
	// Nesting is the most parentheses open at once in a record, up to MaxNesting.
	Nesting int64
	// SyntaxFindings is the most findings kept for each syntax rule. The rest
	// are counted, and the file is still checked.
	SyntaxFindings int64
}

// MaxNesting is as far as Limits.Nesting can be raised: values are walked by recursion.
const MaxNesting = 10_000

// The flags that adjust the limits, without their dashes.
const (
	FileSizeFlag       = "max-file-size"
	UnpackedSizeFlag   = "max-unpacked-size"
	UnpackRatioFlag    = "max-unpack-ratio"
	ArchiveEntriesFlag = "max-archive-entries"
	NestingFlag        = "max-nesting"
	SyntaxFindingsFlag = "max-syntax-findings"
)

// WithDefaults returns l with the default in each zero field.
func (l Limits) WithDefaults() Limits {
	return Limits{
		FileSize:       cmp.Or(l.FileSize, 8<<30),
		UnpackedSize:   cmp.Or(l.UnpackedSize, 4<<30),
		UnpackRatio:    cmp.Or(l.UnpackRatio, 100),
		ArchiveEntries: cmp.Or(l.ArchiveEntries, 100_000),
		Nesting:        min(cmp.Or(l.Nesting, 100), MaxNesting),
		SyntaxFindings: cmp.Or(l.SyntaxFindings, 1000),
	}
}

// Error is the refusal of a file that is past a limit.
type Error struct {
	// Flag adjusts the limit. It is empty where the limit is fixed.
	Flag string
	// Reason says what is past the limit, and gives the limit's value.
	Reason string
}

// Exceeded returns an Error with a formatted reason.
func Exceeded(flag, format string, arguments ...any) error {
	return &Error{Flag: flag, Reason: fmt.Sprintf(format, arguments...)}
}

func (e *Error) Error() string {
	if e.Flag == "" {
		return e.Reason
	}
	return fmt.Sprintf("%s; if the file is sound, raise --%s", e.Reason, e.Flag)
}

// Size writes a number of bytes for a message.
func Size(bytes int64) string { return humanize.IBytes(uint64(max(bytes, 0))) }
