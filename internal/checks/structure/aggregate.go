package structure

import (
	"fmt"
	"math"
	"slices"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/literal"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/text/phrase"
)

func (c *checker) checkAggregate(members []part21.Value, t *dictionary.Type) {
	if least, most := sizes(t); len(members) < least || len(members) > most {
		c.reportSize(members, t)
		c.sweepMembers(members)
		return
	}
	depth := len(c.path)
	c.path = append(c.path, 0)
	for i, member := range members {
		if kind := member.Kind(); kind == part21.Real && t.Element.Kind == express.Real || kind == part21.Unset && t.Optional {
			continue
		}
		c.path[depth] = i
		c.checkValue(member, t.Element)
	}
	if len(members) > 1 && (t.Kind == express.Set || t.Unique) {
		c.checkDistinct(members, t)
	}
	c.path = c.path[:depth]
}

// sizes returns how many members an aggregate may have, as far as its bounds are constants.
func sizes(t *dictionary.Type) (least, most int) {
	least, most = 0, math.MaxInt
	if t.Kind == express.Array {
		if t.Low.Known && t.High.Known {
			least = t.High.Value - t.Low.Value + 1
			most = least
		}
		return least, most
	}
	if t.Low.Known {
		least = t.Low.Value
	}
	if t.High.Known {
		most = t.High.Value
	}
	return least, most
}

func (c *checker) reportSize(members []part21.Value, t *dictionary.Type) {
	if slices.ContainsFunc(members, isInvalid) {
		return
	}
	c.refuse(aggregateSize, func() breach.Breach {
		least, most := sizes(t)
		limit := fmt.Sprint("at most ", most)
		if least == most {
			limit = fmt.Sprint("exactly ", most)
		} else if len(members) < least {
			limit = fmt.Sprint("at least ", least)
		}
		b := breach.Breach{Message: c.subject() + " has " + phrase.Count(len(members), "value") + ", but takes " + limit}
		if len(members) == 0 {
			b.Key, b.Message = KeyEmpty, c.subject()+" is empty, but takes "+limit
		} else if len(members) > most && t.Element.Kind == express.Real && len(members)-integerPairs(members) <= most {
			b.Message, b.Help = b.Message+decimalCommas, decimalCommaHelp
		}
		return b
	})
}

// checkDistinct reports each member that repeats an earlier one. The last
// step of the path is its to set.
func (c *checker) checkDistinct(members []part21.Value, t *dictionary.Type) {
	if fewDistinctReferences(members) {
		return
	}
	references, others := map[part21.Value]int{}, map[string]int{}
	keys := literal.Keys{File: c.p.File, Schema: c.p.Schema}
	var key []byte
	for i, member := range members {
		var first int
		var keyed bool
		if member.Kind() == part21.Reference {
			first = firstIndex(references, member, i)
		} else if key, keyed = keys.Append(key[:0], member, t.Element); keyed {
			first = firstIndex(others, string(key), i)
		} else {
			continue
		}
		if first < i {
			c.path[len(c.path)-1] = i
			c.reportRepeat(member, first, t)
		}
	}
}

// fewDistinctReferences settles the common case, a short list of references, without a map.
func fewDistinctReferences(members []part21.Value) bool {
	if len(members) > 32 {
		return false
	}
	for i, member := range members {
		if member.Kind() != part21.Reference || slices.Contains(members[:i], member) {
			return false
		}
	}
	return true
}

func firstIndex[K comparable](seen map[K]int, key K, index int) int {
	if first, ok := seen[key]; ok {
		return first
	}
	seen[key] = index
	return index
}

func (c *checker) reportRepeat(member part21.Value, first int, t *dictionary.Type) {
	c.remark(duplicateMember, func() breach.Breach {
		outer := c.path[:len(c.path)-1]
		b := breach.Breach{
			Message: c.name(outer) + " lists " + c.quote(member) + " more than once, but its members must all differ",
			Related: []breach.Related{{Place: breach.At(c.instance, append(slices.Clone(outer), first)...), Message: "lists it first here"}},
		}
		if t.Kind == express.Set {
			b.Key = KeySet
		}
		return b
	})
}
