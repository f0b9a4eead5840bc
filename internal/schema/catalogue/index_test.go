package catalogue

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"flag"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/testing/testenv"
)

var update = flag.Bool("update", false, "write the index anew from the test data")

// TestIndex holds the index against the published schemas. To write it anew:
//
//	go test ./internal/schema/catalogue -run TestIndex -update
func TestIndex(t *testing.T) {
	for path, want := range map[string][]byte{"index/texts.bin": indexTexts(t), "index/layouts.bin": indexLayouts(t)} {
		if *update {
			if err := os.WriteFile(path, want, 0o644); err != nil {
				t.Fatal(err)
			}
		}
		if got, _ := os.ReadFile(path); !bytes.Equal(got, want) {
			t.Errorf("%s is out of date: run this test with -update", path)
		}
	}
}

func indexTexts(t *testing.T) []byte {
	var sums []uint64
	for _, e := range entries {
		sums = append(sums, fingerprint(string(testenv.Read(t, "schemas", "long", e.Name+".exp"))))
	}
	shortForms, _ := filepath.Glob(testenv.Path(t, "schemas", "library") + "/*/*/*.exp")
	for _, path := range shortForms {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		sums = append(sums, fingerprint(string(text)))
	}
	slices.Sort(sums[len(entries):])
	index, _ := binary.Append(nil, binary.BigEndian, sums)
	return index
}

func indexLayouts(t *testing.T) []byte {
	if len(entries) > 32 {
		t.Fatal("layout.editions has too few bits for the catalogue")
	}
	editions, names := map[layout]uint32{}, map[uint32]string{}
	for bit, entry := range entries {
		for _, e := range fixture.Published(t, entry.Name).Entities {
			l := layout{entity: hashName(e.Name), own: uint8(len(e.Explicit)), all: uint8(len(e.Record()))}
			if other := cmp.Or(names[l.entity], e.Name); other != e.Name {
				t.Fatalf("%s and %s have one hash", e.Name, other)
			}
			names[l.entity] = e.Name
			editions[l] |= 1 << bit
		}
	}
	var records [][]byte
	for l := range maps.Keys(editions) {
		record := append(binary.BigEndian.AppendUint32(nil, l.entity), l.own, l.all)
		records = append(records, binary.BigEndian.AppendUint32(record, editions[l]))
	}
	slices.SortFunc(records, bytes.Compare)
	return bytes.Join(records, nil)
}
