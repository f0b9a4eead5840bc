package inert

import (
	"fmt"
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
