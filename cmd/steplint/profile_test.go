package main

import (
	"errors"
	"io"
	"testing"

	"github.com/steplint/steplint/internal/testing/testenv"
)

// BenchmarkCorpus is the work whose CPU profile, default.pgo, guides the compiler.
// docs/performance.md has the command that renews it.
func BenchmarkCorpus(b *testing.B) {
	corpus, schemas := testenv.Path(b, "corpus"), testenv.Path(b, "schemas", "long")
	for b.Loop() {
		root := rootCommand()
		root.SetOut(io.Discard)
		root.SetArgs([]string{"check", corpus, "--schema", schemas})
		if err := root.ExecuteContext(b.Context()); !errors.Is(err, errFindings) {
			b.Fatalf("want findings, got %v", err)
		}
	}
}
