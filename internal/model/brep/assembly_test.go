package brep_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/testing/solid"
)

// brick is 4 by 2 by 1 centimetres.
func brick(f *solid.File) solid.Part {
	return f.Part("brick", f.ContextIn(".CENTI."), f.Prism(1, solid.Rectangle(4, 2)))
}

func mapped(f *solid.File, part solid.Part, target string) string {
	return f.Add("MAPPED_ITEM('',%v,%v)", f.Add("REPRESENTATION_MAP(%v,%v)", part.Origin, part.Representation), target)
}

func TestOccurrencesArePlacedInTheirOwnUnits(t *testing.T) {
	turned := geom.Box{Low: xyz(80, 0, 0), High: xyz(100, 40, 10)}
	for name, c := range map[string]struct {
		add    func(f *solid.File, part solid.Part)
		volume float64
		box    geom.Box
	}{
		"by a relationship": {func(f *solid.File, part solid.Part) {
			at := f.Placement(xyz(100, 0, 0), z, y)
			f.Place(part, f.Part("wall", f.Context, at), at)
		}, 8000, turned},
		"by a mapped item": {func(f *solid.File, part solid.Part) {
			f.Part("wall", f.Context, mapped(f, part, f.Placement(xyz(100, 0, 0), z, y)))
		}, 8000, turned},
		"in both ways at once": {func(f *solid.File, part solid.Part) {
			at := f.Placement(xyz(100, 0, 0), z, y)
			f.Place(part, f.Part("wall", f.Context, at, mapped(f, part, at)), at)
		}, 8000, turned},
		"mirrored and doubled": {func(f *solid.File, part solid.Part) {
			operator := f.Add("CARTESIAN_TRANSFORMATION_OPERATOR_3D('','','',$,%v,%v,2.,$)", f.Direction(y.Scale(-1)), f.Point(origin))
			f.Part("wall", f.Context, mapped(f, part, operator))
		}, 64000, geom.Box{Low: xyz(0, -40, 0), High: xyz(80, 0, 20)}},
	} {
		f := solid.New()
		c.add(f, brick(f))
		got, box := whole(t, open(t, f.Text()))
		if got.Solids != 1 || !near(got.Volume, c.volume, 1e-9) || !sameBox(box, c.box) || got.Centroid().Distance(box.Low.Middle(box.High)) > 1e-6 {
			t.Errorf("%s: got %+v in %v, want %v in %v", name, got, box, c.volume, c.box)
		}
	}
}

func TestTheBoxOfATurnedPartIsTight(t *testing.T) {
	f := solid.New()
	at := f.Placement(origin, xyz(1, 2, 3), x)
	f.Place(f.Part("ball", f.Context, f.Turned(solid.Band{Surface: sphere(f, z, 2), Sense: true, Z: 2})), f.Part("bearing", f.Context, at), at)
	if _, box := whole(t, open(t, f.Text())); !sameBox(box, ballBox) {
		t.Errorf("got %v, want %v", box, ballBox)
	}
}

// ladder has levels of assemblies, each of which uses the one below twice. The second use is turned.
func ladder(levels int, turn func(level int) geom.Vector) string {
	f := solid.New()
	below := brick(f)
	for level := range levels {
		left, right := f.Placement(origin, z, x), f.Placement(z, z, turn(level))
		above := f.Part(fmt.Sprint("level ", level), f.Context, left, right)
		f.Place(below, above, left)
		f.Place(below, above, right)
		below = above
	}
	return f.Text()
}

func TestAPartIsMeasuredOnceHoweverOftenItIsUsed(t *testing.T) {
	got, box := whole(t, open(t, ladder(30, func(int) geom.Vector { return x })))
	if want := (geom.Box{High: xyz(40, 20, 40)}); got.Solids != 1<<30 || !near(got.Volume, 8000<<30, 1e-9) || !sameBox(box, want) {
		t.Errorf("got %+v in %v", got, box)
	}
	// Each path now turns the part another way, so its box is too much work.
	got, box = whole(t, open(t, ladder(30, func(level int) geom.Vector { return xyz(1, math.Sqrt(float64(level)+0.5), 0) })))
	if !near(got.Volume, 8000<<30, 1e-9) || !box.Empty() {
		t.Errorf("got %+v in %v", got, box)
	}
}

func TestAnAssemblyThatHoldsItselfHasNoMeasures(t *testing.T) {
	f := solid.New()
	part := brick(f)
	f.Place(part, part, part.Origin)
	if got, box := whole(t, open(t, f.Text())); !got.NoVolume || !got.NoArea || !box.Empty() {
		t.Errorf("got %+v in %v", got, box)
	}
}

func TestMassFollowsFromADensity(t *testing.T) {
	f := solid.New()
	part := brick(f)
	unit := f.Add("DERIVED_UNIT((%v,%v))",
		f.Add("DERIVED_UNIT_ELEMENT(%v,1.)", f.Add("(MASS_UNIT()NAMED_UNIT(*)SI_UNIT(.KILO.,.GRAM.))")),
		f.Add("DERIVED_UNIT_ELEMENT(%v,-3.)", f.Add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.))")))
	f.Add("PROPERTY_DEFINITION_REPRESENTATION(%v,%v)", f.Add("PROPERTY_DEFINITION('material property','density',%v)", part.Definition),
		f.Add("REPRESENTATION('density',(%v),%v)", f.Add("MEASURE_REPRESENTATION_ITEM('density measure',POSITIVE_RATIO_MEASURE(7850.),%v)", unit), f.Context))
	f.Part("plain", f.Context, f.Prism(1, solid.Rectangle(1, 1)))
	m := open(t, f.Text())
	whole(t, m)
	assembly, masses := m.Shapes.Assembly(), m.Shapes.Masses()
	if got := masses.Of(assembly.Shapes[0]); got.NoVolume || !near(got.Volume, 62.8, 1e-9) {
		t.Errorf("the brick weighs %+v, want 62.8 g", got)
	}
	if !masses.Of(assembly.Model).NoVolume {
		t.Error("the model has a mass, though one part has no density")
	}
}
