package rules_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/checks/family"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/testing/testenv"
)

// corpusSchemas holds the long form for each prefix of a name in the corpus.
var corpusSchemas = map[string]string{
	"ap203": "ap203", "ap203e2": "ap203e2", "ap209": "ap209e2", "ap210": "ap210e2-mim", "ap210arm": "ap210-arm",
	"ap214": "ap214e3", "ap214cc1": "ap214e1", "ap214cc2": "ap214e2", "ap233": "ap233-mim",
	"ap242": "ap242e4", "ap242e1": "ap242e1", "ap242e2": "ap242e2", "ap242e3": "ap242e3",
}

func TestEveryRuleGivesAVerdictOnTheCorpus(t *testing.T) {
	for _, row := range testenv.Table(t, "corpus", "SOURCES.tsv") {
		prefix, _, _ := strings.Cut(row["file"], "-")
		schema := corpusSchemas[prefix]
		if schema == "" {
			continue
		}
		for _, n := range check(t, corpusFile(t, row["file"], schema)).NotEvaluated {
			// This copy of the schema prints its repetition counts as 0.
			if schema != "ap242e1" || !strings.HasSuffix(n.Reason, "list_to_array fills an ARRAY with no members at all") {
				t.Errorf("%s: %s: %s", row["file"], n.Rule, n.Reason)
			}
		}
	}
}

func TestRealFilesGiveTheSameOutcomeForAnyNumberOfJobs(t *testing.T) {
	for file, schema := range map[string]string{"ap214-spatial-triangle.stp": "ap214e3", "ap242e2-nist-ctc02.stp": "ap242e4"} {
		p := corpusFile(t, file, schema)
		if summarise(checkWith(t, p, family.Request{Run: breach.All, Jobs: 1})) != summarise(checkWith(t, p, family.Request{Run: breach.All, Jobs: 5})) {
			t.Errorf("%s: the outcomes differ", file)
		}
	}
}

func corpusFile(t testing.TB, file, schema string) *population.Population {
	t.Helper()
	return fixture.Bind(fixture.File(t, testenv.Path(t, "corpus", file)), fixture.Published(t, schema))
}

func TestRingsAndChainsFarPastTheDepthLimit(t *testing.T) {
	const length = 20_000
	for name, example := range map[string]struct {
		link, end, rule string
		want            int
	}{
		"ring of replicas":  {"#%d=POINT_REPLICA('',#%d,$);", "POINT_REPLICA('',#1,$)", "where/point_replica.wr2", length},
		"chain of replicas": {"#%d=POINT_REPLICA('',#%d,$);", "CARTESIAN_POINT('',(0.,0.))", "where/point_replica.wr2", 0},
		"chain of usages": {
			"#%d=PRODUCT_DEFINITION('',$,$,$);#900000%[1]d=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','',$,#%[1]d,#%d,$);",
			"PRODUCT_DEFINITION('',$,$,$)", "where/product_definition_usage.wr1", 0,
		},
	} {
		var data strings.Builder
		for i := 1; i < length; i++ {
			fmt.Fprintf(&data, example.link+"\n", i, i+1)
		}
		fmt.Fprintf(&data, "#%d=%s;", length, example.end)
		p := fixture.Population(t, fixture.Published(t, "ap214e3"), data.String())
		outcome := checkWith(t, p, family.Request{Run: func(id string) bool { return id == example.rule }})
		if len(outcome.Breaches) != example.want || outcome.Evaluated != 1 || outcome.Skipped > 0 {
			t.Errorf("%s: %d breaches, %d skipped, not evaluated %v", name, len(outcome.Breaches), outcome.Skipped, outcome.NotEvaluated)
		}
	}
}

func BenchmarkEveryRule(b *testing.B) {
	for _, example := range [][2]string{
		{"ap214-datakit-as1.stp", "ap214e3"}, {"ap242e2-nist-ctc02.stp", "ap242e4"}, {"ap242e1-nist-ctc01.stp", "ap242e4"},
	} {
		b.Run(example[0], func(b *testing.B) {
			p := corpusFile(b, example[0], example[1])
			for b.Loop() {
				checkWith(b, p, family.Request{Run: breach.All, Jobs: 1})
			}
		})
	}
}
