package topology

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/testing/solid"
)

// polygons writes the wedge's shell as flat faces, each given by the last digits of its corner points.
func polygons(faces ...string) string {
	var text strings.Builder
	var names []string
	for n, corners := range faces {
		id := 500 + 10*n
		names = append(names, fmt.Sprint("#", id))
		fmt.Fprintf(&text, "#%d=FACE('',(#%d));#%[2]d=FACE_BOUND('',#%d,.T.);#%[3]d=POLY_LOOP('',(#10%s));\n",
			id, id+1, id+2, strings.Join(strings.Split(corners, ""), ",#10"))
	}
	return text.String() + "#18=CLOSED_SHELL('',(" + strings.Join(names, ",") + "));\n"
}

const (
	mirrored = `#104=CARTESIAN_POINT('',(0.,-10.,0.)); #105=CARTESIAN_POINT('',(0.,0.,-10.)); #106=CARTESIAN_POINT('',(-10.,0.,0.));`
	sphere   = `#400=ADVANCED_FACE('',(#401),#403,.T.); #401=FACE_BOUND('',#402,.T.); #402=VERTEX_LOOP('',#404);
		#403=SPHERICAL_SURFACE('',#19,1.); #404=VERTEX_POINT('',#405); #405=CARTESIAN_POINT('',(0.,0.,1.));`
)

func TestLegalShells(t *testing.T) {
	run(t, []example{
		{"plain", "wedge", "", nil},
		{"seam and an edge of no length", "cone", "", nil},
		{"edge of no length on a line", "cone", `#220=EDGE_CURVE('',#111,#111,#211,.T.);`, nil},
		{"vertex loop", "cone", `#320=ADVANCED_FACE('',(#321,#330),#327,.T.); #322=EDGE_LOOP('',(#324));
			#330=FACE_BOUND('',#331,.T.); #331=VERTEX_LOOP('',#111);`, nil},
		{"void in an oriented shell", "wedge", sphere + `#17=BREP_WITH_VOIDS('',#18,(#410));
			#410=ORIENTED_CLOSED_SHELL('',*,#411,.F.); #411=CLOSED_SHELL('',(#400));`, nil},
		{"face against its surface", "wedge", `#360=ADVANCED_FACE('',(#361),#366,.F.);`, nil},
		{"reversed bound of a reversed loop", "cone", `#301=FACE_OUTER_BOUND('',#302,.F.); #303=ORIENTED_EDGE('',*,*,#200,.F.);`, nil},
		{"oriented face", "wedge", `#18=CLOSED_SHELL('',(#300,#320,#340,#370)); #370=ORIENTED_FACE('',*,#360,.F.);
			#361=FACE_OUTER_BOUND('',#362,.F.);`, nil},
		{"open shell with a rim", "wedge", `#17=SHELL_BASED_SURFACE_MODEL('',(#18)); #18=OPEN_SHELL('',(#300,#320));`, nil},
		{"two solids on the same faces", "wedge", `#30=CLOSED_SHELL('',(#300,#320,#340,#360));`, nil},
		{"polygons", "wedge", polygons("021", "013", "032", "123"), nil},
		{"polygons with points of their own", "wedge", polygons("021", "013", "032", "124") + `#104=CARTESIAN_POINT('',(0.,-0.,10.));`, nil},
		{"pieces that touch at a point", "wedge", mirrored + polygons("021", "013", "032", "123", "064", "056", "045", "654"), nil},
	})
}

func TestFaultyShells(t *testing.T) {
	const open, flipped = "open-shell #18: the shell is not closed: %s used once, where each needs a face on either side",
		"flipped-face #18: the shell's faces disagree on which side is outside: %s the same way in both faces"
	one := func(format, edges string) []string { return []string{fmt.Sprintf(format, edges)} }
	run(t, []example{
		{"missing face", "wedge", withHole, one(open, "3 edges are")},
		{"missing cap", "cone", `#18=CLOSED_SHELL('',(#320));`, one(open, "1 edge is")},
		{"missing polygon", "wedge", polygons("021", "013", "032"), one(open, "3 edges are")},
		{"hole seen through an oriented shell", "wedge", withHole + `#30=ORIENTED_CLOSED_SHELL('',*,#18,.F.);`, one(open, "3 edges are")},
		{"hole that cuts the shell in two", "wedge", sphere + `#18=CLOSED_SHELL('',(#300,#400));`, one(open, "3 edges are")},
		{"reversed bound", "wedge", `#361=FACE_OUTER_BOUND('',#362,.F.);`, one(flipped, "3 edges run")},
		{"reversed closed edge", "cone", `#303=ORIENTED_EDGE('',*,*,#200,.F.);`, one(flipped, "1 edge runs")},
		{"reversed polygon", "wedge", polygons("021", "013", "032", "132"), one(flipped, "3 edges run")},
		{"doubled face", "wedge", `#18=CLOSED_SHELL('',(#300,#320,#340,#360,#370)); #370=ADVANCED_FACE('',(#361),#366,.T.);`, []string{
			"overused-edge #18: the shell encloses no definite volume: 3 edges are used more than twice, and not as often one way as the other",
		}},
		{"contact along an edge", "wedge", mirrored + polygons("021", "013", "032", "123", "041", "015", "054", "145"), []string{
			"non-manifold-edge #18: the shell touches itself: 1 edge is used more than twice",
		}},
		{"two bodies in one shell", "wedge", sphere + `#18=CLOSED_SHELL('',(#300,#320,#340,#360,#400));`, []string{
			"disconnected-shell #18: the shell is in 2 pieces that share no edge or vertex",
		}},
	})
}

