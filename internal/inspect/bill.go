package inspect

import (
	"cmp"
	"strconv"

	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/text/phrase"
)

// Bill is the flat bill of materials of a file.
type Bill struct {
	Version int        `json:"version"`
	Path    string     `json:"path"`
	Lines   []billLine `json:"bom"`
}

type billLine struct {
	Instance string `json:"instance"`
	Number   string `json:"number"`
	Name     string `json:"name"`
	Revision string `json:"revision"`
	Material string `json:"material"`
	// Quantity is absent where a cycle leaves it open.
	Quantity float64 `json:"quantity,omitempty"`
	Assembly bool    `json:"assembly"`
}

// ListBill returns that of a file.
func ListBill(file *model.File) (*Bill, error) {
	if err := file.Readable(); err != nil {
		return nil, err
	}
	bill := &Bill{version, file.Path(), []billLine{}}
	for _, m := range file.Models() {
		for _, l := range m.Products.Bill() {
			bill.Lines = append(bill.Lines, billLine{m.Population.Label(l.Product), l.Number, l.Name, l.Revision, l.Material, l.Quantity, l.Assembly})
		}
	}
	return bill, nil
}

func (l billLine) kind() string {
	if l.Assembly {
		return "assembly"
	}
	return "part"
}

func (b *Bill) print(out *page) {
	out.line("%s", b.Path)
	if len(b.Lines) == 0 {
		out.line("  The file has no parts.")
	}
	rows := map[bool][][]string{}
	for _, l := range b.Lines {
		quantity, revision := "? ×", ""
		if l.Quantity > 0 {
			quantity = phrase.Rounded(l.Quantity, 15) + " ×"
		}
		if l.Revision != "" {
			revision = "revision " + cut(l.Revision)
		}
		if l.Name == l.Number {
			l.Name = ""
		}
		rows[l.Assembly] = append(rows[l.Assembly], []string{quantity, cmp.Or(cut(l.Number), "(no number)"), cut(l.Name), revision, cut(l.Material), l.Instance})
	}
	printColumns(out, "Parts", rows[false])
	printColumns(out, "Assemblies", rows[true])
}

func (b *Bill) source() string { return b.Path }

func (b *Bill) rows() [][]string {
	rows := [][]string{{"quantity", "number", "name", "revision", "material", "kind", "instance"}}
	for _, l := range b.Lines {
		quantity := ""
		if l.Quantity > 0 {
			quantity = strconv.FormatFloat(l.Quantity, 'f', -1, 64)
		}
		rows = append(rows, []string{quantity, l.Number, l.Name, l.Revision, l.Material, l.kind(), l.Instance})
	}
	return rows
}
