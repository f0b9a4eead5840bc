package bench

import (
	"fmt"
	"runtime"
	"strings"
	"testing"
	"time"
)

// goal is the most that a figure may be, and the most that we would like. The zero value is none.
type goal struct{ must, aim float64 }

func (g goal) verdict(figure float64) string {
	switch {
	case g == goal{} || figure == 0:
		return "–"
	case figure <= g.aim:
		return "aim"
	case figure <= g.must:
		return "must"
	}
	return "**missed**"
}

// row sets one cost against another.
type row struct {
	work            string
	input           input
	cost, reference cost
	// against names the reference, and of the figure that ratio compares.
	against, of string
	ratio       float64
	goal        goal
}

type table []row

var results table

func (t *table) add(r row) { *t = append(*t, r) }

func (t *table) markdown() string {
	if len(*t) == 0 {
		return ""
	}
	var out strings.Builder
	fmt.Fprintf(&out, "\n%s/%s, %d cores, %s\n\n", runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), runtime.Version())
	out.WriteString("| Input | Work | CPU | Wall | Peak memory | Against | Its CPU, wall, memory | Ratio | Must, aim | Time meets | Memory meets |\n")
	out.WriteString("|---|---|--:|--:|--:|---|--:|--:|--:|---|---|\n")
	for _, r := range *t {
		out.WriteString(r.markdown())
	}
	return out.String()
}

func (r row) markdown() string {
	size, goals := float64(r.input.size), "–"
	if r.goal != (goal{}) {
		goals = ratio(r.goal.must) + ", " + ratio(r.goal.aim)
	}
	return "| " + strings.Join([]string{
		fmt.Sprintf("%s (%s)", r.input.name, megabytes(r.input.size)), r.work,
		seconds(r.cost.cpu), seconds(r.cost.wall), megabytes(r.cost.memory),
		r.against, seconds(r.reference.cpu) + ", " + seconds(r.reference.wall) + ", " + megabytes(r.reference.memory),
		ratio(r.ratio) + " " + r.of, goals, r.goal.verdict(r.ratio),
		goal{must: 100e6 + 4*size, aim: 2 * size}.verdict(float64(r.cost.memory)),
	}, " | ") + " |\n"
}

func seconds(d time.Duration) string { return fmt.Sprintf("%.2f s", d.Seconds()) }

func megabytes(bytes int64) string {
	if bytes < 10e6 {
		return fmt.Sprintf("%.1f MB", float64(bytes)/1e6)
	}
	return fmt.Sprintf("%.0f MB", float64(bytes)/1e6)
}

func ratio(x float64) string {
	if x < 1 {
		return fmt.Sprintf("1/%.3g", 1/x)
	}
	return fmt.Sprintf("%.3g×", x)
}

func TestRowJudgesTimeAndMemory(t *testing.T) {
	r := row{
		work: "core", input: input{name: "part × 2", size: 100e6},
		cost:    cost{time.Second, 600 * time.Millisecond, 510e6},
		against: "OpenCASCADE", reference: cost{16 * time.Second, 17 * time.Second, 670e6},
		ratio: 1.0 / 16, of: "CPU", goal: goal{must: 1.0 / 8, aim: 1.0 / 20},
	}
	const want = "| part × 2 (100 MB) | core | 1.00 s | 0.60 s | 510 MB | OpenCASCADE | 16.00 s, 17.00 s, 670 MB | 1/16 CPU | 1/8, 1/20 | must | **missed** |\n"
	if got := r.markdown(); got != want {
		t.Errorf("got  %swant %s", got, want)
	}
}
