package diff

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/steplint/steplint/internal/diff/content"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/model/units"
	"github.com/steplint/steplint/internal/text/phrase"
)

// units compares those of each part's shape. Where every part has the same change, it is one of the file.
func (c *comparison) units() {
	var labels [][]string
	var messages []string
	compared := 0
	for _, old := range c.old.parts {
		if p := old.partner; p != nil && len(old.contexts) > 0 && len(p.contexts) > 0 {
			compared++
			for _, message := range unitChanges(old.contexts, p.contexts, c.tolerance) {
				n := slices.Index(messages[:min(len(messages), 8)], message)
				if n < 0 {
					n, messages, labels = len(messages), append(messages, message), append(labels, nil)
				}
				labels[n] = append(labels[n], p.label)
			}
		}
	}
	if compared == 0 && c.old.usual != (units.Context{}) && c.new.usual != (units.Context{}) {
		for _, message := range unitChanges([]units.Context{c.old.usual}, []units.Context{c.new.usual}, c.tolerance) {
			c.report(Units, Changed, "", "%s", message)
		}
	}
	for n, message := range messages {
		if len(labels[n]) == compared && compared > 1 {
			labels[n] = []string{""}
		}
		for _, label := range labels[n] {
			c.report(Units, Changed, label, "%s", message)
		}
	}
}

func unitChanges(olds, news []units.Context, tolerance float64) (messages []string) {
	for _, quantity := range []struct {
		name, base string
		of         func(units.Context) units.Unit
	}{
		{"length", "metre", func(c units.Context) units.Unit { return c.Length }},
		{"angle", "radian", func(c units.Context) units.Unit { return c.Angle }},
	} {
		before, after := distinctUnits(olds, quantity.of), distinctUnits(news, quantity.of)
		if slices.EqualFunc(before, after, sameUnit) {
			continue
		}
		// The name of a unit is no proof of its size.
		base := ""
		if unitWords(before, "") == unitWords(after, "") {
			base = quantity.base
		}
		messages = append(messages, fmt.Sprintf("the unit of %s changed from %s to %s", quantity.name, unitWords(before, base), unitWords(after, base)))
	}
	// Many exporters work the uncertainty out anew each time, and a fine one makes no difference to an importer.
	before, after := widestUncertainty(olds), widestUncertainty(news)
	if messages == nil && max(before, after) > max(4*min(before, after), tolerance) {
		messages = append(messages, fmt.Sprintf("the uncertainty changed from %.3g mm to %.3g mm", before, after))
	}
	return messages
}

func sameUnit(a, b units.Unit) bool {
	return content.Close(a.Size, b.Size) && (a.Size > 0 || a.Name == b.Name)
}

func distinctUnits(contexts []units.Context, of func(units.Context) units.Unit) (all []units.Unit) {
	for _, context := range contexts {
		all = append(all, of(context))
	}
	slices.SortFunc(all, func(a, b units.Unit) int { return cmp.Or(cmp.Compare(a.Size, b.Size), cmp.Compare(a.Name, b.Name)) })
	return slices.CompactFunc(all, sameUnit)
}

// unitWords gives the sizes too, unless base is empty.
func unitWords(all []units.Unit, base string) string {
	var names []string
	for _, u := range all {
		switch {
		case u.Name == "":
			names = append(names, "none")
		case base == "":
			names = append(names, u.Name)
		default:
			names = append(names, fmt.Sprintf("%s (%.9g %s)", u.Name, u.Size, base))
		}
	}
	return phrase.List(names, "and", 4)
}

func widestUncertainty(contexts []units.Context) (widest float64) {
	for _, context := range contexts {
		widest = max(widest, context.Uncertainty*context.Millimetres())
	}
	return widest
}

var contextOfItems = navigate.Role{Entity: "representation", Attribute: "context_of_items"}

// statedUnits returns those of a representation. A unit of length that is no multiple of the metre has no size.
func (s *side) statedUnits(representation part21.Instance) units.Context {
	context := s.plain.Context(representation)
	if lengths := units.Assigned(s.r, navigate.Follow(s.r, representation, contextOfItems), "length_unit"); lengths != nil {
		if size, _ := units.SizeOf(s.r, lengths[0]); size.Base != "metre" {
			context.Length.Size = 0
		}
	}
	return context
}
