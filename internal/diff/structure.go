package diff

// This file compares the parts' names, and the number and the places of their components.

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/diff/content"
	"github.com/steplint/steplint/internal/diff/pair"
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/model/product"
	"github.com/steplint/steplint/internal/text/phrase"
)

func (c *comparison) structure() {
	for _, p := range c.new.parts {
		if p.partner == nil {
			c.lonePart(c.new, p, Added)
		}
	}
	for _, old := range c.old.parts {
		p := old.partner
		if p == nil {
			c.lonePart(c.old, old, Removed)
			continue
		}
		if c.old.name(old.product, productID) != c.new.name(p.product, productID) || c.old.name(old.product, productName) != c.new.name(p.product, productName) {
			c.renamed(old, p)
		}
		if old.broken != p.broken {
			c.report(Placement, NotCompared, p.label, "the places of its components cannot all be read in the %s file", which(old.broken))
		}
		c.components(old, p)
		names := pair.Among(old.mappedNames, p.mappedNames)
		if pair.By(names, func(name string) string { return "\x00" + name }); names.Open() {
			c.report(Properties, Renamed, p.label, "the name of a use of a component changed from %s to %s", quoted(slices.Min(names.Old)), quoted(slices.Min(names.New)))
		}
	}
}

func which(isOld bool) string {
	if isOld {
		return "old"
	}
	return "new"
}

func (c *comparison) renamed(old, p *part) {
	before, after := old.label, p.label
	if before == after {
		// A label is cut short, and leaves out a name that is empty or repeats the number.
		whole := func(s *side, p *part) string {
			return s.name(p.product, productID) + " (" + s.name(p.product, productName) + ")"
		}
		c.report(Properties, Renamed, p.label, "its number and name changed from '%s' to '%s'", whole(c.old, old), whole(c.new, p))
		return
	}
	c.report(Structure, Renamed, p.label, "the %s was renamed from '%s' to '%s'", c.new.noun(p), before, after)
}

func (s *side) noun(p *part) string {
	switch {
	case slices.ContainsFunc(p.uses, func(u *use) bool { return u.child.product != part21.None }):
		return "assembly"
	case p.used > 0 || product.IsPart(s.r, p.product):
		return "part"
	}
	return "product"
}

// lonePart reports one that only one file has.
func (c *comparison) lonePart(s *side, p *part, kind Kind) {
	var faces []part21.Instance
	for _, b := range p.bodies {
		faces = append(faces, s.Shapes.FacesOf(b)...)
	}
	var change *Change
	switch {
	case p.product != part21.None:
		change = c.report(Structure, kind, p.label, "the %s was %s", s.noun(p), kind)
	case p != s.loose || len(faces) > 0:
		change = c.report(Shape, kind, p.label, "a shape of %s was %s", phrase.Count(len(faces), "face"), kind)
	default:
		return
	}
	if change.Faces = (&Faces{Added: faces}); kind == Removed {
		change.Faces = &Faces{Removed: faces}
	}
}

// components compares the uses of each part in an assembly.
func (c *comparison) components(old, p *part) {
	var children []*part
	groups := map[*part]*pair.Set[*use]{}
	group := func(child *part) *pair.Set[*use] {
		if groups[child] == nil {
			groups[child], children = &pair.Set[*use]{}, append(children, child)
		}
		return groups[child]
	}
	for _, u := range old.uses {
		s := group(cmp.Or(u.child.partner, u.child))
		s.Old = append(s.Old, u)
	}
	for _, u := range p.uses {
		s := group(u.child)
		s.New = append(s.New, u)
	}
	for _, child := range children {
		s := groups[child]
		before, after := pieces(s.Old), pieces(s.New)
		switch {
		case before == after || child.product == part21.None && child.partner == nil:
		case child.product == part21.None:
			c.report(Shape, Changed, p.label, "the number of copies of a shape in it changed from %d to %d", before, after)
		default:
			c.report(Structure, Changed, p.label, "the quantity of '%s' changed from %s to %s", child.label, phrase.Number(before), phrase.Number(after))
		}
		c.places(s, before == after)
	}
}

func pieces(uses []*use) (count int) {
	for _, u := range uses {
		count += u.count
	}
	return count
}

// places pairs the uses of one part in one assembly, and reports those that have moved.
func (c *comparison) places(s *pair.Set[*use], sameQuantity bool) {
	named := func(side *side, uses []*use) map[*use]string {
		names := map[*use]string{}
		for _, u := range uses {
			names[u] = side.useName(u)
		}
		return names
	}
	olds, news := named(c.old, s.Old), named(c.new, s.New)
	name := func(u *use) string { return olds[u] + news[u] }
	stays := func(a, b *use) bool { return c.stays(a.Frame, b.Frame) }
	content.Pair(s, func(u *use) content.Digest { return content.Word(name(u)).Then(u.place) }, stays)
	content.Pair(s, func(u *use) content.Digest { return u.place }, stays)
	pairNearest(s, stays)
	pair.ByUnique(s, name)
	pairNearest(s, func(_, _ *use) bool { return true })
	pair.By(s, func(*use) bool { return true })
	c.joinUses(s.Pairs)
	for _, p := range s.Pairs {
		old, u := p.Old, p.New
		what := useWords(u, news[u])
		if !stays(old, u) && old.parent.broken == u.parent.broken {
			c.moved(old, u, what)
		}
		if olds[old] != news[u] {
			c.report(Properties, Renamed, u.parent.label, "the name of a use of '%s' changed from %s to %s", u.child.label, quoted(olds[old]), quoted(news[u]))
		}
	}
	if left := slices.Concat(s.Old, s.New); sameQuantity && slices.ContainsFunc(left, (*use).placed) {
		c.report(Placement, Changed, left[0].parent.label, "the number of places that are given for '%s' changed from %d to %d",
			left[0].child.label, len(s.Pairs)+len(s.Old), len(s.Pairs)+len(s.New))
	}
}

