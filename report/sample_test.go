package report_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"testing"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/report"
)

var formats = []report.Format{report.Text, report.JSON, report.SARIF, report.GitHub, report.GitLab, report.JUnit, report.HTML}

func write(t testing.TB, format report.Format, options report.Options, results ...finding.Result) string {
	t.Helper()
	var out bytes.Buffer
	if err := report.Write(&out, format, results, options); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func decode[T any](t testing.TB, text string) (value T) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		t.Fatal(err)
	}
	return value
}

func at(line, column, width int) finding.Region {
	return finding.Region{Line: line, Column: column, EndLine: line, EndColumn: column + width}
}

// sample is a run over three files: one that fails, one that passes and one that cannot be read.
func sample() []finding.Result {
	return []finding.Result{
		brake(),
		{Path: "models/pin.stp", Schema: finding.Schema{Declared: []string{"AUTOMOTIVE_DESIGN"}, Used: "ap214e3"}, Instances: 120, Coverage: finding.Coverage{RulesEvaluated: 410}},
		{Path: "models/lost.stp", Failure: "no such file"},
	}
}

// brake is an assembly with findings of every level and shape.
func brake() finding.Result {
	result := finding.Result{
		Path:      "models/brake.stp",
		Schema:    finding.Schema{Declared: []string{"AUTOMOTIVE_DESIGN"}, Used: "core", Install: "steplint schema install ap214e3"},
		Instances: 6425,
		Coverage: finding.Coverage{
			UntypedInstances: 3, UntypedEntities: map[string]int{"vendor_note": 2, "vendor_layer": 1},
			ExternalReferences: 1, RulesEvaluated: 31, ChecksSkipped: 2,
			RulesNotEvaluated: []finding.NotEvaluated{{Rule: "where/curve.wr3", Reason: "it ran out of steps"}},
			Disabled:          []string{"practice/unused-*"},
		},
		Ignored: 1, Baselined: 4, Fixed: map[string]int{"structure/bounds": 2},
		Parts: []finding.Part{
			{Label: "B-1 Brake", Instance: "#1", Children: []finding.Occurrence{{Part: 1, Count: 1}, {Part: 2, Count: 1}}},
			{Label: "C-2 Caliper", Instance: "#2", Children: []finding.Occurrence{{Part: 3, Count: 2}}},
			{Label: "D-3 Disc", Instance: "#3"},
			{Label: "P-4 Pad", Instance: "#4"},
		},
		Rules: []finding.Rule{
			{ID: "global/design_constraint.wr1", Title: "A constraint usage points at a constraint", Heading: "A constraint usage points at something else",
				Description: "Readers take the target for a requirement.",
				Help:        "point at a constraint definition", Source: "ISO/TS 10303-1112", Text: "deny contains usage if {\n\tnot constraint(usage)\n}", Language: "rego"},
			{ID: "header/time-stamp", Title: "The time stamp is ISO 8601"},
			{ID: "practice/unnamed-face", Title: "Faces have names"},
			{ID: "topology/open-shell", Title: "A closed shell has no holes", Heading: "A solid has a hole", Description: "An open shell imports as surfaces, not as a solid."},
		},
		Findings: []finding.Finding{
			{Rule: "header/time-stamp", Level: finding.Note, Affects: finding.AffectsFile, Message: "the file has no time stamp", Lowered: "no reader needs it", Fingerprint: "a1"},
			{
				Rule: "global/design_constraint.wr1", Level: finding.Error, Affects: finding.AffectsStructure, Fingerprint: "b2",
				Message:  "a 'design constraint usage' must point at a constraint, but #31 is a 'part definition'",
				Instance: "#40", Entity: "configuration_design", Part: "D-3 Disc", Region: at(48, 30, 3), Label: "design",
				Excerpt: finding.Excerpt{Text: "#40=CONFIGURATION_DESIGN(#39,#31);", Column: 1},
				Details: []string{"design = #31"}, Help: "point at a constraint definition",
				Related: []finding.Related{{Instance: "#41", Region: at(49, 1, 3), Message: "names it 'design constraint usage'"}},
				Site:    &finding.Site{Parts: []int{2}},
				Context: &finding.Context{
					MoreRefersTo: 80,
					UsedBy:       []finding.Neighbour{{Instance: "#41", Entity: "name_attribute", Attribute: "named_item", Line: 49}},
					RefersTo:     []finding.Neighbour{{Instance: "#31", Entity: "product_definition", Attribute: "design", Line: 39}},
				},
			},
			{
				Rule: "topology/open-shell", Level: finding.Error, Affects: finding.AffectsShape, Message: "the shell has a hole: 1 edge bounds only one face", Fingerprint: "c3",
				Instance: "#90", Entity: "closed_shell", Part: "P-4 Pad", Region: finding.Region{Line: 98, Column: 21, EndLine: 99, EndColumn: 5},
				Excerpt: finding.Excerpt{Text: "#90=CLOSED_SHELL('',(#91,#92,", Column: 1},
				Site:    &finding.Site{Parts: []int{3}, Edges: []uint64{93}, Strokes: []finding.Stroke{{Body: 89, To: [3]float64{4, 2, 1}}}},
			},
		},
	}
	for i := range 8 {
		result.Findings = append(result.Findings, face(finding.Warning, "practice/unnamed-face", 100+i))
	}
	return result
}

