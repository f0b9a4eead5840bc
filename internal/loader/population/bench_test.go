package population_test

import (
	"bytes"
	"regexp"
	"strconv"
	"testing"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/testing/testenv"
)

// tile repeats the instances of a file, each time with other ids.
func tile(text []byte, copies int) []byte {
	start, end := bytes.Index(text, []byte("DATA;"))+len("DATA;"), bytes.LastIndex(text, []byte("ENDSEC;"))
	names, stride := regexp.MustCompile(`#\d+`), bytes.Count(text, []byte("="))
	tiled := bytes.Clone(text[:start])
	for n := range copies {
		tiled = append(tiled, names.ReplaceAllFunc(text[start:end], func(name []byte) []byte {
			id, _ := strconv.Atoi(string(name[1:]))
			return strconv.AppendInt([]byte("#"), int64(id+n*stride), 10)
		})...)
	}
	return append(tiled, text[end:]...)
}

// BenchmarkLoad parses 99 MB, types its instances, and indexes their users.
func BenchmarkLoad(b *testing.B) {
	text, schema := tile(testenv.Read(b, "corpus", "ap214-datakit-as1.stp"), 210), fixture.Published(b, "ap214e3")
	b.SetBytes(int64(len(text)))
	b.ReportAllocs()
	for b.Loop() {
		file, err := part21.Parse(b.Context(), text, part21.Options{})
		if err != nil || len(file.Faults) > 0 {
			b.Fatal("the tiled file does not load cleanly: ", err)
		}
		fixture.Bind(file, schema).Uses(0)
	}
}
