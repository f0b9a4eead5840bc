package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/steplint/steplint/internal/run/config"
)

func init() { commands = append(commands, initCommand) }

func initCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "init",
		Short: "Create a configuration file, " + config.FileName + ", in the current folder",
		Long: `Create a configuration file, ` + config.FileName + `, in the current folder. It holds your settings, such
as which rules to switch off, so that you need not type them each time. Open it in a text editor:
its comments explain the settings. steplint reads it whenever you work in this folder or below it.

A second file, ` + config.SchemaFileName + `, lets an editor suggest settings and mark mistakes.
If the folder already has a configuration, steplint leaves it as it is.`,
		Example: `  steplint init`,
		Args:    arguments(0, 0),
		RunE: func(cmd *cobra.Command, _ []string) error {
			if err := config.WriteStarter(cmd.Context()); err != nil {
				return err
			}
			_, err := fmt.Fprintf(cmd.ErrOrStderr(), "wrote %s, and %s for editors\n", config.FileName, config.SchemaFileName)
			return err
		},
	}
}
