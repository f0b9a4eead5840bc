package product_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model/product"
	"github.com/steplint/steplint/internal/schema/core"
	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/testing/testenv"
)

func read(t testing.TB, data string) *population.Population {
	t.Helper()
	return fixture.Population(t, core.For("automotive_design", nil), data)
}

// part writes a product as #N0, its definition as #N2 and the definition's shape as #N3.
func part(n int, id, name string) string {
	return fmt.Sprintf(`#%[1]d0=PRODUCT('%[2]s','%[3]s',$,(#1));
#%[1]d1=PRODUCT_DEFINITION_FORMATION('A',$,#%[1]d0);
#%[1]d2=PRODUCT_DEFINITION('design',$,#%[1]d1,#2);
#%[1]d3=PRODUCT_DEFINITION_SHAPE('',$,#%[1]d2);
`, n, id, name)
}

func usage(id, parent, child int) string {
	return fmt.Sprintf("#%d=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','',$,#%d2,#%d2,$);\n", id, parent, child)
}

const contexts = `#1=PRODUCT_CONTEXT('',#3,'mechanical');
#2=PRODUCT_DEFINITION_CONTEXT('part definition',#3,'design');
#3=APPLICATION_CONTEXT('');
#4=GEOMETRIC_REPRESENTATION_CONTEXT('','',3);
#5=CARTESIAN_POINT('',(0.,0.,0.));
`

// assembly places a wheel, whose solid is in a second representation, and colours one of its faces.
var assembly = contexts + part(1, "A-1", "cart") + part(2, "W-1", "wheel") + usage(40, 1, 2) + `
#14=SHAPE_DEFINITION_REPRESENTATION(#13,#15);
#15=SHAPE_REPRESENTATION('',(#16,#50),#4);
#16=AXIS2_PLACEMENT_3D('',#5,$,$);
#24=SHAPE_DEFINITION_REPRESENTATION(#23,#25);
#25=SHAPE_REPRESENTATION('',(#26),#4);
#26=AXIS2_PLACEMENT_3D('',#5,$,$);
#27=SHAPE_REPRESENTATION_RELATIONSHIP('',$,#25,#28);
#28=ADVANCED_BREP_SHAPE_REPRESENTATION('',(#29),#4);
#29=MANIFOLD_SOLID_BREP('',#30);
#30=CLOSED_SHELL('',(#31));
#31=FACE('',(#32));
#32=FACE_BOUND('',#33,.T.);
#33=POLY_LOOP('',(#34));
#34=CARTESIAN_POINT('',(1.,0.,0.));
#35=SHAPE_ASPECT('',$,#23,.T.);
#41=PRODUCT_DEFINITION_SHAPE('',$,#40);
#42=CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#43,#41);
#43=(REPRESENTATION_RELATIONSHIP('',$,#25,#15)REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#44)SHAPE_REPRESENTATION_RELATIONSHIP());
#44=ITEM_DEFINED_TRANSFORMATION('',$,#26,#16);
#50=STYLED_ITEM('',(#51),#31);
#51=PRESENTATION_STYLE_ASSIGNMENT((.NULL.));
#52=STYLED_ITEM('',(#53),#29);
#53=PRESENTATION_STYLE_ASSIGNMENT((.NULL.));
#60=CARTESIAN_POINT('',(2.,0.,0.));`

func TestOwner(t *testing.T) {
	const cart, wheel = "A-1 (cart)", "W-1 (wheel)"
	lines := strings.Split(assembly, "\n")
	slices.Reverse(lines)
	for _, data := range []string{assembly, strings.Join(lines, "\n")} {
		p := read(t, data)
		for _, c := range []struct {
			what string
			id   uint64
			want string
		}{
			{"a product", 20, wheel},
			{"a shape aspect", 35, wheel},
			{"a point deep in a solid", 34, wheel},
			{"a face that the assembly colours", 31, wheel},
			{"a part's origin, which a placement uses", 26, wheel},
			{"the style of a part's solid", 53, wheel},
			{"an occurrence", 40, cart},
			{"the transformation of an occurrence", 44, cart},
			{"a point of two products", 5, ""},
			{"a context of two products", 1, ""},
			{"a point that nothing uses", 60, ""},
		} {
			if got := product.New(p).Owner(p.Lookup(c.id)); got != c.want {
				t.Errorf("%s, #%d, belongs to %q, want %q", c.what, c.id, got, c.want)
			}
		}
	}
}

func TestOwnerThroughAMappedItem(t *testing.T) {
	p := read(t, assembly+`#70=MAPPED_ITEM('',#71,#16); #71=REPRESENTATION_MAP(#26,#25);`+
		part(8, "A-2", "")+`#84=SHAPE_DEFINITION_REPRESENTATION(#83,#85); #85=SHAPE_REPRESENTATION('',(#70),#4);`)
	structure := product.New(p)
	got := []string{structure.Owner(p.Lookup(70)), structure.Owner(p.Lookup(34))}
	if want := []string{"A-2", "W-1 (wheel)"}; !slices.Equal(got, want) {
		t.Errorf("the mapped item and the point that it maps belong to %q, want %q", got, want)
	}
}

