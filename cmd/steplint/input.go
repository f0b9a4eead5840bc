package main

import (
	"context"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/run/batch"
	"github.com/steplint/steplint/internal/run/config"
	"github.com/steplint/steplint/internal/text/output"
	"github.com/steplint/steplint/schema"
)

// inputFlags are the flags of every command that reads schemas or STEP files.
type inputFlags struct {
	configPath string
	noConfig   bool
	download   bool
	// given holds the flags that a configuration can state too.
	given config.Config
	// config is the configuration with the flags on top, once open has been called.
	config *config.Config
}

// registerSchemas adds the flags that say where the configuration and the schemas are.
func (in *inputFlags) registerSchemas(cmd *cobra.Command) {
	cmd.Flags().StringArrayVar(&in.given.Schemas, "schema", nil,
		"Use this `SCHEMA`: a name from 'steplint schema list', a schema file (.exp), a folder in which to look for the right one, "+
			"or core for the small built-in schema. You can repeat this flag.")
	in.registerConfig(cmd)
}

// registerConfig adds the flags that say where the configuration is.
func (in *inputFlags) registerConfig(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&in.configPath, "config", "", configUsage)
	flags.BoolVar(&in.noConfig, "no-config", false, noConfigUsage)
	cmd.MarkFlagsMutuallyExclusive("config", "no-config")
}

// register adds all the flags that say how to load a file.
func (in *inputFlags) register(cmd *cobra.Command) {
	in.registerSchemas(cmd)
	flags, limits := cmd.Flags(), &in.given.Limits
	flags.BoolVar(&in.given.RequireSchema, "require-schema", false,
		"Refuse a file whose schema is not available, instead of reading it with the small built-in schema, the core.")
	flags.BoolVar(&in.download, "download-schemas", false, "If a file needs a published schema that is not installed, download and install it.")
	flags.StringVar(&in.given.SchemaMirror, "schema-mirror", "", "Download schemas from this `URL`, such as your company's server, instead of the public ones.")
	flags.StringVar(&in.given.ShortNames, "short-names", "",
		"Read a table of abbreviations from this `FILE`, for STEP files that use them. Each line has a name and its abbreviation, "+
			"as in CARTESIAN_POINT,CRTPNT.")
	flags.TextVar(&in.given.Encoding, "encoding", in.given.Encoding,
		"If names come out garbled, give the `NAME` of the character set that the file was written in, such as windows-1251 (Cyrillic), "+
			"gbk (Chinese) or shift_jis (Japanese).")
	flags.Var(&limits.FileSize, "max-file-size", "Refuse a file that is larger than this `SIZE`, such as 500MB. The default is 8GiB.")
	flags.Var(&limits.UnpackedSize, "max-unpacked-size", "Refuse a zip or gzip file that unpacks to more than this `SIZE`. The default is 4GiB.")
	flags.Var(&limits.UnpackRatio, "max-unpack-ratio",
		"Refuse a zip or gzip file that unpacks to more than `N` times its own size, once that is over 64MiB. The default is 100.")
	flags.Var(&limits.ArchiveEntries, "max-archive-entries", "Refuse a zip file that holds more than `N` files and folders. The default is 100000.")
	flags.Var(&limits.Nesting, "max-nesting", "Refuse a file that has more than `N` parentheses open at once. The default is 100.")
}

// open reads the configuration, and puts the flags on top.
func (in *inputFlags) open(cmd *cobra.Command) (_ *batch.Inputs, err error) {
	switch {
	case in.noConfig:
		in.config = &config.Config{}
	case in.configPath != "":
		in.config, err = config.Read(in.configPath)
	default:
		in.config, err = config.Find()
	}
	if err != nil {
		return nil, err
	}
	in.config.ApplyFlags(in.given)
	if cmd.Flags().Changed("require-schema") {
		in.config.RequireSchema = in.given.RequireSchema
	}
	return batch.NewInputs(in.config, schema.Options{Download: in.download, Progress: terminal(os.Stderr)}, cmd.InOrStdin())
}

// load reads one file, or standard input for "-".
func (in *inputFlags) load(cmd *cobra.Command, path string) (*model.File, error) {
	inputs, err := in.open(cmd)
	if err != nil {
		return nil, err
	}
	return loadFrom(cmd.Context(), inputs, path)
}

// loadFrom returns an error that names the file.
func loadFrom(ctx context.Context, inputs *batch.Inputs, path string) (*model.File, error) {
	file, err := inputs.Load(ctx, path)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", batch.Name(path), output.Cause(err))
	}
	return file, nil
}

// terminal returns file if it is a terminal that can be drawn on, and nil if not.
func terminal(file *os.File) io.Writer {
	if term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb" {
		return file
	}
	return nil
}
