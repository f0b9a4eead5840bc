package evaluator

import (
	"strconv"
	"strings"

	"github.com/steplint/steplint/internal/text/phrase"
)

// shownMembers is the number of an aggregate's members that Show lists.
const shownMembers = 6

// Show returns a short text for a value, for people to read.
func (e *Evaluator) Show(v Value) string { return e.show(v, 0) }

func (e *Evaluator) show(v Value, depth int) string {
	switch v.kind() {
	case Indeterminate:
		return "?"
	case Integer:
		return strconv.FormatInt(v.Int(), 10)
	case Real:
		return strconv.FormatFloat(v.Float()+0, 'g', 15, 64)
	case Logical:
		return [...]string{"FALSE", "UNKNOWN", "TRUE"}[v.Truth()]
	case String:
		return "'" + phrase.Cut(v.Text()) + "'"
	case Binary:
		return "%" + phrase.Cut(v.Text())
	case Enumeration:
		return "." + strings.ToUpper(v.Text()) + "."
	case Instance:
		if depth > 0 {
			return e.p.Label(v.Instance())
		}
		return e.p.Label(v.Instance()) + " (" + phrase.Cut(e.p.Shape(v.Instance()).Name) + ")"
	case Constructed:
		r := v.record()
		values := (&buffer{members: r.values}).value(List)
		return r.class.entities[len(r.class.entities)-1].Name + "(" + e.showMembers(values, depth) + ")"
	}
	return "[" + e.showMembers(v, depth) + "]"
}

func (e *Evaluator) showMembers(v Value, depth int) string {
	n, limit := e.Len(v), shownMembers
	if n == shownMembers+1 {
		limit++
	}
	if depth > 2 {
		return "…"
	}
	shown := make([]string, min(n, limit))
	for i := range shown {
		shown[i] = e.show(e.member(v, i), depth+1)
	}
	if n > limit {
		shown = append(shown, "… "+strconv.Itoa(n-limit)+" more")
	}
	return strings.Join(shown, ", ")
}
