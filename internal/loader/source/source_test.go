package source_test

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/steplint/steplint/internal/loader/limit"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/source"
	"github.com/steplint/steplint/internal/testing/fixture"
)

var (
	one = fixture.Exchange("S", "#1=A();")
	two = fixture.Exchange("S", "#1=A();#2=A();")
)

// gzipped and zipped write to memory, which cannot fail.
func gzipped(text string) string {
	var packed bytes.Buffer
	w, _ := gzip.NewWriterLevel(&packed, gzip.BestSpeed)
	_, _ = io.WriteString(w, text)
	_ = w.Close()
	return packed.String()
}

func zipped(namesAndTexts ...string) string {
	var packed bytes.Buffer
	w := zip.NewWriter(&packed)
	for i := 0; i < len(namesAndTexts); i += 2 {
		entry, _ := w.Create(namesAndTexts[i])
		_, _ = io.WriteString(entry, namesAndTexts[i+1])
	}
	_ = w.Close()
	return packed.String()
}

func read(t testing.TB, content string) *part21.File {
	t.Helper()
	file, err := source.Read(t.Context(), "-", strings.NewReader(content), source.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func TestPackedFiles(t *testing.T) {
	packed := gzipped(two)
	encrypted := []byte(zipped("a.stp", one))
	encrypted[bytes.Index(encrypted, []byte("PK\x01\x02"))+8] |= 1
	for _, c := range []struct {
		name, content string
		instances     int
		fault         string
	}{
		{"gzip", packed, 2, ""},
		{"gzip in members", gzipped(two[:150]) + gzipped(two[150:]), 2, ""},
		{"gzip with padding", packed + "\x00\x00\x00\x00\n", 2, ""},
		{"zip", zipped("детали/клин 1.STEP", two, "readme.txt", "hello"), 2, ""},
		{"zip of one file with any name", zipped("-", two), 2, ""},
		{"zip from macOS", zipped("a/", "", "a/b.stp", two, "__MACOSX/a/._b.stp", "\x00\x05\x16\x07"), 2, ""},
		{"zip with a root", zipped("parts/ISO-10303.p21", one, "ISO-10303.p21", two), 2, ""},
		{"zip of a folder with a root", zipped("a/b.stp", one, "a/ISO-10303.p21", two), 2, ""},
		{"three layers", gzipped(zipped("a.stpZ", packed)), 2, ""},
		{"four layers", gzipped(gzipped(gzipped(packed))), 0, "not-step: this is a gzip file inside other archives, not a STEP file"},
		{"cut gzip", packed[:len(packed)-20], 2, "damaged-archive: the gzip file ends early"},
		{"gzip cut in its header", packed[:5], 0, "damaged-archive: the gzip file ends early"},
		{"wrong checksum", packed[:len(packed)-8] + "abcd" + packed[len(packed)-4:], 2, "damaged-archive: the gzip file is damaged (gzip: invalid checksum)"},
		{"cut zip", zipped("a.stp", two)[:100], 0, "damaged-archive: the zip archive ends early, or its directory is damaged"},
		{"encrypted zip", string(encrypted), 0, "damaged-archive: the zip archive is encrypted"},
		{"zip without a root", zipped("a.stp", one, "b.stp", two), 0, `archive-root: the zip archive holds 2 STEP files, such as "a.stp" and "b.stp", and no one root named ISO-10303.p21`},
		{"empty zip", zipped(), 0, "not-step: this is a zip archive with no STEP file in it"},
		{"3MF", zipped("3D/3dmodel.model", "", "[Content_Types].xml", ""), 0, "not-step: this is a 3MF mesh, not a STEP file"},
		{"packed PDF", gzipped("%PDF-1.7"), 0, "not-step: this is a PDF document, not a STEP file"},
	} {
		t.Run(c.name, func(t *testing.T) {
			file, faults := read(t, c.content), ""
			for _, fault := range file.Faults {
				faults += strings.TrimPrefix(fault.Rule, "syntax/") + ": " + fault.Message
			}
			if file.Len() != c.instances || faults != c.fault {
				t.Errorf("got %d instances and %q, want %d and %q", file.Len(), faults, c.instances, c.fault)
			}
		})
	}
}

func TestAFilePastALimitIsRefusedWithItsFlag(t *testing.T) {
	megabyte := strings.Repeat(" ", 1<<20)
	for _, c := range []struct {
		flag, content string
		limits        limit.Limits
	}{
		{limit.FileSizeFlag, one, limit.Limits{FileSize: int64(len(one) - 1)}},
		{limit.UnpackedSizeFlag, gzipped(one), limit.Limits{UnpackedSize: int64(len(one) - 1)}},
		{limit.UnpackedSizeFlag, zipped("a.stp", one), limit.Limits{UnpackedSize: int64(len(one) - 1)}},
		{limit.ArchiveEntriesFlag, zipped("a.stp", one, "b.txt", ""), limit.Limits{ArchiveEntries: 1}},
		{limit.UnpackRatioFlag, strings.Repeat(gzipped(megabyte), 4000), limit.Limits{}},
		{limit.UnpackRatioFlag, gzipped(strings.Repeat(gzipped(megabyte), 4000)), limit.Limits{}},
	} {
		path := filepath.Join(t.TempDir(), "a.stp")
		if err := os.WriteFile(path, []byte(c.content), 0o600); err != nil {
			t.Fatal(err)
		}
		_, fromPath := source.Open(t.Context(), path, source.Options{Limits: c.limits})
		_, fromStream := source.Read(t.Context(), "-", strings.NewReader(c.content), source.Options{Limits: c.limits})
		for _, err := range []error{fromPath, fromStream} {
			if refusal := (*limit.Error)(nil); !errors.As(err, &refusal) || !strings.HasSuffix(err.Error(), "--"+c.flag) {
				t.Errorf("past --%s, the error is %v", c.flag, err)
			}
		}
	}
}

func TestAFileAtItsLimitsIsRead(t *testing.T) {
	packed := zipped("a.stp", one)
	limits := limit.Limits{FileSize: int64(len(packed)), UnpackedSize: int64(len(one)), ArchiveEntries: 1}
	if file, err := source.Read(t.Context(), "-", strings.NewReader(packed), source.Options{Limits: limits}); err != nil || file.Len() != 1 {
		t.Error(err)
	}
}

func TestAPathThatCannotBeReadIsAnError(t *testing.T) {
	if _, err := source.Open(t.Context(), filepath.Join(t.TempDir(), "none.stp"), source.Options{}); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing file gives %v", err)
	}
	if _, err := source.Open(t.Context(), t.TempDir(), source.Options{}); err == nil {
		t.Error("a folder is read as a file")
	}
}

func FuzzRead(f *testing.F) {
	f.Add([]byte(gzipped(one) + gzipped("\n")))
	f.Add([]byte(zipped("ISO-10303.p21", one, "a.stp", "")))
	f.Fuzz(func(t *testing.T, content []byte) {
		file, err := source.Read(t.Context(), "-", bytes.NewReader(content), source.Options{Limits: limit.Limits{UnpackedSize: 1 << 20}})
		if refusal := (*limit.Error)(nil); err != nil && !errors.As(err, &refusal) {
			t.Fatal(err)
		}
		if err == nil && file.Unreadable && len(file.Faults) != 1 {
			t.Errorf("an unreadable file has the faults %v", file.Faults)
		}
	})
}

func TestALargeFileIsReadFromWhereItStands(t *testing.T) {
	const skipped = "not part of it"
	text := fixture.Exchange("S", strings.Repeat("/* a remark */\n", 700_000)+"#1=A('last');")
	path := filepath.Join(t.TempDir(), "large.stp")
	if err := os.WriteFile(path, []byte(skipped+text), 0o600); err != nil {
		t.Fatal(err)
	}
	stream, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer stream.Close()
	if _, err := stream.Seek(int64(len(skipped)), io.SeekStart); err != nil {
		t.Fatal(err)
	}
	file, err := source.Read(t.Context(), path, stream, source.Options{})
	if err != nil || len(file.Faults) > 0 || file.Source(part21.Span{End: len(text)}) != text {
		t.Errorf("the file reads differently, or gives %v", err)
	}
}

func TestAnInterruptEndsTheWaitForAStream(t *testing.T) {
	r, w := io.Pipe()
	defer w.Close()
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	time.AfterFunc(10*time.Millisecond, interrupt)
	if _, err := source.Read(ctx, "-", r, source.Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
