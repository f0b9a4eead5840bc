package main

import (
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/steplint/steplint/internal/schema/catalogue"
	"github.com/steplint/steplint/internal/schema/outline"
	"github.com/steplint/steplint/internal/text/output"
)

func init() { commands = append(commands, schemaCommand) }

func schemaCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "schema",
		Short: "Install and look into schemas, which define what a STEP file may hold",
		Long: `Install, check and look into schemas. A schema, such as AP214 or AP242, defines the types of entry
that a STEP file may hold and the rules that they must obey. It is written in the language EXPRESS,
in a file that ends in .exp.

steplint comes with only a small schema, called the core. To have a file checked in full, install
the published schema that the file names. You need to do that only once.`,
		Example: `  # Install the schemas that the files in a folder need.
  steplint schema install --for models/`,
		Args: cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			return errors.New("usage: steplint schema list|install|check|show")
		},
	}
	cmd.AddCommand(schemaListCommand(), schemaInstallCommand(), schemaCheckCommand(), schemaShowCommand())
	return cmd
}

func schemaListCommand() *cobra.Command {
	var format string
	cmd := &cobra.Command{
		Use:   "list",
		Short: "List the schemas that steplint can install, and show which are installed",
		Long: `List the published schemas that steplint can install. The first column is the name to give to
'steplint schema install' or to --schema. The status is "installed", "absent", or "damaged" if the
installed copy has changed. Install a damaged schema again to replace it.`,
		Example: `  steplint schema list`,
		Args:    arguments(0, 0),
		RunE: func(cmd *cobra.Command, _ []string) error {
			cache := catalogue.OpenCache("")
			switch format {
			case "text":
				return output.Write(cmd.Context(), cmd.OutOrStdout(), cache.WriteList)
			case "json":
				return output.Write(cmd.Context(), cmd.OutOrStdout(), cache.WriteJSON)
			}
			return fmt.Errorf("--format: %q is not text or json", format)
		},
	}
	cmd.Flags().StringVarP(&format, "format", "f", "text",
		"Print in this `FORMAT`: text (the default), or json, which adds each schema's download addresses and checksum.")
	complete(cmd, "format", "text", "json")
	return cmd
}

func schemaCheckCommand() *cobra.Command {
	var in inputFlags
	cmd := &cobra.Command{
		Use:   "check FILE...",
		Short: "Check a schema itself for mistakes",
		Long: `Check a schema itself for mistakes, such as a misspelt name. This is for people who write or edit
schemas. To check a STEP file, use 'steplint check'.

A FILE is a schema in the language EXPRESS, a folder of them, or the name of an installed schema.
If a schema takes definitions from other schemas, steplint looks for those in each place that you
name with --schema, and then in the folder of the FILE.

The exit status tells a script the result:
  0  Every schema can be used, although there may be warnings.
  2  A schema cannot be used.`,
		Example: `  # Check your company's schema.
  steplint schema check house.exp

  # Check one that builds on ISO's library of schemas, which is unpacked in smrl/data.
  steplint schema check house.exp --schema smrl/data`,
		Args: arguments(1, -1),
		RunE: func(cmd *cobra.Command, sources []string) error {
			inputs, err := in.open(cmd)
			if err != nil {
				return err
			}
			var failures []error
			for _, source := range sources {
				for choice, err := range inputs.Finder().Each(cmd.Context(), source) {
					if err != nil {
						failures = append(failures, err)
					} else if err := outline.WriteVerdict(cmd.OutOrStdout(), choice); err != nil {
						return err
					}
				}
			}
			return errors.Join(failures...)
		},
	}
	in.registerSchemas(cmd)
	return cmd
}

func schemaShowCommand() *cobra.Command {
	var in inputFlags
	cmd := &cobra.Command{
		Use:   "show ENTITY",
		Short: "Show how a schema defines one type of entry, such as product",
		Long: `Show how a schema defines an entity, which is a type of entry in a STEP file, such as product. You
see its attributes (the values in its parentheses) in the order in which a file must write them,
its supertypes (the more general entities that it is a kind of), and the rules that it must obey.
You can also give the name of one of the schema's types, functions or global rules.

Without --schema, steplint looks in the installed schemas, and then in its small built-in schema.`,
		Example: `  # Show what each value of a PRODUCT_DEFINITION(...) means.
  steplint schema show product_definition

  # Look in one particular schema, which must be installed.
  steplint schema show advanced_face --schema ap214e3`,
		Args: arguments(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			inputs, err := in.open(cmd)
			if err != nil {
				return err
			}
			choice, name, err := inputs.Finder().Declaring(cmd.Context(), args[0])
			if err != nil {
				return err
			}
			return output.Write(cmd.Context(), cmd.OutOrStdout(), func(w io.Writer) error {
				return outline.Write(w, choice.Schema, choice.Report.Used, name)
			})
		},
	}
	in.registerSchemas(cmd)
	return cmd
}
