// Package slip puts single mistakes into the text of a file, at random but repeatably.
// It works on the text alone, so that a test does not rest on what it tests.
package slip

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

var (
	records    = regexp.MustCompile(`(#\d+)\s*=\s*(\(?\s*\w*)((?:'[^']*'|[^;'])*);`)
	values     = regexp.MustCompile(`'[^']*'|#\d+|\.[A-Z_]+\.|[(,]\s*-?\d+\.?\d*(?:E[-+]?\d+)?`)
	references = regexp.MustCompile(`'[^']*'|#\d+`)
)

// record is an instance in the text. Its parameters stand from start up to end.
type record struct {
	name, entity string
	start, end   int
}

// Source makes slips in some of a file's instances.
type Source struct {
	text        string
	all, picked []record
	random      *rand.Rand
}

// In returns the source of slips in the instances of some entities. A complex instance goes by "(" and its first.
func In(text string, entities *regexp.Regexp, seed uint64) *Source {
	s := &Source{text: text, random: rand.New(rand.NewPCG(seed, 10303))}
	for _, at := range records.FindAllStringSubmatchIndex(text, -1) {
		r := record{text[at[2]:at[3]], text[at[4]:at[5]], at[6], at[7]}
		if s.all = append(s.all, r); entities.MatchString(r.entity) {
			s.picked = append(s.picked, r)
		}
	}
	return s
}

// InSolids returns the source of slips in the solids, and in all that they refer to.
func InSolids(text string, seed uint64) *Source {
	s := In(text, regexp.MustCompile(`^(MANIFOLD_SOLID_BREP|BREP_WITH_VOIDS|FACETED_BREP)$`), seed)
	unseen := map[string]record{}
	for _, r := range s.all {
		unseen[r.name] = r
	}
	for n := 0; n < len(s.picked); n++ {
		for _, name := range references.FindAllString(text[s.picked[n].start:s.picked[n].end], -1) {
			if r, found := unseen[name]; found {
				s.picked = append(s.picked, r)
				delete(unseen, name)
			}
		}
	}
	return s
}

// Next unsets a value, retargets a reference, flips a flag or changes a number.
func (s *Source) Next() (text, description string) {
	for {
		r := s.picked[s.random.IntN(len(s.picked))]
		found := values.FindAllStringIndex(s.text[r.start:r.end], -1)
		if found == nil {
			continue
		}
		at := found[s.random.IntN(len(found))]
		start, end := r.start+at[0], r.start+at[1]
		if strings.ContainsAny(s.text[start:start+1], "(,") {
			start++
		}
		old := strings.TrimSpace(s.text[start:end])
		if changed := s.change(old); changed != old {
			return s.text[:start] + changed + s.text[end:], fmt.Sprintf("%s=%s%.150s with %s for %s", r.name, r.entity, s.text[r.start:r.end], changed, old)
		}
	}
}

func (s *Source) change(old string) string {
	number, err := strconv.ParseFloat(old, 64)
	switch {
	case s.random.IntN(4) == 0:
	case old[0] == '#':
		return s.retarget(old)
	case old == ".F.":
		return ".T."
	case old[0] == '.':
		return ".F."
	case err == nil && strings.Contains(old, "."):
		return fmt.Sprintf("%.9E", [...]float64{-1 - 2*number, 1.5*number + 0.25, number + 1}[s.random.IntN(3)])
	case err == nil:
		return fmt.Sprint(int(number) + 1 + 39*s.random.IntN(2))
	}
	return "$"
}

// retarget mostly picks an instance of the same entity, which no check of types can notice.
func (s *Source) retarget(old string) string {
	among := s.all
	if own := slices.IndexFunc(s.all, func(r record) bool { return r.name == old }); own >= 0 && s.random.IntN(4) > 0 {
		among = slices.DeleteFunc(slices.Clone(s.all), func(r record) bool { return r.entity != s.all[own].entity })
	}
	return among[s.random.IntN(len(among))].name
}
