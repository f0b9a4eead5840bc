package program

import (
	"slices"
	"strings"
	"sync"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/rego/term"
)

// Source is one Rego file.
type Source struct {
	Path, Text string
	// Package is the package's path, such as "practice.missing_unit".
	Package string
	// House marks a file of the user's.
	House bool
	// Trusted marks a built-in file, which a test compiles with every check.
	Trusted bool
	// Parse parses the text once.
	Parse func() (*ast.Module, error)
}

// NewSource returns a file whose package is known, and parses nothing yet.
func NewSource(path, text, pkg string) *Source {
	return &Source{Path: path, Text: text, Package: pkg, Parse: sync.OnceValues(func() (*ast.Module, error) {
		module, err := ast.ParseModuleWithOpts(path, text, ast.ParserOptions{Capabilities: capabilities()})
		return module, regoError(err, nil)
	})}
}

// ParseSource parses a file to learn its package.
func ParseSource(path, text string) (*Source, error) {
	s := NewSource(path, text, "")
	module, err := s.Parse()
	if err != nil {
		return nil, err
	}
	s.Package = strings.Join(term.ConstantPath(module.Package.Path[1:]), ".")
	return s, nil
}

// Replacing returns a parsed file with some of its rules taken out, and others put in.
func (s *Source) Replacing(out []*ast.Rule, in ...*ast.Rule) *Source {
	parsed, _ := s.Parse()
	module, edited := *parsed, *s
	module.Rules = append(slices.DeleteFunc(slices.Clone(parsed.Rules), func(r *ast.Rule) bool { return slices.Contains(out, r) }), in...)
	edited.Parse = func() (*ast.Module, error) { return &module, nil }
	return &edited
}

// ParseStatements parses Rego that is no whole file, such as a query.
func ParseStatements(path, text string) ([]ast.Statement, error) {
	parsed, _, err := ast.ParseStatementsWithOpts(path, text, ast.ParserOptions{Capabilities: capabilities(), SkipRules: true})
	return parsed, regoError(err, nil)
}

// Family returns the first name in the package's path.
func (s *Source) Family() string {
	family, _, _ := strings.Cut(s.Package, ".")
	return family
}
