package evaluator

import (
	"sync"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
)

// sharedState is what an evaluator and its forks work out once between them.
type sharedState struct {
	// size is the length of the file up to the end of its last instance.
	size func() int
	// work multiplies the budget.
	work int
	// items ascends through representation items, and foundedItems through founded items too.
	items, foundedItems lazyGraph
	// indexes holds those that sharedIndex has built.
	indexes sync.Map
}

// sharedIndex returns the index with a key, which only the first to ask for it builds.
func sharedIndex[K comparable, T any](s *sharedState, key K, build func() T) T {
	index, _ := s.indexes.LoadOrStore(key, sync.OnceValue(build))
	return index.(func() T)()
}

func newShared(p *population.Population) *sharedState {
	return &sharedState{
		size: sync.OnceValue(func() int {
			if p.Len() == 0 {
				return 0
			}
			return p.Whole(part21.Instance(p.Len() - 1)).End
		}),
		work:         1,
		items:        newLazyGraph(p, "representation_item"),
		foundedItems: newLazyGraph(p, "representation_item", "founded_item"),
	}
}
