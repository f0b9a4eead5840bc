package pmi_test

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/model/pmi"
	"github.com/steplint/steplint/internal/testing/checktest"
	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/testing/testenv"
)

// plate has the faces #21 and #22 under the features #31 and #32, the datums A and B in
// the compartments #45 and #46, and the lengths #51 to #53. #4 is the millimetre, and #5 the radian.
const plate = `
#1=APPLICATION_CONTEXT(''); #2=PRODUCT_CONTEXT('',#1,''); #3=PRODUCT_DEFINITION_CONTEXT('',#1,'');
#4=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.)); #5=(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.));
#6=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#4,#5))REPRESENTATION_CONTEXT('',''));
#7=PRODUCT('plate','',$,(#2)); #8=PRODUCT_DEFINITION_FORMATION('',$,#7); #9=PRODUCT_DEFINITION('',$,#8,#3);
#10=PRODUCT_DEFINITION_SHAPE('',$,#9); #11=SHAPE_REPRESENTATION('',(#21,#22),#6); #12=CARTESIAN_POINT('',(0.,0.,0.));
#13=VERTEX_POINT('',#12); #14=VERTEX_LOOP('',#13); #15=FACE_BOUND('',#14,.T.); #21=FACE('',(#15)); #22=FACE('',(#15));
#31=SHAPE_ASPECT('',$,#10,.T.); #33=GEOMETRIC_ITEM_SPECIFIC_USAGE('',$,#31,#11,#21);
#32=SHAPE_ASPECT('',$,#10,.T.); #34=GEOMETRIC_ITEM_SPECIFIC_USAGE('',$,#32,#11,#22);
#41=DATUM('',$,#10,.F.,'A'); #45=DATUM_REFERENCE_COMPARTMENT('',$,#10,.F.,#41,$);
#42=DATUM('',$,#10,.F.,'B'); #46=DATUM_REFERENCE_COMPARTMENT('',$,#10,.F.,#42,$);
#51=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.1),#4); #52=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.5),#4);
#53=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.),#4);
`

const ap242 = "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF"

func underCore(t testing.TB, source *part21.File) *pmi.PMI {
	t.Helper()
	file, err := model.Open(t.Context(), "test.stp", source, checktest.Core(t))
	if err != nil {
		t.Fatal(err)
	}
	return file.PMI()
}

func decode(t testing.TB, data string) *pmi.PMI {
	t.Helper()
	return underCore(t, fixture.Parse(t, fixture.Exchange(ap242, plate+data)))
}

