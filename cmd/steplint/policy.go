package main

import (
	"errors"
	"fmt"
	"regexp"
	"slices"

	"github.com/spf13/cobra"

	"github.com/steplint/steplint/internal/checks/policy"
	"github.com/steplint/steplint/internal/text/inert"
)

func init() { commands = append(commands, policyCommand) }

// defaultPolicies is the folder of house rules where neither a flag nor the configuration names one.
const defaultPolicies = "policies"

func policyCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "policy",
		Short: "Write and test house rules",
		Args:  cobra.NoArgs,
		RunE:  func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	cmd.AddCommand(policyNewCommand(), policyTestCommand())
	return cmd
}

func policyNewCommand() *cobra.Command {
	var flags inputFlags
	var dir string
	cmd := &cobra.Command{
		Use:     "new NAME",
		Short:   "Start a house rule, with its test",
		Example: "  steplint policy new part-number",
		Args:    arguments(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if dir == "" {
				if _, err := flags.open(cmd); err != nil {
					return err
				}
				dir = append(flags.config.Policies, defaultPolicies)[0]
			}
			paths, err := policy.Scaffold(cmd.Context(), dir, args[0])
			if err != nil {
				return err
			}
			_, err = fmt.Fprintf(cmd.OutOrStdout(),
				"wrote %s and %s\ntest it: steplint policy test %s\nuse it:  steplint check --policy %[3]s FILE\n",
				inert.Text(paths[0]), inert.Text(paths[1]), inert.Text(dir))
			return err
		},
	}
	cmd.Flags().StringVar(&dir, "dir", "", "write into `DIR` (default: the configuration's first folder of policies, or "+defaultPolicies+")")
	return cmd
}

type policyTestFlags struct {
	inputFlags
	match   string
	verbose bool
}

func policyTestCommand() *cobra.Command {
	var flags policyTestFlags
	cmd := &cobra.Command{
		Use:   "test [DIR...]",
		Short: "Run the tests of house rules",
		Long: `Run the tests of the house rules in some folders: by default those of the
configuration, or else "` + defaultPolicies + `".

Exit status: 0 all pass, 1 a test fails, 2 a policy or a test is broken, or there is no test.`,
		Example: "  steplint policy test policies\n  steplint policy test --run part_number -v",
		RunE:    flags.run,
	}
	cmd.Flags().StringVar(&flags.match, "run", "", "run only the tests whose names match `REGEXP`")
	cmd.Flags().BoolVarP(&flags.verbose, "verbose", "v", false, "list the tests that pass too")
	flags.registerSchemas(cmd)
	return cmd
}

func (f *policyTestFlags) run(cmd *cobra.Command, dirs []string) error {
	match, err := regexp.Compile(f.match)
	if err != nil {
		return fmt.Errorf("--run: %w", err)
	}
	inputs, err := f.open(cmd)
	if err != nil {
		return err
	}
	if len(dirs) == 0 {
		dirs = slices.Clone(f.config.Policies)
	}
	if len(dirs) == 0 {
		dirs = []string{defaultPolicies}
	}
	engine, err := policy.New(policy.Options{Dirs: dirs})
	if err != nil {
		return err
	}
	err = engine.RunTests(cmd.Context(), cmd.OutOrStdout(), policy.Suite{Match: match, Verbose: f.verbose, Bind: policy.Under(inputs.Finder())})
	if errors.Is(err, policy.ErrTestFailed) {
		return errFindings
	}
	return err
}
