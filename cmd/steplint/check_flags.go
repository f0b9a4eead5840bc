package main

import (
	"cmp"
	"os"
	"time"

	"github.com/spf13/cobra"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/internal/run/config"
	"github.com/steplint/steplint/internal/run/discover"
	"github.com/steplint/steplint/report"
)

type checkFlags struct {
	inputFlags
	formats            []string
	output             string
	showNotes, verbose bool

	enable, disable []string
	policyTimeout   time.Duration
	writeBaseline   string

	jobs                config.Count
	memory              config.Size
	shard               discover.Shard
	follow, noGitignore bool
}

func (f *checkFlags) register(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringArrayVarP(&f.formats, "format", "f", nil,
		"report as `FORMAT`: text, sarif, json, github, gitlab, junit or html; FORMAT=FILE adds a report")
	flags.StringVarP(&f.output, "output", "o", "", "write the report to `FILE`")
	flags.BoolVar(&f.showNotes, "show-notes", false, "list notes, which are otherwise counted")
	flags.BoolVarP(&f.verbose, "verbose", "v", false, "show every finding in full, with no grouping")

	flags.TextVar(&f.given.Profile, "profile", f.given.Profile, "`PROFILE` of levels: recommended (the default) or strict")
	flags.TextVar(&f.given.FailOn, "fail-on", f.given.FailOn, "least `LEVEL` that fails: error (the default), warning, note or never")
	flags.StringArrayVar(&f.disable, "disable", nil, "switch off the rules that match `GLOB` (repeatable)")
	flags.StringArrayVar(&f.enable, "enable", nil, "switch back on the rules that match `GLOB`; the more specific glob wins")
	flags.StringArrayVar(&f.given.Policies, "policy", nil, "add the house rules in `DIR` (repeatable)")
	flags.DurationVar(&f.policyTimeout, "policy-timeout", 0, "fail a policy that runs longer on one file (default 1m, more on a large file)")
	flags.StringVar(&f.given.Baseline, "baseline", "", "report only the findings that `FILE` does not hold")
	flags.StringVar(&f.writeBaseline, "write-baseline", "", "accept the present findings, and record them in `FILE`")

	flags.BoolVar(&f.follow, "follow-references", false, "also check the local files that the files refer to")
	flags.BoolVar(&f.noGitignore, "no-gitignore", false, "search what .gitignore hides too")
	flags.VarP(&f.jobs, "jobs", "j", "check up to N files at once (default: one for each CPU)")
	flags.Var(&f.memory, "memory", "start no further file while those in hand may need this much (default 4GiB)")
	flags.Var(&f.shard, "shard", "check only share i of n, on one of several machines")

	f.inputFlags.register(cmd)
	flags.Var(&f.given.Limits.SyntaxFindings, "max-syntax-findings", "keep N findings of each syntax rule, and count the rest")
	flags.Var(&f.given.Limits.Findings, "max-findings", "refuse a file with more findings")

	complete(cmd, "format", "text", "sarif", "json", "github", "gitlab", "junit", "html")
	complete(cmd, "profile", "recommended", "strict")
	complete(cmd, "fail-on", "error", "warning", "note", "never")
}

func complete(cmd *cobra.Command, flag string, values ...string) {
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp)))
}

// switches returns --disable and --enable as settings. Between equals, --enable wins.
func (f *checkFlags) switches() config.Levels {
	var levels config.Levels
	for _, pattern := range f.disable {
		levels = append(levels, config.Level{RuleSetting: checks.RuleSetting{Rules: pattern, Off: true}})
	}
	for _, pattern := range f.enable {
		levels = append(levels, config.Level{RuleSetting: checks.RuleSetting{Rules: pattern}})
	}
	return levels.SpecificLast()
}

func (f *checkFlags) reportOptions() report.Options {
	return report.Options{
		Colour:    terminal(os.Stdout) != nil && os.Getenv("NO_COLOR") == "",
		ShowNotes: f.showNotes,
		Verbose:   f.verbose,
		Version:   version(),
		Root:      discover.Root("."),
		FailOn:    f.config.FailOn.Level(),
		Profile:   string(cmp.Or(f.given.Profile, f.config.Profile, checks.Recommended)),
	}
}
