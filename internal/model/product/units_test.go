package product_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/steplint/steplint/internal/model/product"
)

func TestUnitsOf(t *testing.T) {
	const known = `
		#10=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
		#11=(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.));
		#12=(CONVERSION_BASED_UNIT('INCH',#22)LENGTH_UNIT()NAMED_UNIT($)); #22=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#10);
		#13=(CONVERSION_BASED_UNIT('FOOT',#23)LENGTH_UNIT()NAMED_UNIT($)); #23=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(12),#12);
		#14=(CONVERSION_BASED_UNIT('LOOP',#24)LENGTH_UNIT()NAMED_UNIT($)); #24=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.),#14);
		#30=UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.254),#10,'','');
		#31=UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.001),#10,'','');
		#32=UNCERTAINTY_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(0.5),#11,'','');`
	millimetre, radian := product.Unit{Name: "millimetre", Size: 0.001}, product.Unit{Name: "radian", Size: 1}
	for _, c := range []struct {
		name, units, uncertainties string
		want                       product.Units
	}{
		{"SI units", "#11,#10", "#31", product.Units{Length: millimetre, Angle: radian, Uncertainty: 0.001}},
		{"the largest length is the uncertainty", "#10", "#31,#30,#32", product.Units{Length: millimetre, Uncertainty: 0.254}},
		{"uncertainty in another unit", "#12", "#30", product.Units{Length: product.Unit{Name: "inch", Size: 0.0254}, Uncertainty: 0.01}},
		{"a chain of conversions", "#13", "", product.Units{Length: product.Unit{Name: "foot", Size: 0.3048}}},
		{"a unit defined by itself", "#14", "", product.Units{Length: product.Unit{Name: "loop"}}},
		{"wrong members", "#99,'mm',#30", "#99,$,#10", product.Units{}},
	} {
		p := read(t, known+"#1=(GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(("+c.uncertainties+"))GLOBAL_UNIT_ASSIGNED_CONTEXT(("+c.units+"))REPRESENTATION_CONTEXT('',''));")
		if diff := cmp.Diff(c.want, product.UnitsOf(p, p.Lookup(1)), cmpopts.EquateApprox(1e-12, 0)); diff != "" {
			t.Errorf("%s (-want +got):\n%s", c.name, diff)
		}
	}
}
