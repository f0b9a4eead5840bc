// Package baseline remembers the findings that a set of files already has, so
// that only new ones fail a run.
//
// A finding is known by its fingerprint, which comes from content. Findings that
// are alike share one, so the baseline counts them: one more is new.
package baseline

import (
	"cmp"
	"fmt"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/steplint/steplint/finding"
)

// Baseline holds the known findings of each file.
type Baseline struct {
	// dir is the folder of the baseline's file, to which the keys of files are relative.
	dir   string
	files map[string]file
	// orphans holds, by fingerprint, the keys of the files that are gone, and claimed those that a moved file has taken.
	orphans map[string][]string
	claimed map[string]bool
}

type file struct {
	// Schema is the one that the findings were made under.
	Schema   string  `json:"schema"`
	Findings []entry `json:"findings"`
}

// entry counts the findings that share a fingerprint. Part and Entity are for readers.
type entry struct {
	Rule        string `json:"rule"`
	Part        string `json:"part,omitempty"`
	Entity      string `json:"entity,omitempty"`
	Fingerprint string `json:"fingerprint"`
	// Message is that of a house rule, without instance numbers. An entry that has none stands for any message.
	Message string `json:"message,omitempty"`
	Count   int    `json:"count"`
}

// identity is what tells one entry from another.
type identity struct{ fingerprint, message string }

var instanceNumber = regexp.MustCompile(`#\d+`)

// identityOf adds the message of a house rule to the fingerprint, since steplint cannot
// know which values matter to it. The words of a built-in rule may change between releases.
func identityOf(f finding.Finding) identity {
	if !strings.HasPrefix(f.Rule, "custom/") {
		return identity{fingerprint: f.Fingerprint}
	}
	return identity{f.Fingerprint, strings.ToValidUTF8(instanceNumber.ReplaceAllString(f.Message, "#"), "\ufffd")}
}

// New returns an empty baseline that is to be stored at path.
func New(path string) *Baseline {
	return &Baseline{dir: resolve(filepath.Dir(path)), files: map[string]file{}}
}

// Record makes the findings of each result the known ones of its file. Other
// files keep theirs for as long as they exist, so a hook or a shard can update
// its own share.
func (b *Baseline) Record(results []finding.Result) {
	maps.DeleteFunc(b.files, func(key string, _ file) bool { return b.isGone(key) })
	for _, result := range results {
		key := b.key(result.Path)
		// A rule that gave no verdict, as one across files gives none in a hook, keeps what it had.
		kept := slices.DeleteFunc(slices.Clone(b.files[key].Findings), func(e entry) bool {
			return !missed(result, e.Rule) || slices.ContainsFunc(result.Rules, func(r finding.Rule) bool { return r.ID == e.Rule })
		})
		switch {
		case result.Failure != "":
		case len(result.Findings)+len(kept) == 0:
			delete(b.files, key)
		default:
			entries := append(tally(result.Findings), kept...)
			slices.SortStableFunc(entries, func(a, b entry) int { return cmp.Compare(a.Rule, b.Rule) })
			b.files[key] = file{Schema: schemaName(result), Findings: entries}
		}
	}
}

func missed(result finding.Result, rule string) bool {
	return slices.ContainsFunc(result.Coverage.RulesNotEvaluated, func(n finding.NotEvaluated) bool { return n.Rule == rule })
}

// schemaName leaves out the folders of a schema's path, which differ between machines.
func schemaName(result finding.Result) string { return filepath.Base(result.Schema.Used) }

func tally(findings []finding.Finding) []entry {
	entries := map[identity]entry{}
	for _, f := range findings {
		id := identityOf(f)
		e, known := entries[id]
		if !known {
			e = entry{Rule: f.Rule, Part: f.Part, Entity: f.Entity, Fingerprint: f.Fingerprint, Message: id.message}
		}
		e.Part, e.Entity = min(e.Part, f.Part), min(e.Entity, f.Entity)
		e.Count++
		entries[id] = e
	}
	return slices.SortedFunc(maps.Values(entries), func(a, b entry) int {
		return cmp.Or(cmp.Compare(a.Rule, b.Rule), cmp.Compare(a.Part, b.Part),
			cmp.Compare(a.Entity, b.Entity), cmp.Compare(a.Fingerprint, b.Fingerprint), cmp.Compare(a.Message, b.Message))
	})
}

// Apply takes the known findings out of a result, and counts those that are
// gone as fixed, where their rule ran under the same schema.
func (b *Baseline) Apply(result *finding.Result, ran func(rule string) bool) {
	known := b.entriesOf(result)
	held, seen := map[identity]int{}, map[identity]int{}
	for _, e := range known.Findings {
		held[identity{e.Fingerprint, e.Message}] += e.Count
	}
	fresh := result.Findings[:0]
	for _, f := range result.Findings {
		id := identityOf(f)
		if held[id] == 0 {
			id.message = ""
		}
		if seen[id]++; seen[id] <= held[id] {
			result.Baselined++
			continue
		}
		if count := held[id]; count > 0 {
			f.Details = append(slices.Clip(f.Details),
				fmt.Sprintf("the baseline holds %d just like this, so the new one may be among those", count))
		}
		fresh = append(fresh, f)
	}
	result.Findings = fresh

	if result.Failure != "" || known.Schema != schemaName(*result) {
		return
	}
	for _, e := range known.Findings {
		if gone := e.Count - seen[identity{e.Fingerprint, e.Message}]; gone > 0 && ran(e.Rule) && !missed(*result, e.Rule) {
			if result.Fixed == nil {
				result.Fixed = map[string]int{}
			}
			result.Fixed[e.Rule] += gone
		}
	}
}
