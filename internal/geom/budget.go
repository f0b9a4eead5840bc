package geom

// Budget is the number of steps that searches may still take. A search that
// finds it spent ends at once, and its result must not be trusted.
type Budget int

// Spend takes steps from the budget, and reports whether it had them.
func (b *Budget) Spend(steps int) bool {
	*b -= Budget(steps)
	return !b.Exceeded()
}

// Exceeded reports whether more steps were asked for than there were.
func (b Budget) Exceeded() bool { return b < 0 }

// Times returns a multiple of the budget. Zero stands for 1.
func (b Budget) Times(effort int) Budget { return b * Budget(min(max(effort, 1), 1<<20)) }
