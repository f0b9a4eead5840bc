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
		Short: "Download published schemas, or install copies of them",
		Long: `Put published schemas in the cache, where 'check' finds them without a flag. Each is
checked against the SHA-256 in the catalogue. The cache is under $` + catalogue.CacheVariable + `,
and by default in the user's cache folder.`,
		Example: "  steplint schema install ap242e4\n  steplint schema install --for models/\n  steplint schema install --from /media/schemas",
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
	flags.StringArrayVar(&files, "for", nil, "install what this STEP `FILE`, or those in a folder, need (repeatable)")
	flags.BoolVar(&all, "all", false, "install the whole catalogue")
	flags.StringArrayVar(&copies, "from", nil, "take the files at `PATH`, a file or a folder, and use no network (repeatable)")
	flags.StringVar(&in.given.SchemaMirror, "schema-mirror", "", "download from this `URL`, which serves NAME.exp")
	flags.StringVar(&in.configPath, "config", "", "read this `FILE` instead of the nearest "+config.FileName)
	flags.BoolVar(&in.noConfig, "no-config", false, "read no configuration")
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
		needed, err := neededBy(ctx, inputs, entry)
		names = append(names, needed...)
		if err != nil {
			failures = append(failures, fmt.Errorf("%s: %w", batch.Name(entry.Path), output.Cause(err)))
		}
	}
	return names, errors.Join(failures...)
}

func neededBy(ctx context.Context, inputs *batch.Inputs, entry discover.Entry) (names []string, _ error) {
	if entry.Err != nil {
		return nil, entry.Err
	}
	file, err := inputs.Load(ctx, entry.Path, nil)
	if err != nil {
		return nil, err
	}
	for _, binding := range file.Bindings() {
		name, err := binding.Choice.Needed()
		if err != nil {
			return names, err
		}
		names = append(names, name)
	}
	return names, nil
}
