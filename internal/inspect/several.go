package inspect

// Several is the views of some files, which are all of one kind.
type Several struct {
	Version int    `json:"version"`
	Files   []View `json:"files"`
}

// Join returns the views of some files as one. It is a Sheet if they are.
func Join(views []View) *Several { return &Several{version, views} }

func (s *Several) print(out *page) {
	for n, view := range s.Files {
		if n > 0 {
			out.line("")
		}
		view.print(out)
	}
}

func (*Several) source() string { return "" }

// rows puts the path of each file in a first column.
func (s *Several) rows() (rows [][]string) {
	for n, view := range s.Files {
		sheet := view.(Sheet)
		own := sheet.rows()
		if n == 0 {
			rows = append(rows, append([]string{"file"}, own[0]...))
		}
		for _, row := range own[1:] {
			rows = append(rows, append([]string{sheet.source()}, row...))
		}
	}
	return rows
}
