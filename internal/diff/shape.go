package diff

// This file compares the bodies of each part. Those that are written alike are the same, and are never
// evaluated. Of the others, only the faces that are written otherwise are compared as geometry.

import (
	"cmp"
	"errors"
	"slices"

	"github.com/steplint/steplint/internal/diff/content"
	"github.com/steplint/steplint/internal/diff/face"
	"github.com/steplint/steplint/internal/diff/pair"
	"github.com/steplint/steplint/internal/geom/trim"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/brep"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/text/phrase"
)

// piece is a body, or a face or an edge of one.
type piece struct {
	content.Node
	body *brep.Body
	// face is nil for a body or an edge, and for a face of triangles.
	face *trim.Face
	// failure says why a face is not evaluated.
	failure error
}

func (c *comparison) shapes() {
	c.comparer.Found = func(older, newer content.Node) { c.join(older, newer) }
	for _, old := range c.old.parts {
		p := old.partner
		if p == nil || c.ctx.Err() != nil {
			continue
		}
		bodies := &pair.Set[piece]{Old: c.old.bodyPieces(old), New: c.new.bodyPieces(p)}
		if c.pairPieces(bodies); len(bodies.Old)+len(bodies.New) > 0 {
			c.rewrittenBodies(old, p, bodies)
		}
		c.bodyNames(p, bodies.Pairs)
	}
	c.comparer = &content.Comparer{Tolerance: c.tolerance}
}

func (s *side) bodyPieces(p *part) (pieces []piece) {
	for _, b := range p.bodies {
		pieces = append(pieces, piece{Node: s.node(b, b.Instance), body: b})
	}
	return pieces
}

// join gives two instances one token.
func (c *comparison) join(older, newer content.Node) {
	token := newer.Digest().Exact
	c.old.tokens[older.Instance], c.new.tokens[newer.Instance] = token, token
}

func (c *comparison) pairPieces(s *pair.Set[piece]) {
	content.Pair(s, piece.Digest, func(older, newer piece) bool { return c.comparer.Alike(older.Node, newer.Node) })
	for _, p := range s.Pairs {
		c.join(p.Old.Node, p.New.Node)
	}
}

// built is the bodies of a part that the other file does not write alike.
type built struct {
	bodies       []*brep.Geometry
	faces, edges []piece
	// failure says why some body is not evaluated at all.
	failure error
}

func (c *comparison) build(s *side, pieces []piece) (all built) {
	var bodies []*brep.Body
	for _, p := range pieces {
		bodies = append(bodies, p.body)
	}
	all.bodies = make([]*brep.Geometry, len(bodies))
	s.Shapes.Build(c.ctx, bodies, brep.Work{}, func(n int, g *brep.Geometry) { all.bodies[n] = g })
	if c.ctx.Err() != nil {
		return built{}
	}
	for _, g := range all.bodies {
		all.failure = cmp.Or(all.failure, g.Failure)
		for n, f := range g.Faces {
			if f.ID < 0 {
				all.failure = cmp.Or(all.failure, g.Failures[n], brep.ErrReported)
				continue
			}
			all.faces = append(all.faces, piece{s.node(g.Body, part21.Instance(f.ID)), g.Body, f, g.Failures[n]})
		}
		for _, e := range g.Edges {
			all.edges = append(all.edges, piece{Node: s.node(g.Body, part21.Instance(e.ID)), body: g.Body})
		}
	}
	return all
}

var errUnfinished = errors.New("the work limit was reached")

