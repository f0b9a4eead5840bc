package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/text/phrase"
)

// counted is a name and how often it occurs.
type counted struct {
	name  string
	count int
}

func (c counted) String() string { return fmt.Sprintf("%s (%s)", c.name, phrase.Number(c.count)) }

// ranked returns the counts with the greatest first, and their sum.
func ranked(counts map[string]int) (ranking []counted, sum int) {
	for name, count := range counts {
		ranking = append(ranking, counted{name, count})
		sum += count
	}
	slices.SortFunc(ranking, func(a, b counted) int {
		return cmp.Or(cmp.Compare(b.count, a.count), cmp.Compare(a.name, b.name))
	})
	return ranking, sum
}

// few words the first items of a list, and adds "and 7 more" for the rest.
func few[T any](items []T, limit int, word func(T) string) []string {
	var words []string
	for i, item := range items {
		if i == limit && len(items) > limit+1 {
			return append(words, "and "+phrase.Number(len(items)-limit)+" more")
		}
		words = append(words, word(item))
	}
	return words
}

// shorten cuts s to at most limit bytes, and marks the cut.
func shorten(s string, limit int) string {
	if len(s) <= limit {
		return s
	}
	end := limit - len(ellipsis)
	for end > 0 && !utf8.RuneStart(s[end]) {
		end--
	}
	return s[:end] + ellipsis
}

// headline is a finding's message with its part, for where one line must do.
func headline(f *finding.Finding) string {
	if f.Part == "" {
		return f.Message
	}
	return f.Message + " (part " + f.Part + ")"
}

// relation words a related place, as in "#41 (line 49) names it 'usage'".
func relation(r finding.Related) string {
	switch {
	case r.Line == 0:
		return strings.TrimSpace(r.Instance + " " + r.Message)
	case r.Instance == "":
		return strings.TrimSpace(fmt.Sprintf("line %d %s", r.Line, r.Message))
	}
	return strings.TrimSpace(fmt.Sprintf("%s (line %d) %s", r.Instance, r.Line, r.Message))
}

// advice is what follows a finding's evidence: what it affects, why it is lowered, and how to mend it.
func advice(f *finding.Finding) []string {
	var lines []string
	if f.Affects != 0 {
		lines = append(lines, "affects: "+affectsInWords(f.Affects))
	}
	if f.Lowered != "" {
		lines = append(lines, fmt.Sprintf("only a %s: %s", f.Level, f.Lowered))
	}
	if f.Help != "" {
		lines = append(lines, "help: "+f.Help)
	}
	return lines
}

// explanation is all that follows a finding's message, with at most so many related places.
func explanation(f *finding.Finding, related int) []string {
	return slices.Concat(f.Details, relations(f, related), advice(f))
}

// relations words at most so many related places, and counts the rest.
func relations(f *finding.Finding, limit int) []string {
	if f.MoreRelated == 0 {
		return few(f.Related, limit, relation)
	}
	listed := f.Related[:min(len(f.Related), limit)]
	return append(few(listed, limit, relation), "and "+phrase.Number(len(f.Related)-len(listed)+f.MoreRelated)+" more")
}

// failures returns the results of the files that could not be checked.
func failures(results []finding.Result) []finding.Result {
	return slices.DeleteFunc(slices.Clone(results), func(r finding.Result) bool { return r.Failure == "" })
}

// failure words a file that could not be checked.
func failure(result finding.Result) string { return result.Path + cause(result) }

func cause(result finding.Result) string {
	extent := ""
	if len(result.Findings) > 0 {
		extent = " in full"
	}
	return " could not be checked" + extent + ": " + strings.TrimPrefix(result.Failure, result.Path+": ")
}

// sharedFailure is the words for the files that failed for one cause, and the first of them.
type sharedFailure struct{ path, text string }

// failuresByCause words the files that could not be checked. A cause that several
// share, such as a mistake in a house rule, is told once.
func failuresByCause(results []finding.Result) (lines []sharedFailure) {
	results, paths := failures(results), map[string][]string{}
	for _, result := range results {
		paths[result.Failure] = append(paths[result.Failure], result.Path)
	}
	for _, result := range results {
		if shared := paths[result.Failure]; shared != nil {
			lines = append(lines, sharedFailure{result.Path, phrase.List(shared, "and", shortList) + cause(result)})
			delete(paths, result.Failure)
		}
	}
	return lines
}
