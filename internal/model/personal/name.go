package personal

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/document"
)

// fillers are the words of which exporters make a value where they know no name.
var fillers = strings.Fields(`unknown unspecified undefined unnamed unset none null nil nobody na not no yes yet tbd todo empty blank
	available applicable specified defined known given set provided required default anonymous generic dummy sample example test
	author authors name names first last middle surname firstname lastname username person user users operator owner creator designer
	engineer developer drafter admin administrator root system guest id address organization organisation company department
	authorization authorisation authorized authorised unauthorized unapproved approved approval approver status pending released draft
	the of by for and your here mr mrs ms dr generated automatic automatically auto unbekannt inconnu`)

// programs are the words of which exporters make a value where they name themselves.
var programs = strings.Fields(`cad mcad ecad step stp converter translator exporter export processor writer software version kernel model
	freecad open cascade opencascade occ occt kicad stepup ksu pcbnew cadquery build123d openscad solvespace brl brlcad salome gmsh
	solidworks solid edge catia creo nx siemens ptc autodesk inventor fusion autocad onshape rhino rhinoceros spaceclaim ansys altium
	datakit spatial acis parasolid hoops shapr3d ifcopenshell stepcode`)

// groups are the words that make a company or a team of the word before them.
var groups = strings.Fields("inc corp corporation ltd llc gmbh ag team group")

// A judge tells names from placeholders. It holds the words with which one file names its exporter.
type judge []string

func newJudge(file *part21.File) (j judge) {
	for _, record := range file.Header {
		if attributes := document.HeaderAttributes("file_name"); record.Name == "file_name" && len(record.Values) == len(attributes) {
			for _, attribute := range []string{"preprocessor_version", "originating_system"} {
				var m Mention
				m.read(file.Text(record.Values[slices.Index(attributes, attribute)]), false)
				j = append(j, words(m.Anonymous)...)
			}
		}
	}
	return j
}

// isName reports whether a text that stands where a person's name belongs is one.
func (j judge) isName(text string) bool {
	all := words(text)
	switch {
	case mailAddress.MatchString(text):
		return true
	case len(all) == 2 && slices.Contains(groups, all[1]), len(all) > 0 && (all[0] == "license" || all[0] == "licence"):
		return false
	}
	return slices.ContainsFunc(all, func(word string) bool {
		// One Latin letter is no name, but one Chinese character is.
		return len(word) > 1 && !isFiller(word) && !slices.Contains(programs, word) && !slices.Contains(j, word)
	})
}

// isBlank reports whether a text is empty, or is made of fillers with at most a number after them.
func isBlank(text string) bool {
	all := words(text)
	if len(all) == 0 {
		return !strings.ContainsFunc(text, unicode.IsDigit)
	}
	return !slices.ContainsFunc(all, func(word string) bool { return !isFiller(word) })
}

func isFiller(word string) bool { return slices.Contains(fillers, word) }

// words returns the words of a text in lower case, without the numbers at their ends.
func words(text string) (all []string) {
	for word := range strings.FieldsFuncSeq(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }) {
		if word = strings.TrimFunc(word, unicode.IsDigit); word != "" {
			all = append(all, word)
		}
	}
	return all
}

var mailAddress = regexp.MustCompile(`[\pL\d._%+-]+@(?:[\pL\d-]+\.)+\pL{2,}`)

// modelFile matches what only looks like a mail address, such as bracket@2.step.
var modelFile = regexp.MustCompile(`(?i)\.(stp|step|stpz|prt|asm|sldprt|sldasm|catpart|catproduct|ipt|iam|ifc)$`)

func keepFileName(address string) string {
	if modelFile.MatchString(address) {
		return address
	}
	return ""
}
