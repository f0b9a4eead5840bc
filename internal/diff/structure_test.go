package diff_test

import (
	"cmp"
	"regexp"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/testing/solid"
)

// cart is an assembly of a deck and some wheels. The zero value has four.
type cart struct {
	// wheels holds the place of each along X.
	wheels      []float64
	wheel, deck string
	turned      bool
	// twins makes each wheel a product of its own, with this thickness.
	twins []float64
}

func (c cart) text() string {
	f := solid.New()
	if c.wheels == nil {
		c.wheels = []float64{10, 20, 30, 40}
	}
	wheel := func(thickness float64) solid.Part {
		return f.Part(cmp.Or(c.wheel, "wheel"), f.Context, f.Prism(thickness, solid.Rectangle(4, 4)))
	}
	var places []string
	for n, x := range c.wheels {
		towards := solid.X
		if c.turned && n == 0 {
			towards = solid.Y
		}
		places = append(places, f.Placement(solid.XYZ(x, 0, 0), solid.Z, towards))
	}
	top, one := f.Part("cart", f.Context, places...), solid.Part{}
	for n, place := range places {
		if c.twins != nil {
			one = wheel(c.twins[n])
		} else if n == 0 {
			one = wheel(1)
		}
		f.Place(one, top, place)
	}
	if c.deck != "" {
		f.Place(f.Part(c.deck, f.Context, f.Prism(2, solid.Rectangle(50, 20))), top, top.Origin)
	}
	return f.Text()
}

func TestStructure(t *testing.T) {
	for _, c := range []struct {
		name         string
		older, newer cart
		want         string
	}{
		{"uses in another order", cart{}, cart{wheels: []float64{40, 30, 10, 20}}, ""},
		{"a quantity", cart{}, cart{wheels: []float64{10, 20, 30, 40, 50}}, "structure changed cart: the quantity of 'wheel' changed from 4 to 5"},
		{"moved", cart{}, cart{wheels: []float64{10, 20, 32.5, 40}}, "placement moved cart: 'wheel' moved by 2.5 mm from (30, 0, 0) mm to (32.5, 0, 0) mm"},
		{"turned", cart{}, cart{turned: true}, "placement moved cart: 'wheel' turned by 90°"},
		{"renamed", cart{}, cart{wheel: "castor"}, "structure renamed castor: the part was renamed from 'wheel' to 'castor'"},
		{"added", cart{}, cart{deck: "deck"}, `
structure changed cart: the quantity of 'deck' changed from 0 to 1
structure added deck: the part was added`},
		{"removed", cart{deck: "deck"}, cart{}, `
structure changed cart: the quantity of 'deck' changed from 1 to 0
structure removed deck: the part was removed`},
		{"parts of one name, in another order", cart{twins: []float64{1, 1, 2, 3}}, cart{wheels: []float64{40, 30, 20, 10}, twins: []float64{3, 2, 1, 1}}, ""},
		{"one of those changed", cart{twins: []float64{1, 1, 1, 1}}, cart{twins: []float64{1, 1, 2, 1}}, "shape changed wheel: 1 flat face moved by 1 mm from (2, 2, 1) mm to (2, 2, 2) mm and 4 flat faces were reshaped; the volume went from 16 mm³ to 32 mm³, the area went from 48 mm² to 64 mm² and the size went from 4 × 4 × 1 mm to 4 × 4 × 2 mm"},
		{"one of those moved", cart{twins: []float64{1, 1, 1, 1}}, cart{wheels: []float64{10, 25, 30, 40}, twins: []float64{1, 1, 1, 1}}, "placement moved cart: 'wheel' moved by 5 mm from (20, 0, 0) mm to (25, 0, 0) mm"},
	} {
		t.Run(c.name, func(t *testing.T) { expect(t, c.older.text(), c.newer.text(), c.want) })
	}
}

func TestProductData(t *testing.T) {
	expectEach(t, example(t, "bicycle.stp"), []edit{
		{"a relationship", []string{"'design constraint association',$,#37,#29", "'design constraint association',$,#37,#22"}, "structure changed R-10 (Stops within 7 m from 25 km/h): the related product definition of the product definition relationship changed from the definition 'C-10-A' to the definition 'F-10-A'"},
		{"a name", []string{"'Braking'", "'Stopping'"}, "structure renamed F-10 (Stopping): the product was renamed from 'F-10 (Braking)' to 'F-10 (Stopping)'"},
	})
}

func TestAPlacementThatHasLostItsUsage(t *testing.T) {
	text := cart{}.text()
	usage := regexp.MustCompile(`#\d+=(NEXT_ASSEMBLY|CONTEXT_DEPENDENT).*\n`).FindAllString(text, 2)
	shape := regexp.MustCompile(`#\d+=PRODUCT_DEFINITION_SHAPE\('','',` + strings.Split(usage[0], "=")[0] + `\);`).FindString(text)
	expect(t, text, edited(t, text, usage[0], "", usage[1], "", shape, ""), `
structure added : a representation relationship with transformation was added
structure changed cart: the quantity of 'wheel' changed from 4 to 3`)
}
