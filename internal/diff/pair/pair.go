// Package pair finds, among the things of an old and a new file, those that stand for each other.
// Each step takes the pairs that it can find, and leaves the rest for a less certain one.
package pair

import (
	"cmp"
	"slices"
)

// Of is one thing as the old and the new file have it.
type Of[T any] struct{ Old, New T }

// Set is the pairs found so far, and the things of each file that are in none.
type Set[T any] struct {
	Pairs    []Of[T]
	Old, New []T
}

// Among returns a set in which nothing is paired. It does not change the slices.
func Among[T any](olds, news []T) *Set[T] {
	return &Set[T]{Old: slices.Clone(olds), New: slices.Clone(news)}
}

// Open reports whether both files still have something to pair.
func (s *Set[T]) Open() bool { return len(s.Old) > 0 && len(s.New) > 0 }

// Take pairs each old thing with the new one at the position that choose returns, or with none for -1.
// choose must not return a position that is taken.
func (s *Set[T]) Take(choose func(old T, taken []bool) int) {
	if !s.Open() {
		return
	}
	taken, olds := make([]bool, len(s.New)), s.Old[:0]
	for _, old := range s.Old {
		if n := choose(old, taken); n >= 0 {
			taken[n], s.Pairs = true, append(s.Pairs, Of[T]{old, s.New[n]})
		} else {
			olds = append(olds, old)
		}
	}
	news := s.New[:0]
	for n, thing := range s.New {
		if !taken[n] {
			news = append(news, thing)
		}
	}
	s.Old, s.New = olds, news
}

// By pairs the things that have the same key, in their order. The zero key pairs nothing.
func By[T any, K comparable](s *Set[T], key func(T) K) {
	if !s.Open() {
		return
	}
	waiting := positions(s.New, key)
	s.Take(func(old T, _ []bool) int {
		k := key(old)
		queue := waiting[k]
		if len(queue) == 0 {
			return -1
		}
		waiting[k] = queue[1:]
		return queue[0]
	})
}

// ByUnique is By for the keys that only one thing of each file has.
func ByUnique[T any, K comparable](s *Set[T], key func(T) K) {
	if !s.Open() {
		return
	}
	olds, news := positions(s.Old, key), positions(s.New, key)
	s.Take(func(old T, _ []bool) int {
		if k := key(old); len(olds[k]) == 1 && len(news[k]) == 1 {
			return news[k][0]
		}
		return -1
	})
}

func positions[T any, K comparable](things []T, key func(T) K) map[K][]int {
	var none K
	found := make(map[K][]int, len(things))
	for n, thing := range things {
		if k := key(thing); k != none {
			found[k] = append(found[k], n)
		}
	}
	return found
}

// Rank puts things in a row, so that two which differ by noise have the same Class and nearly the same Place.
type Rank struct {
	Class uint64
	Place float64
}

func (r Rank) compare(other Rank) int {
	return cmp.Or(cmp.Compare(r.Class, other.Class), cmp.Compare(r.Place, other.Place))
}

// Along pairs things that are alike. It sorts both sides by rank, and so tries each thing with few others.
func (s *Set[T]) Along(rank func(T) Rank, alike func(older, newer T) bool) {
	if !s.Open() {
		return
	}
	for _, side := range [][]T{s.Old, s.New} {
		slices.SortStableFunc(side, func(a, b T) int { return rank(a).compare(rank(b)) })
	}
	next := 0
	s.Take(func(old T, _ []bool) int {
		for own := rank(old); next < len(s.New); next++ {
			other := rank(s.New[next])
			if own.Class == other.Class && alike(old, s.New[next]) {
				next++
				return next - 1
			}
			if own.compare(other) <= 0 {
				break
			}
		}
		return -1
	})
	// Noise may have swapped neighbours.
	const reach = 8
	s.Take(func(old T, taken []bool) int {
		own := rank(old)
		middle, _ := slices.BinarySearchFunc(s.New, own, func(thing T, own Rank) int { return rank(thing).compare(own) })
		for n := max(middle-reach, 0); n < min(middle+reach, len(s.New)); n++ {
			if !taken[n] && rank(s.New[n]).Class == own.Class && alike(old, s.New[n]) {
				return n
			}
		}
		return -1
	})
}
