package rules

import (
	"cmp"
	"context"
	"math/bits"
	"slices"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/spread"
)

// task is a piece of work for any worker.
type task func(*worker)

// stretch is the number of neighbours in the file that are checked together. What they
// refer to tends to lie among them, and stays in the processor's cache from shape to shape.
const stretch = 1 << 15

// batch is the instances of one shape in one stretch.
type batch struct {
	shape     *shapePlan
	instances []part21.Instance
	wave      int
}

// waves returns the tasks.
func (p *plan) waves() [][]task {
	waves := [][]task{nil}
	for _, b := range p.batches() {
		if b.wave == len(waves) {
			waves = append(waves, nil)
		}
		waves[b.wave] = append(waves[b.wave], func(w *worker) { w.checkBatch(b.shape, b.instances) })
	}
	// A rule over a whole extent may be long, and the last wave has most to do meanwhile.
	var whole []task
	for _, g := range p.globals {
		whole = append(whole, func(w *worker) { w.checkGlobal(g) })
	}
	for _, u := range p.uniques {
		whole = append(whole, func(w *worker) { w.checkUnique(u) })
	}
	last := len(waves) - 1
	waves[last] = append(whole, waves[last]...)
	return waves
}

// batches returns them in the order of the file. Each wave takes twice as many of
// a shape as the one before, so a costly rule is found out before it has run long.
func (p *plan) batches() []batch {
	var all []batch
	for _, shape := range p.shapes {
		for n, rest := uint(1), shape.Instances; len(rest) > 0; n++ {
			size, _ := slices.BinarySearch(rest, (rest[0]/stretch+1)*stretch)
			all, rest = append(all, batch{shape, rest[:size], bits.Len(n) - 1}), rest[size:]
		}
	}
	slices.SortFunc(all, func(a, b batch) int { return cmp.Compare(a.instances[0], b.instances[0]) })
	return all
}

func runWave(ctx context.Context, workers []*worker, tasks []task) []result {
	results := make([]result, len(tasks))
	spread.Among(len(workers), len(tasks), func(w, i int) {
		if ctx.Err() == nil {
			results[i] = workers[w].do(tasks[i])
		}
	})
	return results
}
