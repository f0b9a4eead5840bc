package diff_test

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"

	"github.com/steplint/steplint/internal/diff"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/testing/checktest"
	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/testing/testenv"
)

func open(t testing.TB, text string) *model.File {
	t.Helper()
	file, err := model.Open(t.Context(), "test.stp", fixture.Parse(t, text), checktest.Core(t))
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func compare(t testing.TB, older, newer *model.File) *diff.Result {
	t.Helper()
	result, err := diff.Compare(t.Context(), older, newer, diff.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestEachRealFileIsTheSameAsItsReexport(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(testenv.Path(t, "corpus"), "[ai]*"))
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			text, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			original := open(t, string(text))
			if original.Readable() != nil || len(original.Source().Sections) != 1 || original.Source().Externals > 0 {
				// Reexport cannot write these.
				return
			}
			random := rand.New(rand.NewPCG(1, 2))
			if changes := compare(t, original, open(t, fixture.Noisy(fixture.Reexport(t, string(text), random), random))).Changes; changes != nil {
				t.Errorf("%d changes, the first %+v", len(changes), changes[0])
			}
		})
	}
}
