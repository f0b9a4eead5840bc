package report

import (
	"bufio"
	"fmt"
	"strings"

	"github.com/steplint/steplint/finding"
)

// Format is a kind of report, by the name that --format takes.
type Format string

// The formats.
const (
	Text   Format = "text"   // for a terminal
	JSON   Format = "json"   // complete, for scripts
	SARIF  Format = "sarif"  // SARIF 2.1.0, within the limits of GitHub code scanning
	GitHub Format = "github" // annotations for a GitHub Actions step
	GitLab Format = "gitlab" // GitLab Code Quality
	JUnit  Format = "junit"  // JUnit XML
	HTML   Format = "html"   // one page that opens offline
)

type writer func(*bufio.Writer, []finding.Result, Options) error

var writers = []struct {
	format Format
	write  writer
}{
	{Text, writeText},
	{JSON, writeJSON},
	{SARIF, writeSARIF},
	{GitHub, writeGitHub},
	{GitLab, writeGitLab},
	{JUnit, writeJUnit},
	{HTML, writeHTML},
}

// ParseFormat returns the format of that name, in any case.
func ParseFormat(name string) (Format, error) {
	format := Format(strings.ToLower(name))
	if _, err := format.writer(); err != nil {
		return "", err
	}
	return format, nil
}

func (f Format) writer() (writer, error) {
	names := make([]string, len(writers))
	for i, w := range writers {
		if w.format == f {
			return w.write, nil
		}
		names[i] = string(w.format)
	}
	return nil, fmt.Errorf("%q is not a report format: use one of %s", string(f), strings.Join(names, ", "))
}
