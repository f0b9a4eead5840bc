package config

import (
	"cmp"
	"fmt"
	"math"
	"strconv"

	"github.com/dustin/go-humanize"

	"github.com/steplint/steplint/loader"
)

// Limits go by the names of their flags. A zero stands for the default.
type Limits struct {
	FileSize       Size  `yaml:"max-file-size"`
	UnpackedSize   Size  `yaml:"max-unpacked-size"`
	UnpackRatio    Count `yaml:"max-unpack-ratio"`
	ArchiveEntries Count `yaml:"max-archive-entries"`
	Nesting        Count `yaml:"max-nesting"`
	SyntaxFindings Count `yaml:"max-syntax-findings"`
	Findings       Count `yaml:"max-findings"`
	Work           Count `yaml:"max-work"`
}

func (l Limits) over(top Limits) Limits {
	return Limits{
		FileSize:       cmp.Or(top.FileSize, l.FileSize),
		UnpackedSize:   cmp.Or(top.UnpackedSize, l.UnpackedSize),
		UnpackRatio:    cmp.Or(top.UnpackRatio, l.UnpackRatio),
		ArchiveEntries: cmp.Or(top.ArchiveEntries, l.ArchiveEntries),
		Nesting:        cmp.Or(top.Nesting, l.Nesting),
		SyntaxFindings: cmp.Or(top.SyntaxFindings, l.SyntaxFindings),
		Findings:       cmp.Or(top.Findings, l.Findings),
		Work:           cmp.Or(top.Work, l.Work),
	}
}

// Loading returns the limits that apply while a file is read.
func (l Limits) Loading() loader.Limits {
	return loader.Limits{
		FileSize: int64(l.FileSize), UnpackedSize: int64(l.UnpackedSize), UnpackRatio: int64(l.UnpackRatio),
		ArchiveEntries: int64(l.ArchiveEntries), Nesting: int64(l.Nesting), SyntaxFindings: int64(l.SyntaxFindings),
	}
}

// Size is a number of bytes. It is also the value of a flag.
type Size int64

// Set reads a size such as "500MB" or "2GiB".
func (s *Size) Set(text string) error {
	bytes, err := humanize.ParseBytes(text)
	if err != nil || bytes == 0 || bytes > math.MaxInt64/2 {
		return fmt.Errorf("%q is not a size such as 500MB or 2GiB", text)
	}
	*s = Size(bytes)
	return nil
}

// UnmarshalText is Set.
func (s *Size) UnmarshalText(text []byte) error { return s.Set(string(text)) }

func (s *Size) String() string { return strconv.FormatInt(int64(*s), 10) }

// Type names the flag's value in help.
func (*Size) Type() string { return "SIZE" }

// Count is a whole number above zero. It is also the value of a flag.
type Count int

// Set reads a count.
func (c *Count) Set(text string) error {
	n, err := strconv.Atoi(text)
	if err != nil || n < 1 {
		return fmt.Errorf("%q is not a whole number above 0", text)
	}
	*c = Count(n)
	return nil
}

// UnmarshalText is Set.
func (c *Count) UnmarshalText(text []byte) error { return c.Set(string(text)) }

func (c *Count) String() string { return strconv.Itoa(int(*c)) }

// Type names the flag's value in help.
func (*Count) Type() string { return "N" }
