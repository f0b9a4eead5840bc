package diff

import (
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/diff/content"
	"github.com/steplint/steplint/internal/diff/pair"
	"github.com/steplint/steplint/internal/loader/part21"
)

// links finds the one change that no digest shows: a reference that now leads to another instance with the same content.
// Such twins differ in what else refers to them. It only runs while the files seem the same, since any change would upset it.
func (c *comparison) links() {
	if len(c.changes) > 0 {
		return
	}
	s := &pair.Set[junction]{}
	both(func() { s.Old = c.old.junctions() }, func() { s.New = c.new.junctions() })
	pair.By(s, func(j junction) uint64 { return j.surroundings })
	seen := map[string]bool{}
	for _, j := range slices.Concat(s.New, s.Old) {
		subject, label, title := subjectOf[j.side.Subjects.Of(j.instance)], j.side.Products.Owner(j.instance), j.side.title(j.instance)
		if key := label + "\x00" + title; !seen[key] {
			seen[key] = true
			c.report(subject, Changed, label, "%s is now tied to other things", title)
		}
	}
}

// junction is an instance that several others refer to, and that is more than its values.
type junction struct {
	side         *side
	instance     part21.Instance
	surroundings uint64
}

var junctionEntities = []string{"shape_aspect", "dimensional_size", "dimensional_location", "geometric_tolerance", "product_definition"}

func (s *side) junctions() (all []junction) {
	known := map[part21.Instance]uint64{}
	for _, shape := range s.Population.Shapes {
		if len(shape.Instances) == 0 || shape.Foreign {
			continue
		}
		first := shape.Instances[0]
		if !s.Subjects.IsContent(first) && !slices.ContainsFunc(junctionEntities, func(entity string) bool { return s.r.Is(first, entity) }) {
			continue
		}
		for _, i := range shape.Instances {
			if len(s.Population.Uses(i)) > 1 && s.Subjects.Of(i) != finding.AffectsNothing {
				all = append(all, junction{s, i, s.surroundings(i, known)})
			}
		}
	}
	return all
}

// surroundings stands for an instance with all that leads to it, as far as the anchors.
func (s *side) surroundings(i part21.Instance, known map[part21.Instance]uint64) uint64 {
	sum, seen := known[i]
	if seen {
		return sum
	}
	if _, anchored := s.Anchor(i); !anchored && !s.plain.Cyclic(i) {
		for _, use := range s.Population.Uses(i) {
			if use.User == i || s.Subjects.Of(use.User) >= finding.AffectsAdministration {
				continue
			}
			end := ""
			if a := s.Population.Shape(use.User).Slots[use.Slot].Attribute; a != nil && s.r.Is(use.User, "shape_aspect_relationship") {
				end = a.Name
			}
			sum += content.Mix(content.Hash(end), s.surroundings(use.User, known))
		}
	}
	known[i] = content.Mix(s.anchored.Node(i, s.usual).Digest().Form, sum)
	return known[i]
}
