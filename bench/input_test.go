package bench

import (
	"bufio"
	"bytes"
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/cespare/xxhash/v2"

	"github.com/steplint/steplint/internal/testing/testenv"
)

const (
	// folderVariable names a folder in which the inputs are kept between runs.
	folderVariable = "STEPLINT_BENCH_DIR"
	// scaleVariable holds a factor for the size of every input.
	scaleVariable = "STEPLINT_BENCH_SCALE"
)

// input is a file, or a folder of files, to check.
type input struct {
	name, path string
	size       int64
}

func scaled(b *testing.B, size int) int {
	scale, err := strconv.ParseFloat(cmp.Or(os.Getenv(scaleVariable), "1"), 64)
	if err != nil {
		b.Fatalf("%s: %v", scaleVariable, err)
	}
	return max(int(scale*float64(size)), 1)
}

func inputAt(b *testing.B, path string) input {
	info, err := os.Stat(path)
	must(b, err)
	path, err = filepath.Abs(path)
	must(b, err)
	return input{name: info.Name(), path: path, size: info.Size()}
}

func tiled(b *testing.B, file string, copies int) input {
	in := kept(b, fmt.Sprintf("tiled-%d-%s", copies, file), func(w *bufio.Writer) { tile(w, testenv.Read(b, "corpus", file), copies) })
	in.name = fmt.Sprintf("%s × %d", file, copies)
	return in
}

// generated names its file after a small sample, so that an edit to the generator makes a new one.
func generated(b *testing.B, s shape, size int) input {
	sample := xxhash.Sum64(s.text(smallestShape))
	in := kept(b, fmt.Sprintf("%s-%d-%08x.stp", s.name, size, uint32(sample)), func(w *bufio.Writer) { s.writeTo(w, size) })
	in.name = fmt.Sprintf(s.title, size)
	return in
}

func copied(b *testing.B, file string, copies int) input {
	folder, text := b.TempDir(), testenv.Read(b, "corpus", file)
	for n := range copies {
		must(b, os.WriteFile(filepath.Join(folder, strconv.Itoa(n)+".stp"), text, 0o600))
	}
	return input{name: fmt.Sprintf("%d copies of %s", copies, file), path: folder, size: int64(copies * len(text))}
}

// kept makes an input unless an earlier run has. It streams, since on Linux a
// child's peak memory is never less than that of the process which started it.
func kept(b *testing.B, name string, write func(*bufio.Writer)) input {
	folder := cmp.Or(os.Getenv(folderVariable), scratch(b))
	path := filepath.Join(folder, name)
	if _, err := os.Stat(path); err != nil {
		must(b, os.MkdirAll(folder, 0o750))
		file, err := os.Create(path + ".partial")
		must(b, err)
		w := bufio.NewWriter(file)
		write(w)
		must(b, cmp.Or(w.Flush(), file.Close()))
		must(b, os.Rename(file.Name(), path))
	}
	return inputAt(b, path)
}

var scratchFolder string

// scratch returns a folder that lasts for all benchmarks.
func scratch(b *testing.B) string {
	if scratchFolder == "" {
		var err error
		scratchFolder, err = os.MkdirTemp("", "steplint-bench") //nolint:usetesting // It outlives the benchmark.
		must(b, err)
	}
	return scratchFolder
}

func removeScratch() { os.RemoveAll(scratchFolder) }

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// written returns all that a function writes.
func written(write func(*bufio.Writer)) []byte {
	var text bytes.Buffer
	w := bufio.NewWriter(&text)
	write(w)
	w.Flush()
	return text.Bytes()
}
