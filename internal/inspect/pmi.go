package inspect

import (
	"strconv"
	"strings"

	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/model/pmi"
	"github.com/steplint/steplint/internal/text/phrase"
)

// PMI is the dimensions, tolerances and datums of a file.
type PMI struct {
	Version int      `json:"version"`
	Path    string   `json:"path"`
	PMI     *pmi.PMI `json:"pmi"`
}

// ListPMI returns those of a file.
func ListPMI(file *model.File) (*PMI, error) {
	if err := file.Readable(); err != nil {
		return nil, err
	}
	return &PMI{version, file.Path(), file.PMI()}, nil
}

// requirement is a line of the list, in the columns that all kinds of PMI share.
type requirement struct {
	*pmi.Record
	pmi.Drawing
	kind, sort, text string
	unit             pmi.Unit
	features         []pmi.Feature
	// targets holds the labels of a datum's, and above the id of the row above in a composite frame.
	targets []string
	above   string
	// The rest is for a spreadsheet.
	nominal, lower, upper, minimum, maximum, tolerance *float64
	datums                                             []string
}

const (
	kindDatum     = "datum"
	kindTarget    = "datum target"
	kindDimension = "dimension"
	kindTolerance = "tolerance"
)

func (v *PMI) requirements() (all []requirement) {
	labels := map[pmi.Ref]string{}
	for _, t := range v.PMI.Targets {
		labels[t.Instance] = t.Label
	}
	for _, d := range v.PMI.Datums {
		r := requirement{Record: &d.Record, Drawing: d.Drawing, kind: kindDatum, text: d.Label}
		if d.Feature.Attached || len(d.Targets) == 0 && d.Members == nil {
			r.features = []pmi.Feature{d.Feature}
		}
		for _, target := range d.Targets {
			r.targets = append(r.targets, labels[target])
		}
		all = append(all, r)
	}
	for _, t := range v.PMI.Targets {
		r := requirement{Record: &t.Record, Drawing: t.Drawing, kind: kindTarget, sort: t.Type, text: t.Text}
		if t.Feature.Attached || !t.Placed {
			r.features = []pmi.Feature{t.Feature}
		}
		if len(t.Sizes) > 0 {
			r.unit = t.Sizes[0].Unit
		}
		all = append(all, r)
	}
	for _, d := range v.PMI.Dimensions {
		all = append(all, requirement{
			Record: &d.Record, Drawing: d.Drawing, kind: kindDimension, sort: d.Type, text: d.Text, unit: d.Unit, features: d.Features,
			nominal: d.Nominal, lower: d.Lower, upper: d.Upper, minimum: d.Minimum, maximum: d.Maximum,
		})
	}
	for _, t := range v.PMI.Tolerances {
		all = append(all, requirement{
			Record: &t.Record, Drawing: t.Drawing, kind: kindTolerance, sort: strings.ReplaceAll(t.Type, "_", " "), text: t.Text,
			unit: t.Unit, features: []pmi.Feature{t.Feature}, tolerance: t.Value, datums: t.Datums, above: rowAbove(t),
		})
	}
	return all
}

func rowAbove(t *pmi.Tolerance) string {
	for _, relation := range t.Relations {
		if relation.Composite {
			return relation.To.ID
		}
	}
	return ""
}

// remark says what the text of a requirement leaves out.
func (r requirement) remark() string {
	var remarks []string
	if r.above != "" {
		remarks = append(remarks, "composite, below "+r.above)
	}
	if r.Incomplete {
		remarks = append(remarks, "could not be decoded in full")
	}
	return strings.Join(remarks, "; ")
}

// attachment counts the geometry, as in "2 faces" or "1 face to 1 edge".
func (r requirement) attachment() string {
	var ends []string
	for _, f := range r.features {
		var counts []string
		for n, items := range [][]pmi.Ref{f.Faces, f.Edges, f.Others} {
			if len(items) > 0 {
				counts = append(counts, phrase.Count(len(items), []string{"face", "edge", "other item"}[n]))
			}
		}
		if !f.Attached {
			counts = []string{"no geometry"}
		}
		ends = append(ends, strings.Join(counts, ", "))
	}
	text := strings.Join(nonEmpty(ends...), " to ")
	if r.targets != nil {
		return strings.Join(nonEmpty(text, "targets "+phrase.List(r.targets, "and", mostLines)), ", ")
	}
	return text
}

func (v *PMI) source() string { return v.Path }

func (v *PMI) rows() [][]string {
	rows := [][]string{{
		"part", "instance", "kind", "type", "name", "text", "nominal", "lower", "upper", "minimum", "maximum", "tolerance", "unit",
		"datums", "faces", "edges", "views", "remark",
	}}
	for _, r := range v.requirements() {
		var faces, edges []pmi.Ref
		for _, f := range r.features {
			faces, edges = append(faces, f.Faces...), append(edges, f.Edges...)
		}
		rows = append(rows, []string{
			r.Part, r.Instance.ID, r.kind, r.sort, r.Name, r.text,
			decimal(r.nominal), decimal(r.lower), decimal(r.upper), decimal(r.minimum), decimal(r.maximum), decimal(r.tolerance), r.unit.Name,
			strings.Join(r.datums, "|"), ids(faces), ids(edges), strings.Join(r.Views, "|"), r.remark(),
		})
	}
	return rows
}

func decimal(x *float64) string {
	if x == nil {
		return ""
	}
	return strconv.FormatFloat(*x, 'f', -1, 64)
}

func ids(refs []pmi.Ref) string {
	ids := make([]string, len(refs))
	for n, ref := range refs {
		ids[n] = ref.ID
	}
	return strings.Join(ids, " ")
}
