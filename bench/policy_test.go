package bench

import (
	"path/filepath"
	"testing"

	"github.com/steplint/steplint/internal/testing/testenv"
)

// BenchmarkBundle has plain OPA run the exported policies on exports of about 0.5 MB.
func BenchmarkBundle(b *testing.B) {
	opa, bundle := filepath.Join(scratch(b), "opa"), filepath.Join(b.TempDir(), "bundle")
	command{"go", []string{"build", "-C", abs(b, "../tools/conftest"), "-o", opa, "github.com/open-policy-agent/opa"}, 0}.run(b)
	command{steplint(b, input{}, nil).path, []string{"policy", "export", bundle}, 0}.run(b)
	for _, name := range []string{"ap214-datakit-as1.stp", "ap242e1-nist-ctc01.stp", "ap242e1-nist-ctc05.stp"} {
		b.Run(name, func(b *testing.B) {
			file, dump := inputAt(b, testenv.Path(b, "corpus", name)), filepath.Join(b.TempDir(), "dump.json")
			check := steplint(b, file, nil)
			command{check.path, []string{"dump", file.path, "--output", dump}, 0}.run(b)
			costs := measure(b, command{opa, []string{"eval", "--bundle", bundle, "--input", dump, "data.steplint.findings"}, 0}, check)
			results.add(row{
				work: "the bundle under OPA", input: file, cost: costs[0], against: "the check", reference: costs[1],
				ratio: costs[0].wall.Seconds() / 10, of: "of ten seconds", goal: goal{must: 1, aim: 0.2},
			})
		})
	}
}

// BenchmarkBoxRule measures what a house rule on the model's box adds to the default check.
func BenchmarkBoxRule(b *testing.B) {
	rule := []string{"--policy", abs(b, "../examples/library/in-rego/largest_size.rego")}
	for _, export := range exports {
		b.Run(export.name, func(b *testing.B) {
			file := tiled(b, export.file, scaled(b, export.copies/4))
			costs := measure(b, steplint(b, file, rule), steplint(b, file, nil))
			results.add(row{
				work: "with a rule on the box", input: file, cost: costs[0], against: "the default check", reference: costs[1],
				ratio: costs[0].cpu.Seconds() / costs[1].cpu.Seconds(), of: "CPU", goal: goal{must: 1.5, aim: 1.1},
			})
		})
	}
}

func abs(b *testing.B, path string) string {
	path, err := filepath.Abs(path)
	if err != nil {
		b.Fatal(err)
	}
	return path
}
