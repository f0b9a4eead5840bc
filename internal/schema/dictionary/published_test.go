package dictionary_test

import (
	"path/filepath"
	"strconv"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/testenv"
)

func TestLongForms(t *testing.T) {
	for _, row := range testenv.Table(t, "schemas", "COUNTS.tsv") {
		name := row["file"] + ".exp"
		s, err := dictionary.Load(name, string(testenv.Read(t, "schemas", "long", name)))
		if err != nil {
			t.Error(err)
			continue
		}
		t.Log(filepath.Base(name), len(s.Entities), dictionary.Errors(s.Warnings), cmp.Diff(row["entities"], strconv.Itoa(len(s.Entities))))
	}
}
