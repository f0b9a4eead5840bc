package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/text/phrase"
)

// remark is one statement on what a check covered and what it left out.
type remark struct {
	Topic topic  `json:"topic"`
	Text  string `json:"text"`
}

type topic string

const (
	topicSchema    topic = "schema"
	topicChecked   topic = "checked"
	topicUnchecked topic = "unchecked"
	topicDisabled  topic = "disabled"
	topicIgnored   topic = "ignored"
	topicBaseline  topic = "baseline"
	topicFailing   topic = "failing"

	topicMinor    topic = "minor"
	topicAtRisk   topic = "at risk"
	topicWrong    topic = "wrong"
	topicBreaches topic = "breaches"
)

func (r remark) String() string { return string(r.Topic) + ": " + r.Text }

func remarksOn(t topic, texts ...string) []remark {
	remarks := make([]remark, len(texts))
	for i, text := range texts {
		remarks[i] = remark{t, text}
	}
	return remarks
}

// coverage sums up the results that could be checked. No list in it is much
// longer than limit, however many files there are.
func coverage(limit int, results ...finding.Result) []remark {
	results = slices.DeleteFunc(slices.Clone(results), func(r finding.Result) bool {
		return r.Failure != "" && r.Schema.Used == ""
	})
	if len(results) == 0 {
		return nil
	}
	return slices.Concat(
		remarksOn(topicSchema, inFiles(limit, results, schemaUsed)...),
		remarksOn(topicChecked, checked(results)),
		remarksOn(topicUnchecked, inFiles(limit, results, schemaRulesLeftOut)...),
		remarksOn(topicUnchecked, unchecked(limit, results)...),
		remarksOn(topicUnchecked, inFiles(limit, results, rulesNotEvaluated)...),
		remarksOn(topicDisabled, inFiles(limit, results, disabled)...),
		leftOut(limit, results),
	)
}

// inFiles gathers what is said of each file. Among several files, it says to which each statement applies.
func inFiles(limit int, results []finding.Result, say func(finding.Result) []string) []string {
	counts, example := map[string]int{}, map[string]string{}
	for _, result := range results {
		for _, statement := range say(result) {
			counts[statement]++
			example[statement] = result.Path
		}
	}
	ranking, _ := ranked(counts)
	return few(ranking, limit, func(c counted) string {
		switch {
		case c.count == len(results):
			return c.name
		case c.count == 1:
			return fmt.Sprintf("%s (%s)", c.name, example[c.name])
		}
		return fmt.Sprintf("%s (%s)", c.name, phrase.Count(c.count, "file"))
	})
}

func schemaUsed(result finding.Result) []string {
	schema := result.Schema
	switch {
	case schema.Note != "":
		return []string{cmp.Or(schema.Used, "none") + ": " + schema.Note}
	case schema.Used == "core":
		return []string{"core, which holds only a part of a published schema's rules"}
	}
	return []string{cmp.Or(schema.Used, "none")}
}

func schemaRulesLeftOut(result finding.Result) []string {
	switch schema := result.Schema; {
	case schema.Unchecked != "":
		return []string{schema.Unchecked}
	case schema.Install != "":
		return []string{"most rules of the schema that this file declares; to check them, run: " + schema.Install}
	}
	return nil
}

// uncheckedTexts returns all that says what was not checked.
func uncheckedTexts(limit int, results ...finding.Result) (texts []string) {
	for _, r := range coverage(limit, results...) {
		if r.Topic == topicUnchecked {
			texts = append(texts, r.Text)
		}
	}
	return texts
}

func rulesNotEvaluated(result finding.Result) []string {
	var statements []string
	for _, rule := range result.Coverage.RulesNotEvaluated {
		if strings.Contains(result.Failure, rule.Rule+": "+rule.Reason) {
			rule.Reason = "the rule itself failed"
		}
		statements = append(statements, rule.Rule+" was not evaluated: "+rule.Reason)
	}
	return statements
}

func disabled(result finding.Result) []string {
	if len(result.Coverage.Disabled) == 0 {
		return nil
	}
	return []string{strings.Join(result.Coverage.Disabled, ", ")}
}

func checked(results []finding.Result) string {
	instances, fewest, most := 0, results[0].Coverage.RulesEvaluated, 0
	for _, result := range results {
		instances += result.Instances - result.Coverage.UntypedInstances
		fewest, most = min(fewest, result.Coverage.RulesEvaluated), max(most, result.Coverage.RulesEvaluated)
	}
	rules := phrase.Count(most, "rule")
	if fewest < most {
		rules = phrase.Number(fewest) + " to " + rules + " a file"
	}
	return phrase.Count(instances, "instance") + ", " + rules + facesChecked(results)
}

func facesChecked(results []finding.Result) string {
	faces, evaluated := 0, 0
	for _, result := range results {
		faces, evaluated = faces+result.Coverage.Faces, evaluated+result.Coverage.FacesEvaluated
	}
	switch {
	case faces == 0:
		return ""
	case evaluated < faces:
		return ", the geometry of " + phrase.Number(evaluated) + " of " + phrase.Count(faces, "face")
	}
	return ", the geometry of " + phrase.Count(faces, "face")
}

func unchecked(limit int, results []finding.Result) []string {
	var sum finding.Coverage
	entities := map[string]int{}
	for _, result := range results {
		sum.UntypedInstances += result.Coverage.UntypedInstances
		sum.ExternalReferences += result.Coverage.ExternalReferences
		sum.UnverifiedSignatures += result.Coverage.UnverifiedSignatures
		sum.ChecksSkipped += result.Coverage.ChecksSkipped
		for entity, count := range result.Coverage.UntypedEntities {
			entities[entity] += count
		}
	}
	ranking, _ := ranked(entities)
	var statements []string
	say := func(count int, noun, rest string) {
		if count > 0 {
			statements = append(statements, phrase.Count(count, noun)+rest)
		}
	}
	say(sum.UntypedInstances, "instance", " of entities that the schema lacks"+breakdown(ranking, limit))
	say(sum.ExternalReferences, "reference", " into other files")
	say(sum.UnverifiedSignatures, "signature", ", since signatures are not verified")
	say(sum.ChecksSkipped, "check", " skipped where a value is already reported as wrong")
	return statements
}

// leftOut accounts for the findings that ignores and the baseline keep out of the report.
func leftOut(limit int, results []finding.Result) []remark {
	ignored, baselined, fixedByRule := 0, 0, map[string]int{}
	for _, result := range results {
		ignored += result.Ignored
		baselined += result.Baselined
		for rule, count := range result.Fixed {
			fixedByRule[rule] += count
		}
	}
	var remarks []remark
	if ignored > 0 {
		remarks = append(remarks, remark{topicIgnored, phrase.Count(ignored, "finding") + ", by the configuration"})
	}
	if baselined > 0 {
		remarks = append(remarks, remark{topicBaseline, phrase.Count(baselined, "known finding") + " left out"})
	}
	if ranking, fixed := ranked(fixedByRule); fixed > 0 {
		remarks = append(remarks, remark{topicBaseline, phrase.Count(fixed, "finding") + " fixed" + breakdown(ranking, limit)})
	}
	return remarks
}

// breakdown lists the counts that make up a sum, after a colon.
func breakdown(ranking []counted, limit int) string {
	if len(ranking) == 0 {
		return ""
	}
	return ": " + strings.Join(few(ranking, limit, counted.String), ", ")
}
