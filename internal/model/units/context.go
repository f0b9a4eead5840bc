package units

import (
	"cmp"
	"math"
	"strings"
	"sync"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/text/phrase"
)

var (
	assigned      = navigate.Roles("global_unit_assigned_context.units", "numerical_representation_context.units")
	uncertainties = navigate.Roles("global_uncertainty_assigned_context.uncertainty", "numerical_representation_context.accuracies")
)

// Assigning returns the representation contexts that assign units, in file order.
func Assigning(r navigate.Reader) (contexts []part21.Instance) {
	for _, role := range assigned {
		contexts = append(contexts, r.Extent(role.Entity)...)
	}
	return contexts
}

// Assigned returns the units of an entity, such as "length_unit", that a context assigns.
func Assigned(r navigate.Reader, context part21.Instance, entity string) (units []part21.Instance) {
	for _, v := range r.Source().List(navigate.First(r, context, assigned...)) {
		if r.Is(v.Instance(), entity) {
			units = append(units, v.Instance())
		}
	}
	return units
}

// Unit is a unit of measure. The zero value is a unit that the file does not state.
type Unit struct {
	// Name is lower case, such as "millimetre" or "inch".
	Name string
	// Size is in metres or radians, or 0 where the file gives none that is of use.
	Size float64
}

// Context is what the numbers in one representation context mean.
type Context struct {
	Length, Angle Unit
	// Uncertainty is the distance below which two points are one, converted to
	// Length. It is the largest that the context states, or 0.
	Uncertainty float64
}

// Millimetres returns the size of the unit of length. Importers take a missing one for the millimetre.
func (c Context) Millimetres() float64 { return cmp.Or(1000*c.Length.Size, 1) }

// Contexts reads each representation context of a population once. It is safe for concurrent use.
type Contexts struct {
	r     navigate.Reader
	mutex sync.Mutex
	known map[part21.Instance]Context
}

// NewContexts returns those of a population.
func NewContexts(p *population.Population) *Contexts {
	return &Contexts{r: navigate.Plain(p), known: map[part21.Instance]Context{}}
}

// All yields the contexts that assign units, in file order.
func (c *Contexts) All(yield func(Context) bool) {
	for _, context := range Assigning(c.r) {
		if !yield(c.Of(context)) {
			return
		}
	}
}

// Of returns the units of a context, which may be part21.None.
func (c *Contexts) Of(context part21.Instance) Context {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	own, known := c.known[context]
	if !known {
		own = Context{Length: c.first(context, "length_unit"), Angle: c.first(context, "plane_angle_unit")}
		own.Uncertainty = c.uncertainty(context, own.Length)
		c.known[context] = own
	}
	return own
}

func (c *Contexts) first(context part21.Instance, entity string) Unit {
	units := Assigned(c.r, context, entity)
	if units == nil {
		return Unit{}
	}
	name, _ := Name(c.r, units[0])
	return Unit{Name: cmp.Or(phrase.Cut(strings.ToLower(strings.TrimSpace(name))), "unnamed unit"), Size: c.size(units[0])}
}

func (c *Contexts) size(unit part21.Instance) float64 {
	const largest = 1e100
	if size, ok := SizeOf(c.r, unit); ok && size.Times > 0 && size.Times <= largest {
		return size.Times
	}
	return 0
}

func (c *Contexts) uncertainty(context part21.Instance, length Unit) (largest float64) {
	for _, v := range c.r.Source().List(navigate.First(c.r, context, uncertainties...)) {
		value, unit := Measure(c.r, v.Instance())
		if !c.r.Is(unit, "length_unit") {
			continue
		}
		if size := c.size(unit); size > 0 && length.Size > 0 {
			value *= size / length.Size
		}
		if value > largest && !math.IsInf(value, 0) {
			largest = value
		}
	}
	return largest
}
