package charset

import (
	"bytes"
	"slices"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/steplint/steplint/internal/text/textfile"
)

// narrow turns the UTF-16 or UTF-32 in content into UTF-8, and says which it
// was and where it started. It may be only a part, as when Windows PowerShell
// has appended to a file.
func narrow(content []byte) (text []byte, name string, from int) {
	if bytes.HasPrefix(content, []byte("\xFF\xFE\x00\x00")) || bytes.HasPrefix(content, []byte("\x00\x00\xFE\xFF")) {
		return decodeAll(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), content), "UTF-32", 0
	}
	from = wideStart(content)
	if from < 0 {
		return content, "", 0
	}
	wide, rest := wideEnd(content[from:])
	text = decodeAll(textfile.UTF16(content[from:]), wide)
	if from > 0 {
		return slices.Concat(content[:from], bytes.TrimPrefix(text, []byte(ByteOrderMark)), rest), "UTF-16", from
	}
	return append(text, rest...), "UTF-16", 0
}

// wideStart returns the offset at which content turns into UTF-16, or -1.
func wideStart(content []byte) int {
	if textfile.UTF16(content) != nil {
		return 0
	}
	zero := bytes.IndexByte(content, 0)
	switch {
	case zero < 3 || !alternates(content[zero:]):
		return -1
	case string(content[zero-2:zero]) == "\xFE\xFF":
		return zero - 2
	case string(content[zero-3:zero-1]) == "\xFF\xFE":
		return zero - 3
	case textfile.UTF16(content[zero-1:]) != nil:
		return zero - 1
	}
	return -1
}

// wideEnd parts UTF-16 from any ASCII that was appended to it. In UTF-16 each
// ASCII character has a zero byte.
func wideEnd(content []byte) (wide, rest []byte) {
	even := len(content) &^ 1 // Half a character is what a cut leaves.
	end := (bytes.LastIndexByte(content, 0) + 2) &^ 1
	if end >= even || !isPlain(content[end:]) {
		return content[:even], nil
	}
	return content[:end], content[end:]
}

// alternates reports whether text starts with zeros and other bytes in turn.
func alternates(text []byte) bool {
	const evidence = 8
	for i := range evidence {
		if i == len(text) || (text[i] == 0) != (i%2 == 0) {
			return false
		}
	}
	return true
}

func decodeAll(e encoding.Encoding, content []byte) []byte {
	text, _ := e.NewDecoder().Bytes(content) // What cannot be decoded becomes U+FFFD.
	return text
}
