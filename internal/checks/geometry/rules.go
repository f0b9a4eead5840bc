package geometry

import "github.com/steplint/steplint/finding"

const (
	edgeOffFace        = "geometry/edge-off-face"
	faceAgainstLoop    = "geometry/face-against-loop"
	insideOutSolid     = "geometry/inside-out-solid"
	misplacedLoop      = "geometry/misplaced-loop"
	crossingLoops      = "geometry/crossing-loops"
	selfIntersection   = "geometry/self-intersection"
	misplacedVoid      = "geometry/misplaced-void"
	openMesh           = "geometry/open-mesh"
	flippedTriangle    = "geometry/flipped-triangle"
	validationProperty = "geometry/validation-property"
	duplicateSolid     = "geometry/duplicate-solid"
	tinyEdge           = "geometry/tiny-edge"
	narrowFace         = "geometry/narrow-face"
	implausibleSize    = "geometry/implausible-size"
)

var rules = []finding.Rule{
	{
		ID: edgeOffFace, Level: finding.Error, Source: "ISO 10303-59, gap_between_edge_and_base_surface",
		Title:   "The edges of a face lie on its surface",
		Heading: "There is a gap between a face and its edges",
		Description: "A face is a piece of a surface, such as a plane or a cylinder, and its edges say where that piece ends. If they do not lie on " +
			"the surface, the importer must stretch the face, move it or drop it, and the solid may no longer close. The size of the gap " +
			"decides the level: a note up to 0.01 mm, a warning above that, and an error above 0.1 mm or a twentieth of a small face.",
		Help: "rebuild or heal the face in the CAD system, and export again",
	},
	{
		ID: faceAgainstLoop, Level: finding.Error, Source: "ISO 10303-59, inconsistent_face_and_surface_normals",
		Title:   "A face's normal agrees with the way that its loops run",
		Heading: "A face points the wrong way for its outline",
		Description: "A face says twice which of its sides is outside: by its normal, and by the direction of its loops, the rings of edges that bound " +
			"it. If the two disagree, importers must guess, and may keep the wrong part of the surface or turn the face inside out. On a " +
			"surface that is part of no solid, and on a face under 0.1 mm across, this is a warning.",
		Help: "reverse the face's same_sense, or heal the solid in the CAD system and export again",
	},
	{
		ID: insideOutSolid, Level: finding.Error, Source: "ISO 10303-59, inconsistent_face_and_closed_shell_normals and wrongly_oriented_void",
		Title:   "The faces of a solid point away from its material",
		Heading: "A solid is inside out",
		Description: "The outer faces of a solid must point outwards, and those of a void (a closed cavity) into the void. If all point the other way, " +
			"the file describes the space around the part. Some importers turn the solid round, and others give a negative volume or cut " +
			"where they should join.",
		Help: "reverse the faces of the shell, or heal the solid in the CAD system and export again",
	},
	{
		ID: misplacedLoop, Level: finding.Error, Source: "ISO 10303-59, wrongly_placed_loop",
		Title:   "The holes of a face lie inside its outline, and outside each other",
		Heading: "A hole lies outside its face, or inside another hole",
		Description: "A loop is a ring of edges that outlines a face or a hole in it. A hole outside its face, or inside another hole, has nothing to " +
			"cut. Importers drop the hole or the whole face, or make a second face of it. Its width decides the level: a warning above 0.01 " +
			"mm, and an error above 0.1 mm or a twentieth of a small face.",
		Help: "move or delete the feature that makes the hole, and export again",
	},
	{
		ID: crossingLoops, Level: finding.Error, Source: "ISO 10303-59, intersecting_loops_in_face and self_intersecting_loop",
		Title:   "The loops of a face cross neither each other nor themselves",
		Heading: "The outlines in a face cross",
		Description: "A loop is a ring of edges that outlines a face or a hole in it. Where loops cross, a piece of the surface is neither in the face " +
			"nor out of it, and importers drop the face or fill the hole. Loops that only touch are sound. The piece is measured. Its width " +
			"decides the level: a warning above 0.01 mm, and an error above 0.1 mm or a twentieth of a small face.",
		Help: "join the overlapping features into one in the CAD system, or move them apart, and export again",
	},
	{
		ID: selfIntersection, Level: finding.Error, Source: "ISO 10303-59, self_intersecting_shell",
		Title:   "The faces of a solid do not pass through each other",
		Heading: "A solid cuts through itself",
		Description: "Faces that cut through each other enclose no definite volume. Such a solid may look right, but its mass is wrong, and cutting, " +
			"meshing or machining it fails. Faces that only touch are sound. The depth decides the level: a warning above 0.01 mm, and an " +
			"error above 0.1 mm or a twentieth of a small face.",
		Help: "rebuild the feature that breaks through, or unite the overlapping bodies, and export again",
	},
	{
		ID: misplacedVoid, Level: finding.Error, Source: "ISO 10303-59, wrongly_placed_void",
		Title:   "A void lies inside its solid, and outside the other voids",
		Heading: "A cavity lies outside its solid, or inside another cavity",
		Description: "A void is a closed cavity in a solid. One that lies outside the solid, or inside another void, has no material to take away. " +
			"Importers drop it, make a second body of it, or subtract its volume all the same.",
		Help: "write the shell as a solid of its own, or move it into the solid",
	},
	{
		ID: openMesh, Level: finding.Error, Source: "ISO 10303-59, open_closed_shell, for a tessellated solid",
		Title:   "The triangles of a tessellated solid close up",
		Heading: "A mesh has a hole",
		Description: "A tessellated solid is a skin of triangles, in which each edge must have a triangle on either side. A free edge is the rim of a " +
			"hole, so the skin encloses no volume, and cannot be printed or weighed. The hole is measured. Its width decides the level: a " +
			"warning above 0.01 mm, and an error above 0.1 mm or a twentieth of a small face.",
		Help: "fill the hole in the mesh, or export it as a tessellated_shell if it is meant to be open",
	},
	{
		ID: flippedTriangle, Level: finding.Error, Source: "ISO 10303-59, inconsistent_adjacent_face_normals, for a tessellated solid",
		Title:   "The triangles of a tessellated solid agree on which side is outside",
		Heading: "Triangles of a mesh are the wrong way round",
		Description: "The order of a triangle's corners says which of its sides is outside. Two neighbours must therefore run along their common edge " +
			"in opposite directions. A triangle that is the wrong way round shows as a hole or a dark spot, and spoils the volume.",
		Help: "reverse the order of the corners of the triangles that are the wrong way round",
	},
	{
		ID: validationProperty, Level: finding.Error, Source: "CAx-IF, Recommended Practices for Geometric and Assembly Validation Properties",
		Title:   "A shape has the volume, area and centroid that the file states",
		Heading: "The volume, area or centroid is not what the file states",
		Description: "An exporter can write what it measured on the original: the volume, the surface area and the centroid (the centre of the " +
			"volume). These are called validation properties. If the shape in the file differs by more than 1%, something was lost or changed " +
			"in the export, and receivers who compare the values will reject it. A centroid may be off by 1% of the shape's diagonal. A " +
			"stated 0 means that the value was not computed, and is a note.",
		Help: "compare the exported shape with the original, and export again",
	},
	{
		ID: duplicateSolid, Level: finding.Warning, Source: "ISO 10303-59, multiply_defined_solids",
		Title:   "No two solids of a part coincide",
		Heading: "A solid is there twice, in the same place",
		Description: "Two solids in the same place look like one. The receiver gets twice the volume and mass, and a change to one leaves the other " +
			"behind.",
		Help: "delete one of the two bodies in the CAD system, and export again",
	},
	{
		ID: tinyEdge, Level: finding.Warning, Source: "ISO 10303-59, short_length_edge",
		Title:   "An edge is longer than the file's uncertainty",
		Heading: "An edge has almost no length",
		Description: "The uncertainty is the distance within which two points count as one. An edge that is shorter has no length by the file's " +
			"own measure, so importers may drop it, and tear the faces beside it. That is a warning if the edge is also under 0.001 mm. " +
			"Any other edge under 0.01 mm, or under the uncertainty, is a note.",
		Help: "remove the small step or sliver in the CAD system, or export with a finer uncertainty",
	},
	{
		ID: narrowFace, Level: finding.Warning, Source: "ISO 10303-59, entirely_narrow_face",
		Title:   "A face is wider than the file's uncertainty",
		Heading: "A face is only a sliver",
		Description: "The uncertainty is the distance within which two points count as one. A face that is narrower has no area by the file's own " +
			"measure, so importers may drop it, and leave a slit in the solid. That is a warning if the face is also under 0.001 mm wide. " +
			"Any other face under 0.01 mm, or under the uncertainty, is a note.",
		Help: "remove the sliver in the CAD system, or export with a finer uncertainty",
	},
	{
		ID: implausibleSize, Level: finding.Warning, Source: "steplint",
		Title:   "A part measures between 0.01 mm and 1 km",
		Heading: "A part is too large or too small to be likely",
		Description: "A part that is smaller or larger than this has, as a rule, been written with the wrong unit of length, such as metres for " +
			"millimetres. It arrives a thousand times too small or too large, and many CAD systems cannot hold it at all.",
		Help: "check the unit of length in the export's settings",
	},
}
