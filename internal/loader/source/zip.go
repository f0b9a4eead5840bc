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

// unzip returns the content of an archive's root. It notes the other STEP files.
func (u *unpacker) unzip(ctx context.Context, content []byte) ([]byte, error) {
	archive, _ := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	if archive == nil {
		u.report(part21.RuleArchive, "the zip archive ends early, or its directory is damaged", "")
		return nil, nil
	}
	if int64(len(archive.File)) > u.limits.ArchiveEntries {
		return nil, limit.Exceeded(limit.ArchiveEntriesFlag, "the archive has more than %d entries", u.limits.ArchiveEntries)
	}
	root, files, steps := u.root(archive.File)
	holder := part21.Archive{Several: len(steps) > 1}
	for _, f := range files {
		holder.Names = append(holder.Names, localName(f))
	}
	positions := map[*zip.File]int{}
	for n, f := range archive.File {
		positions[f] = n
	}
	memberOf := func(f *zip.File) member {
		place := holder
		place.Own = localName(f)
		return member{f, &place, u.layers, u.route.then(positions[f])}
	}
	for _, f := range steps {
		if f != root {
			u.others = append(u.others, memberOf(f))
		}
	}
	if root == nil {
		return nil, nil
	}
	return u.extract(ctx, memberOf(root))
}

// A member is a file in a zip archive.
type member struct {
	*zip.File
	archive *part21.Archive
	// layers counts those around it.
	layers int
	route  Route
}

// localName returns a member's path with forward slashes, and such that it cannot lead out of the archive.
func localName(f *zip.File) string {
	return path.Clean("/" + strings.ReplaceAll(f.Name, `\`, "/"))[1:]
}

func (u *unpacker) extract(ctx context.Context, m member) ([]byte, error) {
	u.route = m.route
	// A file that is packed by itself inside an archive refers to its neighbours there.
	if u.archive == nil || m.archive.Several {
		u.archive = m.archive
	}
	const encrypted = 1
	switch {
	case m.Flags&encrypted != 0:
		u.report(part21.RuleArchive, "the zip archive is encrypted", "unpack it with its password, and check the STEP file inside")
		return nil, nil
	case m.Method != zip.Store && m.Method != zip.Deflate:
		u.report(part21.RuleArchive, fmt.Sprintf("the zip archive is packed with method %d, not with Deflate", m.Method), "pack it again with Deflate")
		return nil, nil
	}
	packed := min(int64(min(m.CompressedSize64, math.MaxInt64)), u.stored)
	if err := u.checkSize(int64(min(m.UncompressedSize64, math.MaxInt64)), packed); err != nil {
		return nil, err
	}
	return u.inflate(ctx, "zip archive", stream{
		open:     func() (io.Reader, error) { return m.Open() },
		consumed: func() int64 { return packed },
		claimed:  m.UncompressedSize64,
	})
}

// root returns the entry to read, or reports why there is none. It also returns all the files, and the STEP files among them.
func (u *unpacker) root(entries []*zip.File) (root *zip.File, files, steps []*zip.File) {
	files = slices.DeleteFunc(slices.Clone(entries), isClutter)
	steps = slices.DeleteFunc(slices.Clone(files), func(f *zip.File) bool {
		return !slices.Contains(extensions, strings.ToLower(path.Ext(f.Name)))
	})
	// Zipping a folder puts its name before that of the root.
	for _, name := range []func(string) string{path.Clean, path.Base} {
		roots := slices.DeleteFunc(slices.Clone(steps), func(f *zip.File) bool { return !strings.EqualFold(name(f.Name), rootName) })
		if len(roots) == 1 {
			return roots[0], files, steps
		}
	}
	switch {
	case len(steps) == 1:
		root = steps[0]
	case len(steps) > 1:
		u.report(part21.RuleArchiveRoot, fmt.Sprintf("the zip archive holds %d STEP files, such as %q and %q, and no one root named %s",
			len(steps), steps[0].Name, steps[1].Name, rootName), "")
	case len(files) == 1 && containers[files[0].Name] == "":
		root = files[0]
	default:
		u.report(part21.RuleNotSTEP, describe(files), "")
	}
	return root, files, steps
}

// isClutter reports whether an entry is a folder, or what macOS adds to an archive.
func isClutter(f *zip.File) bool {
	return f.FileInfo().IsDir() || strings.HasPrefix(f.Name, "__MACOSX/") || strings.HasPrefix(path.Base(localName(f)), "._")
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
