package bench

import (
	"bytes"
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"testing"
	"time"

	"github.com/steplint/steplint/internal/testing/occt"
)

// command is a program to measure.
type command struct {
	path      string
	arguments []string
	// highestStatus is the highest exit status that means the job was done.
	highestStatus int
}

// cost is what one run of a command took.
type cost struct {
	cpu, wall time.Duration
	// memory is the peak resident size in bytes, or 0 where the system does not say.
	memory int64
}

func steplint(b *testing.B, file input, flags []string) command {
	path := program(b, "steplint", "go", "build", "../cmd/steplint")
	return command{path, slices.Concat([]string{"check"}, flags, []string{file.path}), 1}
}

func baseline(b *testing.B, file input) command {
	return command{occt.Program(b, "read"), []string{file.path}, 0}
}

// importer builds the solids and checks them, as a receiver's program does.
func importer(b *testing.B, file input) command {
	return command{occt.Program(b, "measure"), []string{"--check", file.path}, 0}
}

var built = map[string]bool{}

// program builds a program afresh, once for all benchmarks, and returns its path.
func program(b *testing.B, name, compiler string, arguments ...string) string {
	if runtime.GOOS == "windows" {
		name += ".exe"
	}
	path := filepath.Join(scratch(b), name)
	if !built[name] {
		build := exec.CommandContext(b.Context(), compiler, slices.Insert(arguments, 1, "-o", path)...)
		if output, err := build.CombinedOutput(); err != nil {
			b.Fatalf("cannot build %s (README.md lists what it needs): %v\n%s", name, err, output)
		}
		built[name] = true
	}
	return path
}

// measure runs the commands in turns, so that all meet the same machine, and
// returns the median cost of each.
func measure(b *testing.B, commands ...command) []cost {
	runs := make([][]cost, len(commands))
	for b.Loop() {
		for n, c := range commands {
			runs[n] = append(runs[n], c.run(b))
		}
	}
	medians := make([]cost, len(commands))
	for n, costs := range runs {
		medians[n] = cost{
			cpu:    median(costs, func(c cost) time.Duration { return c.cpu }),
			wall:   median(costs, func(c cost) time.Duration { return c.wall }),
			memory: median(costs, func(c cost) int64 { return c.memory }),
		}
	}
	return medians
}

func median[T cmp.Ordered](costs []cost, figure func(cost) T) T {
	slices.SortFunc(costs, func(a, b cost) int { return cmp.Compare(figure(a), figure(b)) })
	return figure(costs[len(costs)/2])
}

// run starts the command cold: in an empty folder, which is also its cache.
func (c command) run(b *testing.B) cost {
	var complaints bytes.Buffer
	process := exec.CommandContext(b.Context(), c.path, c.arguments...)
	process.Dir, process.Stderr = b.TempDir(), &complaints
	process.Env = append(os.Environ(), "STEPLINT_CACHE_DIR="+process.Dir)
	start := time.Now()
	err := process.Run()
	wall, state := time.Since(start), process.ProcessState
	if status := state.ExitCode(); status < 0 || status > c.highestStatus {
		b.Fatalf("%s: %v\n%s", process, err, &complaints)
	}
	return cost{cpu: state.UserTime() + state.SystemTime(), wall: wall, memory: peakMemory(state)}
}
