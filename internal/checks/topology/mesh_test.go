package topology

import "testing"

func TestMeshes(t *testing.T) {
	const positions = "((0.,0.,0.),(1.,0.,0.),(0.,1.,0.),(0.,0.,1.)));"
	const four, short = "#500=COORDINATES_LIST('',4," + positions, "#500=COORDINATES_LIST('',5," + positions
	const face = "#501=TRIANGULATED_FACE('',#500,3,(),$,(4,2,1),((1,2,3)));"
	mesh := func(name, edits string, want ...string) example { return example{name, "wedge", edits, want} }
	run(t, []example{
		mesh("triangles", four+`#501=TRIANGULATED_FACE('',#500,4,((0.,0.,1.)),$,(),((1,2,3),(2,3,4)));`),
		mesh("triangles through pnindex", four+face),
		mesh("counted from 0", four+`#501=TRIANGULATED_SURFACE_SET('',#500,4,(),(),((0,1,2),(0,2,3)));`,
			"tessellation-index #501: index 0 is out of range: the points of #500 count from 1 to 4"),
		mesh("beyond pnindex", four+`#501=COMPLEX_TRIANGULATED_FACE('',#500,3,(),$,(4,2,1),(),((1,2,4)));`,
			"tessellation-index #501: index 4 is out of range: the points of pnindex count from 1 to 3"),
		mesh("pnindex beyond the coordinates", four+`#501=TRIANGULATED_FACE('',#500,3,(),$,(5,2,1),((1,2,3)));`,
			"tessellation-index #501: index 5 is out of range: the points of #500 count from 1 to 4"),
		mesh("line strip", four+`#501=TESSELLATED_CURVE_SET('',#500,((1,2),(3,-1)));`,
			"tessellation-index #501: index -1 is out of range: the points of #500 count from 1 to 4"),
		mesh("vertex", four+`#501=TESSELLATED_VERTEX('',#500,$,9);`,
			"tessellation-index #501: index 9 is out of range: the points of #500 count from 1 to 4"),
		mesh("connecting edge", four+face+`#502=TESSELLATED_CONNECTING_EDGE('',#500,$,(4,2),.F.,#501,#501,(1,2),(4,2));`,
			"tessellation-index #502: index 4 is out of range: the points of #501 count from 1 to 3"),
		mesh("lost points, reported at the list", short+`#501=TESSELLATED_CURVE_SET('',#500,((1,5))); #502=TESSELLATED_CURVE_SET('',#500,((2,5)));`,
			"tessellation-index #500: the list declares 5 points, but holds 4, and the missing ones are used"),
		mesh("wrong count", short+face, "tessellation-count #500: the list declares 5 points, but holds 4"),
		mesh("too few normals", four+`#501=TRIANGULATED_FACE('',#500,4,((0.,0.,1.),(0.,0.,1.)),$,(),((1,2,3)));`,
			"tessellation-count #501: there are 2 normals for 4 points, where there must be none, one, or one for each"),
	})
}
