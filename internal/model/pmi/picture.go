package pmi

import (
	"cmp"
	"maps"
	"slices"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/navigate"
)

// Annotation is something drawn: the picture of a dimension, a frame or a note.
type Annotation struct {
	Record
	// Type is what the file says that it is a picture of, such as "linear dimension".
	Type string `json:"type"`
	// Plane is the annotation_plane that it lies in.
	Plane Ref `json:"plane,omitzero"`
	// Shows holds the dimensions, tolerances, datums, datum features and targets that it is linked to.
	Shows []Ref `json:"shows"`
	// Views holds the names of the saved views that show it.
	Views []string `json:"views"`
	// Stray holds the links that take it for a picture, although it is no annotation.
	Stray []Ref `json:"stray_links,omitempty"`
}

// View is a saved view: a camera, and the annotations that it shows.
type View struct {
	Record
	Annotations []Ref `json:"annotations"`
	// Tied is set where it is related to the model of all annotations, or is that model.
	Tied bool `json:"tied"`
}

var (
	planeElements   = role("annotation_plane.elements")
	calloutContents = role("draughting_callout.contents")
	styledItem      = role("styled_item.item")
	usageName       = role("item_identified_representation_usage.name")
	wholeCallout    = role("draughting_callout_relationship.relating_draughting_callout")
	partCallout     = role("draughting_callout_relationship.related_draughting_callout")
	relatedModels   = navigate.Roles("representation_relationship.rep_1", "representation_relationship.rep_2")
)

// semantic holds the entities that an annotation can be the picture of.
var semantic = []string{"dimensional_size", "dimensional_location", "geometric_tolerance", "datum", "datum_feature", "datum_target"}

// album gathers the annotations of a population.
type album struct {
	*decoder
	at map[part21.Instance]*Annotation
	// doubtful is set where a link, a plane or a model is damaged, so that no annotation is known to lack one.
	doubtful bool
}

func (d *decoder) pictures() ([]*Annotation, []*View) {
	a := album{decoder: d, at: map[part21.Instance]*Annotation{}}
	d.doubt = false
	for _, plane := range d.Extent("annotation_plane") {
		for _, annotation := range a.among(d.members(plane, planeElements)) {
			annotation.Plane = cmp.Or(annotation.Plane, d.ref(plane))
		}
	}
	for _, link := range d.Extent("draughting_model_item_association") {
		a.link(link)
	}
	a.doubtful = d.doubt
	views := a.views()
	for _, link := range d.Extent("draughting_callout_relationship") {
		whole, part := a.at[d.follow(link, wholeCallout)], a.at[d.follow(link, partCallout)]
		if whole != nil && part != nil {
			whole.Plane, part.Plane = cmp.Or(whole.Plane, part.Plane), cmp.Or(part.Plane, whole.Plane)
		}
	}
	annotations := []*Annotation{}
	for _, i := range slices.Sorted(maps.Keys(a.at)) {
		annotations = append(annotations, a.finish(a.at[i]))
	}
	return annotations, views
}

// among returns the annotations that some items are, or are a part of.
func (a *album) among(items []part21.Instance) (annotations []*Annotation) {
	for _, item := range items {
		if !a.isAny(item, "draughting_callout", "annotation_occurrence") || a.Is(item, "annotation_plane") {
			continue
		}
		callouts := a.Users(item, calloutContents)
		if len(callouts) == 0 {
			callouts = []part21.Instance{item}
		}
		for _, i := range callouts {
			annotations = append(annotations, a.annotation(i))
		}
	}
	return annotations
}

func (a *album) annotation(i part21.Instance) *Annotation {
	if a.at[i] == nil {
		a.at[i] = &Annotation{Record: Record{Instance: a.ref(i), Name: a.label(i, itemName)}, Shows: []Ref{}}
	}
	return a.at[i]
}

func (a *album) link(link part21.Instance) {
	subject := a.follow(link, usageOf)
	for _, item := range a.members(link, usageItem) {
		annotations := a.among([]part21.Instance{item})
		if annotations == nil && a.isStray(link, item) {
			stray := a.annotation(item)
			stray.Stray = append(stray.Stray, a.ref(link))
		}
		if !a.isAny(subject, semantic...) {
			continue
		}
		for _, annotation := range annotations {
			// An annotation has a second link to the same subject for its placeholder.
			if a.spend(len(annotation.Shows)) && !slices.Contains(annotation.Shows, a.ref(subject)) {
				annotation.Shows, a.shownBy[subject] = append(annotation.Shows, a.ref(subject)), append(a.shownBy[subject], annotation)
			}
		}
	}
}

func (a *album) isStray(link, item part21.Instance) bool {
	return a.term(link, usageName) == "pmi representation to presentation link" && a.p.Shape(item).Known && !a.Is(item, "styled_item")
}

func (a *album) views() []*View {
	views, models := []*View{}, a.Extent("draughting_model")
	for _, model := range models {
		a.doubt = false
		items := a.members(model, itemsOf)
		for _, item := range slices.Clone(items) {
			items = append(items, a.members(item, planeElements)...)
		}
		annotations := a.among(items)
		a.doubtful = a.doubtful || a.doubt
		camera := slices.IndexFunc(items, func(item part21.Instance) bool { return a.Is(item, "camera_model") })
		if camera < 0 {
			continue
		}
		v := &View{Record: a.begin(model)}
		a.doubt = a.doubt || a.doubtful
		v.Tied = len(models) == 1 || navigate.AllUsers(a, []part21.Instance{model}, append(relatedModels, usageIn)...) != nil
		a.end(&v.Record, "the saved view", "", a.label(items[camera], itemName), a.label(model, representationName))
		var shown []part21.Instance
		for _, annotation := range annotations {
			shown, annotation.Views = append(shown, annotation.Instance.Instance), append(annotation.Views, v.Name)
		}
		v.Annotations, views = a.refs(distinct(shown)), append(views, v)
	}
	return views
}

func (a *album) finish(annotation *Annotation) *Annotation {
	i, name := annotation.Instance.Instance, annotation.Name
	annotation.Record, annotation.Views = a.begin(i), distinct(annotation.Views)
	for _, occurrence := range append(a.members(i, calloutContents), i) {
		if !a.Is(occurrence, "annotation_placeholder_occurrence") {
			annotation.Type = cmp.Or(annotation.Type, a.term(navigate.Follow(a.Reader, occurrence, styledItem), itemName))
		}
	}
	a.doubt = a.doubt || a.doubtful
	a.end(&annotation.Record, "the annotation", "", name)
	return annotation
}

// drawing returns where some annotations are shown, and the first name that they have.
func (d *decoder) drawing(shownBy []*Annotation) (_ Drawing, name string) {
	var annotations []part21.Instance
	var views []string
	for _, annotation := range shownBy {
		if d.spend(1 + len(annotation.Views)) {
			annotations, views = append(annotations, annotation.Instance.Instance), append(views, annotation.Views...)
			name = cmp.Or(name, annotation.Name)
		}
	}
	return Drawing{d.refs(distinct(annotations)), distinct(views)}, name
}
