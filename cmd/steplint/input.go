package main

import (
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/steplint/steplint/internal/loader/loaded"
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
	flags := cmd.Flags()
	flags.StringArrayVar(&in.given.Schemas, "schema", nil,
		"use this `SCHEMA`: an .exp file, a catalogue name, a folder to look in, or core (repeatable)")
	flags.StringVar(&in.configPath, "config", "", "read this `FILE` instead of the nearest "+config.FileName)
	flags.BoolVar(&in.noConfig, "no-config", false, "read no configuration")
	cmd.MarkFlagsMutuallyExclusive("config", "no-config")
}

// register adds all the flags that say how to load a file.
func (in *inputFlags) register(cmd *cobra.Command) {
	in.registerSchemas(cmd)
	flags, limits := cmd.Flags(), &in.given.Limits
	flags.BoolVar(&in.given.RequireSchema, "require-schema", false, "fail where only the core schema is at hand")
	flags.BoolVar(&in.download, "download-schemas", false, "download and install a published schema that a file needs")
	flags.StringVar(&in.given.SchemaMirror, "schema-mirror", "", "download schemas from this `URL`")
	flags.StringVar(&in.given.ShortNames, "short-names", "", "read short entity names from this `FILE`")
	flags.TextVar(&in.given.Encoding, "encoding", in.given.Encoding, "read raw 8-bit text as `NAME`, such as windows-1251, gbk or shift_jis")
	flags.Var(&limits.FileSize, "max-file-size", "refuse a larger file")
	flags.Var(&limits.UnpackedSize, "max-unpacked-size", "refuse an archive that unpacks to more")
	flags.Var(&limits.UnpackRatio, "max-unpack-ratio", "refuse an archive that unpacks to more than N times its size")
	flags.Var(&limits.ArchiveEntries, "max-archive-entries", "refuse an archive with more entries")
	flags.Var(&limits.Nesting, "max-nesting", "refuse a file whose lists nest deeper")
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
func (in *inputFlags) load(cmd *cobra.Command, path string) (*loaded.File, error) {
	inputs, err := in.open(cmd)
	if err != nil {
		return nil, err
	}
	file, err := inputs.Load(cmd.Context(), path, nil)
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
