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
		Short: "Write a starter " + config.FileName + " in the working folder",
		Long: "Write a starter " + config.FileName + " in the working folder, and beside it the JSON\n" +
			"Schema with which editors check and complete it. An existing configuration is kept.",
		Args: arguments(0, 0),
		RunE: func(cmd *cobra.Command, _ []string) error {
			if err := config.WriteStarter(cmd.Context()); err != nil {
				return err
			}
			_, err := fmt.Fprintf(cmd.ErrOrStderr(), "wrote %s, and %s for editors\n", config.FileName, config.SchemaFileName)
			return err
		},
	}
}
