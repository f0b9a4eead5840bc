package pmi

import (
	"cmp"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/navigate"
)

// Datum is an ideal plane, axis or point, from which tolerances are measured.
type Datum struct {
	Record
	Label string `json:"label"`
	// Feature is the geometry of its datum features together. Its Instance is the first of them.
	Feature Feature `json:"feature"`
	// Features holds the shape aspects that establish it, other than its Targets.
	Features []Ref `json:"features"`
	Targets  []Ref `json:"targets"`
	// Members holds the datums that a common datum of the older form consists of.
	Members []Ref `json:"members,omitempty"`
	// Established is set where it, a feature or a target of it has geometry, or it has Members.
	Established bool `json:"established"`
	// Used is set where a tolerance refers to it.
	Used bool `json:"used"`
	Drawing

	// direction is one of its faces, if it is plainly a plane or an axis.
	direction *element
}

// Target is a spot on the part from which a datum is established.
type Target struct {
	Record
	// Label is its datum's letter and its Number, such as "A1".
	Label  string `json:"label"`
	Number string `json:"number"`
	Datum  Ref    `json:"datum,omitzero"`
	// Type is the file's word, such as "point", "rectangle" or "area".
	Type string `json:"type"`
	Text string `json:"text"`
	// Placed is set for one that is given by a Placement and Sizes, and not by faces or edges.
	Placed    bool `json:"placed"`
	Placement Ref  `json:"placement,omitzero"`
	// Sizes holds its "target length", "target width" or "target diameter".
	Sizes []*Measure `json:"sizes"`
	// Movable is set where the file gives a direction in which it may move.
	Movable bool `json:"movable,omitempty"`
	// Feature is its own geometry or, for a placed one, the face under it.
	Feature Feature `json:"feature"`
	Drawing
}

var (
	datumLabel        = role("datum.identification")
	targetNumber      = role("datum_target.target_id")
	aspectDescription = role("shape_aspect.description")
)

func (d *decoder) targets() []*Target {
	targets := []*Target{}
	for _, i := range d.Extent("datum_target") {
		targets = append(targets, d.target(i))
	}
	return targets
}

func (d *decoder) target(i part21.Instance) *Target {
	t := &Target{Record: d.begin(i), Sizes: []*Measure{}}
	t.Number, t.Type, t.Placed = d.text(i, targetNumber), d.term(i, aspectDescription), d.Is(i, "placed_datum_target_feature")
	t.Label = t.Number
	if datum := d.datumOf(i); datum != part21.None {
		t.Datum = d.ref(datum)
		// Some exporters write the letter into the number.
		if letter := d.text(datum, datumLabel); !strings.HasPrefix(t.Number, letter) {
			t.Label = letter + t.Number
		}
	}
	if t.Placed {
		d.place(t)
	} else {
		t.Feature = d.feature(i)
	}
	t.Text = t.text()
	var drawn string
	t.Drawing, drawn = d.drawing(d.shownBy[i])
	d.end(&t.Record, "the datum target", t.Label, drawn, d.label(i, aspectName))
	return t
}

// datumOf returns that of a target, which may be tied to it through a datum feature.
func (d *decoder) datumOf(target part21.Instance) part21.Instance {
	linked := d.linked(target)
	for _, feature := range slices.Clone(linked) {
		if d.Is(feature, "datum_feature") {
			linked = append(linked, d.linked(feature)...)
		}
	}
	if n := slices.IndexFunc(linked, func(i part21.Instance) bool { return d.Is(i, "datum") }); n >= 0 {
		return linked[n]
	}
	d.lacks(target, relating, related)
	return part21.None
}

// linked returns the shape aspects that a relationship other than a dimension ties to one, either way round.
func (d *decoder) linked(aspect part21.Instance) (others []part21.Instance) {
	for _, ends := range [][2]navigate.Role{{relating, related}, {related, relating}} {
		for _, link := range d.Users(aspect, ends[0]) {
			if d.Is(link, "dimensional_location") {
				continue
			}
			if end := d.follow(link, ends[1]); end != part21.None && end != aspect {
				others = append(others, end)
			}
		}
	}
	return distinct(others)
}

// place reads the parameters of a placed target, and the face under it.
func (d *decoder) place(t *Target) {
	i := t.Instance.Instance
	for _, parameters := range d.representations(i) {
		for _, item := range d.members(parameters, itemsOf) {
			switch {
			case d.Is(item, "placement"):
				t.Placement = cmp.Or(t.Placement, d.ref(item))
			case d.Is(item, "measure_with_unit"):
				t.Sizes = append(t.Sizes, collect(d.measure(item, d.term(item, itemName)))...)
			case d.Is(item, "direction"):
				t.Movable = true
			}
		}
	}
	if t.Placement == (Ref{}) {
		d.lacks(i, propertyOf, represented)
	}
	var under []part21.Instance
	for _, link := range d.Users(i, related) {
		if d.Is(link, "feature_for_datum_target_relationship") {
			under = append(under, d.follow(link, relating))
		}
	}
	t.Feature = d.feature(under...)
}

func (d *decoder) datums(targets []*Target) []*Datum {
	targetsOf := map[Ref][]*Target{}
	for _, t := range targets {
		targetsOf[t.Datum] = append(targetsOf[t.Datum], t)
	}
	datums := []*Datum{}
	for _, i := range d.Extent("datum") {
		d.datumAt[i] = d.datum(i, targetsOf[d.ref(i)])
		datums = append(datums, d.datumAt[i])
	}
	return datums
}

func (d *decoder) datum(i part21.Instance, targets []*Target) *Datum {
	datum := &Datum{Record: d.begin(i), Targets: []Ref{}}
	datum.Label = d.text(i, datumLabel)
	features := slices.DeleteFunc(d.linked(i), func(aspect part21.Instance) bool { return d.isAny(aspect, "datum", "datum_target") })
	datum.Features = d.refs(features)
	datum.Feature, _ = d.orOwn(i, d.feature(features...))
	for _, link := range d.Users(i, relating) {
		if member := d.follow(link, related); d.Is(member, "datum") && !d.Is(link, "dimensional_location") {
			datum.Members = append(datum.Members, d.ref(member))
		}
	}
	datum.Established = datum.Feature.Attached || datum.Members != nil
	for _, t := range targets {
		datum.Targets = append(datum.Targets, t.Instance)
		datum.Established = datum.Established || t.Feature.Attached || t.Placement != Ref{}
	}
	// Several cylinders may establish the plane through their axes.
	if face, single := datum.Feature.aligned(); face != nil && targets == nil && !d.doubt && (single || face.shape == plane) {
		datum.direction = face
	}
	if !datum.Established {
		d.lacks(i, relating, related)
		d.doubt = d.doubt || slices.ContainsFunc(targets, func(t *Target) bool { return t.Incomplete })
	}
	var drawn string
	datum.Drawing, drawn = d.drawing(d.symbols(append(features, i)))
	d.end(&datum.Record, "datum", datum.Label, drawn)
	return datum
}

// symbols returns the annotations of a datum. Its features are also linked to any others that point at them.
func (d *decoder) symbols(aspects []part21.Instance) (symbols []*Annotation) {
	for _, aspect := range aspects {
		if d.spend(len(d.shownBy[aspect])) {
			symbols = append(symbols, d.shownBy[aspect]...)
		}
	}
	isOther := func(a *Annotation) bool { return a.Type != "datum" }
	if own := slices.DeleteFunc(slices.Clone(symbols), isOther); len(own) > 0 {
		return own
	}
	return symbols
}
