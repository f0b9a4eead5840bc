package checks_test

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"testing"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/testing/testenv"
	"github.com/steplint/steplint/loader"
	"github.com/steplint/steplint/report"
)

// FuzzCheck takes any bytes through the whole pipeline. With the test data at
// hand it runs the published schemas' rules too.
func FuzzCheck(f *testing.F) {
	sources, seeds := []string{"core"}, []string{"../testdata/*/*.stp"}
	if data := os.Getenv(testenv.Variable); data != "" {
		sources = append(sources, long(f, "ap214e3.exp"), long(f, "ap242e2.exp"))
		seeds = append(seeds, filepath.Join(data, "cases", "[ms]*", "*.stp"))
	}
	for _, pattern := range seeds {
		paths, _ := filepath.Glob(pattern)
		for i, path := range paths {
			f.Add([]byte(read(f, path)), uint8(i))
		}
	}
	f.Fuzz(func(t *testing.T, text []byte, choice uint8) {
		options := loader.Options{Schemas: finder(t, sources[int(choice)%len(sources)]), Limits: loader.Limits{UnpackedSize: 1 << 20}}
		population, err := loader.Read(t.Context(), "fuzz.stp", bytes.NewReader(text), options)
		if err != nil {
			return // Past a limit.
		}
		result, err := tryCheck(t.Context(), population, checks.Settings{Context: true, Jobs: 1})
		if err != nil {
			t.Fatal(err)
		}
		for _, format := range []report.Format{report.Text, report.SARIF, report.HTML} {
			if err := report.Write(io.Discard, format, []finding.Result{result}, report.Options{ShowNotes: true}); err != nil {
				t.Fatal(err)
			}
		}
	})
}