func TestTolerancesReadAsFrames(t *testing.T) {
	const core = "GEOMETRIC_TOLERANCE('',$,#51,#31)"
	position := func(compartments string) string {
		return "#100=(" + core + "GEOMETRIC_TOLERANCE_WITH_DATUM_REFERENCE((#101))POSITION_TOLERANCE());" +
			"#101=DATUM_SYSTEM('',$,#10,.F.,(" + compartments + "));"
	}
	const zone = "#110=TOLERANCE_ZONE('',$,#10,.F.,(#100),#111); #111=TOLERANCE_ZONE_FORM('cylindrical or circular');"
	for want, data := range map[string]string{
		"⌖ | ⌀0.1 Ⓜ <ST> ⌀0.5 MAX": "#100=(" + core + `GEOMETRIC_TOLERANCE_WITH_MAXIMUM_TOLERANCE(#52)
			GEOMETRIC_TOLERANCE_WITH_MODIFIERS((.STATISTICAL_TOLERANCE.,.MAXIMUM_MATERIAL_REQUIREMENT.))POSITION_TOLERANCE());` + zone,
		"⌖ | ⌀0.1 Ⓟ 25 | B | A": position("#46,#45") + zone + "#112=PROJECTED_ZONE_DEFINITION_WITH_OFFSET(#110,(),#32,#53,#52);",
		"⌖ | 0.1 | (A Ⓜ-B) Ⓕ": position("#102") + `
			#102=DATUM_REFERENCE_COMPARTMENT('',$,#10,.F.,COMMON_DATUM_LIST((#103,#104)),(SIMPLE_DATUM_REFERENCE_MODIFIER(.FREE_STATE.)));
			#103=DATUM_REFERENCE_ELEMENT('',$,#10,.F.,#41,(SIMPLE_DATUM_REFERENCE_MODIFIER(.MAXIMUM_MATERIAL_REQUIREMENT.)));
			#104=DATUM_REFERENCE_ELEMENT('',$,#10,.F.,#42,$);`,
		"⌖ | 0.1 | A [z,u] [⌀25]": position("#102") + `#103=DATUM_REFERENCE_MODIFIER_WITH_VALUE(.CIRCULAR_OR_CYLINDRICAL.,#53);
			#102=DATUM_REFERENCE_COMPARTMENT('',$,#10,.F.,#41,(SIMPLE_DATUM_REFERENCE_MODIFIER(.DEGREE_OF_FREEDOM_CONSTRAINT_U.),
			#103,SIMPLE_DATUM_REFERENCE_MODIFIER(.DEGREE_OF_FREEDOM_CONSTRAINT_Z.)));`,
		"⌖ | 0.1 | A ◁∥ B▷": position("#45") + `#111=TOLERANCE_ZONE_FORM('unknown'); #112=DATUM_SYSTEM('',$,#10,.F.,(#46));
			#110=ORIENTED_TOLERANCE_ZONE('',$,#10,.F.,(#100),#111,#112,.PARALLEL.,$);`,
		"⏥ | 0.1/25×0.5": "#100=(FLATNESS_TOLERANCE()" + core +
			"GEOMETRIC_TOLERANCE_WITH_DEFINED_AREA_UNIT(.RECTANGULAR.,#52)GEOMETRIC_TOLERANCE_WITH_DEFINED_UNIT(#53));",
		"⌓ | 0.1 Ⓤ 0.5":      "#100=(" + core + "SURFACE_PROFILE_TOLERANCE()UNEQUALLY_DISPOSED_GEOMETRIC_TOLERANCE(#52));",
		"⌓ | 0.1 ALL OVER":   "#100=SURFACE_PROFILE_TOLERANCE('',$,#51,#10);",
		"⌓ | NON-UNIFORM":    "#100=SURFACE_PROFILE_TOLERANCE('',$,$,#31); #112=NON_UNIFORM_ZONE_DEFINITION(#110,());" + zone,
		"⌖ | 0.1 Ⓛ":          "#100=(" + core + "MODIFIED_GEOMETRIC_TOLERANCE(.LEAST_MATERIAL_CONDITION.)POSITION_TOLERANCE());",
		"⏥ | 0.1 NEW OPTION": "#100=(FLATNESS_TOLERANCE()" + core + "GEOMETRIC_TOLERANCE_WITH_MODIFIERS((.NEW_OPTION.)));",
	} {
		if got := decode(t, data).Tolerances[0]; got.Text != want || got.Incomplete {
			t.Errorf("got %q (incomplete: %v), want %q", got.Text, got.Incomplete, want)
		}
	}
}

func dimension(record, name, items, more string) string {
	return "#100=" + record + "; #101=SHAPE_DIMENSION_REPRESENTATION('" + name + "',(" + items + `),#6);
		#102=DIMENSIONAL_CHARACTERISTIC_REPRESENTATION(#100,#101); #103=MEASURE_REPRESENTATION_ITEM('nominal value',LENGTH_MEASURE(8.),#4);` + more
}