func (c *comparison) rewrittenBodies(old, p *part, bodies *pair.Set[piece]) {
	before, after := c.build(c.old, bodies.Old), c.build(c.new, bodies.New)
	faces := pair.Among(before.faces, after.faces)
	c.pairPieces(faces)
	c.pairPieces(pair.Among(before.edges, after.edges))

	olds, oldFailure := evaluated(faces.Old)
	news, newFailure := evaluated(faces.New)
	oldFailure, newFailure = cmp.Or(before.failure, oldFailure), cmp.Or(after.failure, newFailure)
	found := face.Compare(olds, news, c.tolerance)
	c.joinFaces(slices.Concat(faces.Old, faces.New), slices.Concat(found.Same, found.Moved, found.Reshaped))
	// A face that cannot be evaluated may well be one that the other file seems to have alone.
	if oldFailure != nil {
		found.Added = nil
	}
	if newFailure != nil {
		found.Removed = nil
	}
	if found.Unfinished {
		found, newFailure = face.Result{}, errUnfinished
	}

	change := shapeChange{Result: found, triangles: c.compareTriangles(before.bodies, after.bodies)}
	count := len(c.changes)
	if failure := cmp.Or(oldFailure, newFailure); failure != nil {
		c.report(Shape, NotCompared, p.label, "the shape is written differently, and some of it cannot be compared in the %s file: %v", which(oldFailure != nil), failure)
	}
	change.sizes = pair.Of[size]{Old: sizeOf(before.bodies), New: sizeOf(after.bodies)}
	change.faults = c.faults(before, after, !change.concernsFaces())
	if change.concernsFaces() || len(c.changes) == count && change.concernsWhole(c.tolerance) {
		for _, kept := range bodies.Pairs {
			same := c.measure(c.new, []*brep.Body{kept.New.body})
			change.sizes.Old, change.sizes.New = change.sizes.Old.plus(same), change.sizes.New.plus(same)
		}
		kind := Changed
		if len(old.bodies) == 0 {
			kind = Added
		} else if len(p.bodies) == 0 {
			kind = Removed
		}
		c.report(Shape, kind, p.label, "%s", change.sentence(c.tolerance)).Faces = change.faces()
	}

	others := content.Digest{Form: 1, Exact: 1, Gone: len(c.changes) > count}
	for _, b := range bodies.Old {
		c.old.rewritten[b.body] = others
	}
	for _, b := range bodies.New {
		c.new.rewritten[b.body] = others
	}
	c.pairRewritten(bodies, faces.Pairs)
}

// evaluated returns the faces that are, and why some other is not.
func evaluated(pieces []piece) (faces []*trim.Face, failure error) {
	for _, p := range pieces {
		if p.face.Trimmed() {
			faces = append(faces, p.face)
		} else {
			failure = cmp.Or(failure, p.failure, brep.ErrDegenerate)
		}
	}
	return faces, failure
}

// joinFaces gives one token to all the faces of each match.
func (c *comparison) joinFaces(pieces []piece, matches []face.Match) {
	digests := map[*trim.Face]uint64{}
	for _, p := range pieces {
		digests[p.face] = p.Digest().Exact
	}
	for _, m := range matches {
		var token uint64
		for _, f := range m.Faces.New {
			token += digests[f]
		}
		for _, f := range m.Faces.Old {
			c.old.tokens[f.ID] = token
		}
		for _, f := range m.Faces.New {
			c.new.tokens[f.ID] = token
		}
	}
}

// pairRewritten pairs the bodies that have changed by a face that they share, or else by being the only ones.
func (c *comparison) pairRewritten(bodies *pair.Set[piece], faces []pair.Of[piece]) {
	partners, first := map[*brep.Body]*brep.Body{}, len(bodies.Pairs)
	for _, f := range faces {
		partners[f.Old.body], partners[f.New.body] = f.New.body, f.New.body
	}
	pair.ByUnique(bodies, func(b piece) *brep.Body { return partners[b.body] })
	pair.ByUnique(bodies, func(piece) bool { return true })
	for _, p := range bodies.Pairs[first:] {
		c.join(p.Old.Node, p.New.Node)
	}
}

// bodyNames goes by tokens, since equal bodies may be paired either way round.
func (c *comparison) bodyNames(p *part, bodies []pair.Of[piece]) {
	type named struct {
		token uint64
		name  string
	}
	of := func(s *side, b piece) named {
		name := s.name(b.Instance, navigate.Role{Entity: "representation_item", Attribute: "name"})
		if counter.MatchString(name) {
			name = ""
		}
		return named{s.tokens[b.Instance], name}
	}
	names := &pair.Set[named]{}
	for _, b := range bodies {
		names.Old, names.New = append(names.Old, of(c.old, b.Old)), append(names.New, of(c.new, b.New))
	}
	pair.By(names, func(n named) named { return n })
	names.Pairs = nil
	pair.By(names, func(n named) uint64 { return n.token })
	for _, n := range names.Pairs {
		c.report(Properties, Renamed, p.label, "the name of a body changed from %s to %s", quoted(n.Old.name), quoted(n.New.name))
	}
}

func quoted(text string) string {
	if text == "" {
		return "nothing"
	}
	return "'" + phrase.Cut(text) + "'"
}
