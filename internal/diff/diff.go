// Package diff says what changed between two exports of a model.
//
// It first pairs the parts of the two files, then their uses in assemblies, their bodies and their faces.
// These are then anchors, which stand for the same thing in both files. PMI and colours are compared by
// what they mean. All else, down to entities that steplint has never heard of, is compared by its content
// as far as the anchors. So nothing is passed over, and one change is not reported again by all that refers to it.
package diff

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"sync"

	"github.com/steplint/steplint/internal/diff/content"
	"github.com/steplint/steplint/internal/diff/pair"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/text/phrase"
)

// Subject is the side of a model that a change concerns.
type Subject string

// The subjects.
const (
	Structure      Subject = "structure"
	Units          Subject = "units"
	Shape          Subject = "shape"
	Placement      Subject = "placement"
	PMI            Subject = "pmi"
	Properties     Subject = "properties"
	Appearance     Subject = "appearance"
	Administration Subject = "administration"
	Header         Subject = "header"
)

// subjects is in the order of a report.
var subjects = []Subject{Structure, Units, Shape, Placement, PMI, Properties, Appearance, Administration, Header}

func (s Subject) compare(other Subject) int {
	return slices.Index(subjects, s) - slices.Index(subjects, other)
}

// Kind is what has happened.
type Kind string

// The kinds of change.
const (
	Added   Kind = "added"
	Removed Kind = "removed"
	Changed Kind = "changed"
	Renamed Kind = "renamed"
	Moved   Kind = "moved"
	// NotCompared is for something that the files write differently, and that cannot be read in one of them.
	NotCompared Kind = "not-compared"
)

// Change is one difference.
type Change struct {
	Subject Subject `json:"subject"`
	Kind    Kind    `json:"kind"`
	// Part is the label of the product, as the new file has it. It is empty for a change of the whole file.
	Part string `json:"part,omitempty"`
	// Message is a sentence that does not repeat the part.
	Message string `json:"message"`
	// Faces is set for a change of shape, and for a part that is added or removed.
	Faces *Faces `json:"-"`
	// placement is, for a component that has moved, the instance of the new file that places it.
	placement part21.Instance
}

// Faces is those that a change concerns. Added ones are instances of the new file, and removed ones of the old.
type Faces struct {
	Added, Removed []part21.Instance
	// Reshaped are those with another outline or size. The two lists of a pair need not be equally long.
	Moved, Reshaped pair.Of[[]part21.Instance]
}

// Result is what two files differ in.
type Result struct {
	// Old and New are the files. One of them may be nil.
	Old, New *model.File
	// Same is set where there is no change, other than of the header.
	Same bool
	// Changes is in the order of their subjects, and then of their parts.
	Changes []Change
}

// DefaultTolerance is half a micrometre, so that a change in the third decimal of a millimetre is one.
const DefaultTolerance = 0.0005

// Options adjust a comparison. The zero value gives the defaults.
type Options struct {
	// Tolerance is the millimetres by which a point may move without that being a change.
	Tolerance float64
}

// Compare returns the changes from an older file to a newer one. A nil file stands for one
// that does not exist. It is an error if a file is no exchange structure at all.
func Compare(ctx context.Context, older, newer *model.File, options Options) (*Result, error) {
	for _, file := range []*model.File{older, newer} {
		if file != nil {
			if err := file.Readable(); err != nil {
				return nil, err
			}
		}
	}
	c := &comparison{ctx: ctx, tolerance: cmp.Or(options.Tolerance, DefaultTolerance)}
	switch {
	case older == nil:
		c.wholeFile(newer, Added)
	case newer == nil:
		c.wholeFile(older, Removed)
	default:
		c.files(older, newer)
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	changes := merged(c.changes)
	return &Result{Old: older, New: newer, Changes: changes, Same: len(changes) == 0 || changes[0].Subject == Header}, nil
}

// comparison is the work on two files. It has the sides of one pair of their models at a time.
type comparison struct {
	ctx       context.Context
	tolerance float64
	changes   []Change

	old, new *side
	comparer *content.Comparer
}

func (c *comparison) report(subject Subject, kind Kind, part, format string, values ...any) *Change {
	c.changes = append(c.changes, Change{Subject: subject, Kind: kind, Part: part, Message: fmt.Sprintf(format, values...), placement: part21.None})
	return &c.changes[len(c.changes)-1]
}

func (c *comparison) wholeFile(file *model.File, kind Kind) {
	c.report(Structure, kind, "", "the file was %s", kind)
	for _, m := range file.Models() {
		s := newSide(m, content.NewLayouts(m.Population))
		for _, p := range s.parts {
			c.lonePart(s, p, kind)
		}
	}
}

func (c *comparison) files(older, newer *model.File) {
	models := pair.Among(older.Models(), newer.Models())
	pair.By(models, func(m *model.Model) string { return m.Population.Schema.Name })
	pair.By(models, func(*model.Model) bool { return true })
	for _, both := range models.Pairs {
		c.models(both.Old, both.New)
	}
	if len(models.Old)+len(models.New) > 0 {
		c.report(Structure, NotCompared, "", "the old file has data under %s and the new one under %d, so some of it has nothing to be compared with",
			phrase.Count(len(older.Models()), "schema"), len(newer.Models()))
	}
	c.unreadText(older.Source(), newer.Source())
	c.header(older.Source(), newer.Source())
}

func (c *comparison) models(older, newer *model.Model) {
	layouts := content.NewLayouts(older.Population, newer.Population)
	both(func() { c.old = newSide(older, layouts) }, func() { c.new = newSide(newer, layouts) })
	c.old.isOld, c.comparer = true, &content.Comparer{Tolerance: c.tolerance}
	for _, step := range []func(){c.pairParts, c.structure, c.units, c.shapes, c.colours, c.pmi, c.statements, c.links} {
		if c.ctx.Err() == nil {
			step()
		}
	}
}

// both runs the work on the two files at once.
func both(first, second func()) {
	var group sync.WaitGroup
	group.Go(first)
	second()
	group.Wait()
}

// merged sorts changes, and makes one of those that read the same.
func merged(changes []Change) (all []Change) {
	order := func(a, b Change) int {
		return cmp.Or(a.Subject.compare(b.Subject), cmp.Compare(a.Part, b.Part), cmp.Compare(a.Kind, b.Kind), cmp.Compare(a.Message, b.Message))
	}
	slices.SortStableFunc(changes, order)
	for len(changes) > 0 {
		first, count := changes[0], 1
		for ; count < len(changes) && order(first, changes[count]) == 0; count++ {
			first.Faces.add(changes[count].Faces)
		}
		if count > 1 {
			first.Message += fmt.Sprintf(" (%s times)", phrase.Number(count))
		}
		all, changes = append(all, first), changes[count:]
	}
	return all
}

func (f *Faces) add(other *Faces) {
	if f == nil || other == nil {
		return
	}
	f.Added, f.Removed = append(f.Added, other.Added...), append(f.Removed, other.Removed...)
	f.Moved.Old, f.Moved.New = append(f.Moved.Old, other.Moved.Old...), append(f.Moved.New, other.Moved.New...)
	f.Reshaped.Old, f.Reshaped.New = append(f.Reshaped.Old, other.Reshaped.Old...), append(f.Reshaped.New, other.Reshaped.New...)
}

// Failed returns the result for two files that could not be compared at all.
func Failed(cause error) *Result {
	return &Result{Changes: []Change{{Subject: Structure, Kind: NotCompared, Message: cause.Error()}}}
}