func TestLabel(t *testing.T) {
	for _, c := range []struct{ id, name, want string }{
		{"W-1", "wheel", "W-1 (wheel)"},
		{"W-1", " W-1 ", "W-1"},
		{"", `\X2\043E0441044C\X0\`, "ось"},
		{strings.Repeat("9", 500), "", strings.Repeat("9", 100) + "…"},
	} {
		p := read(t, contexts+part(1, c.id, c.name))
		if got := product.New(p).Owner(p.Lookup(10)); got != c.want {
			t.Errorf("id %q and name %q give %q, want %q", c.id, c.name, got, c.want)
		}
	}
}

func TestOwnerAtTheEndOfALongRing(t *testing.T) {
	const length = 200_000
	var data strings.Builder
	data.WriteString(contexts + part(1, "W-1", "") + "#14=SHAPE_DEFINITION_REPRESENTATION(#13,#15); #15=SHAPE_REPRESENTATION('',(#100),#4);")
	for n := range length {
		fmt.Fprintf(&data, "#%d=ORIENTED_EDGE('',*,*,#%d,.T.);\n", 100+n, 100+(n+1)%length)
	}
	p := read(t, data.String())
	if got := product.New(p).Owner(p.Lookup(99 + length)); got != "W-1" {
		t.Errorf("got %q, want W-1", got)
	}
}

func TestParts(t *testing.T) {
	p := read(t, contexts+part(1, "cart", "")+part(2, "axle", "")+part(3, "nut", "")+
		usage(100, 1, 2)+usage(101, 1, 2)+usage(102, 2, 1)+usage(103, 2, 9)+`
		#104=QUANTIFIED_ASSEMBLY_COMPONENT_USAGE('','',$,#22,#32,$,#105); #105=MEASURE_WITH_UNIT(COUNT_MEASURE(6.),$);
		#106=QUANTIFIED_ASSEMBLY_COMPONENT_USAGE('','',$,#12,#32,$,#107); #107=MEASURE_WITH_UNIT(LENGTH_MEASURE(300.),$);`)
	want := []finding.Part{
		{Label: "cart", Instance: "#10", Children: []finding.Occurrence{{Part: 1, Count: 2}, {Part: 2, Count: 1}}},
		{Label: "axle", Instance: "#20", Children: []finding.Occurrence{{Part: 0, Count: 1}, {Part: 2, Count: 6}}},
		{Label: "nut", Instance: "#30"},
	}
	if diff := cmp.Diff(want, product.New(p).Tree()); diff != "" {
		t.Errorf("parts (-want +got):\n%s", diff)
	}
}

func TestTheTreeHoldsADefinitionOfAnUnknownEntity(t *testing.T) {
	p := read(t, contexts+part(1, "board", "")+strings.Replace(part(2, "chip", ""), "=PRODUCT_DEFINITION(", "=ACME_UNIT(", 1)+usage(100, 1, 2))
	if got := product.New(p).Tree()[0].Children; !slices.Equal(got, []finding.Occurrence{{Part: 1, Count: 1}}) {
		t.Errorf("the board has the components %v", got)
	}
}

func TestSchemaWithoutProducts(t *testing.T) {
	p := fixture.Population(t, fixture.Schema(t, "SCHEMA s; ENTITY thing; END_ENTITY; END_SCHEMA;"), "#1=THING(); #2=PRODUCT('W-1');")
	if structure := product.New(p); structure.Owner(1) != "" || structure.Owner(part21.None) != "" || structure.Tree() != nil {
		t.Errorf("found the parts %v", structure.Tree())
	}
}

func TestEverySolidOfARealAssemblyHasItsPart(t *testing.T) {
	p := fixture.Bind(fixture.File(t, testenv.Path(t, "corpus", "ap214-datakit-as1.stp")), core.For("automotive_design", nil))
	structure := product.New(p)
	var got []string
	for _, face := range p.Extent(p.Schema.Entity("advanced_face")) {
		got = append(got, structure.Owner(face))
	}
	slices.Sort(got)
	if diff := cmp.Diff([]string{"bolt", "l-bracket", "nut", "plate", "rod"}, slices.Compact(got)); diff != "" {
		t.Errorf("owners of the faces (-want +got):\n%s", diff)
	}
}

func TestAssemblyInAnARM(t *testing.T) {
	p := fixture.Population(t, fixture.Schema(t, `SCHEMA arm;
		ENTITY product; id, name : STRING; END_ENTITY;
		ENTITY product_version; of_product : product; END_ENTITY;
		ENTITY product_view_definition; defined_version : product_version; END_ENTITY;
		ENTITY view_definition_relationship; relating_view, related_view : product_view_definition; END_ENTITY;
		ENTITY next_assembly_usage SUBTYPE OF (view_definition_relationship); END_ENTITY;
		END_SCHEMA;`), `
		#1=PRODUCT('cart',''); #2=PRODUCT_VERSION(#1); #3=PRODUCT_VIEW_DEFINITION(#2);
		#4=PRODUCT('wheel',''); #5=PRODUCT_VERSION(#4); #6=PRODUCT_VIEW_DEFINITION(#5);
		#7=NEXT_ASSEMBLY_USAGE(#3,#6);`)
	want := []finding.Part{{Label: "cart", Instance: "#1", Children: []finding.Occurrence{{Part: 1, Count: 1}}}, {Label: "wheel", Instance: "#4"}}
	if diff := cmp.Diff(want, product.New(p).Tree()); diff != "" {
		t.Errorf("parts (-want +got):\n%s", diff)
	}
}
