package describe

import (
	"encoding/binary"
	"encoding/hex"
	"strconv"

	"github.com/cespare/xxhash/v2"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
)

// Baselines store fingerprints, so all that goes into one is part of their format.
//
// A fingerprint holds what a re-export keeps: the rule, the part, the attribute,
// and the entity names, strings and enumerations of the instance and of what it
// refers to. It leaves out ids, the order of instances and of complex parts,
// numbers (dates and coordinates drift) and the members of aggregates (a shell
// is the same shell with one face more).

// reach is how many references a digest follows: enough to get from a
// relationship through a definition and its formation to the product's number.
const reach = 3

func (d *Describer) fingerprint(b *breach.Breach, part, attribute string) string {
	text := make([]byte, 0, 256)
	for _, field := range [...]string{b.Rule, b.Key, attribute} {
		text = append(append(text, field...), 0)
	}
	text = append(text, b.Identity...)
	if b.Identity == "" && b.Instance != part21.None {
		text = strconv.AppendUint(append(append(text, part...), 0), d.digest(b.Instance, reach), 16)
	}
	return hex.EncodeToString(binary.BigEndian.AppendUint64(text[:0], xxhash.Sum64(text)))
}

type digestKey struct {
	instance part21.Instance
	reach    int32
}

func (d *Describer) digest(i part21.Instance, reach int32) uint64 {
	key := digestKey{i, reach}
	sum, known := d.digests[key]
	if known {
		return sum
	}
	values := d.p.Parameters(i)
	for _, part := range d.p.Signatures[d.p.Signature(i)].Parts {
		record := xxhash.Sum64String(part.Name)
		for _, v := range values[:part.Parameters] {
			record = record*multiplier + d.digestValue(v, reach)
		}
		sum += record
		values = values[part.Parameters:]
	}
	d.digests[key] = sum
	return sum
}

// multiplier is odd, so that no value's digest is lost from a record's.
const multiplier = 0x9e3779b97f4a7c15

func (d *Describer) digestValue(v part21.Value, reach int32) uint64 {
	switch v.Kind() {
	case part21.String:
		return xxhash.Sum64String(d.p.Text(v))
	case part21.Enumeration:
		return xxhash.Sum64String(d.p.Enumeration(v))
	case part21.Reference:
		if reach > 0 {
			return d.digest(v.Instance(), reach-1)
		}
	}
	return 0
}
