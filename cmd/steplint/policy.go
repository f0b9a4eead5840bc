package main

import (
	"errors"
	"fmt"
	"regexp"
	"slices"

	"github.com/spf13/cobra"

	"github.com/steplint/steplint/internal/checks/structure"
	"github.com/steplint/steplint/internal/rego/engine"
	"github.com/steplint/steplint/internal/rego/scaffold"
	"github.com/steplint/steplint/internal/rego/tester"
	"github.com/steplint/steplint/internal/text/inert"
)

func init() { commands = append(commands, policyCommand) }

// defaultPolicies is the folder of house rules where neither a flag nor the configuration names one.
const defaultPolicies = "policies"

func policyCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "policy",
		Short: "Write, test and export house rules, which are checks of your own",
		Long: `Write and test house rules. A house rule is a check that your own team adds to steplint's, such as
"every part number has six digits". It is a small text file, called a policy, in the rule language
Rego. To apply your rules, name their folder with 'steplint check --policy'.`,
		Example: `  # Create a rule, test it, and check a file with it.
  steplint policy new part-number
  steplint policy test policies
  steplint check --policy policies part.stp`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	cmd.AddCommand(policyNewCommand(), policyTestCommand(), policyExportCommand())
	return cmd
}

func policyNewCommand() *cobra.Command {
	var flags inputFlags
	var dir string
	cmd := &cobra.Command{
		Use:   "new NAME",
		Short: "Create a house rule and its test, for you to edit",
		Long: `Create two files in the rule language Rego: a working example of a house rule, and its test. Edit
them so that they check what your team needs. Reports will call the rule custom/NAME.`,
		Example: `  # Create policies/part_number.rego and policies/part_number_test.rego.
  steplint policy new part-number`,
		Args: arguments(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if dir == "" {
				if _, err := flags.open(cmd); err != nil {
					return err
				}
				dir = append(flags.config.Policies, defaultPolicies)[0]
			}
			paths, err := scaffold.Write(cmd.Context(), dir, args[0])
			if err != nil {
				return err
			}
			_, err = fmt.Fprintf(cmd.OutOrStdout(),
				"wrote %s and %s\ntest it: steplint policy test %s\nuse it:  steplint check --policy %[3]s FILE\n",
				inert.Text(paths[0]), inert.Text(paths[1]), inert.Text(dir))
			return err
		},
	}
	cmd.Flags().StringVar(&dir, "dir", "",
		"Create the files in the folder `DIR`. The default is the first folder of house rules that the configuration file lists, "+
			"or else a folder named "+defaultPolicies+".")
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
		Short: "Run the tests of your house rules",
		Long: `Run the tests of the house rules in the folders that you name. A test gives a rule a few lines of
STEP, and states what the rule should find in them. If you name no folder, steplint takes those
that the configuration file lists under "policies", or else the folder "` + defaultPolicies + `".

The exit status tells a script the result:
  0  All tests pass.
  1  A test fails.
  2  A rule or a test could not be run, or there are no tests.`,
		Example: `  # Run all the tests in the folder policies.
  steplint policy test policies

  # Run and list only the tests that have part_number in their names.
  steplint policy test --run part_number -v`,
		RunE: flags.run,
	}
	cmd.Flags().StringVar(&flags.match, "run", "", "Run only the tests whose names contain `REGEXP`, which is plain text or a regular expression.")
	cmd.Flags().BoolVarP(&flags.verbose, "verbose", "v", false, "Also list the tests that pass.")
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
	policies, err := engine.New(engine.Options{Dirs: dirs})
	if err != nil {
		return err
	}
	runner := tester.Runner{Engine: policies, Schemas: inputs.Finder(), Explain: structure.Breaches}
	err = runner.Run(cmd.Context(), cmd.OutOrStdout(), match, f.verbose)
	if errors.Is(err, tester.ErrFailed) {
		return errFindings
	}
	return err
}
