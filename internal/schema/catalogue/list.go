package catalogue

import (
	"encoding/json"
	"fmt"
	"io"
	"text/tabwriter"

	"github.com/dustin/go-humanize"
)

// WriteList prints the catalogue as a table.
func (c Cache) WriteList(w io.Writer) error {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "NAME\tSTATUS\tSIZE\tSTANDARD\tFROM")
	for _, e := range entries {
		fmt.Fprintf(table, "%s\t%s\t%s\t%s\tgithub.com/%s\n", e.Name, c.Status(e), humanize.Bytes(uint64(e.Size)), e.Title, e.Repository.Name)
	}
	return table.Flush()
}

// WriteJSON prints the catalogue with all that is needed to fill a mirror.
func (c Cache) WriteJSON(w io.Writer) error {
	type row struct {
		Name      string   `json:"name"`
		Title     string   `json:"title"`
		Schema    string   `json:"schema"`
		Status    Status   `json:"status"`
		Path      string   `json:"path,omitempty"`
		Size      int64    `json:"size"`
		SHA256    string   `json:"sha256"`
		Addresses []string `json:"addresses"`
	}
	list := struct {
		Version int   `json:"version"`
		Schemas []row `json:"schemas"`
	}{Version: 1}
	for _, e := range entries {
		r := row{Name: e.Name, Title: e.Title, Schema: e.Schema, Status: c.Status(e), Size: e.Size, SHA256: e.SHA256, Addresses: e.Addresses()}
		if c.Has(e) {
			r.Path = c.Path(e)
		}
		list.Schemas = append(list.Schemas, r)
	}
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(list)
}
