package source

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"compress/gzip"
	"encoding/binary"
	"hash/crc32"
	"io"
	"slices"
)

// Route leads through the layers of a file to one exchange file. For a zip
// archive it holds the position of an entry, and for a gzip file gzipLayer.
type Route []int

const gzipLayer = -1

func (r Route) then(step int) Route { return append(slices.Clip(r), step) }

// Replacement is new content for the exchange file at the end of a route.
type Replacement struct {
	Route   Route
	Content []byte
}

// Repack returns a stored file with some of its exchange files replaced, and packed as they were. Names,
// dates and comments stay, and the other entries of a zip archive are copied without being unpacked.
// The routes must come from entries of the same file, which were unpacked without a fault.
func Repack(stored []byte, replacements []Replacement) ([]byte, error) {
	switch {
	case len(replacements) == 0:
		return stored, nil
	case len(replacements[0].Route) == 0:
		return replacements[0].Content, nil
	}
	inner := map[int][]Replacement{}
	for _, r := range replacements {
		inner[r.Route[0]] = append(inner[r.Route[0]], Replacement{r.Route[1:], r.Content})
	}
	if inner[gzipLayer] != nil {
		return regzip(stored, inner[gzipLayer])
	}
	return rezip(stored, inner)
}

// replaceIn is Repack for the content of one layer, which is unpacked only if it has layers of its own.
func replaceIn(open func() (io.Reader, error), replacements []Replacement) ([]byte, error) {
	if len(replacements[0].Route) == 0 {
		return replacements[0].Content, nil
	}
	r, err := open()
	if err != nil {
		return nil, err
	}
	content, err := io.ReadAll(r)
	if err != nil {
		return nil, err
	}
	return Repack(content, replacements)
}

func regzip(stored []byte, replacements []Replacement) ([]byte, error) {
	old, err := gzip.NewReader(bytes.NewReader(stored))
	if err != nil {
		return nil, err
	}
	content, err := replaceIn(gzipStream(stored).open, replacements)
	if err != nil {
		return nil, err
	}
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	// The extra field is an index of the old packed bytes, if it is anything.
	w.Header, w.Extra = old.Header, nil
	err = writeAndClose(w, content)
	return packed.Bytes(), err
}

func writeAndClose(w io.WriteCloser, content []byte) error {
	if _, err := w.Write(content); err != nil {
		return err
	}
	return w.Close()
}

func rezip(stored []byte, replacements map[int][]Replacement) ([]byte, error) {
	// An archive with names that lead out of it comes with an error, and is read all the same.
	old, err := zip.NewReader(bytes.NewReader(stored), int64(len(stored)))
	if old == nil {
		return nil, err
	}
	var packed bytes.Buffer
	w := zip.NewWriter(&packed)
	if err := w.SetComment(old.Comment); err != nil {
		return nil, err
	}
	for n, f := range old.File {
		if err := copyEntry(w, f, replacements[n]); err != nil {
			return nil, err
		}
	}
	err = w.Close()
	return packed.Bytes(), err
}

// sizesFollow is the flag of a zip entry whose sizes stand after its data, which not every reader takes.
const sizesFollow = 8

func copyEntry(w *zip.Writer, f *zip.File, replacements []Replacement) error {
	header := f.FileHeader
	header.Extra = withoutZip64(header.Extra)
	data, err := f.OpenRaw()
	if replacements != nil {
		data, err = repackEntry(f, &header, replacements)
	} else if f.FileInfo().IsDir() {
		// Java deflates even a folder's lack of content, and the writer takes no bytes for a folder.
		data, header.Method, header.CompressedSize64 = bytes.NewReader(nil), zip.Store, 0
		header.Flags &^= sizesFollow
	}
	if err != nil {
		return err
	}
	entry, err := w.CreateRaw(&header)
	if err == nil {
		_, err = io.Copy(entry, data)
	}
	return err
}

// repackEntry returns an entry's new packed data, and brings its header up to date.
func repackEntry(f *zip.File, header *zip.FileHeader, replacements []Replacement) (io.Reader, error) {
	content, err := replaceIn(func() (io.Reader, error) { return f.Open() }, replacements)
	if err != nil {
		return nil, err
	}
	packed := bytes.NewBuffer(content)
	if f.Method == zip.Deflate {
		packed = &bytes.Buffer{}
		deflater, _ := flate.NewWriter(packed, flate.DefaultCompression) // Only a wrong level fails.
		err = writeAndClose(deflater, content)
	}
	header.Flags &^= sizesFollow
	header.CRC32, header.UncompressedSize64, header.CompressedSize64 = crc32.ChecksumIEEE(content), uint64(len(content)), uint64(packed.Len())
	return packed, err
}

// withoutZip64 drops the extra field that holds the old sizes and offset. The writer adds its own where one is needed.
func withoutZip64(extra []byte) (kept []byte) {
	const zip64, head = 1, 4
	for len(extra) >= head {
		size := min(head+int(binary.LittleEndian.Uint16(extra[2:])), len(extra))
		if binary.LittleEndian.Uint16(extra) != zip64 {
			kept = append(kept, extra[:size]...)
		}
		extra = extra[size:]
	}
	return kept
}
