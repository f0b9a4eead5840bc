package policy

import (
	"cmp"
	"errors"
	"slices"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
)

// doubts keeps one cause from giving a second finding. While a rule runs, it
// notes the steps from instance to instance, and where the rule met something
// damaged or unknown. Afterwards the doubt flows back along those steps.
type doubts struct {
	// active is false where nothing can be doubted, or the rule is about damage.
	active bool
	// hopeful marks a run that notes no steps, and is given up at the first doubt.
	hopeful   bool
	truncated bool
	steps     []step
	doubted   map[part21.Instance]bool
	// listed holds the kinds whose instances the rule went through.
	listed map[*kind]bool
	p      *population.Population
}

type step struct{ from, to part21.Instance }

func newDoubts(s *subject, readsDamage bool) *doubts {
	return &doubts{
		active: !readsDamage, truncated: s.p.Truncated, p: s.p,
		doubted: map[part21.Instance]bool{}, listed: map[*kind]bool{},
	}
}

// doubt notes that what the rule concludes about an instance cannot be trusted.
func (d *doubts) doubt(i part21.Instance) {
	if d.active {
		d.doubted[i] = true
	}
}

// errDashed stops a hopeful run.
var errDashed = errors.New("the rule has met a doubt")

func (d *doubts) dashed() bool { return d.hopeful && len(d.doubted) > 0 }

func (d *doubts) notesSteps() bool { return d.active && !d.hopeful }

// step notes that the rule got from one instance to another.
func (d *doubts) step(from, to part21.Instance) {
	if !d.notesSteps() {
		return
	}
	// A rule may take the same steps again and again, so room is made before more is taken.
	if len(d.steps) == cap(d.steps) && len(d.steps) >= 1<<20 {
		d.sortSteps()
		d.steps = slices.Grow(d.steps, len(d.steps))
	}
	d.steps = append(d.steps, step{from, to})
}

func (d *doubts) sortSteps() {
	slices.SortFunc(d.steps, func(a, b step) int { return cmp.Or(cmp.Compare(a.to, b.to), cmp.Compare(a.from, b.from)) })
	d.steps = slices.Compact(d.steps)
}

func (d *doubts) spread() {
	d.sortSteps()
	var queue []part21.Instance
	for i := range d.doubted {
		queue = append(queue, i)
	}
	for ; len(queue) > 0; queue = queue[1:] {
		n, _ := slices.BinarySearchFunc(d.steps, queue[0], func(s step, to part21.Instance) int { return cmp.Compare(s.to, to) })
		for ; n < len(d.steps) && d.steps[n].to == queue[0]; n++ {
			if from := d.steps[n].from; !d.doubted[from] {
				d.doubted[from] = true
				queue = append(queue, from)
			}
		}
	}
}

// settle drops the findings that are in doubt. It counts them as skipped, and
// with them the listed instances that might otherwise have had one.
func (d *doubts) settle(breaches []breach.Breach) verdict {
	if !d.active || len(d.doubted) == 0 && !d.truncated {
		return verdict{breaches: breaches}
	}
	d.spread()
	skipped := map[part21.Instance]bool{}
	breaches = slices.DeleteFunc(breaches, func(b breach.Breach) bool {
		wholeFile := b.Instance == part21.None && b.Span == part21.Span{}
		if wholeFile || d.doubted[b.Instance] {
			skipped[b.Instance] = true
			return true
		}
		return false
	})
	for k := range d.listed {
		for i := range d.doubted {
			if k.shapes[d.p.Shape(i).Index] {
				skipped[i] = true
			}
		}
	}
	return verdict{breaches: breaches, skipped: max(len(skipped), min(len(d.doubted), 1))}
}
