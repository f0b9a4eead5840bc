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
}

func newShared(p *population.Population) *shared {
	return &shared{size: sync.OnceValue(func() int {
		if p.Len() == 0 {
			return 0
		}
		return p.Whole(part21.Instance(p.Len() - 1)).End
	})}
}
