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
	// Conftest marks a file that was written for that tool, or that runs one which was.
	Conftest bool
	// Old marks a file in the Rego from before OPA 1.0.
	Old bool
	// Trusted marks a built-in file, which a test compiles with every check.
	Trusted bool
	// Parse parses the text once.
	Parse func() (*ast.Module, error)
}

// NewSource returns a file whose package is known, and parses nothing yet.
func NewSource(path, text, pkg string) *Source {
	return newSource(path, text, pkg, ast.RegoV1)
}

func newSource(path, text, pkg string, version ast.RegoVersion) *Source {
	return &Source{Path: path, Text: text, Package: pkg, Old: version == ast.RegoV0, Parse: sync.OnceValues(func() (*ast.Module, error) {
		options := ast.ParserOptions{Capabilities: capabilities(), RegoVersion: version}
		if version == ast.RegoV0 {
			options.Capabilities = ast.CapabilitiesForThisVersion(ast.CapabilitiesRegoVersion(version))
		}
		module, err := ast.ParseModuleWithOpts(path, text, options)
		return module, regoError(err, nil)
	})}
}

// ParseSource parses a file to learn its package.
func ParseSource(path, text string) (*Source, error) { return parseSource(path, text, ast.RegoV1) }

// ParseOldSource is ParseSource for the Rego of the versions of OPA before 1.0.
func ParseOldSource(path, text string) (*Source, error) { return parseSource(path, text, ast.RegoV0) }

func parseSource(path, text string, version ast.RegoVersion) (*Source, error) {
	s := newSource(path, text, "", version)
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
