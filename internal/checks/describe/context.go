package describe

import (
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
)

// neighboursShown bounds each side of a finding's context.
const neighboursShown = 8

// Context returns the surroundings of a breach, or nil where it has no instance.
func (d *Describer) Context(b *breach.Breach) *finding.Context {
	if b.Instance == part21.None {
		return nil
	}
	uses := d.p.Uses(b.Instance)
	c := &finding.Context{MoreUsedBy: max(len(uses)-neighboursShown, 0)}
	for _, use := range uses[:min(len(uses), neighboursShown)] {
		c.UsedBy = append(c.UsedBy, d.neighbour(use.User, d.attribute(use.User, int(use.Slot))))
	}
	for slot, v := range d.p.Parameters(b.Instance) {
		d.p.EachReference(v, func(target part21.Instance) {
			if len(c.RefersTo) < neighboursShown {
				c.RefersTo = append(c.RefersTo, d.neighbour(target, d.attribute(b.Instance, slot)))
			} else {
				c.MoreRefersTo++
			}
		})
	}
	if b.Edges != nil {
		c.Edges = b.Edges()
	}
	return c
}

func (d *Describer) neighbour(i part21.Instance, attribute string) finding.Neighbour {
	return finding.Neighbour{Instance: d.p.Label(i), Entity: d.p.Shape(i).Name, Attribute: attribute, Line: d.p.Region(d.p.Locate(i)).Line}
}
