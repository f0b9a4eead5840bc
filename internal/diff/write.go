package diff

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/text/inert"
	"github.com/steplint/steplint/internal/text/phrase"
)

var headings = map[Subject]string{
	Structure: "Structure", Units: "Units", Shape: "Shape", Placement: "Placement", PMI: "PMI", Properties: "Properties",
	Appearance: "Appearance", Administration: "Administration", Header: "Header",
}

// Heading returns the subject as a report heads its changes.
func (s Subject) Heading() string { return headings[s] }

// Groups yields the changes of each subject that has any.
func (r *Result) Groups(yield func(Subject, []Change) bool) {
	for changes := r.Changes; len(changes) > 0; {
		count := slices.IndexFunc(changes, func(c Change) bool { return c.Subject != changes[0].Subject })
		if count < 0 {
			count = len(changes)
		}
		if !yield(changes[0].Subject, changes[:count]) {
			return
		}
		changes = changes[count:]
	}
}

// Verdict sums the result up in a sentence or two.
func (r *Result) Verdict() string {
	switch {
	case r.Same && len(r.Changes) > 0:
		return "The models are the same. Only the header has changed."
	case r.Same:
		return "The models are the same."
	}
	var counts []string
	geometry, doubts := false, 0
	for subject, changes := range r.Groups {
		if subject != Header {
			counts = append(counts, fmt.Sprintf("%s of %s", phrase.Number(len(changes)), strings.ReplaceAll(string(subject), "pmi", "PMI")))
		}
		geometry = geometry || subject == Shape || subject == Placement || subject == Structure
		for _, c := range changes {
			if c.Kind == NotCompared {
				doubts++
			}
		}
	}
	first, rest, _ := strings.Cut(counts[0], " ")
	counts[0] = first + map[bool]string{true: " change ", false: " changes "}[first == "1"] + rest
	verdict := "The models differ: " + phrase.List(counts, "and", len(counts)) + "."
	switch {
	case doubts > 0:
		verdict += " Some of the model could not be compared."
	case !geometry:
		verdict += " The parts, their shapes and their places are the same."
	}
	return verdict
}

// mostLines is the number of changes of one subject that text and Markdown show.
const mostLines = 30

// WriteText writes a result for people.
func WriteText(w io.Writer, r *Result) error {
	var text strings.Builder
	for subject, changes := range r.Groups {
		fmt.Fprintln(&text, subject.Heading())
		for _, c := range changes[:min(len(changes), mostLines)] {
			if c.Part != "" {
				c.Message = c.Part + ": " + c.Message
			}
			fmt.Fprintln(&text, inert.Text("  "+c.Message))
		}
		if len(changes) > mostLines {
			fmt.Fprintf(&text, "  … and %s more, which --format json lists\n", phrase.Number(len(changes)-mostLines))
		}
		text.WriteString("\n")
	}
	_, err := fmt.Fprintln(w, text.String()+r.Verdict())
	return err
}

// WriteMarkdown writes a result for a pull request, under a title.
func WriteMarkdown(w io.Writer, r *Result, title string) error {
	var text strings.Builder
	cell := func(s string) string {
		return strings.ReplaceAll(strings.ReplaceAll(inert.Markdown(s), `\|`, "|"), "|", `\|`)
	}
	fmt.Fprintf(&text, "### %s\n\n%s\n\n", inert.Markdown(title), r.Verdict())
	if len(r.Changes) > 0 {
		text.WriteString("| Subject | Part | Change |\n|---|---|---|\n")
		for subject, changes := range r.Groups {
			for _, c := range changes[:min(len(changes), mostLines)] {
				fmt.Fprintf(&text, "| %s | %s | %s |\n", subject.Heading(), cell(c.Part), cell(c.Message))
			}
			if len(changes) > mostLines {
				fmt.Fprintf(&text, "| %s | | … and %s more |\n", subject.Heading(), phrase.Number(len(changes)-mostLines))
			}
		}
		text.WriteString("\n")
	}
	_, err := io.WriteString(w, text.String())
	return err
}

// version is that of the JSON format. It changes when a field is removed or changes its meaning.
const version = 1

type (
	jsonChange struct {
		Change
		Faces *jsonFaces `json:"faces,omitempty"`
	}
	jsonFaces struct {
		Added    []string  `json:"added,omitempty"`
		Removed  []string  `json:"removed,omitempty"`
		Moved    jsonSides `json:"moved,omitzero"`
		Reshaped jsonSides `json:"reshaped,omitzero"`
	}
	jsonSides struct {
		Old []string `json:"old"`
		New []string `json:"new"`
	}
)

// WriteJSON writes all of a result. The path, which may be empty, says which of several files it is about.
func WriteJSON(w io.Writer, r *Result, path string) error {
	changes := make([]jsonChange, len(r.Changes))
	for n, c := range r.Changes {
		if changes[n].Change = c; c.Faces != nil && c.Subject == Shape {
			f := c.Faces
			changes[n].Faces = &jsonFaces{
				names(r.New, f.Added), names(r.Old, f.Removed),
				jsonSides{names(r.Old, f.Moved.Old), names(r.New, f.Moved.New)}, jsonSides{names(r.Old, f.Reshaped.Old), names(r.New, f.Reshaped.New)},
			}
		}
	}
	return inert.WriteJSON(w, struct {
		Version int          `json:"version"`
		Path    string       `json:"path,omitempty"`
		Same    bool         `json:"same"`
		Changes []jsonChange `json:"changes"`
	}{version, path, r.Same, changes})
}

func names(file *model.File, faces []part21.Instance) (all []string) {
	for _, face := range slices.Sorted(slices.Values(faces)) {
		if face != part21.None {
			all = append(all, file.Of(face).Population.Label(face))
		}
	}
	return all
}
