// Package occt runs OpenCASCADE, as a second opinion in tests and a baseline in benchmarks.
package occt

import (
	"context"
	"crypto/sha256"
	"embed"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

//go:embed testdata
var sources embed.FS

const headers = "/usr/include/opencascade"

// Program returns the path of "read" or "measure", which is compiled when it is first
// needed. It skips the test where OpenCASCADE or a compiler is not installed.
func Program(t testing.TB, name string) string {
	t.Helper()
	_, noCompiler := exec.LookPath("g++")
	if _, noHeaders := os.Stat(headers + "/STEPControl_Reader.hxx"); noCompiler != nil || noHeaders != nil {
		t.Skip("install g++, libocct-data-exchange-dev, libocct-modeling-algorithms-dev and libtbb-dev to compare with OpenCASCADE")
	}
	source, err := sources.ReadFile("testdata/" + name + ".cpp")
	if err != nil {
		t.Fatal(err)
	}
	cache, err := os.UserCacheDir()
	if err != nil {
		cache = t.TempDir()
	}
	path := filepath.Join(cache, fmt.Sprintf("steplint-test-occt-%s-%.6x", name, sha256.Sum256(source)))
	if _, err := os.Stat(path); err == nil {
		return path
	}
	// Several test programs may compile it at once.
	own := fmt.Sprint(path, ".", os.Getpid())
	build := exec.CommandContext(t.Context(), "g++", strings.Fields("-O2 -w -I"+headers+" -x c++ - -lTKSTEP -lTKSTEPBase -lTKXSBase "+
		"-lTKernel -lTKMath -lTKBRep -lTKTopAlgo -lTKG3d -lTKMesh")...)
	build.Args, build.Stdin = append(build.Args, "-o", own), strings.NewReader(string(source))
	if output, err := build.CombinedOutput(); err != nil {
		t.Fatalf("cannot compile %s: %v\n%s", name, err, output)
	}
	if err := os.Rename(own, path); err != nil {
		t.Fatal(err)
	}
	return path
}

// Shape is what OpenCASCADE imports from a file. It is zero if the import fails.
type Shape struct {
	Solids, Faces int
	Volume, Area  float64
	Low, High     [3]float64
}

// Import returns the whole model of a file's text.
func Import(t testing.TB, text string) (s Shape) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "model.stp")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	program := Program(t, "measure")
	// A broken file may crash it, or send it into a loop.
	ctx, cancel := context.WithTimeout(t.Context(), 30*time.Second)
	defer cancel()
	output, _ := exec.CommandContext(ctx, program, path).Output()
	if _, row, found := strings.Cut(string(output), "\nmodel\t"); found {
		var centroid float64
		if _, err := fmt.Sscan(row, &s.Solids, &s.Faces, &s.Volume, &s.Area, &centroid, &centroid, &centroid,
			&s.Low[0], &s.Low[1], &s.Low[2], &s.High[0], &s.High[1], &s.High[2]); err != nil {
			return Shape{}
		}
	}
	return s
}

// Like reports whether two shapes have as many solids and faces, and measures within a thousandth.
func (s Shape) Like(other Shape) bool {
	near := func(a, b, size float64) bool { return math.Abs(a-b) <= math.Abs(size)/1000 }
	like := s.Solids == other.Solids && s.Faces == other.Faces && near(s.Volume, other.Volume, s.Volume) && near(s.Area, other.Area, s.Area)
	size := max(s.High[0]-s.Low[0], s.High[1]-s.Low[1], s.High[2]-s.Low[2])
	for k := range 3 {
		like = like && near(s.Low[k], other.Low[k], size) && near(s.High[k], other.High[k], size)
	}
	return like
}
