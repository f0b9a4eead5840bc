// Package textfile reads the text files that steplint is given beside STEP
// files, so that they mean the same however an editor saved them.
package textfile

import (
	"bytes"
	"os"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
)

// Read returns the content of a file as Decode gives it.
func Read(path string) ([]byte, error) {
	content, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return Decode(content), nil
}

// Decode turns UTF-16 into UTF-8, drops a byte-order mark, and ends each line
// with LF. It never changes content, but may return part of it.
func Decode(content []byte) []byte {
	if wide := UTF16(content); wide != nil {
		if decoded, err := wide.NewDecoder().Bytes(content); err == nil {
			content = decoded
		}
	}
	content = bytes.TrimPrefix(content, []byte("\uFEFF"))
	if bytes.IndexByte(content, '\r') < 0 {
		return content
	}
	content = bytes.ReplaceAll(content, []byte("\r\n"), []byte("\n"))
	return bytes.ReplaceAll(content, []byte("\r"), []byte("\n"))
}

// UTF16 returns the encoding of content that starts as UTF-16 does, with a
// byte-order mark or with two ASCII characters, and nil for any other. Its
// decoder keeps the mark.
func UTF16(content []byte) encoding.Encoding {
	asciiAt := func(low int) bool {
		return len(content) >= 4 && content[1-low]|content[3-low] == 0 &&
			content[low] != 0 && content[low+2] != 0 && content[low]|content[low+2] < 0x80
	}
	switch {
	case bytes.HasPrefix(content, []byte("\xFF\xFE")), asciiAt(0):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(content, []byte("\xFE\xFF")), asciiAt(1):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}
