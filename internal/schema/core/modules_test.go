package core

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model/damage"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/testing/fixture"
)

func moduleSchemas() []string {
	var names []string
	for _, module := range modules {
		names = append(names, module+"_arm", module+"_mim")
	}
	return names
}

func TestCoreAdmitsWhatEachModuleAllows(t *testing.T) {
	for _, name := range moduleSchemas() {
		for _, refusal := range compare(For(name, nil), library(t, name)).refusals() {
			t.Errorf("%s: %s", name, refusal)
		}
	}
}

// The core need not refuse all that a published schema does, except in the modules' own declarations.
func TestCoreRefusesWhatEachModuleDoes(t *testing.T) {
	for _, name := range moduleSchemas() {
		core, module := For(name, nil), library(t, name)
		reverse := compare(module, core)
		for _, e := range module.Entities {
			if e.Scope != module.Scope {
				continue
			}
			ours := core.Entity(e.Name)
			if ours == nil {
				t.Errorf("%s: the core lacks %s", name, e.Name)
				continue
			}
			for _, refusal := range reverse.entityRefusals(e, ours) {
				own := func(a *dictionary.Attribute) bool {
					return strings.HasPrefix(refusal, a.Origin.Entity.Name+"."+a.Origin.Name+" ")
				}
				if !strings.Contains(refusal, ".") || slices.ContainsFunc(e.Attributes, own) {
					t.Errorf("%s: the library's %s %s", name, e.Name, refusal)
				}
			}
		}
	}
}

func TestEachModulesSelectsAgreeWithTheLibrary(t *testing.T) {
	for _, name := range moduleSchemas() {
		core, module := For(name, nil), library(t, name)
		reverse := compare(module, core)
		for _, declared := range module.Types {
			if declared.Scope != module.Scope {
				continue
			}
			ours := core.Type(declared.Name)
			if ours == nil || isOpen(ours.Type) {
				t.Errorf("%s: the core has no closed %s", name, declared.Name)
				continue
			}
			base := root(core, ours)
			theirs := module.Type(base.Name)
			if theirs == nil {
				// The library no longer declares information_usage_right_item.
				theirs = declared
			}
			for _, e := range reverse.shared {
				if here, there := holds(base.Type, core.Entity(e.Name)), holds(theirs.Type, e); here != there && !e.Abstract {
					t.Errorf("%s: %s admits %s: %t in the core, %t in the library", name, base.Name, e.Name, here, there)
				}
			}
		}
	}
}

// root returns the select that attributes are declared with, which t extends.
func root(s *dictionary.Schema, t *dictionary.DefinedType) *dictionary.DefinedType {
	if base := s.Type(t.Syntax.Type.(*express.ChoiceType).BasedOn.Name); base != nil {
		return base
	}
	return t
}

func TestProjectBreakdownSelects(t *testing.T) {
	for name, want := range map[string]int{"project_breakdown_arm": 33, "project_breakdown_mim": 30} {
		v, _ := variantOf(name)
		if v.base == arm {
			// Only this edition has an attribute for every select.
			v.edition = armEditions[1]
		}
		schema, selects := v.schema(), 0
		for _, declared := range schema.Types {
			if !strings.HasPrefix(declared.Name, "pb_") {
				continue
			}
			selects++
			base := root(schema, declared)
			for _, member := range declared.Syntax.Type.(*express.ChoiceType).Items {
				if refusesAsItem(t, schema, base, schema.Entity(member.Name)) {
					t.Errorf("%s refuses its member %s", declared.Name, member.Name)
				}
			}
			if !refusesAsItem(t, schema, base, schema.Entity(map[string]string{arm: "product_category", mim: "application_context"}[v.base])) {
				t.Errorf("%s admits a non-member", declared.Name)
			}
		}
		if selects != want {
			t.Errorf("%s has %d selects, want %d", name, selects, want)
		}
	}
}

// refusesAsItem puts an instance of item in the first attribute that is declared with
// the select, leaves all else unset, and asks the structure check about that attribute.
func refusesAsItem(t *testing.T, schema *dictionary.Schema, choice *dictionary.DefinedType, item *dictionary.Entity) bool {
	t.Helper()
	record := func(e *dictionary.Entity, at int, value string) string {
		parameters := slices.Repeat([]string{"$"}, len(slots(e)))
		if at >= 0 {
			parameters[at] = value
		}
		return fmt.Sprintf("%s(%s);\n", strings.ToUpper(e.Name), strings.Join(parameters, ","))
	}
	for _, e := range schema.Entities {
		for i, s := range slots(e) {
			declared, value := s.types[0], "#1"
			if declared.Element != nil {
				declared, value = declared.Element, "(#1)"
			}
			if declared.Defined == choice && !e.Abstract {
				found := faultKinds(fixture.Population(t, schema, "#1="+record(item, -1, "")+"#2="+record(e, i, value)))
				return slices.Contains(found, damage.WrongTarget)
			}
		}
	}
	t.Fatalf("no attribute is declared with %s", choice.Name)
	return false
}

func TestCertifiableItemsDependOnTheModule(t *testing.T) {
	const data = `#1=PRODUCT_GROUP('G-1',$,'fleet',$,$);
#2=CERTIFICATION('airworthiness',$,'type');
#3=CERTIFICATION_ASSIGNMENT(#2,(#1),'approval');`
	for name, want := range map[string][]damage.Kind{
		"project_breakdown_arm":                   nil,
		"ap239_product_life_cycle_support_arm_lf": nil,
		"certification_arm":                       {damage.WrongTarget},
	} {
		if got := faultKinds(fixture.Population(t, For(name, nil), data)); !slices.Equal(got, want) {
			t.Errorf("%s: got %v, want %v", name, got, want)
		}
	}
}

func faultKinds(p *population.Population) (kinds []damage.Kind) {
	for f := range damage.Find(p).Faults {
		kinds = append(kinds, f.Kind)
	}
	return kinds
}
