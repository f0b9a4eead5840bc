package source

import (
	"archive/zip"
	"bytes"
	"context"
	"fmt"
	"io"
	"math"
	"path"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/loader/limit"
	"github.com/steplint/steplint/internal/loader/part21"
)

// rootName is what edition 3 calls the file at which reading an archive starts.
const rootName = "ISO-10303.p21"

var extensions = []string{".stp", ".step", ".p21", ".210", ".stpz", ".ifc"}

// containers are formats that are zip archives, by an entry that each has.
var containers = map[string]string{
	"Document.xml":        "a native FreeCAD file",
	"Manifest.dat":        "a native Fusion file",
	"3D/3dmodel.model":    "a 3MF mesh",
	"Manifest.xml":        "a 3D XML file",
	"[Content_Types].xml": "an Office document",
}

// isZip knows an archive by its first entry, or by the end of its directory if it has none.
func isZip(content []byte) bool {
	return bytes.HasPrefix(content, []byte("PK\x03\x04")) || bytes.HasPrefix(content, []byte("PK\x05\x06"))
}

// unzip returns the content of an archive's root. Nothing is written to disk, so
// the names of entries need no vetting.
func (u *unpacker) unzip(ctx context.Context, content []byte) ([]byte, error) {
	archive, _ := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	if archive == nil {
		u.report(part21.RuleArchive, "the zip archive ends early, or its directory is damaged", "")
		return nil, nil
	}
	if int64(len(archive.File)) > u.limits.ArchiveEntries {
		return nil, limit.Exceeded(limit.ArchiveEntriesFlag, "the archive has more than %d entries", u.limits.ArchiveEntries)
	}
	const encrypted = 1
	root := u.root(archive.File)
	switch {
	case root == nil:
		return nil, nil
	case root.Flags&encrypted != 0:
		u.report(part21.RuleArchive, "the zip archive is encrypted", "unpack it with its password, and check the STEP file inside")
		return nil, nil
	case root.Method != zip.Store && root.Method != zip.Deflate:
		u.report(part21.RuleArchive, fmt.Sprintf("the zip archive is packed with method %d, not with Deflate", root.Method), "pack it again with Deflate")
		return nil, nil
	}
	packed := min(int64(min(root.CompressedSize64, math.MaxInt64)), u.stored)
	if err := u.checkSize(int64(min(root.UncompressedSize64, math.MaxInt64)), packed); err != nil {
		return nil, err
	}
	return u.inflate(ctx, "zip archive", stream{
		open:     func() (io.Reader, error) { return root.Open() },
		consumed: func() int64 { return packed },
		claimed:  root.UncompressedSize64,
	})
}

// root returns the entry to read, or reports why there is none.
func (u *unpacker) root(entries []*zip.File) *zip.File {
	files := slices.DeleteFunc(slices.Clone(entries), isClutter)
	steps := slices.DeleteFunc(slices.Clone(files), func(f *zip.File) bool {
		return !slices.Contains(extensions, strings.ToLower(path.Ext(f.Name)))
	})
	// Zipping a folder puts its name before that of the root.
	for _, name := range []func(string) string{path.Clean, path.Base} {
		roots := slices.DeleteFunc(slices.Clone(steps), func(f *zip.File) bool { return !strings.EqualFold(name(f.Name), rootName) })
		if len(roots) == 1 {
			u.unopened += len(steps) - 1
			return roots[0]
		}
	}
	switch {
	case len(steps) == 1:
		return steps[0]
	case len(steps) > 1:
		u.report(part21.RuleArchiveRoot, fmt.Sprintf("the zip archive holds %d STEP files, such as %q and %q, and no one root named %s",
			len(steps), steps[0].Name, steps[1].Name, rootName), "")
	case len(files) == 1 && containers[files[0].Name] == "":
		return files[0]
	default:
		u.report(part21.RuleNotSTEP, describe(files), "")
	}
	return nil
}

// isClutter reports whether an entry is a folder, or what macOS adds to an archive.
func isClutter(f *zip.File) bool {
	return f.FileInfo().IsDir() || strings.HasPrefix(f.Name, "__MACOSX/") || strings.HasPrefix(path.Base(f.Name), "._")
}

// describe says what an archive without a STEP file is.
func describe(files []*zip.File) string {
	var name string
	for _, f := range files {
		// A 3MF file has the entry of an Office document too.
		if known := containers[f.Name]; known != "" && (name == "" || f.Name[0] != '[') {
			name = known
		}
	}
	if name == "" {
		return "this is a zip archive with no STEP file in it"
	}
	return "this is " + name + ", not a STEP file"
}
