// Package scene turns the shapes of a file into what the HTML report draws: the
// triangles and edges of each body, stored once, and the places where the assembly
// has it. It also finds where on those bodies a finding lies.
package scene

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/model/brep"
	"github.com/steplint/steplint/internal/text/phrase"
)

// Scene is a picture in the form that pack.go describes.
type Scene struct {
	// Packed is nil where there is nothing to draw.
	Packed []byte
	// NotDrawn says in words what the picture lacks.
	NotDrawn []string
}

// Options say how to build a scene.
type Options struct {
	// Marked holds the bodies that are the last to be left out, and that are kept even if no assembly has them.
	Marked map[*brep.Body]bool
	// Bytes bounds Scene.Packed. Zero is a share of the file's own size.
	Bytes int
	// Former, unless it is nil, adds some faces of another version of the file.
	Former *Former
	// Jobs is the most goroutines to use. Zero is one for each processor.
	Jobs int
}

// Former is the faces that an older version of a file has lost. They show only while they are marked.
type Former struct {
	File  *model.File
	Faces []part21.Instance
}

// FormerIDs is added to the ids of a Former's bodies, faces and edges, which may be those of others in the newer file.
const FormerIDs = 1 << 48

// builder is the making of one scene.
type builder struct {
	Options
	bodies     []*body
	nodes      []node
	placements []placement
	// unplaced marks an assembly with more occurrences than are kept.
	unplaced bool
}

// Build returns the scene of a file. One that is too large is drawn more coarsely, and then loses its smallest bodies.
func Build(ctx context.Context, file *model.File, options Options) Scene {
	b := &builder{Options: options}
	b.Bytes = cmp.Or(b.Bytes, budgetFor(file.Source()))
	parts := partIndexes(file)
	for _, m := range file.Models() {
		b.place(m, parts)
	}
	if b.Former != nil {
		b.placeFormer()
	}
	scene := b.finish(ctx)
	loose := 0
	for _, m := range file.Models() {
		loose += len(m.Shapes.LooseSurfaces())
	}
	if loose > 0 {
		scene.NotDrawn = append(scene.NotDrawn, phrase.Count(loose, "surface")+" without edges")
	}
	return scene
}

// budgetFor keeps the page of a middling file at about half its size, and that of any file small enough to mail.
func budgetFor(source *part21.File) int {
	const least, most = 900_000, 9_000_000
	if source.Len() == 0 {
		return least
	}
	return min(max(source.Locate(part21.Instance(source.Len()-1)).End/5, least), most)
}

func (b *builder) finish(ctx context.Context) Scene {
	faces := 0
	for _, own := range b.bodies {
		faces += own.Faces
	}
	// The more faces there are, the smaller each is on the screen.
	const finest, coarsest = 2.5e-4, 1e-2
	const bytesInTriangle = 4
	d := detail{share: min(finest*math.Sqrt(max(float64(faces)/200, 1)), coarsest), triangles: float64(b.Bytes) / bytesInTriangle}
	b.mesh(ctx, d)
	packed := b.pack()
	const mostTries = 2
	for try := 0; try < mostTries && len(packed) > b.Bytes && d.share < coarsest; try++ {
		// The number of points on an edge goes with the square root of the fineness.
		excess := float64(len(packed)) / float64(b.Bytes)
		d.share, d.simplify = min(d.share*2*excess*excess, coarsest), true
		b.mesh(ctx, d)
		packed = b.pack()
	}
	for len(packed) > b.Bytes && b.leaveOut(0.95*float64(b.Bytes)/float64(len(packed))) {
		packed = b.pack()
	}
	return Scene{packed, b.notDrawn()}
}

// leaveOut keeps a share of the bodies' bytes: the marked bodies first, and then the largest. It reports whether any went.
func (b *builder) leaveOut(share float64) (some bool) {
	room := 0.0
	for _, own := range b.bodies {
		room += share * float64(len(own.encoded))
	}
	rank := func(own *body) float64 {
		if b.Marked[own.Body] {
			return math.Inf(1)
		}
		return own.size
	}
	for _, own := range slices.SortedStableFunc(slices.Values(b.bodies), func(x, y *body) int { return cmp.Compare(rank(y), rank(x)) }) {
		if bytes := float64(len(own.encoded)); bytes <= room {
			room -= bytes
		} else {
			own.encoded, own.leftOut, some = nil, true, true
		}
	}
	return some
}

func (b *builder) notDrawn() (statements []string) {
	leftOut, unread, faces := 0, 0, 0
	for _, own := range b.bodies {
		switch {
		case own.leftOut:
			leftOut++
		case own.encoded == nil:
			unread++
		default:
			faces += own.missing
		}
	}
	say := func(count int, noun, rest string) {
		if count > 0 {
			statements = append(statements, phrase.Count(count, noun)+rest)
		}
	}
	say(leftOut, "body", " of "+phrase.Number(len(b.bodies))+", to keep the page small")
	say(unread, "body", " that could not be evaluated")
	say(faces, "face", " that could not be evaluated")
	if b.unplaced {
		statements = append(statements, "some repeats of parts, to keep the picture quick to turn")
	}
	return statements
}
