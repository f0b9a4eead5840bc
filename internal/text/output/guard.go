package output

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
)

// Guard refuses outputs that would overwrite an input, a STEP file, a read-only file or each other.
func Guard(outputs, inputs []string) error { return guard(outputs, inputs, isExchangeFile) }

// GuardCopy is Guard for an output that is a STEP file itself, and so may replace one.
func GuardCopy(output string, inputs []string) error {
	return guard([]string{output}, inputs, func(string) bool { return false })
}

// IsInput reports whether an output is the same file as an input, which may be "-".
func IsInput(output, input string) bool {
	info, err := os.Stat(output)
	other, otherErr := stat(input)
	return err == nil && otherErr == nil && os.SameFile(info, other)
}

func guard(outputs, inputs []string, isExchangeFile func(string) bool) error {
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
			if IsInput(path, input) {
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
