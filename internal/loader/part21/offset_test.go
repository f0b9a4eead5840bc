package part21

import "testing"

func TestOffsetsPast4GiBSurviveTheTables(t *testing.T) {
	const offset = 7<<30 + 5
	f := File{instances: []instance{{place: place(offset, maxSignature)}}}
	if f.offset(0) != offset || f.Signature(0) != maxSignature {
		t.Errorf("the instance is at %d, with signature %d", f.offset(0), f.Signature(0))
	}
	if v := newValue(External, offset) | spelled; v.offset() != offset || v.Kind() != External {
		t.Errorf("the value is at %d, of kind %d", v.offset(), v.Kind())
	}
}
