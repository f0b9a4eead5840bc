package dictionary_test

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/testing/fixture"
)

func workshop(t *testing.T) *dictionary.Schema {
	return fixture.Schema(t, read(t, "testdata/workshop.exp"))
}

func each[T any](items []T, name func(T) string) []string {
	var names []string
	for _, item := range items {
		names = append(names, name(item))
	}
	return names
}

func entities(all []*dictionary.Entity) []string {
	return each(all, func(e *dictionary.Entity) string { return e.Name })
}

func attributes(all []*dictionary.Attribute) []string {
	return each(all, func(a *dictionary.Attribute) string { return a.Entity.Name + "." + a.Name })
}

func ids(all []*dictionary.Where) []string {
	return each(all, func(w *dictionary.Where) string { return w.ID })
}

func equal[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

func TestEveryConstructLoadsWithoutAFlaw(t *testing.T) {
	s := workshop(t)
	equal(t, "name", s.Name, "workshop")
	equal(t, "version", s.Scope.Syntax.Version, "{ workshop version(2) }")
	equal(t, "flaws", dictionary.Errors(s.Review()).Error(), "")
}

func TestARecordListsSharedAncestorsOnce(t *testing.T) {
	jigsaw := workshop(t).Entity("jigsaw")
	equal(t, "lineage", entities(jigsaw.Lineage), []string{"article", "tool", "saw", "powered", "jigsaw"})
	equal(t, "record", attributes(jigsaw.Record()),
		[]string{"article.name", "article.condition", "article.kept_by", "tool.size", "tool.sharp", "saw.teeth", "powered.watts"})
}

func TestRedeclarationsKeepTheirOrigin(t *testing.T) {
	s := workshop(t)
	renamed, derived := s.Entity("jigsaw").Attribute("stored_at"), s.Entity("jigsaw").Attribute("teeth")
	equal(t, "origins", attributes([]*dictionary.Attribute{renamed.Origin, derived.Origin}), []string{"article.kept_by", "saw.teeth"})
	equal(t, "narrowed type", renamed.Type.Entity.Name, "bench")
	equal(t, "kind", derived.Kind, dictionary.Derived)
	inverted := []*dictionary.Attribute{s.Entity("tool").Attribute("benches").For, s.Entity("bench").Attribute("home_of").For}
	equal(t, "inverted", attributes(inverted), []string{"bench.tools", "article.kept_by"})
	equal(t, "unique", attributes(s.Entity("tool").Unique[0].Attributes), []string{"article.name", "tool.size"})
}

func TestExtensionsReachTheirBases(t *testing.T) {
	s := workshop(t)
	equal(t, "enumeration", s.Type("state").Type.Choice.Items, []string{"new", "used", "worn", "broken"})
	equal(t, "select", each(s.Type("holder").Type.Choice.Members, dictionary.NameOf), []string{"bench", "person"})
	reading := s.Type("reading").Type.Choice
	equal(t, "nested entity", reading.Entities.Has(s.Entity("bench")), true)
	equal(t, "other entity", reading.Entities.Has(s.Entity("tool")), false)
	equal(t, "typed parameters", each(reading.Types, func(d *dictionary.DefinedType) string { return d.Name }), []string{"span", "code"})
}

func TestTypesAreLookedThrough(t *testing.T) {
	s := workshop(t)
	equal(t, "kind", s.Type("reach").Type.Kind, express.Real)
	equal(t, "underlying", s.Type("reach").Underlying.Name, "span")
	code, grid := s.Type("code").Type, s.Type("grid").Type
	equal(t, "width and bounds", []int{code.Width.Value, grid.Low.Value, grid.High.Value}, []int{4, -1, 1})
	equal(t, "traits", []bool{code.Fixed, grid.Optional, grid.Unique, grid.Element.Unique, grid.Element.High.Known}, []bool{true, true, true, true, false})
	places := s.Entity("bench").Attribute("places").Type
	equal(t, "computed bound", s.Scope.File.Source(places.High.Expr), "SIZEOF(tools)")
}

func TestSubtypeConstraints(t *testing.T) {
	s := workshop(t)
	furniture, tool := s.Entity("furniture"), s.Entity("tool").Constraints[0]
	equal(t, "abstract", []bool{furniture.Abstract, s.Entity("tool").Abstract, s.Entity("saw").Abstract}, []bool{true, true, false})
	equal(t, "total", entities(furniture.TotalOver[0]), []string{"stool", "chair"})
	equal(t, "operators", []express.SupertypeOp{tool.Op, tool.Operands[0].Op, tool.Operands[1].Op, furniture.Constraints[0].Op},
		[]express.SupertypeOp{express.AnyOf, express.OneOf, express.AllOf, express.OneOf})
}

func TestImportsBringWhatTheyNeedAndNoMore(t *testing.T) {
	s := workshop(t)
	equal(t, "renamed", s.Entity("worker").Name, "person")
	equal(t, "implicit", s.Entity("address") != nil, true)
	equal(t, "implicit names are not visible", s.Scope.Lookup("address") == nil, true)
	equal(t, "out of reach", s.Entity("pet") == nil, true)
	equal(t, "rules", each(s.Rules, func(r *dictionary.Rule) string { return r.Name }), []string{"adults_only", "few_people"})
}

func TestImportsMayFormACycle(t *testing.T) {
	s := fixture.Schema(t, `
		SCHEMA a; USE FROM b; ENTITY hen; lays : egg; END_ENTITY; END_SCHEMA;
		SCHEMA b; USE FROM a; ENTITY egg; laid_by : hen; END_ENTITY; END_SCHEMA;`)
	equal(t, "entities", entities(s.Entities), []string{"hen", "egg"})
}

func TestRuleIDs(t *testing.T) {
	s := workshop(t)
	got := slices.Concat(ids(s.Entity("tool").Where), ids(s.Type("reach").Where), ids(s.Rules[1].Where),
		[]string{s.Entity("tool").Unique[0].ID, s.Entity("bench").Unique[0].ID})
	equal(t, "ids", got, []string{
		"where/tool.usable", "where/tool.named", "where/reach.1", "global/few_people.1", "unique/tool.by_size", "unique/bench.1",
	})
}

func TestMisfitCountsRecords(t *testing.T) {
	s := workshop(t)
	usage := []dictionary.Usage{
		{Entity: "saw", Parameters: 6, Instances: 100},
		{Entity: "saw", Parameters: 1, Complex: true, Instances: 200},
		{Entity: "saw", Parameters: 1, Instances: 2},
		{Entity: "hammer", Instances: 5},
	}
	equal(t, "misfit", s.Misfit(usage), 7)
	equal(t, "without saw", s.Without("saw").Misfit(usage), 307)
}
