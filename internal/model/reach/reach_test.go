package reach_test

import (
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/reach"
	"github.com/steplint/steplint/internal/testing/fixture"
)

// subjectsOf checks each instance against the subject that a remark before it names.
func subjectsOf(t *testing.T, schema, data string) {
	t.Helper()
	p := fixture.Population(t, fixture.Published(t, schema), data)
	subjects, i := reach.New(p), part21.Instance(0)
	for _, group := range strings.Split(data, "/*")[1:] {
		want, records, _ := strings.Cut(group, "*/")
		for range strings.Count(records, ";") {
			got := subjects.Of(i).String()
			if subjects.IsContent(i) {
				got += " as content"
			}
			if got != want {
				t.Errorf("%s, %s: got %s, want %s", p.Label(i), p.Shape(i).Name, got, want)
			}
			i++
		}
	}
	if int(i) != p.Len() {
		t.Fatalf("compared %d of %d instances", i, p.Len())
	}
}

func TestAMechanicalFile(t *testing.T) {
	subjectsOf(t, "ap242e1", `
/*structure*/ #1=PRODUCT('','',$,(#60)); #2=PRODUCT_DEFINITION_FORMATION('',$,#1); #3=PRODUCT_DEFINITION('',$,#2,$);
	#4=PRODUCT_DEFINITION_SHAPE('',$,#3); #5=ITEM_DEFINED_TRANSFORMATION('',$,$,$);
	#6=(REPRESENTATION_RELATIONSHIP('',$,#18,#11)REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#5)SHAPE_REPRESENTATION_RELATIONSHIP());
	#7=NEXT_ASSEMBLY_USAGE_OCCURENCE('','',$,#3,#3,$);
/*shape*/ #10=SHAPE_DEFINITION_REPRESENTATION(#4,#11); #11=SHAPE_REPRESENTATION('',(#12,#30),#13); #12=CARTESIAN_POINT('',(0.,0.,0.));
	#13=GLOBAL_UNIT_ASSIGNED_CONTEXT('','',(#14)); #14=SI_UNIT(*,$,.METRE.);
	#15=SHAPE_REPRESENTATION('a body that no product owns',(#16),$); #16=MANIFOLD_SOLID_BREP('',$); #18=SHAPE_REPRESENTATION('placed',(),$);
/*pmi*/ #20=FLATNESS_TOLERANCE('',$,#21,#22); #21=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.),#14); #22=SHAPE_ASPECT('',$,#4,.T.);
	#23=SHAPE_ASPECT_RELATIONSHIP('',$,#22,#24); #24=SHAPE_ASPECT('',$,#4,.T.); #25=GEOMETRIC_ITEM_SPECIFIC_USAGE('',$,#24,#11,#12);
/*appearance*/ #30=STYLED_ITEM('',(#31),#12); #31=PRESENTATION_STYLE_ASSIGNMENT((#32)); #32=CURVE_STYLE('',$,$,#33); #33=COLOUR_RGB('',0.,0.,0.);
	#34=DRAUGHTING_MODEL('',(#35),#13); #35=CAMERA_MODEL_D3('',#36,$); #36=AXIS2_PLACEMENT_3D('',#37,$,$); #37=CARTESIAN_POINT('',(0.,0.,0.));
	#38=SHAPE_REPRESENTATION_RELATIONSHIP('',$,#34,#11); #39=DRAUGHTING_MODEL_ITEM_ASSOCIATION('',$,#20,#34,#35);
/*properties*/ #40=PROPERTY_DEFINITION('',$,#20); #41=SHAPE_DEFINITION_REPRESENTATION(#40,#42); #42=SHAPE_REPRESENTATION('',(#43),#13);
	#43=CARTESIAN_POINT('centroid',(0.,0.,0.)); #44=SHAPE_ASPECT('',$,#4,.T.); #45=GIZMO();
/*administration*/ #60=PRODUCT_CONTEXT('',$,''); #61=APPLIED_DATE_ASSIGNMENT(#62,$,(#3)); #62=CALENDAR_DATE(2000,1,1);
/*nothing*/ #70=CARTESIAN_POINT('',(0.,0.,0.)); #71=CURVE_STYLE('',$,$,#72); #72=COLOUR_RGB('',0.,0.,0.); #73=CALENDAR_DATE(2000,1,1);
	#74=POINT_REPLICA('',#75,$); #75=POINT_REPLICA('',#74,$); #76=MANIFOLD_SOLID_BREP('',$);`)
}

func TestOtherFieldsHaveTheirOwnContent(t *testing.T) {
	subjectsOf(t, "ifc4", `/*structure as content*/ #1=IFCCARTESIANPOINT((0.,0.)); #2=IFCPERSON($,$,$,$,$,$,$,$);`)
	subjectsOf(t, "ap209e2", `
/*structure as content*/ #1=NODE('',(#2),$,$);
/*structure*/ #2=CARTESIAN_POINT('',(0.,0.,0.));
/*administration*/ #3=APPROVAL($,'');`)
}
