package discover

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// tree makes files, and links written as "-> target", in a new working folder.
func tree(t *testing.T, files map[string]string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for path, content := range files {
		err := os.MkdirAll(filepath.Dir(path), 0o755)
		if target, isLink := strings.CutPrefix(content, "-> "); isLink && err == nil {
			err = os.Symlink(target, path)
		} else if err == nil {
			err = os.WriteFile(path, []byte(content), 0o644)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
}

func want(t *testing.T, options Options, paths []string, want ...string) {
	t.Helper()
	entries, _ := Files(paths, options)
	var got []string
	for _, entry := range entries {
		line := filepath.ToSlash(entry.Path)
		if entry.Err != nil {
			line += ": " + entry.Err.Error()
		}
		got = append(got, line)
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("Files(%v) (-want +got):\n%s", paths, diff)
	}
}

func TestFoldersAreSearchedByExtensionInAnyCase(t *testing.T) {
	tree(t, map[string]string{"a.STP": "", "b/деталь 1.Step": "", "b/c.stpZ": "", "d.txt": "", ".git/e.stp": ""})
	want(t, Options{}, []string{".", "d.txt", "./a.STP", "b"}, "a.STP", "b/c.stpZ", "b/деталь 1.Step", "d.txt")
}

func TestPathsThatLeadNowhere(t *testing.T) {
	tree(t, map[string]string{"docs/a.txt": "", "b.stp": ""})
	want(t, Options{}, []string{"gone.stp", "docs", "b.stp"},
		"gone.stp: no such file or directory", "docs: no STEP file (.stp .step .p21 .210 .stpz) in this folder", "b.stp")
}

func TestLinksAreFollowedOnce(t *testing.T) {
	tree(t, map[string]string{
		"in/b.stp": "", "in/a.stp": "-> b.stp", "in/loop": "-> .", "in/out": "-> ../out", "out/c.stp": "", "in/self.stp": "-> self.stp",
	})
	want(t, Options{}, []string{"in"}, "in/b.stp", "in/out/c.stp", "in/self.stp: too many levels of symbolic links")
}

func TestGitignore(t *testing.T) {
	tree(t, map[string]string{
		".git/HEAD": "", ".gitignore": "build/\r\n*.old.stp\r\n", "m/.gitignore": "!keep.old.stp\n",
		"build/a.stp": "", "m/b.stp": "", "m/c.old.stp": "", "m/keep.old.stp": "", "n/d.old.stp": "",
	})
	want(t, Options{}, []string{"."}, "m/b.stp", "m/keep.old.stp")
	want(t, Options{}, []string{"m", "build", "m/c.old.stp"}, "m/b.stp", "m/keep.old.stp", "build/a.stp", "m/c.old.stp")
	want(t, Options{}, []string{"n"}, "n: "+nothingFound(true).Error())
	want(t, Options{NoGitignore: true}, []string{"n"}, "n/d.old.stp")
}

func TestExcludeAppliesToNamedFiles(t *testing.T) {
	tree(t, map[string]string{"a.stp": "", "vendor/b.stp": ""})
	vendor := Options{Exclude: func(path string) bool { return strings.HasPrefix(path, "vendor") }}
	want(t, vendor, []string{"vendor/b.stp", "vendor", "a.stp"}, "a.stp")
}

func TestShardsShareOutEveryFileOnce(t *testing.T) {
	var entries []Entry
	var all []string
	for i := range 10 {
		entries = append(entries, Entry{Path: fmt.Sprint(i), Size: int64(i * i)})
		all = append(all, fmt.Sprint(i))
	}
	for _, count := range []int{1, 3, 25} {
		var got []string
		for index := 1; index <= count; index++ {
			for _, entry := range (&Shard{index, count}).Of(entries) {
				got = append(got, entry.Path)
			}
		}
		if slices.Sort(got); !slices.Equal(got, all) {
			t.Errorf("%d shards hold %v", count, got)
		}
	}
	for _, bad := range []string{"0/2", "3/2", "1", "1/2/3", "a/b"} {
		if new(Shard).Set(bad) == nil {
			t.Errorf("the shard %q is accepted", bad)
		}
	}
}

func TestWhatMacOSLeavesBehindIsPassedOver(t *testing.T) {
	tree(t, map[string]string{
		"a.stp": "", "._a.stp": "\x00\x05\x16\x07\x00\x02", "._b.stp": "ISO-10303-21;",
		".gitignore": "Gehäuse.stp", "Geha\u0308use.stp": "",
	})
	want(t, Options{}, []string{"."}, "._b.stp", "a.stp")
}
