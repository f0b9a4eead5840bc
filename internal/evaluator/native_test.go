package evaluator_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/evaluator"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/testing/testenv"
)

// sample holds an instance of each entity that a native function starts from.
const sample = `#1=CARTESIAN_POINT('',(0.,0.)); #2=CARTESIAN_POINT('',(1.,0.)); #3=GEOMETRIC_REPRESENTATION_CONTEXT('','',3);
#4=REPRESENTATION('',(#1),#3); #5=REPRESENTATION_MAP(#1,#4); #6=MAPPED_ITEM('',#5,#2); #7=REPRESENTATION('',(#6),#3);
#11=LINE('',$,$); #12=PLANE('',$); #13=MANIFOLD_SOLID_BREP('',$);
#20=POINT_REPLICA('',#1,$); #21=CURVE_REPLICA('',#11,$); #22=SURFACE_REPLICA('',#12,$); #23=SOLID_REPLICA('',#13,$);
#30=PRODUCT_DEFINITION('',$,$,$); #31=PRODUCT_DEFINITION('',$,$,$); #32=PRODUCT_DEFINITION_RELATIONSHIP('','',$,#30,#31);
#33=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','',$,#30,#31,$);`

// sampleArguments holds arguments from the sample, as the published rules give them,
// by the name of a function and the number of its parameters.
var sampleArguments = map[string]string{
	"bag_to_set/1":            "[1, 1, 2]",
	"using_items/2":           "cartesian_point[1], []",
	"using_representations/1": "cartesian_point[1]",
	"item_in_context/2":       "cartesian_point[1], representation_context[1]",

	"acyclic_point_replica/2":   "point_replica[1], point_replica[1].parent_pt",
	"acyclic_curve_replica/2":   "curve_replica[1], curve_replica[1].parent_curve",
	"acyclic_surface_replica/2": "surface_replica[1], surface_replica[1].parent_surface",
	"acyclic_solid_replica/2":   "solid_replica[1], solid_replica[1].parent_solid",

	"assembly_shape_is_defined/1": "next_assembly_usage_occurrence[1]",
	"assembly_shape_is_defined/2": "next_assembly_usage_occurrence[1], 'CONFIG_CONTROL_DESIGN'",

	"acyclic_mapped_representation/1": "mapped_item[1]",
	"acyclic_mapped_representation/2": "using_representations(mapped_item[1]), [mapped_item[1]]",
	"acyclic_product_definition_relationship/3": "product_definition_relationship[1], " +
		"[product_definition_relationship[1].related_product_definition], 'S.PRODUCT_DEFINITION_RELATIONSHIP'",
}

// runsNatively reports whether e answers a call of a function without running its statements.
func runsNatively(t *testing.T, e *evaluator.Evaluator, schema *dictionary.Schema, function *dictionary.Algorithm) bool {
	t.Helper()
	// This one is always interpreted, but knowing its text lets the rule name both 2D points, and not just the first.
	if function.Name == "check_geometric_dimension" {
		rule := schema.Rules[slices.IndexFunc(schema.Rules, func(r *dictionary.Rule) bool { return r.Name == "compatible_dimension" })]
		return slices.Equal(violators(e.Global(rule).Decide(rule.Where[0])), []part21.Instance{0, 1})
	}
	call := function.Name + "(" + sampleArguments[fmt.Sprint(function.Name, "/", len(function.Syntax.Parameters))] + ")"
	probe, err := express.Parse("probe.exp", "SCHEMA s; CONSTANT c : GENERIC := "+call+"; END_CONSTANT; END_SCHEMA;")
	if err != nil {
		t.Fatal(err)
	}
	interpreted := e.CountInterpreted(function)
	if e.Term(probe.Schemas[0].Constants[0].Value, schema.Scope)().Kind() == evaluator.Indeterminate {
		t.Errorf("%s has no value in %s", call, schema.Name)
	}
	return *interpreted == 0
}

// The tests of agreement would pass just as well if both sides were interpreted.
func TestEachNativeRunsInPlaceOfEachTextThatItStandsFor(t *testing.T) {
	unmet := evaluator.NativeDigests()
	for _, row := range testenv.Table(t, "schemas", "COUNTS.tsv") {
		p := fixture.Population(t, fixture.Published(t, row["file"]), sample)
		for name := range unmet {
			function, declared := p.Schema.Scope.Lookup(name).(*dictionary.Algorithm)
			if !declared {
				continue
			}
			if !runsNatively(t, evaluator.New(p, nil), p.Schema, function) {
				t.Errorf("%s: %s is interpreted", row["file"], name)
			}
			if runsNatively(t, evaluator.New(p, nil).Unoptimised(), p.Schema, function) {
				t.Errorf("%s: %s is native even in an unoptimised evaluator", row["file"], name)
			}
			digest := express.Digest(function.Syntax)
			unmet[name] = slices.DeleteFunc(unmet[name], func(d string) bool { return d == digest })
		}
	}
	for name, digests := range unmet {
		if len(digests) > 0 {
			t.Errorf("no long form has the texts %v of %s", digests, name)
		}
	}
}

