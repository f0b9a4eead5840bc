// Package sniff names the formats that turn up under a STEP file's name.
package sniff

import (
	"bytes"
	"encoding/binary"
	"regexp"
	"slices"
	"sync"
)

// Format is a kind of file that is not an exchange structure.
type Format struct {
	// Name has its article, as in "a PDF document".
	Name string
	// Help says how to get the STEP file.
	Help string
	// Binary says that the content is not text.
	Binary bool
}

const (
	export   = "open it in a CAD system, and export it as STEP (ISO 10303-21)"
	mesh     = "export the model as STEP from the CAD system that made it: a mesh has no exact geometry"
	unpack   = "unpack it and check the STEP file inside; steplint unpacks only gzip and zip"
	download = "download the file itself, not the page about it: use its raw or download link, and sign in if the site asks"
	wrong    = "ask for the STEP file itself, or give this one its proper extension"
)

// A magic is the bytes by which a binary format is known, at an offset.
type magic struct {
	offset            int
	bytes, name, help string
}

// AppleDouble starts the file in which macOS keeps the attributes of another.
const AppleDouble = "\x00\x05\x16\x07"

var magics = []magic{
	{0, AppleDouble, "what macOS notes about another file (AppleDouble)", "delete it, and check the file of the same name without the ._"},
	{0, "%PDF-", "a PDF document", wrong},
	{0, "\x89PNG", "a PNG image", wrong},
	{0, "\xFF\xD8\xFF", "a JPEG image", wrong},
	{0, "V5_CFV2", "a native CATIA V5 file", export},
	{0, "#UGC:", "a native Creo or Pro/ENGINEER file", export},
	{0, "SPLMSSTR", "a native Siemens NX file", export},
	{0, "\xD0\xCF\x11\xE0", "a native CAD or Office file (an OLE container, as SolidWorks, Inventor and Solid Edge write)", export},
	{0, "3D Geometry File Format", "a native Rhino file", export},
	{0, "AC10", "an AutoCAD drawing (DWG)", export},
	{0, "AutoCAD Binary DXF", "a DXF drawing", export},
	{0, "ACIS BinaryFile", "an ACIS file (SAB)", export},
	{0, "**ABCDEFGHIJKLMNOPQRSTUVWXYZ", "a Parasolid file", export},
	{0, "glTF", "a glTF mesh", mesh},
	{0, "BLENDER", "a Blender file", mesh},
	{0, "Kaydara FBX", "an FBX mesh", mesh},
	{0, "\x89HDF", "an HDF5 file, perhaps binary STEP (ISO 10303-26)", export},
	{0, "7z\xBC\xAF", "a 7-Zip archive", unpack},
	{0, "Rar!\x1A", "a RAR archive", unpack},
	{0, "\xFD7zXZ", "an xz archive", unpack},
	{0, "\x28\xB5\x2F\xFD", "a Zstandard archive", unpack},
	{4, "1AY&SY", "a bzip2 archive", unpack},
	{257, "ustar", "a tar archive", unpack},
	{0, "\x1F\x8B", "a gzip file inside other archives", "unpack it and check the STEP file inside"},
	{0, "PK\x03\x04", "a zip archive inside other archives", "unpack it and check the STEP file inside"},
	{0, "\x00\x05\x16\x07", "the metadata that macOS keeps beside a file (AppleDouble)", "delete it, and check the file whose name lacks the leading ._"},
	{0, "\x00GITCRYPT", "a file encrypted by git-crypt", "run git-crypt unlock"},
	// SolidWorks has had no signature since 2015, but these bytes follow four that vary.
	{4, "\x00\x00\x00\x04", "a native CAD file, probably of SolidWorks", export},
}

// A pattern is the start by which a text format is known.
type pattern struct{ start, name, help string }

