package finder_test

import (
	"testing"

	"github.com/steplint/steplint/internal/schema/finder"
	"github.com/steplint/steplint/internal/testing/testenv"
)

// BenchmarkChoose measures a cold start: from a path to a resolved schema.
func BenchmarkChoose(b *testing.B) {
	const ap242e4 = "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF { 1 0 10303 442 7 1 4 }"
	for _, c := range []struct{ name, source, declared string }{
		{"AP242 edition 4 from its file", "long/ap242e4.exp", ap242e4},
		{"AP242 edition 4 from a folder", "long", ap242e4},
		{"AP214 edition 3 from a folder", "long", "AUTOMOTIVE_DESIGN { 1 0 10303 214 3 1 1 }"},
		{"a small module", "library", "CERTIFICATION_MIM"},
		{"a large module", "library", "PROJECT_BREAKDOWN_MIM"},
		{"a schema that the library lacks", "library", "IFC4"},
	} {
		options := finder.Options{Sources: []string{testenv.Path(b, "schemas", c.source)}, CacheDir: b.TempDir()}
		b.Run(c.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				f, err := finder.New(options)
				if err == nil {
					_, err = f.Choose(b.Context(), []string{c.declared}, nil)
				}
				if err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