func TestDimensionsReadAsOnADrawing(t *testing.T) {
	const diameter = "DIMENSIONAL_SIZE(#31,'diameter')"
	for want, data := range map[string]string{
		"⌀8 H7 Ⓔ":      dimension(diameter, "envelope requirement", "#103", "#104=LIMITS_AND_FITS('h','hole','IT7',''); #105=PLUS_MINUS_TOLERANCE(#104,#100);"),
		"⌀8 +0.5/+0.1": dimension(diameter, "", "#103", "#104=TOLERANCE_VALUE(#51,#52); #105=PLUS_MINUS_TOLERANCE(#104,#100);"),
		"⌀7.9–8.1": dimension(diameter, "", "#104,#105", `#104=MEASURE_REPRESENTATION_ITEM('upper limit',LENGTH_MEASURE(8.1),#4);
			#105=MEASURE_REPRESENTATION_ITEM('lower limit',LENGTH_MEASURE(7.9),#4);`),
		"R8 MAX": dimension("DIMENSIONAL_SIZE(#31,'radius')", "", "#103", "#104=TYPE_QUALIFIER('maximum'); #105=MEASURE_QUALIFICATION('','',#103,(#104));"),
		"□8 (GG)": dimension("DIMENSIONAL_SIZE(#31,'thickness')", "", "#103,#104", `#104=COMPOUND_REPRESENTATION_ITEM('',SET_REPRESENTATION_ITEM((#105,#106)));
			#105=DESCRIPTIVE_REPRESENTATION_ITEM('','square'); #106=DESCRIPTIVE_REPRESENTATION_ITEM('','least squares association criteria');`),
		"90°": dimension("ANGULAR_SIZE(#31,'',.EQUAL.)", "", "#104", "#104=MEASURE_REPRESENTATION_ITEM('',PLANE_ANGLE_MEASURE(1.5707963268),#5);"),
		"8":   dimension("DIMENSIONAL_LOCATION_WITH_DATUM_FEATURE('',$,#10,.T.,'linear distance',$,#31,#32)", "", "#103", ""),
	} {
		if got := decode(t, data).Dimensions[0]; got.Text != want || got.Incomplete {
			t.Errorf("got %q (incomplete: %v), want %q", got.Text, got.Incomplete, want)
		}
	}
}

func TestAFeatureLeadsToItsFaces(t *testing.T) {
	const whole = "#100=FLATNESS_TOLERANCE('',$,#51,#101); #101=COMPOSITE_SHAPE_ASPECT('',$,#10,.T.);"
	link := func(id, from, to int) string {
		return fmt.Sprintf("#%d=SHAPE_ASPECT_RELATIONSHIP('',$,#%d,#%d);", id, from, to)
	}
	for name, c := range map[string]struct{ data, want string }{
		"members":            {whole + link(102, 101, 31) + link(103, 101, 32), "[#21 #22] direct"},
		"a ring":             {whole + link(102, 101, 31) + link(103, 31, 101), "[#21] direct"},
		"the other way":      {whole + link(102, 31, 101), "[#21] indirect"},
		"not past a datum":   {whole + link(102, 101, 41) + link(103, 31, 41), "[] direct"},
		"a set of faces":     {whole + "#102=ITEM_IDENTIFIED_REPRESENTATION_USAGE('',$,#101,#11,SET_REPRESENTATION_ITEM((#22,#21)));", "[#21 #22] direct"},
		"ends of a distance": {"#100=FLATNESS_TOLERANCE('',$,#51,#101); #101=DIMENSIONAL_LOCATION('',$,#31,#32);", "[#21 #22] direct"},
	} {
		feature := decode(t, c.data).Tolerances[0].Feature
		var faces []string
		for _, face := range feature.Items() {
			faces = append(faces, face.ID)
		}
		if got := fmt.Sprint(faces, " ", map[bool]string{false: "direct", true: "indirect"}[feature.Indirect]); got != c.want {
			t.Errorf("%s: got %s, want %s", name, got, c.want)
		}
	}
}

func TestWhatCannotBeDecodedIsStillListed(t *testing.T) {
	all := decode(t, `#100=FLATNESS_TOLERANCE('',$,#999,#31); #101=FLATNESS_TOLERANCE('',#51,#31); #102=FLATNESS_TOLERANCE('',$,#51 #31);
		#103=CURVED_GEOMETRIC_TOLERANCE('',$,#51,#31); #104=(GEOMETRIC_TOLERANCE('',$,#51,#31)WAVINESS());
		#105=DIMENSIONAL_SIZE(#12,'diameter'); #106=DIMENSIONAL_SIZE_WITH_GAUGE(#31,'diameter');`)
	var incomplete []string
	for _, tolerance := range all.Tolerances {
		if tolerance.Incomplete {
			incomplete = append(incomplete, tolerance.Instance.ID)
		}
	}
	for _, dimension := range all.Dimensions {
		if dimension.Incomplete {
			incomplete = append(incomplete, dimension.Instance.ID)
		}
	}
	if want := []string{"#100", "#101", "#102", "#103", "#104", "#105", "#106"}; !slices.Equal(incomplete, want) {
		t.Errorf("got %v, want %v", incomplete, want)
	}
}

