package family

import (
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
)

// Collector gathers the breaches of a family that may find millions. It keeps no more
// of a rule than a report can hold, and none of a rule that is switched off.
type Collector struct {
	request  Request
	rules    map[string]*ruleCount
	breaches []breach.Breach
	dropped  int
}

type ruleCount struct {
	runs bool
	kept int
}

// Collector returns an empty one.
func (r Request) Collector() *Collector {
	return &Collector{request: r, rules: map[string]*ruleCount{}}
}

// Takes reports whether the next breach of a rule is to be put into words and added. If there is no room, it counts it.
func (c *Collector) Takes(rule string) bool {
	count := c.rules[rule]
	if count == nil {
		count = &ruleCount{runs: c.request.Run(rule)}
		c.rules[rule] = count
	}
	if count.runs && c.request.IsFull(count.kept) {
		c.dropped++
		return false
	}
	count.kept++
	return count.runs
}

// Add keeps a breach that Takes has made room for.
func (c *Collector) Add(b breach.Breach) { c.breaches = append(c.breaches, b) }

// Outcome returns what was gathered of some rules.
func (c *Collector) Outcome(rules []finding.Rule) breach.Outcome {
	outcome := c.request.Outcome(rules, nil)
	outcome.Breaches, outcome.Dropped = c.breaches, c.dropped
	return outcome
}

// IsFull reports whether so many breaches of one rule leave no room for another.
func (r Request) IsFull(kept int) bool { return r.MaxBreaches > 0 && kept >= r.MaxBreaches }
