package main

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/internal/run/rulebook"
	"github.com/steplint/steplint/internal/text/output"
)

func init() { commands = append(commands, rulesCommand) }

func rulesCommand() *cobra.Command {
	var flags ruleFlags
	var all bool
	cmd := &cobra.Command{
		Use:   "rules [GLOB]",
		Short: "List the rules that steplint checks",
		Long: `List the rules that steplint checks. Each line gives a rule's id, its level and what it demands.
To list only some rules, give a GLOB: an id in which * stands for any text.

The level says how serious it is to break the rule: error, warning or note. The list shows the
level that holds under your settings, or "off". Two levels, as in note/error, are the lowest and the
highest: the level then depends on what the receiver of the file loses. 'steplint explain' says how.`,
		Example: `  # List steplint's own rules.
  steplint rules

  # List the rules on how faces and edges are connected.
  steplint rules 'topology/*'

  # List the rules that AP214 edition 3 has for a face, once that schema is installed.
  steplint rules --schema ap214e3 'where/advanced_face.*'`,
		Args: arguments(0, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			book, err := flags.openBook(cmd)
			if err != nil {
				return err
			}
			entries, err := book.List(cmd.Context(), append(args, "*")[0], all || len(args) > 0 || flags.given.Schemas != nil)
			if err != nil {
				return err
			}
			return flags.write(cmd, entries, rulebook.WriteList)
		},
	}
	cmd.Flags().BoolVar(&all, "all", false,
		"Also list the rules of the installed schemas. With a GLOB or --schema, steplint includes the rules of schemas anyway.")
	flags.register(cmd)
	return cmd
}

// ruleFlags are the flags of the commands that describe rules.
type ruleFlags struct {
	inputFlags
	format string
}

func (f *ruleFlags) register(cmd *cobra.Command) {
	f.registerSchemas(cmd)
	flags := cmd.Flags()
	flags.StringVarP(&f.format, "format", "f", "text", textOrJSONUsage)
	flags.TextVar(&f.given.Profile, "profile", f.given.Profile, profileUsage)
	flags.StringArrayVar(&f.given.Policies, "policy", nil, policyUsage)
	complete(cmd, "format", "text", "json")
	complete(cmd, "profile", "recommended", "strict")
}

func (f *ruleFlags) openBook(cmd *cobra.Command) (*rulebook.Book, error) {
	if f.format != "text" && f.format != "json" {
		return nil, fmt.Errorf("--format: %q is not text or json", f.format)
	}
	inputs, err := f.open(cmd)
	if err != nil {
		return nil, err
	}
	checker, err := checks.New(f.config.CheckerOptions(0))
	if err != nil {
		return nil, err
	}
	return rulebook.New(checker, inputs.Finder()), nil
}

type ruleWriter func(io.Writer, []rulebook.Entry, checks.Settings) error

// write prints rules as JSON, or else with asText.
func (f *ruleFlags) write(cmd *cobra.Command, entries []rulebook.Entry, asText ruleWriter) error {
	write := asText
	if f.format == "json" {
		write = rulebook.WriteJSON
	}
	return output.Write(cmd.Context(), cmd.OutOrStdout(), func(w io.Writer) error {
		return write(w, entries, f.config.General().Checks())
	})
}
