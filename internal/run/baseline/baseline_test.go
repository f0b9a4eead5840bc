package baseline

import (
	"bytes"
	"fmt"
	"os"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/finding"
)

// version1 must open whole in every later release.
const version1 = `{
  "version": 1,
  "files": {
    "a.stp": {"schema": "core", "findings": [
      {"rule":"r/one","fingerprint":"1","count":2},
      {"rule":"r/two","fingerprint":"2","count":1}
    ]}
  }
}
`

// result has a finding for each digit of fingerprints.
func result(path, fingerprints string) finding.Result {
	r := finding.Result{Path: path, Schema: finding.Schema{Used: "core"}}
	for _, digit := range fingerprints {
		rule := map[rune]string{'1': "r/one", '2': "r/two", '3': "r/two"}[digit]
		r.Findings = append(r.Findings, finding.Finding{Rule: rule, Fingerprint: string(digit)})
	}
	return r
}

func write(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

func open(t *testing.T, text string) (*Baseline, error) {
	t.Helper()
	t.Chdir(t.TempDir())
	write(t, "a.stp", "")
	write(t, "known.json", text)
	return Read("known.json")
}

func mustOpen(t *testing.T, text string) *Baseline {
	t.Helper()
	b, err := open(t, text)
	if err != nil {
		t.Fatal(err)
	}
	return b
}

func text(t *testing.T, b *Baseline) string {
	t.Helper()
	var out bytes.Buffer
	if err := b.Write(&out); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestApply(t *testing.T) {
	b := mustOpen(t, "\ufeff"+strings.ReplaceAll(version1, "\n", "\r\n"))
	for _, test := range []struct {
		now, fresh string
		fixed      map[string]int
	}{
		{"211", "", nil},
		{"1121", "1", nil},
		{"113", "3", map[string]int{"r/two": 1}},
		{"", "", map[string]int{"r/one": 2, "r/two": 1}},
	} {
		r := result("a.stp", test.now)
		b.Apply(&r, func(string) bool { return true })
		fresh := ""
		for _, f := range r.Findings {
			fresh += f.Fingerprint
		}
		if fresh != test.fresh || !cmp.Equal(r.Fixed, test.fixed) || r.Baselined != len(test.now)-len(fresh) {
			t.Errorf("%s: new %q, fixed %v, known %d", test.now, fresh, r.Fixed, r.Baselined)
		}
	}
}

func TestWhatDidNotRunIsNotFixed(t *testing.T) {
	b := mustOpen(t, version1)
	off, failed, elsewhere, unevaluated := result("a.stp", ""), result("a.stp", ""), result("a.stp", ""), result("a.stp", "11")
	failed.Failure, elsewhere.Schema.Used = "too large", "ap214e3"
	unevaluated.Coverage.RulesNotEvaluated = []finding.NotEvaluated{{Rule: "r/two"}}
	b.Apply(&off, func(string) bool { return false })
	for _, r := range []*finding.Result{&failed, &elsewhere, &unevaluated} {
		b.Apply(r, func(string) bool { return true })
	}
	for i, r := range []finding.Result{off, failed, elsewhere, unevaluated} {
		if r.Fixed != nil {
			t.Errorf("result %d has the fixed findings %v", i, r.Fixed)
		}
	}
}

func TestRecord(t *testing.T) {
	b := mustOpen(t, "")
	b.Record([]finding.Result{result("a.stp", "121")})
	if diff := cmp.Diff(version1, text(t, b)); diff != "" {
		t.Error(diff)
	}
	b.Record([]finding.Result{result("other.stp", ""), {Path: "a.stp", Failure: "unreadable"}})
	if text(t, b) != version1 {
		t.Error("a file that was not checked lost its findings")
	}
	if err := os.Remove("a.stp"); err != nil {
		t.Fatal(err)
	}
	if b.Record(nil); strings.Contains(text(t, b), "a.stp") {
		t.Error("a deleted file kept its findings")
	}
}

func TestMalformed(t *testing.T) {
	for stored, want := range map[string]string{
		"{\n<<<<<<< HEAD\n":                           "known.json:2: not a steplint baseline",
		`{"version": 1, "files": []}`:                 "not a steplint baseline",
		`{"version": 1, "files": {"a": 1}}`:           "known.json:1: not a steplint baseline: unexpected number",
		`{"version": 2, "files": {}, "newer": "key"}`: "upgrade steplint",
	} {
		if _, err := open(t, stored); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", stored, err, want)
		}
	}
}

// fresh returns the fingerprints of the findings that the baseline does not hold.
func fresh(b *Baseline, r finding.Result) (fingerprints string) {
	b.Apply(&r, func(string) bool { return true })
	for _, f := range r.Findings {
		fingerprints += f.Fingerprint
	}
	return fingerprints
}

func TestAMovedFileKeepsItsEntries(t *testing.T) {
	b := mustOpen(t, version1)
	write(t, "b.stp", "")
	if got := fresh(b, result("b.stp", "112")); got != "112" {
		t.Errorf("a copy takes the entries of a file that is still there, but for %q", got)
	}
	if err := os.Rename("a.stp", "c.stp"); err != nil {
		t.Fatal(err)
	}
	b, _ = Read("known.json")
	for _, step := range []struct{ name, path, now, want string }{
		{"another file with one finding in common", "b.stp", "23", "23"},
		{"the moved file", "c.stp", "1123", "3"},
		{"a second claim", "b.stp", "112", "112"},
	} {
		if got := fresh(b, result(step.path, step.now)); got != step.want {
			t.Errorf("%s: got %q, want %q", step.name, got, step.want)
		}
	}
}

func TestAHouseRulesMessageCounts(t *testing.T) {
	saying := func(message string) finding.Result {
		return finding.Result{Path: "a.stp", Findings: []finding.Finding{{Rule: "custom/width", Fingerprint: "1", Message: message}}}
	}
	b := mustOpen(t, version1)
	if fresh(b, saying("#5 is 11540 mm wide")) != "" {
		t.Error("an entry without a message must match any")
	}
	b.Record([]finding.Result{saying("#5 is 11.5 mm wide")})
	b = mustOpen(t, text(t, b))
	if fresh(b, saying("#77 is 11.5 mm wide")) != "" || fresh(b, saying("#5 is 11540 mm wide")) != "1" {
		t.Errorf("only the instance numbers may differ from those in %s", text(t, b))
	}
}

func TestWritersOfOneBaselineLoseNothing(t *testing.T) {
	mustOpen(t, "")
	var writers sync.WaitGroup
	const count = 8
	for i := range count {
		name := fmt.Sprint(i, ".stp")
		write(t, name, "")
		b := New("known.json")
		writers.Go(func() {
			if err := b.Update(t.Context(), "known.json", []finding.Result{result(name, "1")}); err != nil {
				t.Error(err)
			}
		})
	}
	writers.Wait()
	if b, err := Read("known.json"); err != nil || len(b.files) != count {
		t.Errorf("got %+v, %v", b, err)
	}
}

func TestALockThatWasLeftBehindIsRemoved(t *testing.T) {
	b := mustOpen(t, "")
	write(t, "known.json.lock", "")
	if err := os.Chtimes("known.json.lock", time.Time{}, time.Now().Add(-time.Hour)); err != nil {
		t.Fatal(err)
	}
	if err := b.Update(t.Context(), "known.json", nil); err != nil {
		t.Fatal(err)
	}
	if _, err := os.Stat("known.json.lock"); err == nil {
		t.Error("the lock is still there")
	}
}

func TestOddNames(t *testing.T) {
	for written, read := range map[string]string{"Geha\u0308use.stp": "Gehäuse.stp", "Geh\xe4use.stp": "Geh\xe4use.stp", "a\u202eb.stp": "a\u202eb.stp"} {
		b := mustOpen(t, "")
		if os.WriteFile(written, nil, 0o600) != nil {
			continue // The file system has no such names.
		}
		write(t, read, "")
		b.Record([]finding.Result{result(written, "1")})
		b.Record(nil)
		stored := text(t, b)
		write(t, "known.json", stored)
		if b, _ = Read("known.json"); len(b.files) != 1 || b.files[b.key(read)].Findings == nil || strings.Contains(stored, "\u202e") {
			t.Errorf("%+q is stored as %+q", written, stored)
		}
	}
}
