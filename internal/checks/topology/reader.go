package topology

import (
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/part42"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

// reader leaves lengths in the file's own unit, in which the messages give them.
type reader struct{ *part42.Reader }

// at returns the place of an attribute of i, or of a member in it.
func (r *reader) at(i part21.Instance, a *dictionary.Attribute, members ...int) breach.Place {
	return breach.At(i, append([]int{r.Shape(i).Slot(a)}, members...)...)
}

// knownCurve returns nil for a curve that cannot be read, and fails only if that is for a wrong value.
func (r *reader) knownCurve(i part21.Instance) geom.Curve {
	c := r.Curve(i)
	if r.Unknown != part21.None {
		r.Failed, r.Unknown = false, part21.None
	}
	return c
}
