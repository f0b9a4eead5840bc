package main

import (
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/internal/checks/families"
	"github.com/steplint/steplint/internal/run/bundle"
	"github.com/steplint/steplint/internal/run/rulebook"
	"github.com/steplint/steplint/internal/schema/core"
	"github.com/steplint/steplint/internal/schema/identifier"
	"github.com/steplint/steplint/internal/text/inert"
	"github.com/steplint/steplint/internal/text/output"
	"github.com/steplint/steplint/internal/text/phrase"
)

type policyExportFlags struct {
	inputFlags
	ruleSwitches
}

func policyExportCommand() *cobra.Command {
	var flags policyExportFlags
	cmd := &cobra.Command{
		Use:   "export DIR",
		Short: "Write the rules to a folder, for the programs OPA and Conftest to run",
		Long: `Write the rules that are in the language Rego to the folder DIR, in a form that the programs OPA and
Conftest can run without steplint. They run on the output of 'steplint dump'.

The folder gets the rules of the five modules, the rules on practice and on tolerances, and your
house rules, with the levels and parameters of your configuration. The rules on syntax, structure,
topology and geometry, and the other rules of a schema, are not written in Rego. Only
'steplint check' runs those. If a house rule cannot run under OPA, this command names it.

DIR must be new, or empty, or hold an earlier export.`,
		Example: `  # Export the rules, convert a file, and check it with each program.
  steplint policy export bundle --policy house/
  steplint dump part.stp --output part.json
  opa eval --bundle bundle --input part.json data.steplint.findings
  conftest test --policy bundle part.json`,
		Args: arguments(1, 1),
		RunE: flags.run,
	}
	cmd.Flags().StringArrayVar(&flags.given.Policies, "policy", nil, policyUsage)
	cmd.Flags().TextVar(&flags.given.Profile, "profile", flags.given.Profile, profileUsage)
	flags.registerSwitches(cmd)
	flags.registerSchemas(cmd)
	return cmd
}

func (f *policyExportFlags) run(cmd *cobra.Command, args []string) error {
	f.given.Levels = f.switches()
	inputs, err := f.open(cmd)
	if err != nil {
		return err
	}
	for _, dir := range f.config.Policies {
		if holds(dir, args[0]) {
			return fmt.Errorf("%s lies in %s, where steplint would take the export for house rules; name another folder", args[0], dir)
		}
	}
	checker, err := checks.New(f.config.CheckerOptions(0))
	if err != nil {
		return err
	}
	if err := rulebook.New(checker, inputs.Finder()).CheckPatterns(f.config); err != nil {
		return err
	}
	policies := (*families.List)(checker).Policies()
	b, err := bundle.New(policies, f.config.General().Checks())
	if err != nil {
		return err
	}
	if err := b.Write(cmd.Context(), args[0]); err != nil {
		return err
	}
	if err := policies.Lint(core.For(identifier.AP242, nil)); err != nil {
		complain("warning: OPA will pass over what steplint would refuse under its built-in schema:\n" + err.Error())
	}
	return output.Write(cmd.Context(), cmd.OutOrStdout(), func(w io.Writer) error {
		_, err := io.WriteString(w, inert.Lines(f.summary(b, args[0])))
		return err
	})
}

func holds(dir, path string) bool {
	dir, _ = filepath.Abs(dir)
	path, _ = filepath.Abs(path)
	inside, err := filepath.Rel(dir, path)
	return err == nil && filepath.IsLocal(inside)
}

func (f *policyExportFlags) summary(b *bundle.Bundle, dir string) string {
	lines := []string{fmt.Sprintf("wrote %s to %s", phrase.Count(b.Rules, "rule"), dir)}
	for _, stranded := range b.Stranded {
		lines = append(lines, fmt.Sprintf("not exported: %s, since %s; the bundle reports it as not evaluated", stranded.Rule, stranded.Reason))
	}
	lines = append(lines,
		"not exported: syntax/*, header/*, structure/*, topology/*, geometry/* and the other rules of a schema; only 'steplint check' runs those")
	if c := f.config; len(c.Overrides)+len(c.Ignore)+len(c.Affects) > 0 || c.Baseline != "" {
		lines = append(lines, "not exported: the overrides, the ignores, the baseline and the levels under \"affects\" in "+c.Path)
	}
	return strings.Join(lines, "\n") + "\n"
}
