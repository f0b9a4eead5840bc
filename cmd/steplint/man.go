package main

import (
	"cmp"
	"fmt"
	"io"
	"regexp"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/steplint/steplint/internal/text/output"
)

func init() { commands = append(commands, manCommand) }

// manCommand is hidden since it is for those who package steplint. Cobra's own
// generator reads help as Markdown, which mangles globs and drops the names of flags' values.
func manCommand() *cobra.Command {
	return &cobra.Command{
		Use:    "man",
		Short:  "Print the manual page, steplint(1)",
		Hidden: true,
		Args:   arguments(0, 0),
		RunE: func(cmd *cobra.Command, _ []string) error {
			return output.Write(cmd.Context(), cmd.OutOrStdout(), func(w io.Writer) error {
				manPage(w, cmd.Root())
				return nil
			})
		},
	}
}

func manPage(w io.Writer, root *cobra.Command) {
	fmt.Fprintf(w, ".TH STEPLINT 1 \"\" \"steplint %s\"\n.nh\n.ad l\n", roff(root.Version))
	fmt.Fprintf(w, ".SH NAME\nsteplint \\- %s\n", roff(root.Short))
	fmt.Fprintf(w, ".SH SYNOPSIS\n.B steplint\n.I COMMAND\n[flags]\n.SH DESCRIPTION\n%s\n.SH COMMANDS\n", paragraphs(root.Long))
	for _, cmd := range root.Commands() {
		manSection(w, cmd)
	}
	fmt.Fprint(w, `.SH ENVIRONMENT
.TP
.B STEPLINT_CACHE_DIR
The folder in which steplint keeps the installed schemas. By default it is in your user account's cache folder.
.TP
.B NO_COLOR
If this is set, steplint prints its reports without colour.
.SH FILES
.TP
.B .steplint.yaml
The configuration file, which holds your settings. steplint looks for it in the current folder, and then in each folder above.
`)
}

func manSection(w io.Writer, cmd *cobra.Command) {
	if !cmd.IsAvailableCommand() {
		return
	}
	fmt.Fprintf(w, ".SS\n%s\n%s\n", roff(cmd.UseLine()), paragraphs(cmp.Or(cmd.Long, cmd.Short)))
	cmd.LocalFlags().VisitAll(func(flag *pflag.Flag) {
		if flag.Hidden {
			return
		}
		value, usage := pflag.UnquoteUsage(flag)
		fmt.Fprintf(w, ".TP\n\\fB%s\\fR \\fI%s\\fR\n%s\n", roff(flagNames(flag)), roff(value), roff(usage))
	})
	if cmd.Example != "" {
		fmt.Fprintf(w, ".PP\n.EX\n%s\n.EE\n", roff(cmd.Example))
	}
	for _, child := range cmd.Commands() {
		manSection(w, child)
	}
}

var (
	roffEscapes = strings.NewReplacer(`\`, `\e`, "-", `\-`, "'", `\(aq`, "`", `\(ga`, "…", "...")
	roffRequest = regexp.MustCompile(`(?m)^\.`)
	// listEntry is a line of help with a term and its meaning, such as "  0  All is well."
	listEntry = regexp.MustCompile(`(?m)^  (\S.*?)  +`)
)

// paragraphs lets the lists in a command's help wrap to the width of the page.
func paragraphs(text string) string {
	return listEntry.ReplaceAllString(strings.ReplaceAll(roff(text), "\n\n", "\n.PP\n"), ".TP\n$1\n")
}

// roff makes text print as it is written, so that an example can be pasted into a shell.
func roff(text string) string {
	return roffRequest.ReplaceAllLiteralString(roffEscapes.Replace(strings.TrimRight(text, "\n")), `\&.`)
}
