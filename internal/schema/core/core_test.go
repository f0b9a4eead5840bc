package core

import (
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/identifier"
)

func everyVariant() []variant {
	variants := slices.Collect(maps.Values(protocols))
	for _, name := range moduleSchemas() {
		v, _ := variantOf(name)
		variants = append(variants, v)
	}
	variants = append(variants, variant{}, variant{base: mim, lenient: true}, variant{base: arm, lenient: true})
	for _, v := range variants {
		if v.base == arm {
			for _, v.edition = range armEditions[1:] {
				variants = append(variants, v)
			}
		}
	}
	return variants
}

func TestEveryVariantResolves(t *testing.T) {
	for _, v := range everyVariant() {
		schema, err := v.resolve()
		if err != nil {
			t.Fatalf("%+v: %v", v, err)
		}
		for _, warning := range schema.Warnings {
			t.Errorf("%+v: %v", v, warning)
		}
	}
}

func TestEverySourceIsInAVariant(t *testing.T) {
	files, _ := fs.Glob(sources, "*/*")
	for _, v := range everyVariant() {
		for pattern := range strings.FieldsSeq(v.base + " " + v.edition + " " + v.module) {
			files = slices.DeleteFunc(files, func(file string) bool {
				matches, _ := path.Match(pattern, file)
				return matches
			})
		}
	}
	if len(files) > 0 {
		t.Errorf("no variant reads %v", files)
	}
}

// A later declaration replaces an earlier one, which inside a base would hide a slip.
func TestABaseDeclaresEachNameOnce(t *testing.T) {
	for _, base := range []string{mim, arm} {
		if _, err := dictionary.Load(base, "SCHEMA core;"+read(base)+"END_SCHEMA;"); err != nil {
			t.Error(err)
		}
	}
}

func TestFor(t *testing.T) {
	use := func(entity string, parameters int) dictionary.Usage {
		return dictionary.Usage{Entity: entity, Parameters: parameters, Instances: 1}
	}
	resources := []dictionary.Usage{use("application_context", 1), use("product_context", 3)}
	for _, test := range []struct {
		about, declared string
		others          []dictionary.Usage
		record          dictionary.Usage
		known, fits     bool
	}{
		{"a protocol", identifier.AP242, nil, use("product", 4), true, true},
		{"a protocol's short record", identifier.AP242, nil, use("product", 3), true, false},
		{"no declared schema", "", nil, use("product", 4), true, true},
		{"a module's ARM", "certification_arm", nil, use("product", 3), true, true},
		{"a module's long form", "certification_mim_lf", nil, use("product", 4), true, true},
		{"today's ARM", "altered_part_arm", nil, use("packaged_part", 11), true, true},
		{"a view of 2010", "altered_part_arm", nil, use("part_view_definition", 6), true, true},
		{"another module", "activity_arm", nil, use("activity", 4), true, true},
		{"another protocol", "plant_spatial_configuration", resources, use("product", 4), true, true},
		{"its own use of a name", "plant_spatial_configuration", resources, use("package", 2), false, false},
		{"an unrelated schema", "library", nil, use("product", 4), false, false},
		{"an ARM from before the modules", "ap210_arm", nil, use("organization", 2), false, false},
		{"what the editions of AP214 disagree on", identifier.AP214, nil, use("area_unit", 1), false, false},
	} {
		schema := For(test.declared, append(slices.Clone(test.others), test.record))
		if known, fits := schema.Entity(test.record.Entity) != nil, schema.Fits(test.record); known != test.known || fits != test.fits {
			t.Errorf("%s: known is %t and fits is %t, want %t and %t", test.about, known, fits, test.known, test.fits)
		}
	}
}

func TestShortNamesStandForEntities(t *testing.T) {
	for short, name := range ShortNames() {
		if For(identifier.AP242, nil).Entity(name) == nil {
			t.Errorf("%s stands for %s, which the core lacks", short, name)
		}
	}
}

func BenchmarkLoad(b *testing.B) {
	for b.Loop() {
		if _, err := protocols[identifier.AP242].resolve(); err != nil {
			b.Fatal(err)
		}
	}
}
