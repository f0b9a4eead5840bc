package source_test

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"io"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/internal/loader/limit"
	"github.com/steplint/steplint/internal/loader/source"
)

var packedAt = time.Date(2020, 2, 2, 2, 2, 2, 0, time.UTC)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// delivery packs three exchange files in different ways, beside other entries.
func delivery(t *testing.T, a, b, c string) []byte {
	t.Helper()
	var inner, packed bytes.Buffer
	gz := gzip.NewWriter(&inner)
	gz.Name, gz.ModTime = "c.stp", packedAt
	must(io.WriteString(gz, c))
	must(0, gz.Close())
	w := zip.NewWriter(&packed)
	must(0, w.SetComment("a delivery"))
	for n, entry := range [][2]string{{"notes.txt", "notes"}, {"parts/", ""}, {"parts/a.stp", a}, {"parts/b.stp", b}, {"c.stpZ", inner.String()}} {
		header := &zip.FileHeader{Name: entry[0], Comment: entry[0], Modified: packedAt, Method: []uint16{zip.Deflate, zip.Store}[n%2]}
		header.SetMode(header.Mode()&^0o777 | 0o640)
		must(io.WriteString(must(w.CreateHeader(header)), entry[1]))
	}
	must(0, w.Close())
	return packed.Bytes()
}

func listing(stored []byte) (entries []any) {
	archive := must(zip.NewReader(bytes.NewReader(stored), int64(len(stored))))
	for _, f := range archive.File {
		entries = append(entries, f.Name, f.Comment, f.Method, f.Mode(), f.Modified, f.Extra, string(must(io.ReadAll(must(f.Open())))))
	}
	return append(entries, archive.Comment)
}

func TestRepackChangesOnlyTheContent(t *testing.T) {
	stored := delivery(t, "old a", "old b", "old c")
	var replacements []source.Replacement
	for entry, err := range source.EachIn(t.Context(), stored, limit.Limits{}) {
		if name := strings.TrimPrefix(entry.Name, "parts/"); err != nil {
			t.Fatal(err)
		} else if name != "" {
			replacements = append(replacements, source.Replacement{Route: entry.Route(), Content: []byte("the new " + name[:1])})
		}
	}
	for want, chosen := range map[[3]string][]source.Replacement{
		{"the new a", "the new b", "the new c"}: replacements,
		{"old a", "the new b", "old c"}:         replacements[1:2],
	} {
		if diff := cmp.Diff(listing(delivery(t, want[0], want[1], want[2])), listing(must(source.Repack(stored, chosen)))); diff != "" {
			t.Errorf("(-want +got):\n%s", diff)
		}
	}
}
