package finder

import (
	"context"
	"errors"
	"sync"
)

// once holds the outcome of some work. Unlike sync.OnceValues it forgets work
// that was cancelled, which says nothing about the next caller's.
type once[V any] struct {
	mutex sync.Mutex
	done  bool
	value V
	err   error
}

func (o *once[V]) get(work func() (V, error)) (V, error) {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	if !o.done {
		o.value, o.err = work()
		o.done = !errors.Is(o.err, context.Canceled) && !errors.Is(o.err, context.DeadlineExceeded)
	}
	return o.value, o.err
}

// memo is a once for each key. Work on different keys goes on in parallel.
type memo[K comparable, V any] struct{ cells sync.Map }

func (m *memo[K, V]) get(key K, work func() (V, error)) (V, error) {
	cell, _ := m.cells.LoadOrStore(key, &once[V]{})
	return cell.(*once[V]).get(work)
}

// intern is get for work that cannot fail.
func (m *memo[K, V]) intern(key K, work func() V) V {
	value, _ := m.get(key, func() (V, error) { return work(), nil })
	return value
}
