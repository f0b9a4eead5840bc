package levels

import (
	"slices"
	"strings"
	"testing"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/checks/families"
	"github.com/steplint/steplint/internal/checks/rules"
	"github.com/steplint/steplint/internal/checks/structure"
	"github.com/steplint/steplint/internal/checks/unique"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/testing/checktest"
	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/text/glob"
)

func TestEntriesAreWhole(t *testing.T) {
	for _, e := range Entries() {
		c := e.When
		narrowed := len(slices.Concat(c.Keys, c.ExceptKeys, c.Entities, c.Unless, c.Attributes, c.With)) > 0 || c.Predicate != ""
		switch {
		case e.Name == "" || e.Reason == "" || e.Rules == nil || e.Level != finding.Note && e.Level != finding.Warning:
			t.Errorf("%q lacks a name, a reason, rules or a level below error", e.Name)
		case narrowed != (c.Text != ""):
			t.Errorf("%q must have both a condition and its words, or neither", e.Name)
		case c.Predicate != "" && predicates[c.Predicate] == nil:
			t.Errorf("%q names an unknown predicate", e.Name)
		}
	}
}

func TestNoPolicyIsLowered(t *testing.T) {
	for _, rule := range checktest.Policies(t).Engine.Rules() {
		if entries := For(rule.ID); entries != nil {
			t.Errorf("%q lowers %s", entries[0].Name, rule.ID)
		}
	}
}

func TestEveryNameExists(t *testing.T) {
	var schemas []*dictionary.Schema
	known := families.New(checktest.Policies(t).Engine).Rules()
	for _, name := range []string{"ap203", "ap203e2", "ap210-mim", "ap210e3-mim", "ap214e1", "ap214e3", "ap242e1", "ap242e4"} {
		schema := fixture.Published(t, name)
		schemas, known = append(schemas, schema), slices.Concat(known, rules.Rules(schema), unique.Rules(schema))
	}
	var patterns, entities []string
	for _, e := range Entries() {
		patterns, entities = slices.Concat(patterns, e.Rules, e.When.With), slices.Concat(entities, e.When.Entities, e.When.Unless)
	}
	for _, echo := range Echoes() {
		patterns = append(append(patterns, echo.Rule), echo.Of...)
	}
	for _, pattern := range patterns {
		if !slices.ContainsFunc(known, func(rule finding.Rule) bool { return glob.Rule(pattern, rule.ID) }) {
			t.Errorf("%s matches no rule", pattern)
		}
	}
	for _, entity := range entities {
		if !slices.ContainsFunc(schemas, func(s *dictionary.Schema) bool { return s.Entity(entity) != nil }) {
			t.Errorf("%s is no entity", entity)
		}
	}
}

// Each condition lowers the harmless breach at #1, and leaves the same rule's breach at #2 an error.
func TestConditions(t *testing.T) {
	for _, test := range []struct {
		rule, key string
		path      []int
		data      string
	}{
		{"structure/missing-value", structure.KeyText, []int{0}, "#1=DIRECTION($,(1.,0.)); #2=PRODUCT($,'','',());"},
		{"structure/derived-value", "", []int{0}, "#1=SI_UNIT(#1,$,.METRE.); #2=ORIENTED_FACE(#1,(),#1,.T.);"},
		{"structure/aggregate-size", structure.KeyEmpty, nil, "#1=INVISIBILITY(()); #2=APPLIED_CERTIFICATION_ASSIGNMENT($,());"},
		{"structure/reference-type", "", []int{2}, "#1=STYLED_ITEM('',(),#3); #2=STYLED_ITEM('',(),#4); #3=REPRESENTATION('',(),$); #4=COLOUR();"},
		{"where/representation_item.wr1", "", nil, "#1=DIRECTION('',(1.,0.)); #2=MANIFOLD_SOLID_BREP('',$);"},
		{"where/positive_length_measure.wr1", "", nil, "#1=CURVE_STYLE('',$,0.,$); #2=CIRCLE('',$,0.);"},
		{"where/measure_with_unit.wr1", "", nil, `#1=MEASURE_WITH_UNIT(POSITIVE_RATIO_MEASURE(7.),#3);
			#2=MEASURE_WITH_UNIT(LENGTH_MEASURE(7.),#3); #3=DERIVED_UNIT(());`},
		{"unique/next_assembly_usage_occurrence.ur1", "", nil, `#1=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',$,$,' ');
			#2=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',$,$,'R1');`},
		{"where/representation_relationship_with_transformation.wr1", "", nil, `#1=REPRESENTATION_RELATIONSHIP('','',#1,#2);
			#2=REPRESENTATION_RELATIONSHIP('','',#1,#1);`},
		{"global/compound_features_of_equal_type.wr1", "", nil, `#1=SHAPE_ASPECT_RELATIONSHIP('','',$,$);
			#2=SHAPE_ASPECT_RELATIONSHIP('compound feature ordering','',$,$);`},
		{"global/global_unit_assignment.wr1", "", nil, `#1=GLOBAL_UNIT_ASSIGNED_CONTEXT('','',(#3,#4));
			#2=GLOBAL_UNIT_ASSIGNED_CONTEXT('','',(#4)); #3=LENGTH_UNIT($); #4=PLANE_ANGLE_UNIT($);`},
		{"global/consistent_uncertainty.wr1", "", nil, `#1=GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT('','',(#3));
			#2=GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT('','',(#3,#4));
			#3=UNCERTAINTY_MEASURE_WITH_UNIT($,$,'a',$); #4=UNCERTAINTY_MEASURE_WITH_UNIT($,$,'a',$);`},
		{"inverse/composite_shape_aspect.component_relationships", "", nil, `#1=COMPOSITE_SHAPE_ASPECT('','',$,.T.);
			#2=COMPOSITE_SHAPE_ASPECT('','',$,.T.); #3=SHAPE_ASPECT_RELATIONSHIP('','',#1,#2);`},
	} {
		p := fixture.Population(t, fixture.Published(t, "ap214e3"), test.data)
		for published, want := range map[bool]bool{true: true, false: false} {
			var graded []Graded
			for i := range part21.Instance(2) {
				graded = append(graded, Graded{Breach: &breach.Breach{Rule: test.rule, Key: test.key, Place: breach.At(i, test.path...)}, Level: finding.Error})
			}
			Lower(p, published, graded)
			if lowered := graded[0].Level < finding.Error && graded[0].Lowered != ""; lowered != want || graded[1].Level != finding.Error {
				t.Errorf("%s, published %t: got %s and %s", test.rule, published, graded[0].Level, graded[1].Level)
			}
		}
	}
}

func TestDropEchoes(t *testing.T) {
	at := func(rule string, i part21.Instance, level finding.Level) Graded {
		return Graded{Breach: &breach.Breach{Rule: rule, Place: breach.At(i), Message: rule[:1], Unworded: i == 1}, Level: level}
	}
	var kept []string
	for _, g := range DropEchoes([]Graded{
		at("where/path.wr1", 1, finding.Error), at("topology/open-loop", 1, finding.Error),
		at("topology/open-loop", 2, finding.Error),
		at("where/path.wr1", 3, finding.Note), at("topology/open-loop", 3, finding.Error),
		at("where/path.wr1", 4, finding.Error), at("topology/open-loop", 4, finding.Error),
	}) {
		kept = append(kept, g.Rule[:1]+string(rune('0'+g.Instance))+g.Message)
	}
	if got := strings.Join(kept, " "); got != "w1t t2t w3w t3t w4w" {
		t.Errorf("kept %s", got)
	}
}
