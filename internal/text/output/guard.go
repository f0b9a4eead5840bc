package output

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
)

// Guard refuses outputs that would overwrite an input, a STEP file, a read-only file or each other.
func Guard(outputs, inputs []string) error {
	seen := map[string]bool{}
	for _, path := range outputs {
		info, err := os.Stat(path)
		if err == nil && info.IsDir() {
			return fmt.Errorf("cannot write %s: it is a folder", path)
		}
		if err == nil && !info.Mode().IsRegular() {
			continue
		}
		absolute, _ := filepath.Abs(path)
		if seen[absolute] && !IsStream(path) {
			return fmt.Errorf("cannot write %s: two outputs name it", path)
		}
		seen[absolute] = true
		if err != nil {
			continue
		}
		for _, input := range inputs {
			if other, err := stat(input); err == nil && os.SameFile(info, other) {
				return fmt.Errorf("will not write %s: it is an input", path)
			}
		}
		// `--output *.stp` makes an output of what was meant as the first input.
		if isExchangeFile(path) {
			return fmt.Errorf("will not write %s: it is a STEP file", path)
		}
		if err := checkWritable(path); err != nil && !IsStream(path) {
			return fmt.Errorf("will not write %s: %w", path, err)
		}
	}
	return nil
}

func stat(input string) (os.FileInfo, error) {
	if input == "-" {
		return os.Stdin.Stat()
	}
	return os.Stat(input)
}

func isExchangeFile(path string) bool {
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	start, _ := io.ReadAll(io.LimitReader(file, 256))
	return bytes.HasPrefix(bytes.TrimLeft(start, "\ufeff \t\r\n"), []byte("ISO-10303-21"))
}
