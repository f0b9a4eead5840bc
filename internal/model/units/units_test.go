package units_test

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/model/units"
	"github.com/steplint/steplint/internal/schema/core"
	"github.com/steplint/steplint/internal/testing/fixture"
)

const known = `
	#10=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
	#11=(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.));
	#12=(CONVERSION_BASED_UNIT('INCH',#22)LENGTH_UNIT()NAMED_UNIT($)); #22=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#10);
	#13=(CONVERSION_BASED_UNIT('FOOT',#23)LENGTH_UNIT()NAMED_UNIT($)); #23=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(12),#12);
	#14=(CONVERSION_BASED_UNIT('LOOP',#24)LENGTH_UNIT()NAMED_UNIT($)); #24=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.),#14);
	#15=(CONVERSION_BASED_UNIT('YARD',#25)LENGTH_UNIT()NAMED_UNIT($)); #25=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(3.),#13);
	#30=UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.254),#10,'','');
	#31=UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.001),#10,'','');
	#32=UNCERTAINTY_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(0.5),#11,'','');`

func TestContexts(t *testing.T) {
	millimetre, radian := units.Unit{Name: "millimetre", Size: 0.001}, units.Unit{Name: "radian", Size: 1}
	for _, c := range []struct {
		name, units, uncertainties string
		want                       units.Context
	}{
		{"SI units", "#11,#10", "#31", units.Context{Length: millimetre, Angle: radian, Uncertainty: 0.001}},
		{"the largest length is the uncertainty", "#10", "#31,#30,#32", units.Context{Length: millimetre, Uncertainty: 0.254}},
		{"uncertainty in another unit", "#12", "#30", units.Context{Length: units.Unit{Name: "inch", Size: 0.0254}, Uncertainty: 0.01}},
		{"a chain of conversions", "#13", "", units.Context{Length: units.Unit{Name: "foot", Size: 0.3048}}},
		{"a unit defined by itself", "#14", "", units.Context{Length: units.Unit{Name: "loop"}}},
		{"wrong members", "#99,'mm',#30", "#99,$,#10", units.Context{}},
	} {
		p := fixture.Population(t, core.For("automotive_design", nil), known+"#1=(GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(("+c.uncertainties+"))GLOBAL_UNIT_ASSIGNED_CONTEXT(("+c.units+"))REPRESENTATION_CONTEXT('',''));")
		if diff := cmp.Diff(c.want, units.NewContexts(p).Of(p.Lookup(1)), cmpopts.EquateApprox(1e-12, 0)); diff != "" {
			t.Errorf("%s (-want +got):\n%s", c.name, diff)
		}
	}
}

func TestAChainOfConversionsIsExact(t *testing.T) {
	p := fixture.Population(t, core.For("automotive_design", nil), known)
	for id, want := range map[uint64]float64{10: 0.001, 12: 0.0254, 13: 0.3048, 15: 0.9144} {
		if got, ok := units.SizeOf(navigate.Plain(p), p.Lookup(id)); !ok || got != (units.Size{Base: "metre", Times: want}) {
			t.Errorf("#%d is %v, want %v metre", id, got, want)
		}
	}
}

func TestUnitsInAnARM(t *testing.T) {
	p := fixture.Population(t, fixture.Schema(t, `SCHEMA arm;
		ENTITY unit; name : STRING; si_unit : BOOLEAN; END_ENTITY;
		ENTITY length_unit SUBTYPE OF (unit); END_ENTITY;
		ENTITY conversion_based_unit SUBTYPE OF (unit); conversion_factor : value_with_unit; END_ENTITY;
		ENTITY value_with_unit; unit : unit; value_component : REAL; END_ENTITY;
		ENTITY numerical_representation_context; units : SET OF unit; accuracies : SET OF value_with_unit; END_ENTITY;
		END_SCHEMA;`), `
		#1=LENGTH_UNIT('Millimeter',.T.); #2=VALUE_WITH_UNIT(#1,25.4); #3=(CONVERSION_BASED_UNIT(#2)LENGTH_UNIT()UNIT('inch',.F.));
		#4=LENGTH_UNIT('mm',.T.);
		#10=NUMERICAL_REPRESENTATION_CONTEXT((#1),(#2)); #11=NUMERICAL_REPRESENTATION_CONTEXT((#3),(#2));
		#12=NUMERICAL_REPRESENTATION_CONTEXT((#4),());`)
	want := []units.Context{
		{Length: units.Unit{Name: "millimeter", Size: 0.001}, Uncertainty: 25.4},
		{Length: units.Unit{Name: "inch", Size: 0.0254}, Uncertainty: 1},
		{Length: units.Unit{Name: "mm"}},
	}
	if diff := cmp.Diff(want, slices.Collect(units.NewContexts(p).All), cmpopts.EquateApprox(1e-12, 0)); diff != "" {
		t.Errorf("contexts (-want +got):\n%s", diff)
	}
}
