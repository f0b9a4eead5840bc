package main

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/mitchellh/go-wordwrap"
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/steplint/steplint/internal/run/config"
)

// The help of the flags that several commands define.
const (
	configUsage = "Read the settings from this configuration `FILE`. Without this flag, steplint looks for " + config.FileName +
		" in the current folder, and then in each folder above."
	noConfigUsage = "Do not read any configuration file."
	policyUsage   = "Add the house rules, which are your team's own checks, from the folder `DIR`. You can repeat this flag."
	profileUsage  = "Choose a `PROFILE`, which sets the level of each finding. With recommended (the default), the level depends on what " +
		"the receiver of the file would lose. With strict, every departure from the standard is an error."
	textOrJSONUsage = "Print in this `FORMAT`: text (the default), or json for scripts."
)

type flagGroup struct {
	heading string
	names   []string
}

// flagGroups orders the help of a command that has more than fewFlags.
var flagGroups = []flagGroup{
	{"What is changed", []string{"in-place", "anonymise"}},
	{"What is printed", []string{"format", "output", "show-notes", "min-level", "verbose"}},
	{"What fails the check", []string{"profile", "fail-on", "baseline", "write-baseline"}},
	{"Which rules to use", []string{"disable", "enable", "policy", "policy-timeout"}},
	{"Which schema to use", []string{"schema", "require-schema", "download-schemas", "schema-mirror"}},
	{"Which files to check", []string{"follow-references", "no-gitignore", "shard"}},
	{"How to read a file", []string{"encoding", "short-names"}},
	{"Where the settings come from", []string{"config", "no-config"}},
	{"Speed and memory", []string{"jobs", "memory"}},
	{"Limits that guard against huge or malicious files", []string{
		"max-file-size", "max-unpacked-size", "max-unpack-ratio", "max-archive-entries", "max-nesting", "max-syntax-findings", "max-findings",
		"max-work",
	}},
}

const (
	fewFlags  = 10
	helpWidth = 100
)

// setUpHelp replaces Cobra's layout, which has no groups of flags and writes [=true|false]
// after each switch, and the wording of the commands and flags that Cobra adds.
func setUpHelp(root *cobra.Command) {
	root.SetUsageFunc(func(cmd *cobra.Command) error {
		_, err := io.WriteString(cmd.OutOrStderr(), usage(cmd))
		return err
	})
	root.InitDefaultHelpCmd()
	root.InitDefaultCompletionCmd()
	for _, cmd := range root.Commands() {
		switch cmd.Name() {
		case "help":
			cmd.Short = "Show the help of a command"
			cmd.Long = "Show what a command does, with examples and all its flags."
			cmd.Example = "  steplint help schema install"
		case "completion":
			cmd.Short = "Let the Tab key complete steplint's commands and flags as you type"
			cmd.Long = "Print a script with which the Tab key completes steplint's commands and flags. Choose the command\n" +
				"for your shell, the program that reads what you type. Its help says how to install the script."
			cmd.Example = "  steplint completion powershell --help"
		}
	}
	root.InitDefaultVersionFlag()
	root.Flag("version").Usage = "Show which version of steplint this is."
}

func usage(cmd *cobra.Command) string {
	line := cmd.UseLine()
	if cmd.HasAvailableSubCommands() {
		line = cmd.CommandPath() + " COMMAND"
	}
	text := "Usage:\n  " + line + "\n"
	if cmd.HasExample() {
		text += "\nExamples:\n" + cmd.Example + "\n"
	}
	if !cmd.HasAvailableSubCommands() {
		return text + flagHelp(cmd)
	}
	text += "\nCommands:\n"
	for _, child := range cmd.Commands() {
		if !child.Hidden {
			text += helpEntry(child.Name(), child.NamePadding(), child.Short)
		}
	}
	return text + flagHelp(cmd) + fmt.Sprintf("\nRun '%s --help' to learn more about a command.\n", line)
}

func flagHelp(cmd *cobra.Command) string {
	cmd.InitDefaultHelpFlag()
	cmd.Flag("help").Usage = "Show this help."
	var names []string
	width := 0
	cmd.Flags().VisitAll(func(flag *pflag.Flag) {
		if !flag.Hidden {
			names, width = append(names, flag.Name), max(width, len(flagSynopsis(flag)))
		}
	})
	var text strings.Builder
	for _, group := range grouped(names) {
		fmt.Fprintf(&text, "\n%s:\n", group.heading)
		for _, name := range group.names {
			_, meaning := pflag.UnquoteUsage(cmd.Flag(name))
			text.WriteString(helpEntry(flagSynopsis(cmd.Flag(name)), width, meaning))
		}
	}
	return text.String()
}

// grouped puts each of a command's flags under one heading.
func grouped(names []string) []flagGroup {
	if len(names) <= fewFlags {
		return []flagGroup{{"Flags", names}}
	}
	var groups []flagGroup
	for _, group := range flagGroups {
		group.names = slices.DeleteFunc(slices.Clone(group.names), func(name string) bool { return !slices.Contains(names, name) })
		names = slices.DeleteFunc(names, func(name string) bool { return slices.Contains(group.names, name) })
		if len(group.names) > 0 {
			groups = append(groups, group)
		}
	}
	return append(groups, flagGroup{"Other flags", names})
}

// flagSynopsis is "-o, --output FILE", with the long names of all flags in one column.
func flagSynopsis(flag *pflag.Flag) string {
	value, _ := pflag.UnquoteUsage(flag)
	synopsis := strings.TrimSpace(flagNames(flag) + " " + value)
	if flag.Shorthand == "" {
		return "    " + synopsis
	}
	return synopsis
}

func flagNames(flag *pflag.Flag) string {
	if flag.Shorthand == "" {
		return "--" + flag.Name
	}
	return "-" + flag.Shorthand + ", --" + flag.Name
}

// helpEntry sets a name in a column of some width, and wraps its meaning beside it.
func helpEntry(name string, width int, meaning string) string {
	margin := fmt.Sprintf("  %-*s  ", width, name)
	wrapped := wordwrap.WrapString(meaning, uint(helpWidth-len(margin)))
	return margin + strings.ReplaceAll(wrapped, "\n", "\n"+strings.Repeat(" ", len(margin))) + "\n"
}
