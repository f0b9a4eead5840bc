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
		Short: "Install, validate and browse EXPRESS schemas",
		Args:  cobra.NoArgs,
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
		Short: "List the published schemas, and which are installed",
		Args:  arguments(0, 0),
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
	cmd.Flags().StringVarP(&format, "format", "f", "text", "print as `FORMAT`: text, or json with addresses and hashes")
	complete(cmd, "format", "text", "json")
	return cmd
}

func schemaCheckCommand() *cobra.Command {
	var in inputFlags
	cmd := &cobra.Command{
		Use:   "check FILE...",
		Short: "Validate an EXPRESS schema",
		Long: `Validate EXPRESS files, folders of them, or installed schemas by name. What a short form
imports is looked for in each --schema, and then beside the file.

Exit status: 0 where every schema is usable, warnings or not, and 2 where one is not.`,
		Example: "  steplint schema check house.exp\n  steplint schema check house.exp --schema smrl/data",
		Args:    arguments(1, -1),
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
		Short: "Show an entity's attributes in file order, its supertypes and its rules",
		Long: `Show an entity's attributes in file order, its supertypes and its rules. A type, a function
or a global rule can be shown too. Without --schema, it comes from an installed schema or the core.`,
		Example: "  steplint schema show product_definition\n  steplint schema show advanced_face --schema ap214e3",
		Args:    arguments(1, 1),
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
