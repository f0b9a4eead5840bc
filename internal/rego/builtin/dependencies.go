package builtin

import (
	"cmp"
	"maps"
	"slices"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
)

// dependencies keeps one cause from giving a second finding. While a rule runs,
// it notes the steps from instance to instance, and the instances at which the rule
// met something damaged or unknown. Afterwards every instance from which the steps
// lead to one of those is untrusted too, and its findings are dropped.
type dependencies struct {
	p *population.Population
	// active is false where the rule is about damage.
	active    bool
	untracked bool
	steps     []step
	untrusted map[part21.Instance]bool
	// listed holds the kinds whose instances the rule went through.
	listed map[*kind]bool
}

type step struct{ from, to part21.Instance }

func newDependencies(p *population.Population, options Options) *dependencies {
	return &dependencies{
		p: p, active: !options.ReadsDamage, untracked: options.Untracked,
		untrusted: map[part21.Instance]bool{}, listed: map[*kind]bool{},
	}
}

// distrust notes that what the rule concludes about an instance cannot be trusted.
func (d *dependencies) distrust(i part21.Instance) {
	if d.active {
		d.untrusted[i] = true
	}
}

// NeedsTracking reports whether an untracked rule has met a value that cannot be trusted.
func (r *Reader) NeedsTracking() bool {
	return r.options.Untracked && len(r.dependencies.untrusted) > 0
}

func (d *dependencies) tracking() bool { return d.active && !d.untracked }

// step notes that the rule got from one instance to another.
func (d *dependencies) step(from, to part21.Instance) {
	if !d.tracking() {
		return
	}
	// A rule may take the same steps again and again, so room is made before more is taken.
	if len(d.steps) == cap(d.steps) && len(d.steps) >= 1<<20 {
		d.sortSteps()
		d.steps = slices.Grow(d.steps, len(d.steps))
	}
	d.steps = append(d.steps, step{from, to})
}

func (d *dependencies) sortSteps() {
	slices.SortFunc(d.steps, func(a, b step) int { return cmp.Or(cmp.Compare(a.to, b.to), cmp.Compare(a.from, b.from)) })
	d.steps = slices.Compact(d.steps)
}

func (d *dependencies) propagate() {
	d.sortSteps()
	var queue []part21.Instance
	for i := range d.untrusted {
		queue = append(queue, i)
	}
	for ; len(queue) > 0; queue = queue[1:] {
		n, _ := slices.BinarySearchFunc(d.steps, queue[0], func(s step, to part21.Instance) int { return cmp.Compare(s.to, to) })
		for ; n < len(d.steps) && d.steps[n].to == queue[0]; n++ {
			if from := d.steps[n].from; !d.untrusted[from] {
				d.untrusted[from] = true
				queue = append(queue, from)
			}
		}
	}
}

// DropUntrusted drops the findings that rest on damage. It counts them as skipped,
// and with them the listed instances that might otherwise have had one.
func (r *Reader) DropUntrusted(breaches []breach.Breach) (kept []breach.Breach, checksSkipped int) {
	d := r.dependencies
	if !d.active || len(d.untrusted) == 0 && !d.p.Truncated {
		return breaches, 0
	}
	d.propagate()
	skipped := map[part21.Instance]bool{}
	breaches = slices.DeleteFunc(breaches, func(b breach.Breach) bool {
		wholeFile := b.Instance == part21.None && b.Span == part21.Span{}
		if wholeFile || d.untrusted[b.Instance] {
			skipped[b.Instance] = true
			return true
		}
		return false
	})
	for k := range d.listed {
		for i := range d.untrusted {
			if k.shapes[d.p.Shape(i).Index] {
				skipped[i] = true
			}
		}
	}
	return breaches, max(len(skipped), min(len(d.untrusted), 1))
}

// Untrusted returns, after DropUntrusted, the instances at which it drops findings. part21.None stands for the whole file.
func (r *Reader) Untrusted() []part21.Instance {
	d := r.dependencies
	if !d.active || len(d.untrusted) == 0 && !d.p.Truncated {
		return nil
	}
	return append(slices.Collect(maps.Keys(d.untrusted)), part21.None)
}
