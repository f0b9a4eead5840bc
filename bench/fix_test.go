package bench

import (
	"path/filepath"
	"testing"
)

// BenchmarkFix mends exports that have something to mend in every copy, and sets that against one check.
func BenchmarkFix(b *testing.B) {
	for _, export := range exports {
		if export.name != "solidworks" && export.name != "coretechnologie" {
			continue
		}
		b.Run(export.name, func(b *testing.B) {
			file := tiled(b, export.file, scaled(b, export.copies))
			check := steplint(b, file, nil)
			fix := command{check.path, []string{"fix", file.path, "--output", filepath.Join(b.TempDir(), "mended.stp")}, 1}
			costs := measure(b, fix, check)
			results.add(row{
				work: "fix", input: file, cost: costs[0], against: "one check", reference: costs[1],
				ratio: costs[0].cpu.Seconds() / costs[1].cpu.Seconds(), of: "CPU",
			})
		})
	}
}
