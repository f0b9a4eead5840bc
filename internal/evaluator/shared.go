package evaluator

import (
	"sync"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
)

// shared is what an evaluator and its forks work out once between them.
type shared struct {
	// size is the length of the file up to the end of its last instance.
	size func() int
	// items ascends through representation items, and foundedItems through founded items too.
	items, foundedItems graph
	// indexes holds those that once has built.
	indexes sync.Map
}

// once returns the index with a key, which only the first to ask for it builds.
func once[K comparable, T any](s *shared, key K, build func() T) T {
	index, _ := s.indexes.LoadOrStore(key, sync.OnceValue(build))
	return index.(func() T)()
}

// graph is an ascent, with its index for when that is needed.
type graph struct {
	ascent   func() *ascent
	founding func() *founding
}

func newShared(p *population.Population) *shared {
	return &shared{
		size: sync.OnceValue(func() int {
			if p.Len() == 0 {
				return 0
			}
			return p.Whole(part21.Instance(p.Len() - 1)).End
		}),
		items:        newGraph(p, "representation_item"),
		foundedItems: newGraph(p, "representation_item", "founded_item"),
	}
}

func newGraph(p *population.Population, through ...string) graph {
	ascent := sync.OnceValue(func() *ascent { return newAscent(p, through) })
	return graph{ascent, sync.OnceValue(func() *founding { return newFounding(ascent()) })}
}
