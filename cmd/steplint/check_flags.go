package main

import (
	"cmp"
	"os"
	"time"

	"github.com/spf13/cobra"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/run/config"
	"github.com/steplint/steplint/internal/run/discover"
	"github.com/steplint/steplint/report"
)

type checkFlags struct {
	inputFlags
	formats            []string
	output             string
	showNotes, verbose bool
	minLevel           finding.Level

	ruleSwitches
	policyTimeout time.Duration
	writeBaseline string

	jobs                config.Count
	memory              config.Size
	shard               discover.Shard
	follow, noGitignore bool
}

func (f *checkFlags) register(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringArrayVarP(&f.formats, "format", "f", nil,
		"Write the report in this `FORMAT`: text (the default), html for a browser, json for scripts, or sarif, github, gitlab or junit "+
			"for services that run checks. To get a further report in a file, add the file's name, as in --format html=report.html.")
	flags.StringVarP(&f.output, "output", "o", "", "Write the report to this `FILE` instead of the screen.")
	flags.BoolVar(&f.showNotes, "show-notes", false, "List the notes too. Without this flag, the report only counts them.")
	flags.TextVar(&f.minLevel, "min-level", f.minLevel,
		"List only the findings of this `LEVEL` or a more serious one: error, warning or note. The report still counts the others, "+
			"and always lists a finding that fails the check.")
	flags.BoolVarP(&f.verbose, "verbose", "v", false, "Show every finding in full. Without this flag, the report groups findings that are alike.")

	flags.TextVar(&f.given.Profile, "profile", f.given.Profile, profileUsage)
	flags.TextVar(&f.given.FailOn, "fail-on", f.given.FailOn,
		"Fail the check if a finding has this `LEVEL` or a more serious one: error (the default), warning or note. With never, no finding fails it.")
	f.registerSwitches(cmd)
	flags.StringArrayVar(&f.given.Policies, "policy", nil, policyUsage)
	flags.DurationVar(&f.policyTimeout, "policy-timeout", 0,
		"Give up if a house rule, or another rule that is written in Rego, runs on one file for longer than this `TIME`, such as 30s or 5m. "+
			"The default is one minute, and more for a large file.")
	flags.StringVar(&f.given.Baseline, "baseline", "", "Leave out the findings that are recorded in this `FILE`, so that only new ones fail the check.")
	flags.StringVar(&f.writeBaseline, "write-baseline", "", "Accept all the present findings, and record them in this `FILE` for use with --baseline.")

	flags.BoolVar(&f.follow, "follow-references", false,
		"Also check the files on this computer that the checked files refer to, such as the parts of an assembly.")
	flags.BoolVar(&f.noGitignore, "no-gitignore", false, "In a folder, also check the files that a .gitignore file tells Git to ignore.")
	flags.VarP(&f.jobs, "jobs", "j", "Check up to `N` files at the same time. The default is one for each processor core.")
	flags.Var(&f.memory, "memory",
		"Wait before starting another file if the files being checked may already need this `SIZE` of memory. The default is 4GiB.")
	flags.Var(&f.shard, "shard",
		"Divide the files into n shares and check only share i, so that several computers can split the work. For example, 2/3 is the second of three.")

	f.inputFlags.register(cmd)
	flags.Var(&f.given.Limits.Work, "max-work",
		"Let a rule take `N` times the usual number of steps on a file, before it is reported as not evaluated. The default is 1.")
	flags.Var(&f.given.Limits.SyntaxFindings, "max-syntax-findings",
		"List at most `N` findings of each syntax rule in a file, and only count the rest. The default is 1000.")
	flags.Var(&f.given.Limits.Findings, "max-findings",
		"Give up on a file that has more than `N` findings, and report only the most serious. The default is 1000000.")

	complete(cmd, "format", "text", "sarif", "json", "github", "gitlab", "junit", "html")
	complete(cmd, "min-level", "error", "warning", "note")
	complete(cmd, "profile", "recommended", "strict")
	complete(cmd, "fail-on", "error", "warning", "note", "never")
}

func complete(cmd *cobra.Command, flag string, values ...string) {
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp)))
}

// ruleSwitches are the flags that choose rules.
type ruleSwitches struct{ enable, disable []string }

func (f *ruleSwitches) registerSwitches(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringArrayVar(&f.disable, "disable", nil,
		"Switch off the rules that match `GLOB`, which is a rule's id or a pattern such as 'practice/*'. You can repeat this flag.")
	flags.StringArrayVar(&f.enable, "enable", nil,
		"Switch the rules that match `GLOB` back on. If a rule matches both flags, the more specific pattern wins: "+
			"--disable '*' --enable 'syntax/*' runs only the syntax rules.")
}

// switches returns --disable and --enable as settings. Between equals, --enable wins.
func (f *ruleSwitches) switches() config.Levels {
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
		MinLevel:  f.minLevel,
		Verbose:   f.verbose,
		Version:   version(),
		Root:      discover.Root("."),
		FailOn:    f.config.FailOn.Level(),
		Profile:   string(cmp.Or(f.given.Profile, f.config.Profile, checks.Recommended)),
	}
}
