package diff

// This file finds which part of the old file is which of the new, by the surest evidence first.

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/steplint/steplint/internal/diff/content"
	"github.com/steplint/steplint/internal/diff/pair"
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/appearance"
	"github.com/steplint/steplint/internal/model/navigate"
)

var (
	productID   = navigate.Role{Entity: "product", Attribute: "id"}
	productName = navigate.Role{Entity: "product", Attribute: "name"}
)

// sided is a part with its side.
type sided struct {
	*side
	*part
}

func (c *comparison) pairParts() {
	c.old.loose.partner, c.new.loose.partner = c.new.loose, c.old.loose
	label := func(p sided) string { return fmt.Sprint(p.product == part21.None, p.label) }
	if c.pairFree(func(s *pair.Set[sided]) { pair.ByUnique(s, label) }); !c.free().Open() {
		return
	}

	// Several parts have one label, or some have been renamed.
	both(c.old.digestParts, c.new.digestParts)
	c.descend(c.old.parts)
	whole := func(p sided) content.Digest { return p.whole }
	for _, step := range []func(*pair.Set[sided]){
		func(s *pair.Set[sided]) { pairByDigest(s, whole, c.tolerance) },
		func(s *pair.Set[sided]) {
			pairByDigest(s, func(p sided) content.Digest { return content.Word(p.label).Then(p.shape) }, c.tolerance)
			s.Along(func(p sided) pair.Rank { return p.whole.Rank() }, func(_, _ sided) bool { return true })
			pair.By(s, label)
		},
	} {
		c.descend(c.pairFree(func(s *pair.Set[sided]) {
			isUsed := func(p sided) bool { return p.used > 0 }
			s.Old, s.New = slices.DeleteFunc(s.Old, isUsed), slices.DeleteFunc(s.New, isUsed)
			step(s)
		}))
		c.descend(c.pairFree(step))
	}
	c.descend(c.pairFree(c.pairRenamed))
	// An assembly is known by its components, once those are paired.
	const deepest = 16
	for range deepest {
		if c.pairFree(func(s *pair.Set[sided]) { pair.ByUnique(s, components) }) == nil {
			break
		}
	}
	if old, top := c.old.soleTop(), c.new.soleTop(); old != nil && top != nil && old.partner == nil && top.partner == nil {
		old.partner, top.partner = top, old
		c.descend([]*part{old})
	}
}

func (c *comparison) free() *pair.Set[sided] {
	free := func(s *side) (parts []sided) {
		for _, p := range s.parts {
			if p.partner == nil {
				parts = append(parts, sided{s, p})
			}
		}
		return parts
	}
	return &pair.Set[sided]{Old: free(c.old), New: free(c.new)}
}

// pairFree has a step pair the parts that have no partner. It returns the old ones that now have one.
func (c *comparison) pairFree(step func(*pair.Set[sided])) (paired []*part) {
	s := c.free()
	step(s)
	for _, p := range s.Pairs {
		p.Old.partner, p.New.partner, paired = p.New.part, p.Old.part, append(paired, p.Old.part)
	}
	return paired
}

// pairByDigest takes things whose sketches are near for the same. That only chooses partners, which are then compared in full.
func pairByDigest[T any](s *pair.Set[T], digest func(T) content.Digest, tolerance float64) {
	content.Pair(s, digest, func(older, newer T) bool {
		a, b := digest(older).Sketch, digest(newer).Sketch
		return math.Abs(a-b) <= tolerance/10+1e-8*math.Abs(a)
	})
}

// descend pairs the components of paired assemblies by their places in them.
func (c *comparison) descend(queue []*part) {
	free := func(p *part) []*use {
		return slices.DeleteFunc(slices.Clone(p.uses), func(u *use) bool { return u.child.partner != nil })
	}
	for queue = slices.Clone(queue); len(queue) > 0; queue = queue[1:] {
		if queue[0].partner == nil {
			continue
		}
		s := &pair.Set[*use]{Old: free(queue[0]), New: free(queue[0].partner)}
		for _, digest := range []func(*use) content.Digest{
			func(u *use) content.Digest { return u.child.whole.Then(u.place) },
			func(u *use) content.Digest { return content.Word(u.child.ownLabel()).Then(u.place) },
			func(u *use) content.Digest { return u.child.whole },
		} {
			pairByDigest(s, digest, c.tolerance)
		}
		pair.By(s, func(u *use) string { return "\x00" + u.child.ownLabel() })
		for _, p := range s.Pairs {
			if old, child := p.Old.child, p.New.child; old.partner == nil && child.partner == nil {
				old.partner, child.partner, queue = child, old, append(queue, old)
			}
		}
	}
}