// Each feature holds all the later ones, so that the faces of all of them are quadratic in number.
func TestWorkIsBounded(t *testing.T) {
	const features = 2000
	var data strings.Builder
	for n := 1000; n < 1000+4*features; n += 4 {
		fmt.Fprintf(&data, `#%d=SHAPE_ASPECT('',$,#10,.T.); #%d=SHAPE_ASPECT_RELATIONSHIP('',$,#%[1]d,#%[3]d);
			#%[4]d=FLATNESS_TOLERANCE('',$,#51,#%[1]d);`, n, n+1, n+4, n+2)
	}
	all := decode(t, fmt.Sprintf("%s #%d=SHAPE_ASPECT('',$,#10,.T.);", &data, 1000+4*features)).Tolerances
	if len(all) != features || all[0].Incomplete || !all[features-1].Incomplete {
		t.Errorf("got %d tolerances, want %d, of which the first is decoded and the last is given up", len(all), features)
	}
}

func counts(all *pmi.PMI) map[string]string {
	kinds, types := map[string]int{}, map[string]int{}
	for _, dimension := range all.Dimensions {
		kinds[dimension.Kind]++
	}
	for _, tolerance := range all.Tolerances {
		types[tolerance.Type]++
	}
	var byType, letters []string
	for _, name := range slices.Sorted(maps.Keys(types)) {
		byType = append(byType, fmt.Sprint(name, "=", types[name]))
	}
	for _, datum := range all.Datums {
		letters = append(letters, datum.Label)
	}
	slices.Sort(letters)
	return map[string]string{
		"dimensions": strconv.Itoa(len(all.Dimensions)), "sizes": strconv.Itoa(kinds["size"]), "locations": strconv.Itoa(kinds["location"]),
		"tolerances": strconv.Itoa(len(all.Tolerances)), "by_type": strings.Join(byType, " "),
		"datums": strconv.Itoa(len(all.Datums)), "letters": strings.Join(letters, " "), "datum_targets": strconv.Itoa(len(all.Targets)),
	}
}

func TestTheCorpusIsDecodedWholeUnderEveryEdition(t *testing.T) {
	for _, want := range testenv.Table(t, "suites", "verdicts", "pmi-counts.tsv") {
		name := want["file"]
		delete(want, "file")
		source := fixture.File(t, testenv.Path(t, "corpus", name))
		all := underCore(t, source)
		if diff := cmp.Diff(want, counts(all)); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
		if text, err := json.Marshal(all); err != nil || strings.Contains(string(text), `"incomplete"`) || strings.Contains(string(text), ":null") {
			t.Errorf("%s has something incomplete or null, or no JSON: %v", name, err)
		}
		for _, edition := range []string{"ap242e1", "ap242e4"} {
			other := checktest.Model(fixture.Bind(source, fixture.Published(t, edition))).PMI()
			if diff := cmp.Diff(want, counts(other)); diff != "" {
				t.Errorf("%s under %s: %s", name, edition, diff)
			}
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add(dimension("DIMENSIONAL_LOCATION('linear distance',$,#31,#32)", "", "#103", "#104=TOLERANCE_VALUE(#51,#52); #105=PLUS_MINUS_TOLERANCE(#104,#100);"))
	f.Add("#100=PARALLELISM_TOLERANCE('',$,#51,#31,(#101)); #101=DATUM_SYSTEM('',$,#10,.F.,(#45,#46)); #102=SHAPE_ASPECT_RELATIONSHIP('',$,#32,#41);")
	f.Fuzz(func(t *testing.T, data string) {
		if _, err := json.Marshal(decode(t, data)); err != nil {
			t.Error(err)
		}
	})
}
