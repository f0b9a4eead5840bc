package report

import (
	"fmt"
	"strings"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/text/phrase"
)

// affected counts findings by what they affect and by level.
type affected [finding.AffectsNothing + 1][finding.Error + 1]int

func affectedIn(results ...finding.Result) (counts affected) {
	for _, result := range results {
		for i := range result.Findings {
			if f := &result.Findings[i]; f.Affects <= finding.AffectsNothing && f.Level <= finding.Error {
				counts[f.Affects][f.Level]++
			}
		}
	}
	return counts
}

// answer says what the receiver of some files will get wrong, what may be lost, and what only bends the standard.
// What matters most comes last.
func answer(options Options, results ...finding.Result) []remark {
	counts, topics := affectedIn(results...), map[finding.Level]topic{finding.Error: topicWrong, finding.Warning: topicAtRisk}
	if options.strict() {
		topics[finding.Error] = topicBreaches
	}
	var remarks []remark
	var noted []string
	for a := finding.AffectsFile; a <= finding.AffectsNothing; a++ {
		if n := counts[a][finding.Note]; n > 0 {
			noted = append(noted, counted{a.String(), n}.String())
		}
	}
	if noted != nil {
		remarks = remarksOn(topicMinor, "what only bends the standard, or is worth a remark: "+strings.Join(noted, ", "))
	}
	for level := finding.Warning; level <= finding.Error; level++ {
		for a := finding.AffectsFile; a <= finding.AffectsNothing; a++ {
			if n := counts[a][level]; n > 0 {
				remarks = append(remarks, remarksOn(topics[level], fmt.Sprintf("%s: %s", affectsInWords(a), phrase.Count(n, level.String())))...)
			}
		}
	}
	return remarks
}

// affectsInWords gives the name and its meaning, as in "pmi (dimensions, tolerances and datums)".
func affectsInWords(a finding.Affects) string { return a.String() + " (" + a.Meaning() + ")" }

// levelCounts are the findings that affect one thing.
type levelCounts struct {
	Errors   int `json:"errors"`
	Warnings int `json:"warnings"`
	Notes    int `json:"notes"`
}

func (counts affected) byName() map[finding.Affects]levelCounts {
	named := map[finding.Affects]levelCounts{}
	for a := finding.AffectsFile; a <= finding.AffectsNothing; a++ {
		if c := (levelCounts{counts[a][finding.Error], counts[a][finding.Warning], counts[a][finding.Note]}); c != (levelCounts{}) {
			named[a] = c
		}
	}
	return named
}
