package pmi

// A dimension says which faces it is about, but not always how to measure them. So
// each way to read it gives a value. The plain readings decide what it measures, and
// the others only keep it from being taken for wrong. Where no plain reading
// applies, or another could be meant that is not known, it is not measured.

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
)

// Measured is what the model measures where a dimension is attached, in the dimension's unit.
type Measured struct {
	// Value is that of the plain reading which is nearest to the dimension's.
	Value float64 `json:"value"`
	// Of says what that is, such as "its cylinder", and Items holds the faces or edges.
	Of    string `json:"of"`
	Items []Ref  `json:"items"`
	// Alternative is that of the nearest other reading.
	Alternative *float64 `json:"alternative,omitempty"`
}

// readings are in millimetres or degrees.
type readings struct {
	plain  []Measured
	others []float64
	// open is set where there may be more.
	open bool
}

func (r *readings) add(value float64, of string, elements ...*element) {
	m := Measured{Value: value, Of: of}
	for _, e := range elements {
		m.Items = append(m.Items, e.Ref)
	}
	r.plain = append(r.plain, m)
}

// Comparable reports whether a dimension has a value, and is of a type that can be compared with the model.
func (dim *Dimension) Comparable() bool {
	_, stated := dim.stated()
	return stated && dim.quantity() != ""
}

func (dim *Dimension) isRound() bool {
	return dim.Kind == "size" && (strings.HasSuffix(dim.Type, "diameter") || strings.HasSuffix(dim.Type, "radius"))
}

// quantity is empty for a type that is never measured. A thickness, for one, may be the depth of a hole.
func (dim *Dimension) quantity() Quantity {
	switch {
	case dim.Type == "angle":
		return Angle
	case dim.isRound(), dim.Kind == "location" && strings.HasPrefix(dim.Type, "linear distance"):
		return Length
	}
	return ""
}

// stated returns the nominal value, or else a limit, in millimetres or degrees.
func (dim *Dimension) stated() (float64, bool) {
	for _, value := range []*float64{dim.Nominal, dim.Maximum, dim.Minimum} {
		if value != nil {
			return *value * dim.Size, true
		}
	}
	return 0, false
}

func (d *decoder) readings(dim *Dimension) readings {
	switch {
	case !dim.Comparable() || dim.Quantity != dim.quantity() || dim.Size == 0:
		return readings{}
	case dim.isRound():
		return d.roundReadings(dim)
	case dim.Kind == "size":
		return coneReadings(&dim.Features[0])
	}
	from, single := dim.Features[0].aligned()
	to, alsoSingle := dim.Features[1].aligned()
	switch {
	case !single || !alsoSingle || from.space != to.space:
		return readings{}
	case dim.Type == "angle":
		return angleReadings(from, to)
	case from.shape == cylinder:
		from, to = to, from
	}
	r := distanceReadings(from, to)
	oblique := dim.orientation != part21.None && !parallel(d.shapes.Reader().Placement(dim.orientation).X, from.Z)
	// A cylinder may be the end of a slot whose middle is meant, which is too much doubt for an error.
	r.open = oblique || to.shape == cylinder && dim.Toleranced
	return r
}

// gauge gives each dimension what it measures.
func (d *decoder) gauge(dimensions []*Dimension) {
	// All the diameters in the callout of a hole may be attached to just one of its steps.
	callouts := map[string][]float64{}
	for _, dim := range dimensions {
		if key := dim.callout(); key != "" {
			callouts[key] = append(callouts[key], *dim.Nominal)
		}
	}
	for key, values := range callouts {
		callouts[key] = distinct(values)
	}
	for _, dim := range dimensions {
		r := d.readings(dim)
		var sizes []float64
		for _, m := range r.plain {
			sizes = append(sizes, rounded(m.Value))
		}
		r.open = r.open || len(callouts[dim.callout()]) > len(distinct(sizes))
		dim.Measured = r.nearest(dim)
	}
}

// callout returns what the diameters of one annotation, or of none, share if they are on the same faces, or "".
func (dim *Dimension) callout() string {
	if dim.Type != "diameter" || dim.Nominal == nil {
		return ""
	}
	return fmt.Sprint(dim.Annotations[:min(len(dim.Annotations), 1)], dim.Features[0].Faces)
}

// plainlyMet is the difference within which a reading must be the one that is meant.
const plainlyMet = 0.01

