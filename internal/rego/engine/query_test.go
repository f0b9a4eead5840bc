package engine_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/rego/engine"
	"github.com/steplint/steplint/internal/testing/checktest"
)

// query returns compact JSON, or the error's text.
func query(t testing.TB, p *population.Population, expression string) string {
	t.Helper()
	var indented, compact bytes.Buffer
	err := newEngine(t, engine.Options{}).Query(t.Context(), &indented, expression, checktest.Model(p))
	if err == nil {
		err = json.Compact(&compact, indented.Bytes())
	}
	if err != nil {
		return err.Error()
	}
	return compact.String()
}

func TestBuiltins(t *testing.T) {
	const undefined = "the query is undefined"
	p := ap242(t, products+`#8=ACME_TAG('t',#3); #9=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(2.5),#99);`)
	for expression, want := range map[string]string{
		`step.count("product_category")`:                                                             `1`,
		`step.refs("product")`:                                                                       `[{"ref":"#3"},{"ref":"#4"}]`,
		`step.instances("product")[_].attributes.id`:                                                 `["P-1","P-2"]`,
		`step.instances("acme_tag")[0].parameters`:                                                   `{"acme_tag":["t",{"ref":"#3"}]}`,
		`step.find("product", "name", {"disc", "drum"})`:                                             `[{"ref":"#4"}]`,
		`step.instance({"ref": "#3"}).type`:                                                          `"product"`,
		`step.index("product", ["description"])[[null]]`:                                             `[{"ref":"#3"},{"ref":"#4"}]`,
		`step.index("product", ["id", "name"])[["P-2", "disc"]]`:                                     `[{"ref":"#4"}]`,
		`step.find("product", ["id", "description"], [["P-2", null]])`:                               `[{"ref":"#4"}]`,
		`step.distinct("product", ["description", "frame_of_reference.name"])`:                       `[[null,[""]]]`,
		`step.distinct("product_definition_formation", ["of_product"])`:                              `[[{"ref":"#3"}],[{"ref":"#4"}]]`,
		`step.repeats("product", ["frame_of_reference"])[_]`:                                         `[[{"ref":"#3"},{"ref":"#4"}]]`,
		`step.repeats("product", ["id"])`:                                                            `{}`,
		`step.count_users("product", "product_definition_formation")`:                                `2`,
		`step.count_users(["#3", null], "*")`:                                                        undefined,
		`step.reach_refs("product_definition_formation", "product_definition_formation", "product")`: `[{"ref":"#3"},{"ref":"#4"}]`,
		`step.unreached("#5", "product_definition_formation.of_product", "product")`:                 `[{"ref":"#4"}]`,
		`step.reach_refs("#5", ["*", "!product"], "product")`:                                        `[{"ref":"#3"}]`,
		`step.reach_refs("#5", ["*", "!product"], "product_context")`:                                `[]`,
		`[count(data.practice.absurd_uncertainty.deny), input.parameters.most_mm]`:                   `[0,1]`,
		`step.instance("#99")`:                                                                       undefined,
		`step.instance(null)`:                                                                        undefined,
		`step.is("#7", ["product", "product_category"])`:                                             `true`,
		`step.is("#7", "product")`:                                                                   `false`,
		`step.is("#8", "product")`:                                                                   `false`,
		`step.get("#5", "of_product.id")`:                                                            `"P-1"`,
		`step.get("#5", "of_product.product.id")`:                                                    `"P-1"`,
		`step.get("#5", "description")`:                                                              undefined,
		`step.get("#7", "products.frame_of_reference")`:                                              `[{"ref":"#2"},{"ref":"#2"}]`,
		`step.get("#9", "value_component.value")`:                                                    `2.5`,
		`step.get("#9", "unit_component")`:                                                           `{"dangling":true,"ref":"#99"}`,
		`step.size("#7", "products")`:                                                                `2`,
		`step.size("#5", "of_product.frame_of_reference")`:                                           `1`,
		`step.size("#5", "id")`:                                                                      undefined,
		`step.users("#3", "*")[_].id`:                                                                `["#5","#7","#8"]`,
		`step.user_refs("#3", "product_category")`:                                                   `[{"ref":"#7"}]`,
		`step.count_users("#2", "product.frame_of_reference")`:                                       `2`,
		`step.reach_refs("#5", ["product_definition_formation", "<product_related_product_category.products", "product_category"], "product")`: `[{"ref":"#3"},{"ref":"#4"}]`,
		`step.reach(["#3"], "*", "application_context")[_].id`:                                                                                 `["#1"]`,
		`step.file("https://example.com/a.stp").status`:                                                                                        `"url"`,

		`input.header.file_name.name`:                                        `"test"`,
		`input.schema.core`:                                                  `true`,
		`n := step.count("product"); n * 2 # a comment`:                      `4`,
		"some p in step.refs(\"product\")\nstep.get(p, \"name\") != \"\"\np": `[{"ref":"#4"}]`,
		`count([p | some p in step.refs("product")])`:                        `2`,
		`x := step.count("product")`:                                         `2`,
		`some p in step.refs("product")`:                                     `[{"ref":"#3"},{"ref":"#4"}]`,
		`every p in step.refs("product") { step.is(p, "product") }`:          `true`,
		`not step.instance("#3")`:                                            `false`,
		`step.count("prodcut")`:                                              "query:1: there is no entity prodcut; did you mean product?",
		` `:                                                                  "the query is empty",
	} {
		if got := query(t, p, expression); got != want {
			t.Errorf("%s\ngot  %s\nwant %s", expression, got, want)
		}
	}
}

// arrows writes relationships, from #101 on, between groups.
func arrows(groups int, ends ...int) string {
	var data strings.Builder
	for n := range groups {
		fmt.Fprintf(&data, "#%d=PRODUCT_CATEGORY('',$);\n", 1_000_000+n)
	}
	for n := 0; n < len(ends); n += 2 {
		fmt.Fprintf(&data, "#%d=PRODUCT_CATEGORY_RELATIONSHIP('',$,#%d,#%d);\n", 101+n/2, 1_000_000+ends[n], 1_000_000+ends[n+1])
	}
	return data.String()
}

const cycles = `step.cycles("product_category_relationship", "category", "sub_category")`

func TestCycles(t *testing.T) {
	for want, data := range map[string]string{
		`[]`:                         arrows(3, 0, 1, 0, 2, 1, 2),
		`[["#102"]]`:                 arrows(2, 0, 1, 1, 1),
		`[["#101","#104"]]`:          arrows(3, 0, 1, 1, 2, 2, 0, 1, 0),
		`[["#101","#102"],["#104"]]`: arrows(3, 0, 1, 1, 0, 1, 2, 2, 2),
	} {
		if got := query(t, ap242(t, data), `some cycle in `+cycles+`; [x.id | some x in cycle]`); got != want {
			t.Errorf("got %s, want %s, for\n%s", got, want, data)
		}
	}
}

func TestWalksSurviveALongChain(t *testing.T) {
	const length = 200_000
	var ends []int
	for n := range length {
		ends = append(ends, n, n+1)
	}
	p := ap242(t, arrows(length+1, append(ends, length, length)...))
	reached := `step.reach_refs("#101", ["product_category_relationship.sub_category", "<product_category_relationship.category"], "product_category")`
	if got := query(t, p, "[count("+cycles+"), count("+reached+")]"); got != "[1,200000]" {
		t.Errorf("got %s", got)
	}
}