func TestLoopsAndFaces(t *testing.T) {
	run(t, []example{
		{"missing edge, and no word of the shell", "wedge", `#302=EDGE_LOOP('',(#303,#304));`, []string{
			"open-loop #302: the loop does not close: one edge ends at #111, but the next starts at #110, 10 mm away",
		}},
		{"reversed edge, and no word of the shell", "wedge", `#304=ORIENTED_EDGE('',*,*,#230,.T.);`, []string{
			"open-loop #302: the loop's edges do not run head to tail: it would close with #304 reversed",
		}},
		{"reversed edge beside a hole", "wedge", withHole + `#304=ORIENTED_EDGE('',*,*,#230,.T.);`, []string{
			"open-loop #302: the loop's edges do not run head to tail: it would close with #304 reversed",
			"open-shell #18: the shell is not closed: 3 edges are used once, where each needs a face on either side",
		}},
		{"edges out of order", "wedge", `#302=EDGE_LOOP('',(#304,#303,#305));`, []string{
			"open-loop #302: the loop's edges are out of order: one edge ends at #111, but the next starts at #110, 10 mm away",
		}},
		{"second vertex at a corner", "cone", `#220=EDGE_CURVE('',#111,#112,#221,.T.); #112=VERTEX_POINT('',#101);`, []string{
			"unshared-vertex #322: the loop closes only by position: one edge ends at #112 and the next starts at #111, a second vertex at the same place",
		}},
		{"two outer bounds", "cone", `#320=ADVANCED_FACE('',(#321,#330),#327,.T.); #330=FACE_OUTER_BOUND('',#331,.T.); #331=VERTEX_LOOP('',#111);`, []string{
			"several-outer-bounds #320: the face has 2 outer bounds, but may have only one",
		}},
	})
}

func TestRingsAreReportedOnce(t *testing.T) {
	const length = 200_000
	var ring strings.Builder
	for n := range length {
		fmt.Fprintf(&ring, "#%d=ORIENTED_EDGE('',*,*,#%d,.T.);\n", 1000+n, 1000+(n+1)%length)
	}
	for edit, want := range map[string]string{
		`#303=ORIENTED_EDGE('',*,*,#303,.T.);`: "circular-element #303: the oriented_edge refers to itself, so it stands for nothing",
		`#360=ORIENTED_FACE('',*,#360,.T.);`:   "circular-element #360: the oriented_face refers to itself, so it stands for nothing",
		`#900=POINT_REPLICA('',#900,#901); #901=CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,$,$,#20,$,$);`:   "circular-element #900: the point_replica refers to itself, so it stands for nothing",
		`#900=OFFSET_SURFACE('',#901,1.,.F.); #901=RECTANGULAR_TRIMMED_SURFACE('',#900,0.,1.,0.,1.,.T.,.T.);`: "circular-element #900: the offset_surface is one of 2 that refer to each other in a ring, so they stand for nothing",
		`#303=ORIENTED_EDGE('',*,*,#1009,.T.);` + ring.String():                                               "circular-element #1000: the oriented_edge is one of 200000 that refer to each other in a ring, so they stand for nothing",
	} {
		p := edited(t, "wedge", edit)
		if diff := cmp.Diff([]string{want}, described(p, checked(t, p))); diff != "" {
			t.Errorf("breaches (-want +got):\n%s", diff)
		}
	}
}

func TestShellBreachPointsAtEdgesAndFace(t *testing.T) {
	p := edited(t, "wedge", `#361=FACE_OUTER_BOUND('',#362,.F.);`)
	b := checked(t, p).Breaches[0]
	got := b.Details
	for _, related := range b.Related {
		got = append(got, p.Label(related.Instance)+" "+related.Message)
	}
	want := []string{
		"face #360 is the wrong way round for all its neighbours",
		"#230 runs the same way in faces #300 and #360",
		"#240 runs the same way in faces #320 and #360",
		"#250 runs the same way in faces #340 and #360",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestTheFewerFacesAreTheFlippedOnes(t *testing.T) {
	octahedron := func(first, second string) string {
		return mirrored + polygons(first, "263", "643", "413", "215", "625", second, "145")
	}
	for edits, want := range map[string][]string{
		octahedron("123", "465"):             nil,
		octahedron("132", "456"):             {"faces #500 and #560 are the wrong way round for the other 6"},
		polygons("012", "031", "032", "123"): nil,
	} {
		var got []string
		for _, b := range checked(t, edited(t, "wedge", edits)).Breaches {
			got = append(got, b.Details...)
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("(-want +got):\n%s", diff)
		}
	}
}

func TestTheWallsOfHolesAreFlippedRatherThanTheirPlate(t *testing.T) {
	f, outlines := solid.New(), [][]solid.Side{solid.Rectangle(100, 10)}
	for n := range 8 {
		outlines = append(outlines, f.Hole(10+10*float64(n), 5, 2, 0))
	}
	f.Prism(3, outlines...)
	text := f.Text()
	walls := regexp.MustCompile(`=SURFACE_OF_LINEAR_EXTRUSION(?s:.*?)FACE_BOUND\('',#\d+,\.T\.`)
	text = walls.ReplaceAllStringFunc(text, func(wall string) string { return strings.TrimSuffix(wall, "T.") + "F." })
	_, data, _ := strings.Cut(text, "DATA;")
	data, _, _ = strings.Cut(data, "ENDSEC;")
	details := checked(t, fixture.Population(t, coreSchema(), data)).Breaches[0].Details
	if want := "and 2 more are the wrong way round for the other 6"; len(details) != 1 || !strings.HasSuffix(details[0], want) {
		t.Errorf("the details are %q, want them to end in %q", details, want)
	}
}
