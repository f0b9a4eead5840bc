// Package bundle writes the policies as files that OPA and Conftest run, unchanged, on a dump.
//
// A policy keeps its text, and gains an import that makes "step" a package of plain Rego. That
// package, and the code that gathers the findings, are the files in the folder steplint.
package bundle

import (
	"embed"
	"fmt"
	"io/fs"
	"regexp"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/rego/engine"
	"github.com/steplint/steplint/internal/rego/program"
	"github.com/steplint/steplint/internal/text/textfile"
)

//go:embed steplint/*.rego
var runtime embed.FS

// Bundle is the files of one.
type Bundle struct {
	// Files holds each text by its path, with forward slashes.
	Files map[string]string
	// Rules counts those that run.
	Rules int
	// Stranded lists those that cannot, and that the bundle reports as not evaluated.
	Stranded []finding.NotEvaluated
}

// New returns the bundle of the rules that some settings leave on.
func New(policies *engine.Engine, settings checks.Settings) (*Bundle, error) {
	rules, err := policies.Compiled(settings.Runs)
	if err != nil {
		return nil, err
	}
	b, table := &Bundle{Files: map[string]string{}}, newTable(policies.Environment().Data, settings, rules)
	known, _ := policies.Sources()
	table.packages = packagesOf(known)
	var roots []*program.Source
	for _, r := range rules {
		if reason := whyStranded(r); reason != "" {
			b.Stranded = append(b.Stranded, finding.NotEvaluated{Rule: r.ID, Reason: reason})
			table.described[r.ID] = description{Stranded: reason}
			continue
		}
		if err := table.add(r); err != nil {
			return nil, fmt.Errorf("%s: %w", r.ID, err)
		}
		b.Rules, roots = b.Rules+1, append(roots, r.File)
	}
	sources, err := program.Referenced(roots, known)
	if err != nil {
		return nil, err
	}
	for _, s := range sources {
		if b.Files[b.pathFor(s)], err = portable(s, rules); err != nil {
			return nil, err
		}
	}
	if b.Files["steplint/rules.rego"], err = table.text(); err != nil {
		return nil, err
	}
	names, _ := fs.Glob(runtime, "steplint/*.rego")
	for _, name := range names {
		text, _ := runtime.ReadFile(name)
		b.Files[name] = string(textfile.Decode(text))
	}
	return b, b.compile()
}

func whyStranded(r engine.CompiledRule) string {
	switch {
	case r.Across():
		return "it compares files with each other, and OPA sees one file at a time"
	case r.File.House && r.Program.Calls("step.file"):
		return "it looks for other files with step.file, and OPA cannot look at the disk"
	}
	return ""
}

func packagesOf(sources []*program.Source) (packages []string) {
	for _, s := range sources {
		packages = append(packages, s.Package)
	}
	return packages
}

var unsafeInName = regexp.MustCompile(`[^\w.-]+`)

// pathFor names a file by its package, which tells nothing of the user's folders.
func (b *Bundle) pathFor(s *program.Source) string {
	if !s.House {
		return s.Path
	}
	// OPA takes a name that ends in _test for that of a test.
	stem := "own/" + unsafeInName.ReplaceAllString(s.Package, "_")
	for n := 1; ; n++ {
		if name := fmt.Sprintf("%s.%d.rego", stem, n); b.Files[name] == "" {
			return name
		}
	}
}

// compile does so as OPA and Conftest will, so that the export fails and not they.
func (b *Bundle) compile() error {
	_, err := ast.CompileModulesWithOpt(b.Files, ast.CompileOpts{EnablePrintStatements: true, ParserOptions: ast.ParserOptions{ProcessAnnotation: true}})
	if err != nil {
		return fmt.Errorf("plain OPA would refuse these policies: %w", err)
	}
	return nil
}
