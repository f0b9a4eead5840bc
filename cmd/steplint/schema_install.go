package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/steplint/steplint/internal/run/batch"
	"github.com/steplint/steplint/internal/run/config"
	"github.com/steplint/steplint/internal/run/discover"
	"github.com/steplint/steplint/internal/schema/catalogue"
	"github.com/steplint/steplint/internal/text/output"
	"github.com/steplint/steplint/schema"
)

func schemaInstallCommand() *cobra.Command {
	var in inputFlags
	var all bool
	var files, copies []string
	cmd := &cobra.Command{
		Use:   "install NAME... | --for FILE | --all | --from PATH",
		Short: "Download and install published schemas, such as AP242",
		Long: `Download published schemas and keep them on this computer. From then on, 'steplint check' uses them
by itself for the files that need them. 'steplint schema list' shows the names to choose from.

steplint compares each schema with a known checksum (SHA-256), and refuses one that differs. It
keeps the schemas in your user account's cache folder. To keep them elsewhere, set the environment
variable ` + catalogue.CacheVariable + ` to a folder.`,
		Example: `  # Install what the files in a folder need.
  steplint schema install --for models/

  # Install AP242 edition 4.
  steplint schema install ap242e4

  # On a computer with no network, install copies that you have brought along.
  steplint schema install --from /media/schemas`,
		RunE: func(cmd *cobra.Command, names []string) error {
			if len(names)+len(files)+len(copies) == 0 && !all {
				return fmt.Errorf("usage: %s; see 'steplint schema list'", cmd.UseLine())
			}
			if _, err := in.open(cmd); err != nil {
				return err
			}
			installer := catalogue.Installer{
				Cache: catalogue.OpenCache(""), Log: cmd.ErrOrStderr(),
				Downloader: catalogue.Downloader{Mirror: in.config.SchemaMirror, Progress: terminal(os.Stderr)},
			}
			switch {
			case copies != nil:
				return installer.From(cmd.Context(), copies, names)
			case all:
				return installer.Download(cmd.Context(), catalogue.Names())
			case files != nil:
				// A shell's glob puts all but its first match among the arguments.
				needed, err := neededSchemas(cmd.Context(), append(files, names...), in.config, cmd.InOrStdin())
				return errors.Join(err, installer.Download(cmd.Context(), needed))
			}
			return installer.Download(cmd.Context(), names)
		},
	}
	flags := cmd.Flags()
	flags.StringArrayVar(&files, "for", nil, "Install the schemas that this STEP `FILE` needs, or that the STEP files in a folder need. You can repeat this flag.")
	flags.BoolVar(&all, "all", false, "Install every schema that 'steplint schema list' shows.")
	flags.StringArrayVar(&copies, "from", nil, "Install copies that you already have at this `PATH`, a file or a folder, and download nothing. You can repeat this flag.")
	flags.StringVar(&in.given.SchemaMirror, "schema-mirror", "",
		"Download from this `URL`, such as your company's server, instead of the public ones. It must offer each schema as URL/NAME.exp.")
	in.registerConfig(cmd)
	cmd.MarkFlagsMutuallyExclusive("for", "all")
	cmd.MarkFlagsMutuallyExclusive("for", "from")
	return cmd
}

// neededSchemas returns the catalogue names of the schemas for STEP files.
func neededSchemas(ctx context.Context, paths []string, c *config.Config, stdin io.Reader) ([]string, error) {
	coreOnly := &config.Config{ShortNames: c.ShortNames, Limits: c.Limits}
	coreOnly.Schemas = []string{"core"}
	inputs, err := batch.NewInputs(coreOnly, schema.Options{}, stdin)
	if err != nil {
		return nil, err
	}
	var names []string
	var failures []error
	entries, _ := discover.Files(paths, discover.Options{})
	for _, entry := range entries {
		if entry.Err != nil {
			failures = append(failures, fmt.Errorf("%s: %w", entry.Path, entry.Err))
			continue
		}
		for input := range inputs.Each(ctx, entry.Path) {
			needed, err := neededBy(input)
			if names = append(names, needed...); err != nil {
				failures = append(failures, fmt.Errorf("%s: %w", batch.Name(input.Path), output.Cause(err)))
			}
		}
	}
	return names, errors.Join(failures...)
}

func neededBy(input batch.Input) (names []string, _ error) {
	if input.Rootless {
		return nil, nil
	}
	file, err := input.Load(nil)
	if err != nil {
		return nil, err
	}
	for _, m := range file.Models() {
		name, err := m.Choice.Needed()
		if err != nil {
			return names, err
		}
		names = append(names, name)
	}
	return names, nil
}