// joinUses gives each pair a token. Uses in one place share theirs, since they may be paired either way round.
func (c *comparison) joinUses(pairs []pair.Of[*use]) {
	for _, p := range pairs {
		p.Old.partner, p.New.partner = p.New, p.Old
	}
	slices.SortStableFunc(pairs, func(a, b pair.Of[*use]) int { return cmp.Compare(a.New.place.Sketch, b.New.place.Sketch) })
	for n, p := range pairs {
		u := p.New
		if u.token = content.Mix(content.Mix(u.parent.token(), u.child.token()), u.place.Exact); n > 0 && c.stays(pairs[n-1].New.Frame, u.Frame) {
			u.token = pairs[n-1].New.token
		}
		p.Old.token = u.token
	}
}

func useWords(u *use, name string) string {
	switch {
	case u.child.product == part21.None:
		return "a shape in it"
	case name == "" || name == u.child.label:
		return "'" + u.child.label + "'"
	}
	return fmt.Sprintf("'%s' (%s)", u.child.label, name)
}

// pairNearest pairs each use with the nearest that fits. It leaves alone a set in which that would take long.
func pairNearest(s *pair.Set[*use], fits func(a, b *use) bool) {
	const mostTries = 1 << 22
	if len(s.Old)*len(s.New) > mostTries {
		return
	}
	s.Take(func(old *use, taken []bool) int {
		best, least := -1, math.Inf(1)
		for n, u := range s.New {
			if distance := old.Frame.Origin.Distance(u.Frame.Origin); !taken[n] && distance < least && fits(old, u) {
				best, least = n, distance
			}
		}
		return best
	})
}

// leverArm is the millimetres from a component's origin at which the tolerance holds for a turn.
const leverArm = 100

func (c *comparison) stays(a, b geom.Frame) bool {
	return a == b || a.Origin.Distance(b.Origin) <= c.tolerance && twist(a, b)*leverArm <= c.tolerance
}

func twist(a, b geom.Frame) float64 {
	return max(a.X.Distance(b.X), a.Y.Distance(b.Y), a.Z.Distance(b.Z))
}

func (c *comparison) moved(old, u *use, what string) {
	a, b := old.Frame, u.Frame
	if old.placed() != u.placed() {
		c.report(Placement, Changed, u.parent.label, "%s has a place only in the %s file", what, which(old.placed()))
		return
	}
	var ways []string
	if distance := a.Origin.Distance(b.Origin); distance > c.tolerance {
		ways = append(ways, fmt.Sprintf("moved by %s mm from %s to %s", phrase.Rounded(distance, 4), point(a.Origin), point(b.Origin)))
	}
	scale := b.X.Length() / a.X.Length()
	switch handed := func(f geom.Frame) bool { return f.X.Cross(f.Y).Dot(f.Z) > 0 }; {
	case handed(a) != handed(b):
		ways = append(ways, "was mirrored")
	case math.Abs(scale-1)*leverArm > c.tolerance:
		ways = append(ways, "was scaled by "+phrase.Rounded(scale, 6))
	case twist(a, b)*leverArm > c.tolerance:
		// The squares of the axes' shifts add up to 8 sin² of half the angle.
		squares := math.Pow(a.X.Distance(b.X), 2) + math.Pow(a.Y.Distance(b.Y), 2) + math.Pow(a.Z.Distance(b.Z), 2)
		angle := 2 * math.Asin(min(math.Sqrt(squares/8)/a.X.Length(), 1))
		ways = append(ways, "turned by "+phrase.Rounded(angle*180/math.Pi, 4)+"°")
	}
	subject := Placement
	if u.child.product == part21.None {
		subject = Shape
	}
	c.report(subject, Moved, u.parent.label, "%s %s", what, phrase.List(ways, "and", len(ways))).placement = u.Instance
}

func point(p geom.Vector) string { return phrase.Point(p.X, p.Y, p.Z) }

var (
	usageNames = navigate.Roles(
		"next_assembly_usage_occurrence.reference_designator", "next_assembly_usage_occurrence.name", "next_assembly_usage_occurrence.description",
	)
	// counter matches the names that exporters make up anew in each export.
	counter = regexp.MustCompile(`^(?i:#?\d+|NAUO\d+|=>.*|next assembly relationship)$`)
)

func (s *side) useName(u *use) string {
	var texts []string
	for _, role := range usageNames {
		if text := s.name(u.Usage, role); text != "" && text != u.child.label && !counter.MatchString(text) && !slices.Contains(texts, text) {
			texts = append(texts, text)
		}
	}
	return phrase.Cut(strings.Join(texts, ", "))
}
