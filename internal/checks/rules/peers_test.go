package rules_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/checks/unique"
	"github.com/steplint/steplint/internal/model/damage"
	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/testing/testenv"
)

// verdict is a broken rule, as the peers' tables name it.
type verdict struct{ file, rule, instance string }

// agree compares two sets of verdicts. Every rule on which they differ must be
// listed with its reason, and every listed rule must differ.
func agree(t *testing.T, ours, theirs map[verdict]bool, listed map[string]string) {
	t.Helper()
	all := maps.Clone(ours)
	maps.Copy(all, theirs)
	shared := 0
	differing := map[string][]string{}
	for v := range all {
		switch {
		case !theirs[v]:
			differing[v.rule] = append(differing[v.rule], "only we: "+v.file+v.instance)
		case !ours[v]:
			differing[v.rule] = append(differing[v.rule], "only they: "+v.file+v.instance)
		default:
			shared++
		}
	}
	for _, rule := range slices.Sorted(maps.Keys(differing)) {
		places, say := differing[rule], t.Logf
		if slices.Sort(places); listed[rule] == "" {
			say = t.Errorf
		}
		say("%s differs %d times, from %s to %s", rule, len(places), places[0], places[len(places)-1])
	}
	for rule := range listed {
		if differing[rule] == nil {
			t.Errorf("%s is listed as a difference, but is none", rule)
		}
	}
	t.Logf("%d of %d verdicts are shared; the rest are those of %d listed rules", shared, len(all), len(listed))
}

func TestAgreesWithJSDAI(t *testing.T) {
	ours, theirs := map[verdict]bool{}, map[verdict]bool{}
	compared, unjudged := map[string]bool{}, map[verdict]bool{}
	schemas := map[string]string{"ap203": "ap203", "ap214": "ap214e3"}
	for _, run := range testenv.Table(t, "suites", "verdicts", "jsdai-runs.tsv") {
		file, schema := run["file"], schemas[run["schema"]]
		if schema == "" || run["reader_errors"] != "0" {
			continue
		}
		compared[file] = true
		p := fixture.Bind(fixture.File(t, testenv.Path(t, "corpus", file)), fixture.Published(t, schema))
		outcome := check(t, p)
		for _, b := range slices.Concat(outcome.Breaches, unique.Check(t.Context(), p, &damage.Set{}, breach.All).Breaches) {
			if rule := peerName(b.Rule); rule != run["skipped_rule"] && !strings.HasPrefix(b.Rule, "inverse/") {
				ours[verdict{file: file, rule: rule}] = true
			}
		}
	}
	for _, row := range testenv.Table(t, "suites", "verdicts", "jsdai.tsv") {
		v := verdict{file: row["file"], rule: peerName(row["kind"] + "/" + row["rule"])}
		switch {
		case !compared[v.file] || !slices.Contains([]string{"where", "global", "unique"}, row["kind"]):
		case row["verdict"] == "FALSE":
			theirs[v] = true
		case row["verdict"] == "ERROR":
			unjudged[v] = true
		}
	}
	maps.DeleteFunc(ours, func(v verdict, _ bool) bool { return unjudged[v] && !theirs[v] })
	agree(t, ours, theirs, nil)
}

// peerName drops a rule's family and, from a global rule, the label.
func peerName(id string) string {
	family, name, _ := strings.Cut(strings.ToLower(id), "/")
	if family == "global" {
		name, _, _ = strings.Cut(name, ".")
	}
	return name
}

func TestAgreesWithSwiftSDAI(t *testing.T) {
	ours, theirs := map[verdict]bool{}, map[verdict]bool{}
	files := map[string]bool{}
	for _, row := range testenv.Table(t, "suites", "verdicts", "swiftsdai.tsv") {
		files[row["file"]] = true
		// The rule of a defined type is logged as another kind, after the attribute that holds the value.
		attribute, rule, ofType := strings.Cut(row["rule"], `\t`)
		if !ofType {
			rule = attribute
		}
		if (row["kind"] == "where" || ofType) && row["result"] == "FALSE" {
			theirs[verdict{row["file"], strings.ToLower(rule), row["instance"]}] = true
		}
	}
	for file := range files {
		p := fixture.Bind(fixture.File(t, testenv.Path(t, "corpus", file)), fixture.Published(t, "ap242e4"))
		for _, b := range check(t, p).Breaches {
			if rule, ok := strings.CutPrefix(b.Rule, "where/"); ok {
				ours[verdict{file, rule, p.Label(b.Instance)}] = true
			}
		}
	}
	agree(t, ours, theirs, swiftDifferences)
}

// swiftDifferences holds the rules on which the schema's text shows SwiftSDAI's
// log to be wrong, each with the proof for one instance of ap242e2-nist-ctc02.stp.
var swiftDifferences = map[string]string{
	"annotation_occurrence.wr2": "#1023 is used only by draughting_models, " +
		"and annotation_representation_select lists draughting_model",
	"annotation_placeholder_occurrence.wr1": "the set #282 of #236 holds one placement and nothing else, " +
		"so no statement of md_valid_content_in_geometric_set_for_placeholder sets pass to FALSE",
	"annotation_placeholder_occurrence.wr2": "#232 has one association, a 'diameter dimension' of a dimensional_size, " +
		"for which md_pmi_name_and_type_correlation returns TRUE",
	"geometrically_bounded_wireframe_shape_representation.wr3": "every curve in #1209 trims a line, a circle or an ellipse, " +
		"for which valid_geometrically_bounded_wf_curve returns TRUE",
	"geometrically_bounded_wireframe_shape_representation.wr4": "every point in #1209 is a cartesian_point, " +
		"for which valid_geometrically_bounded_wf_point returns TRUE at once",
	"tessellated_item.wr1": "#1014 is used only by #1208, which is a tessellated_shape_representation",
}
