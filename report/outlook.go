package report

// This file words the first screen of the page: whether the files will import, what is wrong, and where.

import (
	"cmp"
	"slices"
	"strings"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/page"
	"github.com/steplint/steplint/internal/text/phrase"
)

func pageAnswer(results []finding.Result, groups []group, options Options) page.Answer {
	t := tallyOf(options, results...)
	a := page.Answer{
		Question: "Will " + phrase.Agree(len(results), "it", "they") + " import?",
		Verdict:  string(t.Verdict), Reason: t.reason() + t.threshold(),
		Failures: few(failuresByCause(results), shortList, func(f sharedFailure) string { return f.text }),
		Faults:   faultsOf(groups, len(results) > 1, options),
	}
	a.Tone, a.Reply, a.Detail = outlook(results, t, options)
	if len(uncheckedTexts(1, results...)) > 0 || slices.ContainsFunc(results, func(r finding.Result) bool { return r.Coverage.Disabled != nil }) {
		a.Caveat = "Not everything was checked"
	}
	return a
}

// threshold explains a verdict that the levels alone would not lead one to expect.
func (t tally) threshold() string {
	switch {
	case t.Errors > 0 && t.Failing == 0:
		return ". This check was set to pass whatever it finds"
	case t.Errors == 0 && t.Failing > 0:
		return ". This check was set to fail on " + t.worst().String() + "s"
	}
	return ""
}

// harms says what an error does to the receiver, by what it affects.
var harms = map[finding.Affects]string{
	finding.AffectsFile:      "A CAD system may refuse the file, or read only a part of it.",
	finding.AffectsShape:     "The shape is likely to come out wrong.",
	finding.AffectsStructure: "Parts are likely to be missing or in the wrong place.",
	finding.AffectsPMI:       "Dimensions or tolerances are likely to be wrong or lost.",
}

// outlook goes by the findings, whatever level the check was set to fail on.
func outlook(results []finding.Result, t tally, options Options) (tone page.Tone, reply, detail string) {
	const red, amber = page.Tone("error"), page.Tone("warning")
	harmed, known, harm := 0, 0, finding.AffectsNothing
	for _, result := range results {
		own := worstHarm(result)
		if harm, known = min(harm, own), known+result.Baselined+result.Ignored; harms[own] != "" {
			harmed++
		}
	}
	switch {
	case t.Errors > 0 && options.strict():
		return red, "Not sure: the standard is broken", "The strict profile counts every breach as an error, even one that importers forgive."
	case harmed > 0 && len(results) > 1:
		return red, phrase.Number(harmed) + " of " + phrase.Number(len(results)) + " will not import correctly", harms[harm]
	case harmed > 0:
		return red, "Not correctly", harms[harm]
	case t.NotChecked > 0 || len(results) == 0:
		return amber, "Not known", "The check could not be done in full."
	case t.Errors > 0:
		return red, "Probably, but a rule is broken", "The check demands more than that a file imports."
	case known > 0:
		return amber, "Not known from this report", "It leaves out " + phrase.Count(known, "finding") + " that someone has accepted."
	case t.Warnings > 0:
		return amber, "Probably, but something may be lost", "The warnings concern " + warnedAbout(results) + "."
	}
	return page.Good, "Yes, as far as this check can tell", "It found nothing that would spoil the shape, the assembly or the tolerances."
}

// worstHarm returns the most serious thing that a file's errors affect. A house rule says nothing of importers.
func worstHarm(result finding.Result) finding.Affects {
	worst := finding.AffectsNothing
	for i := range result.Findings {
		if f := &result.Findings[i]; f.Level == finding.Error && f.Affects != 0 && !isHouseRule(f.Rule) {
			worst = min(worst, f.Affects)
		}
	}
	return worst
}

func isHouseRule(id string) bool {
	return strings.HasPrefix(id, "custom/") || strings.HasPrefix(id, "house/")
}

func warnedAbout(results []finding.Result) string {
	counts, meanings := affectedIn(results...), []string{}
	for a := finding.AffectsFile; a <= finding.AffectsNothing; a++ {
		if counts[a][finding.Warning] > 0 {
			meanings = append(meanings, a.Meaning())
		}
	}
	return cmp.Or(strings.Join(meanings, "; "), "the rules below")
}

// faultsOf joins the groups of each rule, and keeps the first few that need mending.
func faultsOf(groups []group, severalFiles bool, options Options) (faults page.Faults) {
	var rules []string
	byRule := map[string][]group{}
	for _, g := range groups {
		own := byRule[g.rule]
		if g.level == finding.Note && !options.fails(g.level) || own != nil && own[0].level != g.level {
			continue
		}
		if byRule[g.rule] = append(own, g); own == nil {
			rules = append(rules, g.rule)
		}
	}
	faults.More = max(len(rules)-pageFaults, 0)
	for _, rule := range rules[:len(rules)-faults.More] {
		first := byRule[rule][0]
		fault := page.Fault{Heading: page.Heading(ruleOf(first.result, rule)), Example: first.findings[0]}
		fault.Noun, fault.Where = whereIn(byRule[rule], severalFiles)
		for _, g := range byRule[rule] {
			fault.Count += len(g.findings)
		}
		faults.First = append(faults.First, fault)
	}
	return faults
}

// whereIn names the parts that have some findings. Where those are in several files, it names the files.
func whereIn(groups []group, severalFiles bool) (noun, list string) {
	const named = 3
	var files, parts []string
	for _, g := range groups {
		files = append(files, g.result.Path)
		for _, f := range g.findings {
			parts = append(parts, f.Part)
			for _, part := range cmp.Or(f.Site, &finding.Site{}).Parts {
				if part >= 0 && part < len(g.result.Parts) {
					parts = append(parts, g.result.Parts[part].Label)
				}
			}
		}
	}
	files, parts = distinct(files), distinct(parts)
	switch noun, list = phrase.Agree(len(parts), "part", "parts"), phrase.List(parts, "and", named); {
	case !severalFiles:
		return noun, list
	case len(files) == 1 && len(parts) > 0:
		return noun, list + " of " + files[0]
	}
	return "", phrase.List(files, "and", named)
}

// distinct keeps the first of each name that is not empty.
func distinct(names []string) []string {
	seen := map[string]bool{"": true}
	return slices.DeleteFunc(names, func(name string) bool {
		repeat := seen[name]
		seen[name] = true
		return repeat
	})
}
