package part21_test

import (
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/testing/fixture"
)

func BenchmarkParse(b *testing.B) {
	many := points(500_000)
	for _, c := range []struct{ name, data string }{
		{"points", many},
		{"one line", strings.ReplaceAll(many, "\n", "")},
		{"lower case", strings.ToLower(many)},
		{"code page", strings.ReplaceAll(many, "''", "'\xD2\xEE\xF7\xEA\xE0'")},
		{"stray quotes", strings.ReplaceAll(many, "''", "'it's'")},
		{"ten million coordinates", "#1=COORDINATES_LIST('',3333334,(" + strings.Repeat("(12.5,-0.46719,100.),", 3_333_333) + "(0.,0.,0.)));"},
	} {
		text := []byte(fixture.Exchange("S", c.data))
		b.Run(c.name, func(b *testing.B) {
			b.SetBytes(int64(len(text)))
			b.ReportAllocs()
			for b.Loop() {
				if _, err := part21.Parse(b.Context(), text, part21.Options{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
