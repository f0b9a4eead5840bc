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

// blockSize is the number of neighbours in the file that are checked together. What they
// refer to tends to lie among them, and stays in the processor's cache from shape to shape.
const blockSize = 1 << 15

// batch is the instances of one shape in one block.
type batch struct {
	shape     *shapePlan
	instances []part21.Instance
	round     int
}

// rounds returns the tasks.
func (p *plan) rounds() [][]task {
	rounds := [][]task{nil}
	for _, b := range p.batches() {
		if b.round == len(rounds) {
			rounds = append(rounds, nil)
		}
		rounds[b.round] = append(rounds[b.round], func(w *worker) { w.checkBatch(b.shape, b.instances) })
	}
	// A rule over a whole extent may be long, and the last round has most to do meanwhile.
	var whole []task
	for _, g := range p.globals {
		whole = append(whole, func(w *worker) { w.checkGlobal(g) })
	}
	for _, u := range p.uniques {
		whole = append(whole, func(w *worker) { w.checkUnique(u) })
	}
	last := len(rounds) - 1
	rounds[last] = append(whole, rounds[last]...)
	return rounds
}

// batches returns them in the order of the file. Each round takes twice as many of
// a shape as the one before, so a costly rule is found out before it has run long.
func (p *plan) batches() []batch {
	var all []batch
	for _, shape := range p.shapes {
		for n, rest := uint(1), shape.Instances; len(rest) > 0; n++ {
			size, _ := slices.BinarySearch(rest, (rest[0]/blockSize+1)*blockSize)
			all, rest = append(all, batch{shape, rest[:size], bits.Len(n) - 1}), rest[size:]
		}
	}
	slices.SortFunc(all, func(a, b batch) int { return cmp.Compare(a.instances[0], b.instances[0]) })
	return all
}

func runRound(ctx context.Context, workers []*worker, tasks []task) []taskResult {
	results := make([]taskResult, len(tasks))
	spread.Among(len(workers), len(tasks), func(w, i int) {
		if ctx.Err() == nil {
			results[i] = workers[w].do(tasks[i])
		}
	})
	return results
}
