// Package checktest runs a family of checks in a test.
package checktest

import (
	"testing"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/checks/family"
	"github.com/steplint/steplint/internal/checks/structure"
	"github.com/steplint/steplint/internal/loader/binding"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/rego/engine"
	"github.com/steplint/steplint/internal/rego/tester"
	"github.com/steplint/steplint/internal/schema/finder"
	"github.com/steplint/steplint/internal/testing/fixture"
)

// Model returns the model of a population, in a file named test.stp.
func Model(p *population.Population) *model.Model {
	return model.New("test.stp", binding.Binding{Population: p})
}

// Run runs all the rules of a family, which must not fail.
func Run(t testing.TB, f family.Family, p *population.Population) breach.Outcome {
	t.Helper()
	outcome, err := f.Check(t.Context(), Model(p), family.Request{Run: breach.All})
	if err != nil {
		t.Fatal(err)
	}
	return outcome
}

// OnText runs a family that reads no instances.
func OnText(t testing.TB, f family.Family, file *part21.File) breach.Outcome {
	t.Helper()
	return Run(t, f, fixture.Bind(file, fixture.Schema(t, "SCHEMA empty; END_SCHEMA;")))
}

// Core returns a finder that puts every file under the core schema.
func Core(t testing.TB) *finder.Finder {
	t.Helper()
	schemas, err := finder.New(finder.Options{Sources: []string{finder.Core}})
	if err != nil {
		t.Fatal(err)
	}
	return schemas
}

// Policies returns the runner of the tests of the built-in policies, and of the house rules in some folders.
func Policies(t testing.TB, dirs ...string) tester.Runner {
	t.Helper()
	policies, err := engine.New(engine.Options{Dirs: dirs})
	if err != nil {
		t.Fatal(err)
	}
	return tester.Runner{Engine: policies, Schemas: Core(t), Explain: structure.Breaches}
}
