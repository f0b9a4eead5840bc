// Package checks turns a population into findings. It runs the checks of syntax,
// header and structure, the Rego policies, the schema's own rules, topology and
// geometry, and gives each finding the level that the profile and the caller ask for.
package checks

import (
	"context"
	"encoding/json"
	"fmt"
	"time"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/checks/families"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/rego/engine"
	"github.com/steplint/steplint/loader"
)

// Options add house rules to the built-in ones.
type Options struct {
	// Policies are folders of Rego files.
	Policies []string
	// Parameters holds a JSON object for each rule that takes one, by rule id.
	Parameters map[string]json.RawMessage
	// PolicyTimeout bounds one policy's time on one file. Zero is the default.
	PolicyTimeout time.Duration
}

// Checker checks populations. It prepares each policy once, and is safe for concurrent use.
type Checker families.List

// New returns a Checker, or an error where a house rule is broken.
func New(options Options) (*Checker, error) {
	list, err := families.Configure(engine.Options{Dirs: options.Policies, Parameters: options.Parameters, Timeout: options.PolicyTimeout})
	if err != nil {
		return nil, err
	}
	return (*Checker)(list), nil
}

// Rules describes the rules that need no schema, sorted by id.
func (c *Checker) Rules() []finding.Rule { return (*families.List)(c).Rules() }

// Check runs every rule that the settings leave on. A malformed file gives
// findings. An error means that the job could not be done: the context ended, a
// policy failed or there were too many findings. The result then repeats the
// error as its Failure, beside whatever was found.
func (c *Checker) Check(ctx context.Context, population *loader.Population, settings Settings) (finding.Result, error) {
	file := (*model.File)(population)
	if err := settings.validate(); err != nil {
		return finding.Result{Path: file.Path(), Failure: err.Error()}, err
	}
	r := newRun(file, settings, (*families.List)(c).IsOfModule)
	err := r.check(ctx, (*families.List)(c).All())
	if ctx.Err() != nil {
		return finding.Result{Path: file.Path(), Failure: ctx.Err().Error()}, ctx.Err()
	}
	result, dropped := r.result(ctx)
	if err == nil && dropped > 0 {
		err = fmt.Errorf("more than %d findings, and %d are left out; raise --max-findings, or mend or disable the commonest", len(result.Findings), dropped)
	}
	if err != nil {
		result.Failure = err.Error()
	}
	return result, err
}