// recordKind is some instances, each of which is one of the records between bars.
type recordKind struct {
	count  int
	record string
}

// randomGraph returns instances that refer to each other at random. Each takes the
// ids of one hundred, and {n} stands for any id of hundred n.
func randomGraph(random *rand.Rand) string {
	return randomInstances(random, []recordKind{
		1: {13, "GEOMETRIC_REPRESENTATION_CONTEXT('','',3)|GEOMETRIC_REPRESENTATION_CONTEXT('','',2)|REPRESENTATION_CONTEXT('','')"},
		2: {14, "CARTESIAN_POINT('',(0.,0.,1.))|CARTESIAN_POINT('detail level',(0.,1.))|POINT_REPLICA('',{2},{3})"},
		3: {6, "AXIS2_PLACEMENT_3D('',{2},$,$)|CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,$,$,{2},$,$)"},
		4: {8, "GEOMETRIC_SET('',({2},{2}))|MAPPED_ITEM('',{6},{3})|MAPPED_ITEM('',{6},{3})"},
		5: {13, "REPRESENTATION('document content',({4},{2}),{1})|SHAPE_REPRESENTATION('',({4},{3}),{1})|REPRESENTATION('',({2}),{1})"},
		6: {4, "REPRESENTATION_MAP({3},{5})"},
		7: {8, "PRODUCT_DEFINITION('',$,$,$)"},
		8: {7, "NEXT_ASSEMBLY_USAGE_OCCURRENCE('','',$,{7},{7},$)|PRODUCT_DEFINITION_RELATIONSHIP('','',$,{7},{7})"},
	})
}

func randomInstances(random *rand.Rand, kinds []recordKind) string {
	var data strings.Builder
	for hundred, kind := range kinds {
		for n := range kind.count {
			records := strings.Split(kind.record, "|")
			record := records[random.IntN(len(records))]
			for at := strings.IndexByte(record, '{'); at >= 0; at = strings.IndexByte(record, '{') {
				target := int(record[at+1] - '0')
				record = fmt.Sprint(record[:at], "#", 100*target+random.IntN(kinds[target].count), record[at+3:])
			}
			fmt.Fprintf(&data, "#%d=%s;\n", 100*hundred+n, record)
		}
	}
	return data.String()
}

func TestNativesAgreeWithTheirTextsOnRandomGraphs(t *testing.T) {
	for _, name := range []string{"ap203", "ap214e3", "ap242e1", "ap242e4"} {
		broken := map[string]bool{}
		for seed := range uint64(25) {
			p := fixture.Population(t, fixture.Published(t, name), randomGraph(rand.New(rand.NewPCG(seed, 1))))
			for rule, is := range agreeWithUnoptimised(t, fmt.Sprint(name, ", seed ", seed), p) {
				broken[rule] = broken[rule] || is
			}
		}
		for _, rule := range []string{
			"where/representation_item.wr1", "where/point_replica.wr2", "where/mapped_item.wr1",
			"where/representation_map.wr1", "where/product_definition_usage.wr1", "global/compatible_dimension.wr1",
		} {
			if !broken[rule] {
				t.Errorf("%s: no population breaks %s", name, rule)
			}
		}
	}
}

func TestNativesAgreeWithTheirTextsOnRealFiles(t *testing.T) {
	for file, schema := range map[string]string{
		"ap203-rpts-allied.stp": "ap203", "ap214-cocreate-io1.stp": "ap214e3", "ap214-lksoft-pdm-d14.stp": "ap214e3",
		"ap242-catiav5-signed-trace.stp": "ap242e1", "ap242e1-creo11-plate.stp": "ap242e4", "ap210arm-handwritten-wheatstone.210": "ap210-arm",
	} {
		agreeWithUnoptimised(t, file, fixture.Bind(fixture.File(t, testenv.Path(t, "corpus", file)), fixture.Published(t, schema)))
	}
}

func TestAnEditedFunctionIsInterpreted(t *testing.T) {
	text := string(testenv.Read(t, "schemas", "long", "ap203.exp"))
	const data = "#1=CARTESIAN_POINT('',(0.,0.));#2=GEOMETRIC_SET('',(#1));#3=REPRESENTATION('',(#2),#4);#4=REPRESENTATION_CONTEXT('','');"
	// An edit to a function that the known one calls counts too.
	for function, want := range map[string]string{"": "[#3]", "using_representations": "[]", "using_items": "[]", "bag_to_set": "[]"} {
		edited := text
		if function != "" {
			before, after, _ := strings.Cut(text, "FUNCTION "+function+"(")
			edited = before + "FUNCTION " + function + "(" + strings.Replace(after, "END_LOCAL;", "END_LOCAL; RETURN ([]);", 1)
		}
		edited = strings.Replace(edited, "END_SCHEMA", "FUNCTION probe : GENERIC; RETURN (using_representations(point[1])); END_FUNCTION; END_SCHEMA", 1)
		if got, err := evaluator.New(fixture.Population(t, fixture.Schema(t, edited), data), nil).Call("probe", 1000); got != want || err != nil {
			t.Errorf("with %q edited: got %s (%v), want %s", function, got, err, want)
		}
	}
}
