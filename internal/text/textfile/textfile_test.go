package textfile_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/steplint/steplint/internal/text/textfile"
)

func TestAFileReadsTheSameHoweverItWasSaved(t *testing.T) {
	for form, content := range map[string]string{
		"plain":                 "a:\nä\n",
		"CRLF":                  "a:\r\nä\r\n",
		"CR":                    "a:\rä\r",
		"byte-order mark":       "\uFEFFa:\nä\n",
		"UTF-16":                "\xFF\xFEa\x00:\x00\r\x00\n\x00\xE4\x00\n\x00",
		"big-endian UTF-16":     "\xFE\xFF\x00a\x00:\x00\n\x00\xE4\x00\n",
		"UTF-16 without a mark": "a\x00:\x00\n\x00\xE4\x00\n\x00",
	} {
		path := filepath.Join(t.TempDir(), "file")
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
		if got, err := textfile.Read(path); string(got) != "a:\nä\n" || err != nil {
			t.Errorf("%s: got %q, %v", form, got, err)
		}
	}
}
