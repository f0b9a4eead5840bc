package core

import "testing"

func TestEveryVariantResolves(t *testing.T) {
	for _, base := range []string{"mim/*.exp", "arm/*.exp"} {
		schema, err := variant{base: base}.resolve()
		if err != nil {
			t.Fatal(err)
		}
		for _, warning := range schema.Warnings {
			t.Error(warning)
		}
	}
}