// face is a finding on the instance #id, which stands on line id.
func face(level finding.Level, rule string, id int) finding.Finding {
	instance := fmt.Sprint("#", id)
	return finding.Finding{
		Rule: rule, Level: level, Affects: finding.AffectsProperties, Message: instance + " has no name", Fingerprint: "d4",
		Instance: instance, Entity: "advanced_face", Part: "P-4 Pad", Region: at(id, len(instance)+16, 2), Label: "name",
		Excerpt: finding.Excerpt{Text: instance + "=ADVANCED_FACE('',(#7),#8,.T.);", Column: 1}, Site: &finding.Site{Parts: []int{3}},
	}
}

// crowded is a file with as many findings of each of so many rules.
func crowded(path string, level finding.Level, rules, each int) finding.Result {
	result := finding.Result{Path: path, Schema: finding.Schema{Used: "core"}}
	for i := range rules * each {
		result.Findings = append(result.Findings, face(level, fmt.Sprintf("custom/%s-%d", level, i%rules), i+1))
	}
	return result
}

// everywhere is a result that holds text in each field that a file or a policy can fill.
func everywhere(text string) finding.Result {
	neighbours := []finding.Neighbour{{Instance: text, Entity: text, Attribute: text, Line: 2}}
	return finding.Result{
		Path: text, Failure: text,
		Schema: finding.Schema{Declared: []string{text}, Used: text, Note: text, Install: text},
		Coverage: finding.Coverage{
			UntypedInstances: 1, UntypedEntities: map[string]int{text: 1}, Disabled: []string{text},
			RulesNotEvaluated: []finding.NotEvaluated{{Rule: text, Reason: text}},
		},
		Instances: 2,
		Fixed:     map[string]int{text: 1},
		Parts:     []finding.Part{{Label: text, Instance: text}},
		Contents: &finding.Contents{
			Figures: []finding.Fact{{Name: text, Value: text}}, Facts: []finding.Fact{{Name: text, Value: text}}, NotDrawn: []string{text},
			Bill:         []finding.BillLine{{Quantity: text, Revision: text, Material: text, Size: text, Volume: text, Mass: text}},
			Requirements: []finding.Requirement{{Instance: text, Kind: text, Text: text, Remark: text, Attachment: text}},
		},
		Rules: []finding.Rule{{ID: "custom/names", Title: text, Heading: text, Description: text, Help: text, Source: text, Text: text, Language: text}},
		Findings: []finding.Finding{{
			Rule: "custom/names", Level: finding.Error, Message: text, Instance: text, Entity: text, Part: text,
			Region: at(1, 3, 4), Excerpt: finding.Excerpt{Text: text, Column: 1}, Label: text,
			Details: []string{text}, Help: text, Lowered: text,
			Related: []finding.Related{{Instance: text, Region: at(2, 1, 1), Message: text}},
			Context: &finding.Context{UsedBy: neighbours, RefersTo: neighbours},
		}},
	}
}
