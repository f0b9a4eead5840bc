package external_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/external"
)

func TestLookInsideAnArchive(t *testing.T) {
	dir := t.TempDir()
	for _, name := range []string{"a.zip", "beside.stp"} {
		if err := os.WriteFile(filepath.Join(dir, name), nil, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	holder := &part21.Archive{Names: []string{"top/a.stp", "top/Bolt.stp", "lib/Geha\u0308use.stp", "top/\x82\xa0\xab.stp"}, Own: "top/a.stp", Several: true}
	member := external.NewLocator(dir, filepath.Join(dir, "a.zip", "top", "a.stp")).Within(holder)
	for name, want := range map[string]external.Result{
		"Bolt.stp":           {Status: external.Found, Path: "Bolt.stp"},
		"bolt.stp":           {Status: external.CaseDiffers, Path: "Bolt.stp"},
		`..\lib\Gehäuse.stp`: {Status: external.Found, Path: "../lib/Gehäuse.stp"},
		"beside.stp":         {Status: external.Missing},
		"../../beside.stp":   {Status: external.Outside},
		"Вал.stp":            {Status: external.Unknown},
	} {
		if got := member.Look(name); got != want {
			t.Errorf("%s: got %v, want %v", name, got, want)
		}
	}
	root := external.NewLocator(dir, filepath.Join(dir, "a.zip")).Within(holder)
	if inside, beside := root.Look("Bolt.stp"), root.Look("beside.stp"); inside.Status != external.Found || beside.Status != external.Found {
		t.Errorf("from the root: got %v and %v", inside, beside)
	}
}
