package dictionary

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/text/suggest"
)

// Diagnostic is a flaw at a place in a schema's text.
type Diagnostic = express.Diagnostic

// Errors are the flaws that make a schema unusable, in order of place.
type Errors []Diagnostic

func (e Errors) Error() string {
	lines := make([]string, len(e))
	for i, d := range e {
		lines[i] = d.Error()
	}
	return strings.Join(lines, "\n")
}

// Unwrap lets errors.As find each Diagnostic.
func (e Errors) Unwrap() []error {
	all := make([]error, len(e))
	for i, d := range e {
		all[i] = d
	}
	return all
}

// MaxDiagnostics bounds the errors, and the warnings, that are kept: each costs
// a pass over the text for its place, and over the names for a suggestion.
const MaxDiagnostics = 100

// diagnostics collects flaws of one gravity.
type diagnostics []Diagnostic

func (d *diagnostics) full() bool { return len(*d) >= MaxDiagnostics }

func (d *diagnostics) add(s *Scope, at express.Node, format string, args ...any) {
	if d.full() {
		return
	}
	// Attributes that share a type would each report its flaw.
	if flaw := s.File.Diagnose(at, format, args...); !slices.Contains(*d, flaw) {
		*d = append(*d, flaw)
	}
}

// unknown reports a name, which takes the place of the %s in format, and
// suggests the nearest of candidates.
func (d *diagnostics) unknown(s *Scope, name express.Ident, format string, candidates iter.Seq[string]) {
	if !d.full() {
		d.add(s, name, format+"%s", name.Name, suggest.DidYouMean(name.Name, candidates))
	}
}

func (d diagnostics) sorted() []Diagnostic {
	slices.SortStableFunc(d, func(a, b Diagnostic) int {
		return cmp.Or(cmp.Compare(a.Path, b.Path), cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column))
	})
	return d
}
