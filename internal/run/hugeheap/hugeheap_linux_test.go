package hugeheap

import (
	"os"
	"path/filepath"
	"regexp"
	"testing"
)

func TestOnlyASystemThatWaitsForARequestIsAsked(t *testing.T) {
	for setting, want := range map[string]bool{
		"always [madvise] never\n": true,
		"[always] madvise never\n": false,
		"always madvise [never]\n": false,
		"":                         false,
	} {
		path := filepath.Join(t.TempDir(), "enabled")
		if err := os.WriteFile(path, []byte(setting), 0o600); err != nil {
			t.Fatal(err)
		}
		if got := givenOnRequest(path); got != want {
			t.Errorf("%q: got %v, want %v", setting, got, want)
		}
	}
}

func TestTheHeapIsMarkedForHugePages(t *testing.T) {
	mappings, err := os.ReadFile("/proc/self/smaps")
	if err != nil {
		t.Fatal(err)
	}
	marked := regexp.MustCompile(`(?m)^VmFlags:.* hg\b`).Match(mappings)
	if want := givenOnRequest(systemSetting); marked != want {
		t.Errorf("some memory is marked: got %v, want %v", marked, want)
	}
}
