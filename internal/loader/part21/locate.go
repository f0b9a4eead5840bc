package part21

import (
	"sort"
	"sync"
)

// Values do not hold their place in the text: it is found by reading the
// instance again. A long list is read only once, and leaves an outline from
// which any of its members is a short way off.

// stride is the number of bytes that makes a list long, and that lies between its marks.
const stride = 512

type outlines struct {
	sync.Mutex
	// byStart holds the outline of each long list, by the offset of its parenthesis.
	byStart map[int]outline
}

type outline struct {
	marks []mark
	end   int
}

// A mark is the offset of the member of a list that has an index.
type mark struct{ index, offset int }

// A walker moves over text that is known to be well formed.
type walker struct {
	cursor
	*outlines
}

// walk returns a walker at an offset. The caller must unlock it.
func (f *File) walk(offset int) *walker {
	f.outlines.Lock()
	if f.outlines.byStart == nil {
		f.outlines.byStart = map[int]outline{}
	}
	return &walker{f.cursorAt(offset), &f.outlines}
}

// Locate returns the span of the value that a path leads to: a position among
// the parameters of i, then one in each enclosing list. A path that leads
// nowhere gives the last value on its way, and no path gives "#id=NAME".
func (f *File) Locate(i Instance, path ...int) Span {
	signature := f.Signatures[f.Signature(i)]
	if len(path) == 0 || path[0] < 0 || path[0] >= len(f.Parameters(i)) {
		return f.title(i)
	}
	w := f.walk(f.body(i))
	defer w.Unlock()
	slot := path[0]
	if signature.Complex {
		part := 0
		for ; slot >= signature.Parts[part].Parameters; part++ {
			slot -= signature.Parts[part].Parameters
		}
		w.enter(part)
	}
	w.enter(slot)
	return w.descend(f, f.Parameters(i)[path[0]], path[1:])
}

// LocateInHeader is like Locate for a record of the header. No path gives its name.
func (f *File) LocateInHeader(r Record, path ...int) Span {
	w := f.walk(r.Span.Start)
	defer w.Unlock()
	if len(path) == 0 || path[0] < 0 || path[0] >= len(r.Values) {
		w.word()
		return Span{r.Span.Start, w.pos}
	}
	w.enter(path[0])
	return w.descend(f, r.Values[path[0]], path[1:])
}

// Inside returns the span of a value without the names of types that stand around it.
func (f *File) Inside(value Span) Span {
	w := f.walk(value.Start)
	defer w.Unlock()
	for start := w.pos; isKeyword(w.word()) && w.space() == '('; start = w.pos {
		w.pos = start
		w.enter(0)
		value.Start = w.pos
		w.skipValue()
		value.End, w.pos = w.pos, value.Start
	}
	return value
}

// Whole returns the span of i from its name to its semicolon.
func (f *File) Whole(i Instance) Span {
	start := f.offset(i)
	if f.Signatures[f.Signature(i)].Broken {
		return Span{start, f.ends[i]}
	}
	return Span{start, f.end(i)}
}

// Records returns the span of each record of a complex instance that is well formed.
func (f *File) Records(i Instance) []Span {
	w := f.walk(f.body(i))
	defer w.Unlock()
	w.take()
	spans := make([]Span, len(f.Signatures[f.Signature(i)].Parts))
	for n := range spans {
		w.space()
		spans[n].Start = w.pos
		w.skipValue()
		spans[n].End = w.pos
	}
	return spans
}

// end returns the offset past an instance that is well formed.
func (f *File) end(i Instance) int {
	w := f.walk(f.body(i))
	defer w.Unlock()
	w.skipValue()
	if end := w.pos; w.space() != ';' {
		return end
	}
	return w.pos + 1
}

// title returns the span of "#id=NAME", with the first name of a complex instance.
func (f *File) title(i Instance) Span {
	c := f.cursorAt(f.offset(i))
	c.word()
	span := Span{f.offset(i), c.pos}
	if c.space() == '=' {
		if c.pos++; c.space() == '(' {
			c.pos++
			c.space()
		}
		if isKeyword(c.word()) {
			span.End = c.pos
		}
	}
	return span
}

// body returns the offset of the record or records of i.
func (f *File) body(i Instance) int {
	offset, scoped := f.bodies[i]
	c := f.cursorAt(offset)
	if !scoped {
		c.pos = f.offset(i)
		c.word()
		c.space()
		c.accept("=")
	}
	c.space()
	return c.pos
}

// descend follows a path from v, which is written here.
func (w *walker) descend(f *File, v Value, path []int) Span {
	for _, index := range path {
		inner, wrappers := v, 0
		for ; inner.Kind() == Typed; wrappers++ {
			_, inner = f.Typed(inner)
		}
		if index < 0 || index >= len(f.List(inner)) {
			break
		}
		for range wrappers {
			w.enter(0)
		}
		w.enter(index)
		v = f.List(inner)[index]
	}
	start := w.pos
	w.skipValue()
	return Span{start, w.pos}
}

// enter moves from the start of a list or a record to one of its members.
func (w *walker) enter(index int) {
	w.word()
	w.space()
	start := w.pos
	from := mark{offset: start + 1}
	marks := w.outline().marks
	if n := sort.Search(len(marks), func(i int) bool { return marks[i].index > index }); n > 0 {
		from = marks[n-1]
	}
	w.pos = from.offset
	for w.space(); from.index < index; from.index++ {
		w.skipMember()
	}
}

// outline moves past the list that starts here, and returns its outline.
func (w *walker) outline() outline {
	start := w.pos
	o, known := w.byStart[start]
	if known {
		w.pos = o.end
		return o
	}
	w.take()
	for index, last := 0, start; w.space() != ')' && !w.atEnd(); index++ {
		if w.pos-last >= stride {
			o.marks, last = append(o.marks, mark{index, w.pos}), w.pos
		}
		w.skipMember()
	}
	w.take()
	if o.end = w.pos; o.end-start >= stride {
		w.byStart[start] = o
	}
	return o
}

// skipMember moves to the next member of a list, or the next part of a complex instance.
func (w *walker) skipMember() {
	start := w.pos
	w.skipValue()
	if w.space() == ',' || w.pos == start {
		w.take()
		w.space()
	}
}

// skipValue moves past a value or a record.
func (w *walker) skipValue() {
	if w.peek() == '\'' {
		w.skipString()
		return
	}
	if w.skipResource() {
		return
	}
	if end := w.skipUnquoted(); w.peek() == '(' {
		w.outline()
	} else {
		w.pos = end
	}
}
