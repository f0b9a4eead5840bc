package appearance_test

import (
	"fmt"
	"testing"

	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/model/brep"
	"github.com/steplint/steplint/internal/testing/checktest"
	"github.com/steplint/steplint/internal/testing/fixture"
)

const solid = `#1=ADVANCED_FACE('',(),$,.T.); #2=ADVANCED_FACE('',(),$,.T.); #3=ADVANCED_FACE('',(),$,.T.);
#4=CLOSED_SHELL('',(#1,#2,#3)); #5=MANIFOLD_SOLID_BREP('',#4); #6=ADVANCED_BREP_SHAPE_REPRESENTATION('',(#5),$);
#7=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',$,$,$);
#10=COLOUR_RGB('',1.,0.5,0.); #20=DRAUGHTING_PRE_DEFINED_COLOUR('blue');`

// style writes the assignment #n6 of the colour #n0.
func style(n int) string {
	return fmt.Sprintf(`#%[1]d1=FILL_AREA_STYLE_COLOUR('',#%[1]d0); #%[1]d2=FILL_AREA_STYLE('',(#%[1]d1)); #%[1]d3=SURFACE_STYLE_FILL_AREA(#%[1]d2);
#%[1]d4=SURFACE_SIDE_STYLE('',(#%[1]d3)); #%[1]d5=SURFACE_STYLE_USAGE(.BOTH.,#%[1]d4); #%[1]d6=PRESENTATION_STYLE_ASSIGNMENT((#%[1]d5));`, n)
}

func open(t *testing.T, styles string) *model.Model {
	t.Helper()
	text := fixture.Exchange("AUTOMOTIVE_DESIGN", solid+style(1)+style(2)+styles)
	file, err := model.Open(t.Context(), "test.stp", fixture.Parse(t, text), checktest.Core(t))
	if err != nil {
		t.Fatal(err)
	}
	return file.Models()[0]
}

func TestPalette(t *testing.T) {
	for _, c := range []struct{ name, styles, want string }{
		{"no style", ``, "[] 3"},
		{"a solid", `#90=STYLED_ITEM('',(#16),#5);`, "[#ff8000] 0"},
		{"a shell", `#90=STYLED_ITEM('',(#26),#4);`, "[#0000ff] 0"},
		{"a representation", `#90=STYLED_ITEM('',(#26),#6);`, "[#0000ff] 0"},
		{"one face", `#90=STYLED_ITEM('',(#26),#2);`, "[#0000ff] 2"},
		{"a face of a coloured solid", `#90=STYLED_ITEM('',(#26),#1); #91=STYLED_ITEM('',(#16),#5);`, "[#ff8000 #0000ff] 0"},
		{"an override that comes first", `#90=OVER_RIDING_STYLED_ITEM('',(#26),#5,#91); #91=STYLED_ITEM('',(#16),#5);`, "[#0000ff] 0"},
		{
			"the edges only",
			`#30=CURVE_STYLE('',$,$,#10); #31=PRESENTATION_STYLE_ASSIGNMENT((#30)); #90=STYLED_ITEM('',(#31),#5);`, "[] 3",
		},
		{
			"glass",
			`#30=SURFACE_STYLE_TRANSPARENT(0.75); #31=SURFACE_STYLE_RENDERING_WITH_PROPERTIES(.NORMAL_SHADING.,#20,(#30));
			#32=SURFACE_SIDE_STYLE('',(#13,#31)); #33=SURFACE_STYLE_USAGE(.BOTH.,#32); #34=PRESENTATION_STYLE_ASSIGNMENT((#33));
			#90=STYLED_ITEM('',(#34),#5);`, "[#ff800040] 0",
		},
		{"a style that holds itself", `#30=PRESENTATION_STYLE_ASSIGNMENT((#30,#90,#15)); #90=STYLED_ITEM('',(#30),#5);`, "[#ff8000] 0"},
	} {
		m := open(t, c.styles)
		if colours, bare := m.Appearance().Palette(m.Shapes.Bodies()[0]); fmt.Sprint(colours, bare) != c.want {
			t.Errorf("%s: got %v %d, want %s", c.name, colours, bare, c.want)
		}
	}
}

func TestTheColourOfOneOccurrenceIsNotThatOfThePart(t *testing.T) {
	for _, styles := range []string{
		`#91=CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM('',(#26),#5,#90,(#7));`,
		`#30=PRODUCT_DEFINITION_SHAPE('','',#7); #31=SHAPE_REPRESENTATION('',(#5),$); #32=SHAPE_DEFINITION_REPRESENTATION(#30,#31);
		#33=PRESENTATION_STYLE_BY_CONTEXT((#25),#31); #91=STYLED_ITEM('',(#33),#5);`,
	} {
		m := open(t, `#90=STYLED_ITEM('',(#16),#5);`+styles)
		own, _ := m.Appearance().OfBody(m.Shapes.Bodies()[0])
		used, _ := m.Appearance().OfOccurrence(brep.Occurrence{Instance: m.Population.Lookup(0), Usage: m.Population.Lookup(7)})
		if own.String() != "#ff8000" || used.String() != "#0000ff" {
			t.Errorf("the part is %v and its occurrence %v, with\n%s", own, used, styles)
		}
	}
}
