// Steplint checks STEP files (ISO 10303-21) against Rego policies and the rules
// of their EXPRESS schema. Run `steplint help` for its commands.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime/debug"
	"strings"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"github.com/steplint/steplint/internal/run/pacer"
	"github.com/steplint/steplint/internal/text/inert"
	"github.com/steplint/steplint/internal/text/output"
)

// The exit statuses.
const (
	statusClean    = 0
	statusFindings = 1
	statusFailed   = 2
)

// errFindings ends a command with statusFindings, and no message: its report has said all.
var errFindings = errors.New("findings")

// commands holds the constructor of each subcommand. A command's file adds its own in init.
var commands []func() *cobra.Command

func main() {
	pacer.Start()
	// A closed pipe is then an error from Write, and not the end of the process.
	signal.Ignore(syscall.SIGPIPE)
	ctx, stop := signal.NotifyContext(context.Background(), stopSignals()...)
	done := make(chan error, 1)
	go func() { done <- rootCommand().ExecuteContext(ctx) }()

	var err error
	select {
	case err = <-done:
	case <-ctx.Done():
		// The command has a moment to clean up. One that waits for a pipe to open never will.
		select {
		case err = <-done:
		case <-time.After(2 * time.Second):
			output.DiscardDrafts()
			err = ctx.Err()
		}
	}
	stop()
	os.Exit(status(err))
}

// stopSignals leaves out the closing of the terminal where nohup has asked for that to be ignored.
func stopSignals() []os.Signal {
	if signal.Ignored(syscall.SIGHUP) {
		return []os.Signal{os.Interrupt, syscall.SIGTERM}
	}
	return []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP}
}

// status prints what went wrong, if anything, and returns the exit status.
func status(err error) int {
	switch {
	case err == nil, output.IsClosedPipe(err):
		return statusClean
	case errors.Is(err, errFindings):
		return statusFindings
	case errors.Is(err, context.Canceled):
		err = errors.New("interrupted")
	}
	complain(err.Error())
	return statusFailed
}

// complain prints a message, which may quote a file or a path, to standard error.
func complain(message string) {
	for line := range strings.Lines(message) {
		if line = strings.TrimRight(line, "\n"); line != "" {
			fmt.Fprintln(os.Stderr, "steplint:", inert.Text(line))
		}
	}
}

func rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "steplint",
		Short: "Check STEP files (ISO 10303-21) and say what to mend",
		Long: `steplint checks STEP files (ISO 10303-21), in which CAD systems exchange their models. It reports
each problem that it finds, with its place in the file and advice on how to mend it.

These words come up in the help of several commands:
  instance    One numbered entry in a STEP file, such as #4=PRODUCT(...);
  entity      The type of an instance, such as PRODUCT.
  schema      The definition of what a file may hold, such as AP242.
  rule        One thing that steplint checks, such as topology/open-shell.
  finding     One place where a file breaks a rule.
  level       How serious a finding is: an error, a warning or a note.
  house rule  A rule that your own team writes.

Each command ends with an exit status, a number from which a script learns the result:
  0  All is well.
  1  The command found something wrong, such as an error in a STEP file.
  2  The command could not do its job, and has printed the reason.`,
		Example: `  # Check one file.
  steplint check part.stp

  # Learn more about a rule that the report names.
  steplint explain topology/open-shell`,
		Version:       version(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w; see '%s --help'", err, cmd.CommandPath())
	})
	for _, command := range commands {
		root.AddCommand(command())
	}
	setUpHelp(root)
	return root
}

// version comes from the build info, since `go install` passes no linker flags.
func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "devel"
}

// arguments is cobra.RangeArgs with a message that shows the command's usage.
// A negative most sets no upper bound.
func arguments(least, most int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < least || most >= 0 && len(args) > most {
			return fmt.Errorf("usage: %s", cmd.UseLine())
		}
		return nil
	}
}
