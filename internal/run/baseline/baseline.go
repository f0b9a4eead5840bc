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
	"os"
	"path/filepath"
	"slices"

	"github.com/steplint/steplint/finding"
)

// Baseline holds the known findings of each file.
type Baseline struct {
	// dir is the folder of the baseline's file, to which the keys of files are relative.
	dir   string
	files map[string]file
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
	Count       int    `json:"count"`
}

// New returns an empty baseline that is to be stored at path.
func New(path string) *Baseline {
	return &Baseline{dir: resolve(filepath.Dir(path)), files: map[string]file{}}
}

func resolve(dir string) string {
	dir, _ = filepath.Abs(dir)
	if resolved, err := filepath.EvalSymlinks(dir); err == nil {
		return resolved
	}
	return dir
}

// key is the same for a file from whichever folder steplint runs, on any machine.
func (b *Baseline) key(path string) string {
	if _, err := os.Lstat(path); err != nil {
		return path // Standard input.
	}
	path = filepath.Join(resolve(filepath.Dir(path)), filepath.Base(path))
	if relative, err := filepath.Rel(b.dir, path); err == nil {
		path = relative
	}
	return filepath.ToSlash(path)
}

// Record makes the findings of each result the known ones of its file. Other
// files keep theirs for as long as they exist, so a hook or a shard can update
// its own share.
func (b *Baseline) Record(results []finding.Result) {
	maps.DeleteFunc(b.files, func(key string, _ file) bool {
		_, err := os.Stat(filepath.Join(b.dir, filepath.FromSlash(key)))
		return os.IsNotExist(err)
	})
	for _, result := range results {
		switch key := b.key(result.Path); {
		case result.Failure != "":
		case len(result.Findings) == 0:
			delete(b.files, key)
		default:
			b.files[key] = file{Schema: schemaName(result), Findings: tally(result.Findings)}
		}
	}
}

// schemaName leaves out the folders of a schema's path, which differ between machines.
func schemaName(result finding.Result) string { return filepath.Base(result.Schema.Used) }

func tally(findings []finding.Finding) []entry {
	entries := map[string]entry{}
	for _, f := range findings {
		e, known := entries[f.Fingerprint]
		if !known {
			e = entry{Rule: f.Rule, Part: f.Part, Entity: f.Entity, Fingerprint: f.Fingerprint}
		}
		e.Part, e.Entity = min(e.Part, f.Part), min(e.Entity, f.Entity)
		e.Count++
		entries[f.Fingerprint] = e
	}
	return slices.SortedFunc(maps.Values(entries), func(a, b entry) int {
		return cmp.Or(cmp.Compare(a.Rule, b.Rule), cmp.Compare(a.Part, b.Part),
			cmp.Compare(a.Entity, b.Entity), cmp.Compare(a.Fingerprint, b.Fingerprint))
	})
}

// Apply takes the known findings out of a result, and counts those that are
// gone as fixed, where their rule ran under the same schema.
func (b *Baseline) Apply(result *finding.Result, ran func(rule string) bool) {
	known := b.files[b.key(result.Path)]
	held, seen := map[string]int{}, map[string]int{}
	for _, e := range known.Findings {
		held[e.Fingerprint] += e.Count
	}
	fresh := result.Findings[:0]
	for _, f := range result.Findings {
		if seen[f.Fingerprint]++; seen[f.Fingerprint] <= held[f.Fingerprint] {
			result.Baselined++
			continue
		}
		if count := held[f.Fingerprint]; count > 0 {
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
		missed := slices.ContainsFunc(result.Coverage.RulesNotEvaluated, func(n finding.NotEvaluated) bool { return n.Rule == e.Rule })
		if gone := e.Count - seen[e.Fingerprint]; gone > 0 && ran(e.Rule) && !missed {
			if result.Fixed == nil {
				result.Fixed = map[string]int{}
			}
			result.Fixed[e.Rule] += gone
		}
	}
}
