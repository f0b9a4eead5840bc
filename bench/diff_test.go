package bench

import (
	"bufio"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/testing/testenv"
)

// reexported returns a text renumbered, reordered and with noise in every number, so that nothing can be matched as it is written.
func reexported(b *testing.B, text []byte) []byte {
	random := rand.New(rand.NewPCG(1, 2))
	return []byte(fixture.Noisy(fixture.Reexport(b, string(text), random), random))
}

func diffOf(b *testing.B, older, newer input) command {
	c := steplint(b, older, nil)
	c.arguments = []string{"diff", older.path, newer.path}
	return c
}

// BenchmarkDiff sets the comparison of two large exports against the default check of one.
func BenchmarkDiff(b *testing.B) {
	for _, export := range exports {
		b.Run(export.name, func(b *testing.B) {
			copies := scaled(b, export.copies)
			older := tiled(b, export.file, copies)
			newer := kept(b, fmt.Sprintf("reexported-%d-%s", copies, export.file), func(w *bufio.Writer) {
				tile(w, reexported(b, testenv.Read(b, "corpus", export.file)), copies)
			})
			costs := measure(b, diffOf(b, older, newer), steplint(b, older, nil))
			results.add(row{
				work: "diff", input: twice(older), cost: costs[0], against: "one check", reference: costs[1],
				ratio: costs[0].cpu.Seconds() / costs[1].cpu.Seconds(), of: "CPU", goal: goal{must: 3, aim: 2},
			})
		})
	}
}

func twice(in input) input { return input{name: "two of " + in.name, size: 2 * in.size} }

// BenchmarkEqualParts gives diff nothing but their places to tell parts apart by. One in a hundred has changed.
func BenchmarkEqualParts(b *testing.B) {
	compare := func(parts int) (input, command) {
		older := generated(b, shape{"equal", "%d equal parts", 0, func(m *model, parts int) { equalParts(m, parts, false) }}, parts)
		newer := generated(b, shape{"changed", "%d", 0, func(m *model, parts int) { equalParts(m, parts, true) }}, parts)
		return older, diffOf(b, older, newer)
	}
	size := max(scaled(b, 10_000)/10, smallestShape)
	in, whole := compare(10 * size)
	_, tenth := compare(size)
	costs := measure(b, whole, tenth)
	results.add(row{
		work: "diff", input: twice(in), cost: costs[0], against: "a tenth of the input", reference: costs[1],
		ratio: costs[0].cpu.Seconds() / costs[1].cpu.Seconds(), of: "CPU", goal: goal{must: 12, aim: 10},
	})
}

// equalParts is an assembly of products with one number and one shape. If changed is set, they
// stand in the opposite order, and every hundredth has one more face.
func equalParts(m *model, parts int, changed bool) {
	context, places := m.millimetres(), make([]id, parts)
	for n := range places {
		places[n] = m.placement(20 * float64(n))
	}
	whole := m.add("SHAPE_REPRESENTATION('',%s,%v)", list(places), context)
	assembly := m.part("A-1", whole)
	if changed {
		slices.Reverse(places)
	}
	for n, place := range places {
		faces := 6
		if changed && n%100 == 0 {
			faces++
		}
		representation, origin := m.solid(faces, context)
		m.place(m.part("P-1", representation), representation, assembly, whole, m.add("ITEM_DEFINED_TRANSFORMATION('',$,%v,%v)", origin, place))
	}
}
