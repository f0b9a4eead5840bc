package geom

import (
	"math/bits"
	"slices"
)

// BoxTree finds, among many boxes, those that meet another. The boxes are sorted
// along Morton's curve, which keeps neighbours together, and are then paired off.
type BoxTree struct {
	// nodes is a binary tree with its root at 1, and the leaves in its second half.
	nodes []Box
	// leaves holds the index of each leaf's box in its low half.
	leaves []uint64
}

// NewBoxTree returns the tree of n boxes.
func NewBoxTree(n int, box func(int) Box) *BoxTree {
	all := NoBox()
	for i := range n {
		all = all.Union(box(i))
	}
	width := 1 << bits.Len(uint(max(n, 1)-1))
	t := &BoxTree{nodes: slices.Repeat([]Box{NoBox()}, 2*width), leaves: make([]uint64, n)}
	const cells = 1<<10 - 1
	scale := cells / all.Diagonal()
	for i := range n {
		b := box(i)
		cell := b.Low.Middle(b.High).Sub(all.Low).Scale(scale)
		t.leaves[i] = (spreadBits(cell.X)|spreadBits(cell.Y)<<1|spreadBits(cell.Z)<<2)<<32 | uint64(i)
	}
	slices.Sort(t.leaves)
	for leaf, key := range t.leaves {
		t.nodes[width+leaf] = box(int(uint32(key)))
	}
	for node := width - 1; node > 0; node-- {
		t.nodes[node] = t.nodes[2*node].Union(t.nodes[2*node+1])
	}
	return t
}

// spreadBits puts two zeros before each of a number's ten bits.
func spreadBits(cell float64) uint64 {
	if !(cell > 0) {
		return 0
	}
	x := uint64(cell)
	x = (x | x<<16) & 0x030000ff
	x = (x | x<<8) & 0x0300f00f
	x = (x | x<<4) & 0x030c30c3
	return (x | x<<2) & 0x09249249
}

// Meeting visits the index of each box that meets b, until visit returns false.
func (t *BoxTree) Meeting(b Box, visit func(int) bool) {
	width := len(t.nodes) / 2
	for node := 1; ; {
		if t.nodes[node].Meets(&b) {
			if node < width {
				node *= 2
				continue
			}
			if leaf := node - width; leaf < len(t.leaves) && !visit(int(uint32(t.leaves[leaf]))) {
				return
			}
		}
		// Climb while the node is a second child, and go on to the next sibling.
		if node = (node + 1) >> bits.TrailingZeros(uint(node+1)); node == 1 {
			return
		}
	}
}
