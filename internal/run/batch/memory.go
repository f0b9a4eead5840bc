package batch

import (
	"io"
	"os"

	"github.com/steplint/steplint/internal/run/discover"
)

const (
	// bytesPerByte is the most memory that checking is expected to take for each byte of text.
	bytesPerByte = 4
	// packedRatio is what STEP text commonly shrinks by in an archive, with a margin.
	packedRatio = 8
)

// footprint estimates the memory that checking a file takes.
func footprint(entry discover.Entry) int64 {
	if entry.Size > 1<<20 && isPacked(entry.Path) {
		return entry.Size * packedRatio * bytesPerByte
	}
	return entry.Size * bytesPerByte
}

func isPacked(path string) bool {
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	magic, _ := io.ReadAll(io.LimitReader(file, 2))
	return string(magic) == "PK" || string(magic) == "\x1f\x8b"
}
