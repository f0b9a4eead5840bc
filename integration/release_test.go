package integration

import (
	"debug/buildinfo"
	"path/filepath"
	"strings"
	"testing"
)

func TestAReleaseHasTheLicenceOfEachDependency(t *testing.T) {
	info, err := buildinfo.ReadFile(filepath.Join(installed(t), "steplint"))
	if err != nil || len(info.Deps) == 0 {
		t.Fatalf("no dependencies: %v", err)
	}
	p := newProject(t)
	notices, status := p.shell(`sh "$CHECKOUT/tools/notices.sh"`, "CHECKOUT="+checkout)
	if status != 0 {
		t.Fatalf("exit status %d: %.1000s", status, notices)
	}
	for _, module := range info.Deps {
		if !strings.Contains(notices, "\n======== "+module.Path+": ") {
			t.Errorf("%s has no licence", module.Path)
		}
	}
	p.says(read(t, checkout, ".goreleaser.yaml"), "tools/notices.sh >build/THIRD-PARTY-NOTICES.txt", "src: build/THIRD-PARTY-NOTICES.txt")
}
