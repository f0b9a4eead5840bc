package document

import (
	"maps"
	"slices"
)

// headerAttributes names the parameters of the header records (ISO 10303-21, clause 8).
var headerAttributes = map[string][]string{
	"file_description": {"description", "implementation_level"},
	"file_name": {
		"name", "time_stamp", "author", "organization", "preprocessor_version", "originating_system", "authorization",
	},
	"file_schema": {"schema_identifiers"},
}

// HeaderRecords returns the keys of the header's document.
func HeaderRecords() []string { return slices.Sorted(maps.Keys(headerAttributes)) }

// HeaderAttributes returns the keys of a header record's document, in file
// order. It is nil for a record that the header's document leaves out.
func HeaderAttributes(record string) []string { return headerAttributes[record] }

// header describes the three records that every file has, as far as this one has them.
func (w *walker) header() {
	var seen []string
	w.out.beginObject()
	for _, record := range w.p.Header {
		names := headerAttributes[record.Name]
		if names == nil || slices.Contains(seen, record.Name) {
			continue
		}
		seen = append(seen, record.Name)
		w.out.key(record.Name)
		w.out.beginObject()
		for n, v := range record.Values[:min(len(names), len(record.Values))] {
			w.out.key(names[n])
			w.stored(v, nil)
		}
		w.out.endObject()
	}
	w.out.endObject()
}

func (w *walker) schema() {
	w.out.beginObject()
	w.textField("name", w.p.Schema.Name)
	w.out.key("declared")
	w.out.beginArray()
	for _, name := range w.p.Schemas() {
		w.out.text(name)
	}
	w.out.endArray()
	w.out.key("core")
	w.out.boolean(w.p.Schema.Open)
	w.out.endObject()
}

// file describes, into an open object, all that is not an instance.
func (w *walker) file(path string) {
	w.textField("path", path)
	w.out.key("size")
	w.integer(w.p.StoredSize)
	w.out.key("schema")
	w.schema()
	w.out.key("header")
	w.header()
}
