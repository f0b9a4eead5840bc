package inert

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"unicode/utf16"
)

// JSON takes the output of encoding/json and escapes what that package leaves
// as it is, but a terminal or a CI runner would act on. The value is the same.
func JSON(encoded []byte) []byte {
	text := string(encoded)
	var out []byte
	copied := 0
	for i, r := range text {
		// Below the space there is only layout, and no line of JSON starts with a colon.
		if r < ' ' || r == ':' || !hidden(r) && !opensCommand(text[:i], r) {
			continue
		}
		out = append(out, text[copied:i]...)
		for _, unit := range utf16.AppendRune(nil, r) {
			out = fmt.Appendf(out, `\u%04x`, unit)
		}
		copied = i + len(string(r))
	}
	if copied == 0 {
		return encoded
	}
	return append(out, text[copied:]...)
}

// WriteJSON writes values as indented JSON, one below the other, or nothing if one cannot be encoded.
func WriteJSON[Value any](w io.Writer, values ...Value) error {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	for _, value := range values {
		if err := encoder.Encode(value); err != nil {
			return err
		}
	}
	_, err := w.Write(JSON(text.Bytes()))
	return err
}
