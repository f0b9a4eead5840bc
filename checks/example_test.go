package checks_test

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"log"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/loader"
	"github.com/steplint/steplint/report"
	"github.com/steplint/steplint/schema"
)

// Load a file, check it, and write a report.
func Example() {
	ctx := context.Background()
	schemas, err := schema.NewFinder(schema.Options{Sources: []string{"core"}})
	if err != nil {
		log.Fatal(err)
	}
	checker, err := checks.New(checks.Options{})
	if err != nil {
		log.Fatal(err)
	}

	// The finder and the checker serve any number of files, from any goroutine.
	population, err := loader.Load(ctx, "../testdata/examples/wedge-with-hole.stp", loader.Options{Schemas: schemas})
	if err != nil {
		log.Fatal(err)
	}
	result, err := checker.Check(ctx, population, checks.Settings{})
	if err != nil {
		log.Fatal(err)
	}
	for _, f := range result.Findings {
		fmt.Println(f.Level, f.Rule, "at", f.Instance, "on line", f.Line)
	}
	var sarif bytes.Buffer
	if err := report.Write(&sarif, report.SARIF, []finding.Result{result}, report.Options{}); err != nil {
		log.Fatal(err)
	}
	fmt.Println("SARIF is JSON:", json.Valid(sarif.Bytes()))
	// Output:
	// error topology/open-shell at #18 on line 25
	// SARIF is JSON: true
}

// Change the levels of some rules.
func ExampleSettings() {
	settings := checks.Settings{
		Profile: checks.Strict,
		Rules: []checks.RuleSetting{
			{Rules: "practice/*", Off: true},
			{Rules: "topology/vertex-off-curve", Level: finding.Error},
		},
	}
	fmt.Println(settings.Runs("practice/assembly-cycle"), settings.Level("topology/vertex-off-curve"))
	// Output: false error
}