func (r *readings) nearest(dim *Dimension) *Measured {
	if r.plain == nil {
		return nil
	}
	stated, _ := dim.stated()
	nearer := func(a, b float64) int { return cmp.Compare(math.Abs(a-stated), math.Abs(b-stated)) }
	m := slices.MinFunc(r.plain, func(a, b Measured) int { return nearer(a.Value, b.Value) })
	if !(m.Value < largest) || r.open && math.Abs(m.Value-stated) > plainlyMet {
		return nil
	}
	m.Value = rounded(m.Value / dim.Size)
	if others := slices.DeleteFunc(r.others, func(x float64) bool { return !(math.Abs(x) < largest) }); len(others) > 0 {
		m.Alternative = new(rounded(slices.MinFunc(others, nearer) / dim.Size))
	}
	return &m
}

// roundReadings takes any round surface of the feature, which may also hold a floor, a chamfer or a second step.
func (d *decoder) roundReadings(dim *Dimension) readings {
	f, times := &dim.Features[0], 1.0
	if strings.HasSuffix(dim.Type, "diameter") {
		times = 2
	}
	r := readings{open: f.Indirect || len(f.Others) > 0}
	var radii []float64
	for _, e := range f.elements {
		switch {
		case e.shape == other || e.space == part21.None || !d.spend(len(e.rims)):
			r.open = true
			continue
		case e.shape == cylinder, e.shape == sphere, e.shape == circle:
			r.add(times*e.radius, "its "+string(e.shape), e)
		case e.shape == torus && (dim.Type == "radius" || strings.Contains(dim.Type, "minor")):
			r.add(times*e.radius, "the tube of its torus", e)
		case e.shape == torus && strings.Contains(dim.Type, "major"):
			r.add(times*e.ring, "the ring of its torus", e)
		}
		if radii = append(radii, e.rims...); e.shape == torus {
			radii = append(radii, e.radius, e.ring, e.ring+e.radius, math.Abs(e.ring-e.radius))
		}
	}
	for _, radius := range append(radii, boltCircle(f.axes())...) {
		r.others = append(r.others, times*radius)
	}
	return r
}

// boltCircle returns the radius of the circle through two or three parallel axes, and of those that touch their cylinders.
func boltCircle(axes []*element) []float64 {
	if len(axes) < 2 {
		return nil
	}
	radius := axes[0].offAxis(axes[1].Origin) / 2
	if len(axes) == 3 {
		across := func(e *element) geom.Vector { return e.Origin.Sub(axes[0].Origin).Cross(axes[0].Z) }
		a, b := across(axes[1]), across(axes[2])
		radius = a.Length() * b.Length() * a.Distance(b) / (2 * a.Cross(b).Length())
	}
	return []float64{radius, radius + axes[0].radius, radius - axes[0].radius}
}

func distanceReadings(from, to *element) (r readings) {
	distance := from.offPlane(to.Origin)
	switch {
	// Faces of one plane must stand for their edges or centres.
	case from.shape != plane || angleBetween(from, to) > degrees(sameDirection) || distance < samePlace:
		return r
	case to.shape == plane:
		r.add(distance, "the distance between its planes", from, to)
	default:
		r.add(distance, "the distance from its plane to its axis", from, to)
		r.others = []float64{distance + to.radius, math.Abs(distance - to.radius)}
	}
	r.others = append(r.others, offsets(from.box, to.box)...)
	return r
}

// offsets returns the distances between the sides and middles of two boxes. An exporter
// may attach a dimension to a face where the designer picked one of its edges.
func offsets(a, b geom.Box) (offsets []float64) {
	if a.Empty() || b.Empty() {
		return nil
	}
	marks := func(box geom.Box) []geom.Vector {
		return []geom.Vector{box.Low, box.High, box.Low.Add(box.High).Scale(0.5)}
	}
	for _, p := range marks(a) {
		for _, q := range marks(b) {
			offset := p.Sub(q)
			offsets = append(offsets, math.Abs(offset.X), math.Abs(offset.Y), math.Abs(offset.Z))
		}
	}
	return slices.DeleteFunc(offsets, func(offset float64) bool { return offset < samePlace })
}

// angleReadings takes any of the angles at which two planes meet, since exporters differ on which is the small one.
func angleReadings(from, to *element) (r readings) {
	angle := angleBetween(from, to)
	if from.shape == plane && to.shape == plane && angle > degrees(sameDirection) {
		for _, value := range []float64{angle, 180 - angle, 180 + angle, 360 - angle} {
			r.add(value, "the angle between its planes", from, to)
		}
	}
	return r
}

func coneReadings(f *Feature) readings {
	r := readings{open: f.Indirect || len(f.Others) > 0}
	for _, e := range f.elements {
		if e.shape != cone {
			r.open = true
			continue
		}
		half := degrees(math.Atan(math.Abs(e.slope)))
		r.add(2*half, "its cone", e)
		r.others = append(r.others, half, 90-half, 90+half, 180-half, 180-2*half, 360-2*half)
	}
	return r
}
