// Package charset turns the bytes of an exchange file into UTF-8.
package charset

import "github.com/steplint/steplint/internal/textfile"

// Encoding names a character encoding. The zero value stands for none.
type Encoding string

// Decoded is a file's text, and how it was encoded.
type Decoded struct {
	// Text is UTF-8, with the lines of the original.
	Text []byte
	// UTF16 says that the file, or some of it, was UTF-16.
	UTF16 bool
	// Legacy names the code page of a file that was not Unicode.
	Legacy string
	// Guessed says that Legacy was detected, not given.
	Guessed bool
}

// Decode returns content as UTF-8.
func Decode(content []byte, _ Encoding) Decoded {
	if textfile.UTF16(content) != nil {
		return Decoded{Text: textfile.Decode(content), UTF16: true}
	}
	return Decoded{Text: content}
}
