package product_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/model/product"
)

func TestBill(t *testing.T) {
	parts := contexts + part(1, "cart", "") + part(2, "axle", "") + part(3, "wheel", "") + `#40=PRODUCT('manual','',$,(#1));`
	axles := usage(50, 1, 2) + usage(51, 1, 2) + usage(52, 2, 3) + usage(53, 2, 3)
	for _, c := range []struct {
		name, usages string
		want         []string
	}{
		{"loose parts", "", []string{"1 cart", "1 axle", "1 wheel"}},
		{"quantities multiply", axles, []string{"1 cart", "2 axle", "4 wheel"}},
		{"and add up", axles + usage(54, 1, 3), []string{"1 cart", "2 axle", "5 wheel"}},
		{"a cycle has none", axles + usage(54, 3, 2), []string{"1 cart", "0 axle", "0 wheel"}},
	} {
		var got []string
		for _, line := range product.New(read(t, parts+c.usages)).Bill() {
			got = append(got, fmt.Sprint(line.Quantity, " ", line.Number))
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestMaterial(t *testing.T) {
	const property = `#30=PROPERTY_DEFINITION('material property','material name',#12); #31=PROPERTY_DEFINITION_REPRESENTATION(#30,#32);
#32=REPRESENTATION('',(#33),#4); #33=DESCRIPTIVE_REPRESENTATION_ITEM('Steel','tough');`
	stock := part(2, "AlMg3", "") + `#40=MAKE_FROM_USAGE_OPTION('','','',#12,#22,1,'',$);`
	for data, want := range map[string]string{
		"": "", property: "Steel", stock: "AlMg3", property + stock: "Steel", `#30=MATERIAL_DESIGNATION('copper',(#12));`: "copper",
	} {
		p := read(t, contexts+part(1, "W-1", "")+data)
		if got := product.Material(navigate.Plain(p), p.Lookup(10)); got != want {
			t.Errorf("got %q, want %q from\n%s", got, want, data)
		}
	}
}
