// Package bench measures steplint against OpenCASCADE reading the same files,
// and prints the figures as a Markdown table. README.md says how to run it.
package bench

import (
	"fmt"
	"os"
	"testing"

	"github.com/steplint/steplint/internal/testing/testenv"
)

func TestMain(m *testing.M) {
	status := m.Run()
	fmt.Print(results.markdown())
	removeScratch()
	os.Exit(status)
}

// exports are tiled to about 100 MB, or as near as whole copies come.
var exports = []struct {
	name, file string
	copies     int
}{
	{"datakit", "ap214-datakit-as1.stp", 210},
	{"kicad", "ap214-kicad-wio-sx1262.step", 20},
	{"solidworks", "ap214-solidworks2023-cp1251.step", 350},
	{"onshape", "ap242e1-onshape-pro-mini.step", 20},
	{"coretechnologie", "ap242e1-coretechnologie-d2mi904.stp", 20},
	{"nist", "ap242e2-nist-ctc02.stp", 40},
}

// mode is a way to run steplint.
type mode struct {
	name  string
	flags []string
	// share is the goal for CPU time, as a share of the baseline's.
	share goal
}

func modes(b *testing.B) []mode {
	return []mode{
		{"core", []string{"--schema", "core"}, goal{must: 1.0 / 8, aim: 1.0 / 20}},
		{"every-rule", everyRule(testenv.Path(b, "schemas", "long")), goal{must: 1.0 / 3, aim: 1.0 / 10}},
	}
}

func everyRule(schema string) []string {
	return []string{"--schema", schema, "--require-schema", "--profile", "strict"}
}

func BenchmarkTiled(b *testing.B) {
	for _, export := range exports {
		b.Run(export.name, func(b *testing.B) { againstBaseline(b, tiled(b, export.file, scaled(b, export.copies))) })
	}
}

// BenchmarkImport sets the default check, with its geometry, against an import. A quarter of the copies make about 20 MB.
func BenchmarkImport(b *testing.B) {
	for _, export := range exports {
		b.Run(export.name, func(b *testing.B) {
			file := tiled(b, export.file, scaled(b, export.copies/4))
			costs := measure(b, steplint(b, file, nil), importer(b, file))
			results.add(row{
				work: "default", input: file, cost: costs[0], against: "OpenCASCADE's import and check", reference: costs[1],
				ratio: costs[0].cpu.Seconds() / costs[1].cpu.Seconds(), of: "CPU", goal: goal{must: 1.0 / 5, aim: 1.0 / 20},
			})
		})
	}
}

func BenchmarkGigabyte(b *testing.B) {
	againstBaseline(b, tiled(b, exports[0].file, scaled(b, 10*exports[0].copies)))
}

func againstBaseline(b *testing.B, file input) {
	commands := []command{baseline(b, file)}
	for _, m := range modes(b) {
		commands = append(commands, steplint(b, file, m.flags))
	}
	costs := measure(b, commands...)
	for n, m := range modes(b) {
		results.add(row{
			work: m.name, input: file, cost: costs[n+1], against: "OpenCASCADE", reference: costs[0],
			ratio: costs[n+1].cpu.Seconds() / costs[0].cpu.Seconds(), of: "CPU", goal: m.share,
		})
	}
}

func BenchmarkGrowth(b *testing.B) {
	for _, export := range exports {
		b.Run(export.name, func(b *testing.B) {
			copies := max(scaled(b, export.copies)/10, 1)
			againstTenth(b, tiled(b, export.file, 10*copies), tiled(b, export.file, copies))
		})
	}
}

// BenchmarkShapes measures what tiling hides, since it makes many small and separate models.
func BenchmarkShapes(b *testing.B) {
	for _, s := range shapes {
		b.Run(s.name, func(b *testing.B) {
			size := max(scaled(b, s.size)/10, smallestShape)
			againstTenth(b, generated(b, s, 10*size), generated(b, s, size))
		})
	}
}

func againstTenth(b *testing.B, whole, tenth input) {
	for _, m := range modes(b) {
		b.Run(m.name, func(b *testing.B) {
			costs := measure(b, steplint(b, whole, m.flags), steplint(b, tenth, m.flags))
			results.add(row{
				work: m.name, input: whole, cost: costs[0], against: "a tenth of the input", reference: costs[1],
				ratio: costs[0].cpu.Seconds() / costs[1].cpu.Seconds(), of: "CPU", goal: goal{must: 12, aim: 10},
			})
		})
	}
}

func BenchmarkColdStart(b *testing.B) {
	file := inputAt(b, testenv.Path(b, "corpus", "ap242e1-nist-ctc01.stp"))
	costs := measure(b, steplint(b, file, everyRule(testenv.Path(b, "schemas", "long", "ap242e4.exp"))), baseline(b, file))
	results.add(row{
		work: "AP242 edition 4, cold", input: file, cost: costs[0], against: "OpenCASCADE", reference: costs[1],
		ratio: costs[0].wall.Seconds() / costs[1].wall.Seconds(), of: "wall", goal: goal{must: 3, aim: 1},
	})
}

// BenchmarkSmallFiles shows whether schemas and policies are prepared once: if
// they were not, a thousand files would cost a thousand times what one does.
func BenchmarkSmallFiles(b *testing.B) {
	const source = "ap214-nx8-cube.stp"
	many, one := copied(b, source, scaled(b, 1000)), inputAt(b, testenv.Path(b, "corpus", source))
	for _, m := range modes(b) {
		b.Run(m.name, func(b *testing.B) {
			costs := measure(b, steplint(b, many, m.flags), steplint(b, one, m.flags))
			results.add(row{
				work: m.name, input: many, cost: costs[0], against: "one of the files", reference: costs[1],
				ratio: costs[0].cpu.Seconds() / costs[1].cpu.Seconds(), of: "CPU",
			})
		})
	}
}
