package population_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/testing/fixture"
)

const shop = `SCHEMA shop;
ENTITY item; name : STRING; END_ENTITY;
ENTITY bolt SUBTYPE OF (item); size : INTEGER; END_ENTITY;
ENTITY kit SUBTYPE OF (item); parts : LIST OF item; spare : OPTIONAL item; END_ENTITY;
ENTITY nameless SUBTYPE OF (item); DERIVE SELF\item.name : STRING := ''; END_ENTITY;
ENTITY bolt_kit SUBTYPE OF (kit, bolt); END_ENTITY;
END_SCHEMA;`

func expect[T any](t *testing.T, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

// slots names each slot of a shape: ? has no attribute, and * marks a derived one.
func slots(s *population.Shape) string {
	var names []string
	for _, slot := range s.Slots {
		switch {
		case slot.Attribute == nil:
			names = append(names, "?")
		case slot.Derived:
			names = append(names, slot.Attribute.Name+"*")
		default:
			names = append(names, slot.Attribute.Name)
		}
	}
	return s.Name + "(" + strings.Join(names, ",") + ")"
}

func TestShapes(t *testing.T) {
	schema := fixture.Schema(t, shop)
	for data, want := range map[string]string{
		"#1=BOLT('',8);":                 "bolt(name,size)",
		"#1=BOLT_KIT('',(),$,8);":        "bolt_kit(name,parts,spare,size)",
		"#1=(BOLT(8)ITEM(*)NAMELESS());": "bolt+nameless(size,name*)",
		"#1=(ITEM('')NUT(1));":           "item+nut(name,?)",
		"#1=BOLT(8);":                    "bolt(?)",
		"#1=BOLT(,);":                    "bolt()",
	} {
		expect(t, slots(fixture.Population(t, schema, data).Shape(0)), want)
	}
}

func TestExtentsAndUsers(t *testing.T) {
	p := fixture.Population(t, fixture.Schema(t, shop), `
		#5=BOLT('a',8);
		#2=KIT('',(#5,#5,#9),#7);
		#7=BOLT('b',6);
		#1=KIT('',(#7,#99),#5);
		#9=NUT(T((#5)));`)
	type instances = []part21.Instance
	expect(t, p.Extent(p.Schema.Entity("item")), instances{0, 1, 2, 3})
	expect(t, p.Extent(p.Schema.Entity("bolt")), instances{0, 2})
	expect(t, p.Uses(0), []population.Use{{User: 1, Slot: 1}, {User: 1, Slot: 1}, {User: 3, Slot: 2}, {User: 4}})
	expect(t, slices.Collect(p.Users(0, p.Attribute("kit", "parts"))), instances{1})
	expect(t, slices.Collect(p.Users(0, p.Attribute("kit", "spare"))), instances{3})
	expect(t, p.Text(p.Value(2, p.Attribute("kit", "name"))), "b")
	expect(t, p.Value(2, p.Attribute("kit", "parts")).Kind(), part21.Unset)
}

func TestASmallExtentIsInFileOrder(t *testing.T) {
	data := "#1=BOLT('',8);#2=ITEM('');#3=BOLT('',6);"
	for id := 4; id < 200; id++ {
		data += "#" + strconv.Itoa(id) + "=NUT();"
	}
	p := fixture.Population(t, fixture.Schema(t, shop), data)
	expect(t, p.Extent(p.Schema.Entity("item")), []part21.Instance{0, 1, 2})
}

func TestShortNamesAndSectionsOfAnotherSchema(t *testing.T) {
	file := fixture.Parse(t, fixture.Exchange("SHOP", "#1=BLT('',8);ENDSEC;DATA('b',('OTHER'));#2=BOLT(#1);"))
	p := population.New(file, fixture.Schema(t, shop), population.Options{
		Governs:    func(s part21.Section) bool { return s.Schema == "" },
		ShortNames: map[string]string{"blt": "bolt"},
	})
	expect(t, p.Extent(p.Schema.Entity("bolt")), []part21.Instance{0})
	expect(t, p.Shape(1).Foreign, true)
	expect(t, slices.Collect(p.Users(0, p.Attribute("item", "name"))), nil)
}