// ownLabel is empty for a part that has no product.
func (p *part) ownLabel() string {
	if p.product == part21.None {
		return ""
	}
	return p.label
}

func (c *comparison) pairRenamed(s *pair.Set[sided]) {
	for _, role := range []navigate.Role{productID, productName} {
		pair.ByUnique(s, func(p sided) string { return p.name(p.product, role) })
	}
	for _, role := range []navigate.Role{productID, productName} {
		pair.ByUnique(s, func(p sided) string { return lettersAndDigits(p.name(p.product, role)) })
	}
	shapeless := func(p sided) bool { return len(p.bodies)+len(p.items)+len(p.uses) == 0 || p.product == part21.None }
	s.Old, s.New = slices.DeleteFunc(s.Old, shapeless), slices.DeleteFunc(s.New, shapeless)
	pairByDigest(s, func(p sided) content.Digest { return p.shape }, c.tolerance)
	// Another exporter writes the same solid otherwise, but with the same measures.
	s.Old, s.New = slices.DeleteFunc(s.Old, isAssembly), slices.DeleteFunc(s.New, isAssembly)
	if !s.Open() {
		return
	}
	sizes := map[*part]size{}
	for _, p := range slices.Concat(s.Old, s.New) {
		sizes[p.part] = c.measure(p.side, p.bodies)
	}
	s.Along(func(p sided) pair.Rank { return pair.Rank{Place: sizes[p.part].area} },
		func(older, newer sided) bool {
			return sizes[older.part].area > 0 && sizes[older.part].like(sizes[newer.part], c.tolerance)
		})
}

func isAssembly(p sided) bool { return len(p.uses) > 0 }

func lettersAndDigits(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, text)
}

// components stands for those of an assembly. It is 0 unless they all have partners.
func components(p sided) (sum uint64) {
	for _, u := range p.uses {
		if u.child.partner == nil {
			return 0
		}
		sum += u.child.token()
	}
	return sum
}

// soleTop returns the one part with a shape or components that no other uses, or nil.
func (s *side) soleTop() (top *part) {
	for _, p := range s.parts {
		if p.used == 0 && p.product != part21.None && len(p.contexts)+len(p.uses) > 0 {
			if top != nil {
				return nil
			}
			top = p
		}
	}
	return top
}

// token stands for a part and its partner. Parts with one label have one token, since they may be paired either way round.
func (p *part) token() uint64 {
	if p.partner == nil {
		return 0
	}
	return content.Hash(p.ownLabel()) + content.Hash(p.partner.ownLabel())
}

func frameDigest(f geom.Frame) (d content.Digest) {
	for _, v := range [...]geom.Vector{f.Origin, f.X, f.Y, f.Z} {
		d = d.Then(content.Number(v.X)).Then(content.Number(v.Y)).Then(content.Number(v.Z))
	}
	return d
}

func colourDigest(c appearance.Colour) (d content.Digest) {
	for _, level := range [...]uint8{c.Red, c.Green, c.Blue, c.Transparency} {
		d = d.Then(content.Number(float64(level)))
	}
	return d
}

// digestParts works out the digests of all parts. They leave out the statements, to which parts with one label are all the same.
func (s *side) digestParts() {
	done := map[*part]bool{}
	var digest func(*part)
	digest = func(p *part) {
		if done[p] {
			return
		}
		done[p] = true
		var shape, whole content.Digest
		for _, b := range p.bodies {
			own := s.node(b, b.Instance).Digest()
			shape, whole = shape.With(own), whole.With(own.Then(content.Word(s.name(b.Instance, itemName))))
			for _, face := range s.Shapes.FacesOf(b) {
				if colour, has := s.Appearance().OfFace(b, face); has && face != part21.None {
					whole = whole.With(s.node(b, face).Digest().Then(colourDigest(colour)))
				}
			}
		}
		for _, item := range p.items {
			shape = shape.With(s.plain.Node(item.Instance, s.usual).Digest())
		}
		for _, u := range p.uses {
			digest(u.child)
			shape, whole = shape.With(u.child.shape.Then(u.place)), whole.With(u.child.whole.Then(u.place).Then(content.Word(s.useName(u))))
		}
		p.shape, p.whole = shape, content.Word(p.ownLabel()).Then(shape).Then(whole)
	}
	for _, p := range s.parts {
		digest(p)
	}
}
