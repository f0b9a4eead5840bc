package tester

import (
	"context"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/text/inert"
	"github.com/steplint/steplint/internal/text/phrase"
)

// Run runs those of the house rules' tests whose names match, or all for nil, and
// reports to w. Verbose lists the tests that pass too. The error is ErrFailed where
// a test is not true, and another where one could not be run or there is none.
func (r Runner) Run(ctx context.Context, w io.Writer, match *regexp.Regexp, verbose bool) error {
	tests, err := r.houseTests()
	if err != nil {
		return err
	}
	if len(tests) == 0 {
		return errors.New("there is no test: a test is a rule named test_… in a file named …_test.rego")
	}
	if match != nil {
		if tests = slices.DeleteFunc(tests, func(t Test) bool { return !match.MatchString(t.Name) }); len(tests) == 0 {
			return fmt.Errorf("no test matches %s", match)
		}
	}
	failed, broken := 0, 0
	for _, test := range tests {
		log, err := test.Run(ctx)
		switch {
		case ctx.Err() != nil:
			return ctx.Err()
		case errors.Is(err, ErrFailed):
			failed++
			test.report(w, "FAIL", log)
		case err != nil:
			broken++
			test.report(w, "ERROR", append(log, err.Error()))
		case verbose:
			test.report(w, "ok", log)
		}
	}
	_, err = fmt.Fprintf(w, "%d of %s passed\n", len(tests)-failed-broken, phrase.Count(len(tests), "test"))
	switch {
	case broken > 0:
		return fmt.Errorf("%s could not be run", phrase.Count(broken, "test"))
	case failed > 0:
		return ErrFailed
	}
	return err
}

func (t Test) report(w io.Writer, status string, log []string) {
	fmt.Fprintln(w, status, inert.Text(t.Name), "("+inert.Text(t.Place)+")")
	for line := range strings.Lines(strings.Join(log, "\n")) {
		fmt.Fprintln(w, " ", inert.Text(strings.TrimRight(line, "\n")))
	}
}