var patterns = []pattern{
	{`version https://(git-lfs|hawser)\.`, "a Git LFS pointer", "run git lfs pull; in a GitHub workflow, give actions/checkout the input lfs: true"},
	{`(\.\./)*(\.git)?/annex/objects/`, "a git-annex pointer", "run git annex get"},
	{`(?i)(<[^>]*>\s*)*<(!doctype html|html|head|body|script|title|meta|div)\b`, "a saved web page", download},
	{`(?is)(<[?!][^>]*>\s*)*<([^<>]*iso[_:. -]?10303|(\w+:)?uos\b)`, "STEP XML (ISO 10303-28)", "export the model as a Part 21 file (.stp), not as XML (.stpx)"},
	{`<[?!A-Za-z][^@>]*>`, "an XML document", wrong},
	{`(?i)([45]\d\d:? )?(not found|forbidden|unauthorized|access denied|bad gateway)`, "a web server's error message", download},
	{`.{0,72}S[ 0]{6}1\s`, "an IGES file", export},
	{`(?is)solid\b.*\b(facet\s+normal|endsolid)`, "an STL mesh", mesh},
	{`ply\s+format `, "a PLY mesh", mesh},
	{`#VRML`, "a VRML mesh", mesh},
	{`((#.*|(mtllib|usemtl|o|g) .*)\s+)*v\s+-?[\d.]`, "an OBJ mesh", mesh},
	{`(999\s.*\s+)?0\s+SECTION\s`, "a DXF drawing", export},
	{`(DBRep_DrawableShape|CASCADE Topology)`, "an OpenCASCADE BREP file", export},
	{`\d+ \d+ \d+ \d+\s+.*ACIS`, "an ACIS file (SAT)", export},
	{`Version \d+\.\d+ JT`, "a JT file", export},
	{`(?is)(\(\*.*\*\)\s*)?SCHEMA\s+\w+[^;]*;`, "an EXPRESS schema", "pass a schema with --schema"},
	{`(\{\s*"|\[\s*\{)`, "a JSON document", wrong},
	{`\{\\rtf`, "an RTF document", "save it as plain text"},
	{`(?i)[^\s;]+\.(stp|step|p21|stpz)$`, "the path of another file, as Git leaves in place of a symbolic link", "check the file that it names, or clone with core.symlinks=true"},
}

// expressions are compiled only once a file is not STEP.
var expressions = sync.OnceValue(func() (compiled []*regexp.Regexp) {
	for _, p := range patterns {
		compiled = append(compiled, regexp.MustCompile(`^\s*(?:`+p.start+`)`))
	}
	return compiled
})

// Identify names the format of a file from its first bytes, as stored and as
// UTF-8. For a format that it does not know, it still tells text from binary.
func Identify(head, text []byte) (format Format, known bool) {
	for _, m := range magics {
		if len(head) > m.offset && bytes.HasPrefix(head[m.offset:], []byte(m.bytes)) {
			return Format{m.name, m.help, true}, true
		}
	}
	isBinary := slices.ContainsFunc(text[:min(len(text), 512)], func(b byte) bool { return b < '\t' })
	if isBinary && isBinarySTL(head) {
		return Format{"an STL mesh", mesh, true}, true
	}
	for i, expression := range expressions() {
		if expression.Match(text) {
			return Format{patterns[i].name, patterns[i].help, isBinary}, true
		}
	}
	if isBinary {
		return Format{"binary data, perhaps a native CAD file or an encrypted one", export, true}, false
	}
	return Format{Name: "text"}, false
}

// isBinarySTL looks for what follows an STL file's free text: a count of
// triangles, and for each 12 numbers and two bytes that do not vary.
func isBinarySTL(head []byte) bool {
	const first, size = 84, 50
	if len(head) < first+size {
		return false
	}
	triangles := int64(binary.LittleEndian.Uint32(head[first-4:]))
	if rest := int64(len(head) - first); triangles*size <= rest {
		return triangles*size == rest
	}
	for at := first + size; at+size <= len(head); at += size {
		if !bytes.Equal(head[at-2:at], head[at+size-2:at+size]) {
			return false
		}
	}
	return len(head) >= first+20*size
}
