package scene

import (
	"bytes"
	"fmt"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/geom/mesh"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/model/brep"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/testing/solid"
	"github.com/steplint/steplint/internal/testing/testenv"
	"github.com/steplint/steplint/loader"
)

func load(t *testing.T, text string) *model.File {
	t.Helper()
	population, err := loader.Read(t.Context(), "test.stp", strings.NewReader(text), loader.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return (*model.File)(population)
}

func loadFrom(t *testing.T, path string) *model.File {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return load(t, string(text))
}

// sieve adds a plate with so many holes.
func sieve(f *solid.File, holes int) string {
	outlines := [][]solid.Side{solid.Rectangle(10*float64(holes), 10)}
	for n := range holes {
		outlines = append(outlines, f.Hole(10*float64(n)+5, 5, 2+math.Sin(float64(n*holes)), 0))
	}
	return f.Prism(3, outlines...)
}

// tower has so many levels, each of which holds the one below twice.
func tower(levels int) string {
	f := solid.New()
	part := f.Part("sieve", f.Context, sieve(f, 20))
	for n := range levels {
		places := []string{f.Placement(geom.Vector{}, solid.Z, solid.X), f.Placement(solid.Z.Scale(math.Exp2(float64(n+2))), solid.Z, solid.X)}
		whole := f.Part("level", f.Context, places...)
		f.Place(part, whole, places[0])
		f.Place(part, whole, places[1])
		part = whole
	}
	return f.Text()
}

func TestAPartIsStoredOnce(t *testing.T) {
	one, many := Build(t.Context(), load(t, tower(0)), Options{}), Build(t.Context(), load(t, tower(8)), Options{})
	if extra := len(many.Packed) - len(one.Packed); len(one.Packed) < 2000 || extra > 256*20 || many.NotDrawn != nil {
		t.Errorf("one part takes %d bytes, and 256 take %d more and lack %q", len(one.Packed), extra, many.NotDrawn)
	}
}

func TestAnAssemblyOfBillionsIsCutShort(t *testing.T) {
	got := Build(t.Context(), load(t, tower(40)), Options{})
	if want := []string{"some repeats of parts, to keep the picture quick to turn"}; got.Packed == nil || !slices.Equal(got.NotDrawn, want) {
		t.Errorf("%d bytes, which lack %q", len(got.Packed), got.NotDrawn)
	}
}

func TestTheSmallestBodiesGoFirstAndAMarkedOneLast(t *testing.T) {
	f := solid.New()
	f.Part("sieves", f.Context, sieve(f, 20), sieve(f, 21), sieve(f, 22), sieve(f, 23))
	file := load(t, f.Text())
	m := file.Models()[0]
	b := &builder{Options: Options{Bytes: 1 << 20, Marked: map[*brep.Body]bool{m.Shapes.Bodies()[0]: true}}}
	b.place(m, nil)
	b.mesh(t.Context(), detail{share: 1e-3, triangles: 1e6})
	b.leaveOut(0.6)
	var kept []bool
	for _, own := range b.bodies {
		kept = append(kept, own.encoded != nil)
	}
	if want := []bool{true, false, false, true}; !slices.Equal(kept, want) {
		t.Errorf("kept %v, want %v", kept, want)
	}
	whole := Build(t.Context(), file, Options{})
	coarse, cut := Build(t.Context(), file, Options{Bytes: len(whole.Packed) * 3 / 4}), Build(t.Context(), file, Options{Bytes: len(whole.Packed) / 5})
	if len(coarse.Packed) > len(whole.Packed)*3/4 || coarse.NotDrawn != nil {
		t.Errorf("of %d bytes %d are left, which lack %q", len(whole.Packed), len(coarse.Packed), coarse.NotDrawn)
	}
	if len(cut.Packed) > len(whole.Packed)/5 || len(cut.NotDrawn) != 1 || !strings.HasSuffix(cut.NotDrawn[0], " of 4, to keep the page small") {
		t.Errorf("of %d bytes %d are left, which lack %q", len(whole.Packed), len(cut.Packed), cut.NotDrawn)
	}
}

func TestAFineMeshIsThinnedOut(t *testing.T) {
	const side = 120
	var points, triangles []string
	for n := range side * side {
		x, y := float64(n%side), float64(n/side)
		points = append(points, fmt.Sprintf("(%.1f,%.1f,%.4f)", x, y, 5*math.Sin(x/9)*math.Cos(y/7)))
		if n%side > 0 && n > side {
			triangles = append(triangles, fmt.Sprintf("(%d,%d,%d),(%[1]d,%[3]d,%d)", n-side, n-side+1, n+1, n))
		}
	}
	f := solid.New()
	face := f.Add("TRIANGULATED_FACE('',%v,%v,(),$,(),%v)", f.Add("COORDINATES_LIST('',%v,%v)", len(points), points), len(points), triangles)
	f.Part("sheet", f.Context, f.Add("TESSELLATED_SHELL('',(%v),$)", face))
	file := load(t, f.Text())
	whole := Build(t.Context(), file, Options{})
	if thin := Build(t.Context(), file, Options{Bytes: len(whole.Packed) / 4}); thin.Packed == nil || len(thin.Packed) > len(whole.Packed)/4 || thin.NotDrawn != nil {
		t.Errorf("of %d bytes %d are left, which lack %q", len(whole.Packed), len(thin.Packed), thin.NotDrawn)
	}
}

// On the corpus, the normals point out of the triangles, and the number of processors changes no byte.
func TestCorpus(t *testing.T) {
	for _, name := range []string{"ap214-datakit-as1.stp", "ap214cc1-euclid-screw.step", "ap214-fusion360-cone.step", "ap242-catiav5-tessellated-signed.stp"} {
		file := loadFrom(t, testenv.Path(t, "corpus", name))
		one, several := Build(t.Context(), file, Options{Jobs: 1}), Build(t.Context(), file, Options{Jobs: 3})
		if one.Packed == nil || one.NotDrawn != nil || !bytes.Equal(one.Packed, several.Packed) {
			t.Errorf("%s: %d bytes or %d, which lack %q", name, len(one.Packed), len(several.Packed), one.NotDrawn)
		}
		m := file.Models()[0]
		m.Shapes.Build(t.Context(), m.Shapes.Bodies(), brep.Work{Jobs: 1}, func(_ int, g *brep.Geometry) {
			b := &body{Body: g.Body, m: m}
			d := b.drawFaces(g, g.Box().Diagonal()/1000)
			if g.Triangles != nil {
				d = b.drawTriangles(g.Triangles)
			}
			for _, f := range d.faces {
				if share := agreement(f.shaded); share < 0.9 {
					t.Errorf("%s: the normals of face #%d agree with its triangles by %.2f", name, f.id, share)
				}
			}
		})
	}
}

// agreement is 1 where each normal is that of its triangle.
func agreement(shaded mesh.Shaded) float64 {
	along, area := 0.0, 0.0
	for t := range slices.Chunk(shaded, 3) {
		normal := t[1].Point.Sub(t[0].Point).Cross(t[2].Point.Sub(t[0].Point))
		along, area = along+normal.Dot(t[0].Normal.Add(t[1].Normal).Add(t[2].Normal))/3, area+normal.Length()
	}
	return along / area
}

func TestSites(t *testing.T) {
	file := loadFrom(t, "../../testdata/examples/wedge.stp")
	locator, part := NewLocator(file), []int{0}
	for id, want := range map[uint64]*finding.Site{
		17:  {Parts: part, Bodies: []uint64{17}},
		18:  {Parts: part, Bodies: []uint64{17}},
		360: {Parts: part, Faces: []uint64{360}},
		366: {Parts: part, Faces: []uint64{360}},
		362: {Parts: part, Edges: []uint64{230, 250, 240}},
		230: {Parts: part, Edges: []uint64{230}},
		111: {Parts: part, Strokes: []finding.Stroke{{Body: 17, From: [3]float64{10}, To: [3]float64{10}}}},
	} {
		if diff := cmp.Diff(want, locator.Of(file.Source().Lookup(id))); diff != "" {
			t.Errorf("#%d (-want +got):\n%s", id, diff)
		}
	}
}

func TestAMissingFileConcernsItsComponent(t *testing.T) {
	file := loadFrom(t, testenv.Path(t, "corpus", "ap214-catiav5-s1-root.stp"))
	for id, want := range map[uint64]string{35: "TAIL", 73: "HEAD"} {
		if site := NewLocator(file).Of(file.Source().Lookup(id)); site == nil || len(site.Parts) != 1 || file.Parts()[site.Parts[0]].Label != want {
			t.Errorf("#%d lies at %+v, want part %s", id, site, want)
		}
	}
}

func TestALimitLiesOnTheFacesOfItsDimension(t *testing.T) {
	file := loadFrom(t, "../../testdata/examples/toleranced-block.stp")
	limits := navigate.Plain(file.Models()[0].Population).Extent("tolerance_value")
	if site := NewLocator(file).Of(limits[0]); site == nil || len(site.Faces) == 0 {
		t.Errorf("the limits lie at %+v", site)
	}
}
