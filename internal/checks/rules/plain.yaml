# Plain words for rules whose published text we know. An entry applies to a
# clause of the entity, type or global rule `of` whose digest is listed: labels
# move between editions, and a schema may give a label another text.
#
# In a message, {…} holds an EXPRESS expression, and {a …} gives the entity of
# an instance. `self` is the instance or value at fault. `found` is the member at
# which the rule's QUERY or loop failed, unless the entry gives an expression for
# it. The first entry applies whose `when` is TRUE and whose expressions all have
# a value that a file could hold. `at` names the attribute to mark. The title, which states the demand,
# and the heading, which states the fault, are those of the first entry.
# `sound` marks a case in which the schema is at fault, and `quotes` a message that
# needs the rule's text beside it.

# Geometry (ISO 10303-42)
- of: direction
  digests: [fb043581465bdd18, 0657d187639ae6f2, 70d6f1e5d934933c]
  title: A direction has a ratio that is not zero
  heading: A direction points nowhere
  message: "the direction {self} points nowhere: every ratio is zero"
  help: give the direction at least one ratio that is not zero
- of: vector
  digests: [f3df40fc44db04b8, 5b82d7fa07c9d5c6]
  title: A vector's magnitude is not negative
  heading: A vector has a negative length
  message: "the vector {self} cannot have a negative length, but its magnitude is {self.magnitude}"
  help: make the magnitude positive, and reverse the orientation
- of: axis2_placement_3d
  digests: [9afc75f02aa32bb0]
  title: A 3D placement is located at a 3D point
  heading: A 3D placement is located at a point that is not 3D
  message: "the 3D placement {self} is located at {self.location}, which is {self.location.dim}D"
  help: give the point three coordinates, or use an axis2_placement_2d
- of: axis2_placement_3d
  digests: [32f7c70f8756d487]
  title: A 3D placement has a 3D axis
  heading: A 3D placement has an axis that is not 3D
  message: "the 3D placement {self} has the axis {self.axis}, which is {self.axis.dim}D"
  help: give the direction three ratios
- of: axis2_placement_3d
  digests: [4bb32eb66597e205]
  title: A 3D placement has a 3D reference direction
  heading: A 3D placement has a reference direction that is not 3D
  message: "the 3D placement {self} has the ref_direction {self.ref_direction}, which is {self.ref_direction.dim}D"
  help: give the direction three ratios
- of: axis2_placement_3d
  digests: [7b277cf84968dd27, 9e7e01baf77aa6a4]
  title: A placement's axis and reference direction are not parallel
  heading: A placement's axis and reference direction are parallel
  when: EXISTS(normalise(self.axis)) AND EXISTS(normalise(self.ref_direction))
  message: &parallel >-
    the axis {self.axis.direction_ratios} and the ref_direction {self.ref_direction.direction_ratios} of {self}
    are parallel: their cross product is zero
  at: ref_direction
  help: &rightAngles choose a ref_direction at right angles to the axis, or leave it unset
- of: axis2_placement_3d
  digests: [a442132605008ff9]
  title: A placement's axis and reference direction are not parallel
  heading: A placement's axis and reference direction are parallel
  message: *parallel
  at: ref_direction
  help: *rightAngles
- of: axis2_placement_3d
  digests: [7b277cf84968dd27, 9e7e01baf77aa6a4]
  key: no-direction
  message: the axis or the ref_direction of {self} cannot be normalised, so their cross product counts as zero
  help: mend the direction first, which is all zeros or belongs to no representation
- of: axis2_placement_2d
  digests: [44b9c01e3f6f7700]
  title: A 2D placement is used in two dimensions
  heading: A 2D placement is used in three dimensions
  message: "the 2D placement {self} is used in a {self.dim}D context"
  help: use an axis2_placement_3d, or move the placement to a 2D representation
- of: line
  digests: [ef38fb6e82cf799d]
  title: A line's point and direction have the same dimension
  heading: A line's point and direction differ in dimension
  message: "the line {self} joins the {self.pnt.dim}D point {self.pnt} with the {self.dir.dim}D vector {self.dir}"
  help: give the point as many coordinates as the direction has ratios
- of: cartesian_transformation_operator
  digests: [df67537e337c3f20, 820c9eeefea96901, 0dcf3ec8b36cf19d]
  title: A transformation's scale is above zero
  heading: A transformation's scale is zero or negative
  message: "the transformation {self} has the scale {self.scale}, but a scale must be above zero"
  help: give a scale above zero, or leave it unset for 1
- of: conical_surface
  digests: [345f4af8d4de799a, 5ee40b6f3a7b7073]
  title: A cone's radius is not negative
  heading: A cone has a negative radius
  message: "the cone {self} has the negative radius {self.radius}"
  help: move the cone's position along its axis to where the radius is zero or more
- of: degenerate_toroidal_surface
  digests: [bdc64cb72570ef30]
  title: A degenerate torus has a major radius below its minor radius
  heading: A degenerate torus has a major radius that is too large
  message: "{self} is not degenerate: its major radius {self.major_radius} is not below its minor radius {self.minor_radius}"
  help: write it as a toroidal_surface
- of: point_replica
  digests: [3f18e0bf9da6f852]
  title: A point replica is not a replica of itself
  heading: A point is a replica of itself
  message: "{self} is a replica of itself, by way of {self.parent_pt}"
  help: end the chain of replicas at a point that is not one
- of: curve_replica
  digests: [0a42c18112dfb02f]
  title: A curve replica is not a replica of itself
  heading: A curve is a replica of itself
  message: "{self} is a replica of itself, by way of {self.parent_curve}"
  help: end the chain of replicas at a curve that is not one
- of: surface_replica
  digests: [3a199f31cc618c75]
  title: A surface replica is not a replica of itself
  heading: A surface is a replica of itself
  message: "{self} is a replica of itself, by way of {self.parent_surface}"
  help: end the chain of replicas at a surface that is not one
- of: solid_replica
  digests: [c1f3440fc560c7b5]
  title: A solid replica is not a replica of itself
  heading: A solid is a replica of itself
  message: "{self} is a replica of itself, by way of {self.parent_solid}"
  help: end the chain of replicas at a solid that is not one
- of: b_spline_curve_with_knots
  digests: [45c71bd7b2866d49, bdfb0d8a52dd7e4e]
  title: A B-spline curve's knots fit its degree and control points
  heading: A free-form curve has wrong knots
  message: >-
    the knots of {self} do not fit a B-spline of degree {self.degree} with {SIZEOF(self.control_points_list)} control points:
    the multiplicities are {self.knot_multiplicities} and the knots {self.knots}
  at: knot_multiplicities
  help: &knots >-
    knots must increase, and their multiplicities must add up to the control points plus the degree plus 1,
    with none above the degree (or the degree plus 1, at an end)
- of: b_spline_curve_with_knots
  digests: [618ee1e1d0e9fe2c]
  title: A B-spline curve has one multiplicity for each knot
  heading: A free-form curve does not have one multiplicity for each knot
  message: "{self} has {SIZEOF(self.knots)} knots but {SIZEOF(self.knot_multiplicities)} multiplicities"
  at: knot_multiplicities
  help: &multiplicities list each knot once, with one multiplicity
- of: b_spline_surface_with_knots
  digests: [9ffa5bded85b9f55]
  title: A B-spline surface's u knots fit its degree and control points
  heading: A free-form surface has wrong u knots
  message: >-
    the u knots of {self} do not fit a B-spline of degree {self.u_degree} with {self.u_upper + 1} control points:
    the multiplicities are {self.u_multiplicities} and the knots {self.u_knots}
  at: u_multiplicities
  help: *knots
- of: b_spline_surface_with_knots
  digests: [c02c26694b9babf8]
  title: A B-spline surface's v knots fit its degree and control points
  heading: A free-form surface has wrong v knots
  message: >-
    the v knots of {self} do not fit a B-spline of degree {self.v_degree} with {self.v_upper + 1} control points:
    the multiplicities are {self.v_multiplicities} and the knots {self.v_knots}
  at: v_multiplicities
  help: *knots
- of: b_spline_surface_with_knots
  digests: [afc9f9f032b7e7a4]
  title: A B-spline surface has one multiplicity for each u knot
  heading: A free-form surface does not have one multiplicity for each u knot
  message: "{self} has {SIZEOF(self.u_knots)} u knots but {SIZEOF(self.u_multiplicities)} multiplicities"
  at: u_multiplicities
  help: *multiplicities
- of: b_spline_surface_with_knots
  digests: [61f573159314bfb7]
  title: A B-spline surface has one multiplicity for each v knot
  heading: A free-form surface does not have one multiplicity for each v knot
  message: "{self} has {SIZEOF(self.v_knots)} v knots but {SIZEOF(self.v_multiplicities)} multiplicities"
  at: v_multiplicities
  help: *multiplicities
- of: rational_b_spline_curve
  digests: [8158d838356b13e3]
  title: A rational curve has one weight for each control point
  heading: A free-form curve has the wrong number of weights
  message: "{self} has {SIZEOF(self.control_points_list)} control points but {SIZEOF(self.weights_data)} weights"
  at: weights_data
  help: &weights give one weight for each control point
- of: rational_b_spline_curve
  digests: [2970a90f4aeac18a]
  title: A rational curve's weights are positive
  heading: A free-form curve has a weight that is zero or negative
  message: "{self} has the weight {found}, but every weight must be above zero"
  at: weights_data
  help: &positive make every weight positive
- of: rational_b_spline_surface
  digests: [a40da047975d7126]
  title: A rational surface has one weight for each control point
  heading: A free-form surface has the wrong number of weights
  message: >-
    {self} has {SIZEOF(self.control_points_list)} by {SIZEOF(self.control_points_list[1])} control points
    but {SIZEOF(self.weights_data)} by {SIZEOF(self.weights_data[1])} weights
  at: weights_data
  help: *weights
- of: rational_b_spline_surface
  digests: [297b4079888c8228]
  title: A rational surface's weights are positive
  heading: A free-form surface has a weight that is zero or negative
  message: "{self} has the weights {found} in one row, but every weight must be above zero"
  at: weights_data
  help: *positive
- of: compatible_dimension
  digests: [d87177016a24b8ad]
  title: A point has as many coordinates as its context has dimensions
  heading: A point has the wrong number of coordinates
  message: &point "the point {self} has {SIZEOF(self.coordinates)} coordinates in the {found.coordinate_space_dimension}D context {found}"
  help: &coordinates give it one number for each dimension of the context, and share no geometry between 2D and 3D
- of: compatible_dimension
  digests: [42c5b4b7c1175602]
  title: A direction has as many ratios as its context has dimensions
  heading: A direction has the wrong number of ratios
  message: &direction "the direction {self} has {SIZEOF(self.direction_ratios)} ratios in the {found.coordinate_space_dimension}D context {found}"
  help: *coordinates
- of: compatible_dimension
  digests: &byFunction [f7c58975e053730e, 9b53ec70a149b576]
  title: Points and directions have the dimension of their context
  heading: A point or a direction has the wrong number of coordinates
  found: QUERY(r <* using_representations(self) | r.context_of_items.coordinate_space_dimension <> self.dim)[1].context_of_items
  message: *point
  help: *coordinates
- of: compatible_dimension
  digests: *byFunction
  found: QUERY(r <* using_representations(self) | r.context_of_items.coordinate_space_dimension <> self.dim)[1].context_of_items
  message: *direction
- of: compatible_dimension
  digests: *byFunction
  when: EXISTS(self) AND (SIZEOF(using_representations(self)) = 0)
  key: unfounded
  message: "{self} is in no representation, so no context accounts for its being {self.dim}D"
  help: &unfounded add it to a representation, or leave it out of the file
- of: compatible_dimension
  digests: *byFunction
  when: SIZEOF(geometric_representation_context) = 0
  key: no-context
  message: the file has no geometric_representation_context, which this rule demands even where there is no geometry

# Topology (ISO 10303-42, -511 and -514)
- of: path
  digests: [81ce93be547866ba]
  title: The edges of a path run head to tail
  heading: The edges of a path do not run head to tail
  message: "the edges of {self} do not run head to tail: {found} starts at {found.edge_start}, and the edge before it ends elsewhere"
  at: edge_list
  help: &headToTail put the edges in order and check each orientation; edges that meet must share one vertex instance
- of: edge_loop
  digests: [2ae627eacfd5b3ac]
  title: An edge loop ends where it starts
  heading: The outline of a face does not close
  message: "the loop {self} does not close: it starts at {self.edge_list[1].edge_start} and ends at {self.edge_list[self.ne].edge_end}"
  at: edge_list
  help: *headToTail
- of: oriented_edge
  digests: [1d2300a4a3efb9c5]
  title: An oriented edge does not orient another oriented edge
  heading: An oriented edge orients another oriented edge
  message: "the oriented_edge {self} orients {self.edge_element}, which is itself an oriented_edge"
  help: point at the edge_curve, and combine the two orientations
- of: oriented_face
  digests: [0ca3321d7f1314d1]
  title: An oriented face does not orient another oriented face
  heading: An oriented face orients another oriented face
  message: "the oriented_face {self} orients {self.face_element}, which is itself an oriented_face"
  help: point at the face itself, and combine the two orientations
- of: face
  digests: [25c7588846a2ede7]
  title: A face does not mix poly loops with other loops
  heading: A face mixes poly loops with other loops
  message: "the face {self} is bounded both by a poly_loop and by a loop of another kind"
  at: bounds
  help: bound the face by poly loops only, or by edge and vertex loops only
- of: face
  digests: [0d8f50e66e7d3bd6]
  title: A face has at most one outer bound
  heading: A face has more than one outer outline
  message: "the face {self} has more than one outer bound: {QUERY(b <* self.bounds | 'FACE_OUTER_BOUND' IN TYPEOF(b))}"
  help: keep one face_outer_bound at most, and write the others as face_bound
- of: advanced_face
  digests: [35e77d4c7aa0e0f6]
  title: An advanced face lies on an elementary, swept or B-spline surface
  heading: A face lies on a kind of surface that is not allowed for it
  message: "the advanced_face {self} lies on {self.face_geometry}, {a self.face_geometry}, and not on an elementary, swept or B-spline surface"
  help: convert the surface to a B-spline surface
- of: advanced_face
  digests: [7b7158b17d9e6d23]
  title: The edges of an advanced face have curves
  heading: An edge of a face has no curve
  message: "the advanced_face {self} is bounded by {found.edge_element}, {a found.edge_element}, where it needs an edge_curve"
  help: write the edge as an edge_curve
- of: advanced_face
  digests: [53756aef7af831f5]
  title: The edges of an advanced face lie on lines, conics, polylines, surface curves or B-splines
  heading: An edge lies on a kind of curve that is not allowed for it
  message: >-
    the edge {found.edge_element} of the advanced_face {self} lies on {a found.edge_element.edge_geometry},
    and not on a line, conic, polyline, surface curve or B-spline
  help: "point the edge at the untrimmed curve, or convert the curve to a B-spline: the vertices do the trimming"
- of: advanced_face
  digests: [177e8fdeccc9731f, a162d78fe7743f80]
  title: The vertices of an advanced face are at cartesian points
  heading: A corner of a face is not at a cartesian point
  message: "the edge {found} of the advanced_face {self} has an end that is not a vertex_point at a cartesian_point"
  help: write each vertex as a vertex_point with a cartesian_point
- of: advanced_brep_shape_representation
  digests: [7a8163f5e35cae78, f737ea53f041c507]
  title: An advanced B-rep representation holds only solids, mapped items and placements
  heading: A solid model holds items that do not belong in it
  message: "{self} may hold only solids, mapped items and 3D placements, but {found} is {a found}"
  help: move the item to a representation of its own kind, and relate the two
- of: advanced_brep_shape_representation
  digests: [59b3ceb35591d0f1]
  title: An advanced B-rep representation holds a solid or a mapped item
  heading: A solid model holds no solid
  message: "the advanced_brep_shape_representation {self} holds no solid and no mapped item"
  help: add the solid, or write a plain shape_representation
- of: advanced_brep_shape_representation
  digests: [9d40d6a0c38b6f05]
  title: The faces of an advanced B-rep are advanced faces
  heading: A solid has a face that is not an advanced face
  message: "a solid in {self} has the face {found}, which is {a found} and not an advanced_face"
  help: write the face as an advanced_face
- of: advanced_brep_shape_representation
  digests: [9d40d6a0c38b6f05]
  when: "'ADVANCED_FACE' IN TYPEOF(found.face_element)"
  found: found.face_element
  sound: true
  message: "a void in {self} uses the advanced_face {found} inside out, as a void must, and the rule then no longer takes it for an advanced_face"
  help: "there is nothing to mend: the published rule refuses every solid that has a void"
- of: geometrically_bounded_surface_shape_representation
  digests: [d1ba58340efc2955]
  title: A geometrically bounded surface representation holds a surface
  heading: A surface model holds no surface
  message: "{self} is a surface representation, but none of its geometric sets holds a surface"
  help: write curves and points in a geometrically_bounded_wireframe_shape_representation
- of: geometrically_bounded_2d_wireframe_representation
  digests: [933c448c8ba302ae]
  title: A 2D wireframe holds only curve sets, 2D placements and mapped items
  heading: A 2D wireframe holds items that do not belong in it
  message: "{self} may hold only curve sets, 2D placements and mapped items, but {found} is {a found}"
  help: put a curve or a point in a geometric_curve_set, and anything else in another representation
- of: tessellated_shape_representation
  digests: [32fafff6428d15bc]
  title: A tessellated shape representation holds a tessellated item
  heading: A tessellated shape holds no tessellation
  message: "the tessellated_shape_representation {self} holds no tessellated item"
  help: add the tessellation, or write a plain shape_representation
- of: subtype_mandatory_shape_representation
  digests: [434dc78681918234, afd1bf256b38ddad, 64fffa17c093fe58]
  title: A shape representation that holds more than placements is of one of the listed subtypes
  heading: A shape is not of one of the kinds that the schema lists
  message: "{self}, {a self}, holds more than 3D placements, so it must be of exactly one of the subtypes that the rule lists"
  quotes: true
  help: write the subtype that fits the items, such as advanced_brep_shape_representation for solids

# Representations and measures (ISO 10303-41 and -43)
- of: validate_dependently_instantiable_entity_data_types
  digests: [17aee072dcd8f53f]
  title: Instances that may not stand alone are used
  heading: An entry that may not stand alone is not used
  message: "{self}, {a self}, may not stand alone, but no independent instance uses it"
  help: use it, or leave it out of the file. The rule stops at the first such instance, so there may be more
- of: consistent_uncertainty
  digests: [cb77cba2640b6bcf, b700eeab2bbda902]
  title: The uncertainties of a context or a representation have different names
  heading: Two uncertainties have the same name
  message: "{self} has more than one uncertainty named {found.name}"
  help: keep one uncertainty of each name
- of: consistent_uncertainty
  digests: [0ef305f1a2e2e541]
  title: The uncertainties of a context have different names
  heading: Two uncertainties have the same name
  when: SIZEOF(self.uncertainty) = 1
  sound: true
  message: "the context {self} has a single uncertainty, which this edition's rule refuses in a file with several such contexts"
  help: "a single uncertainty needs no mending: the rule compares it with itself, which later editions correct"
- of: global_length_and_angle_units_2d_or_3d
  digests: [6b7cdf79b3b1a4e4]
  title: A context has at least two units
  heading: A context has fewer than two units
  message: "the context {self} has fewer than two units"
  help: &units list one length unit and one plane angle unit
- of: global_length_and_angle_units_2d_or_3d
  digests: [550fb3132364dcb1]
  title: A context has one length unit and one plane angle unit
  heading: A context does not have exactly one unit of length and one of angle
  message: "the units {self.units} of the context {self} are not one of length and one of plane angle, beside any others"
  help: *units
- of: cartesian_coordinate_system_constraint
  digests: [a8d1584888755302]
  title: A context has one length unit, one plane angle unit and at most one solid angle unit
  heading: A context does not have exactly one unit of length and one of angle, or has several of solid angle
  message: "the units {self.units} of the context {self} are not one of length, one of plane angle and at most one of solid angle"
  help: *units
- of: general_property_association
  digests: [073f2ad413da8ce4, 12e293d1354f3df4]
  title: A property has the name of its general property
  heading: A property's name differs from that of its general property
  message: >-
    {self} ties the property {self.derived_definition.name} to the general property {self.base_definition.name},
    but the two must have the same name
  help: give the property the name of the general property
- of: representation_item
  digests: [9174b0c2c3addae2]
  title: Every item belongs to a representation
  heading: An item belongs to no representation
  message: "{self}, {a self}, belongs to no representation, directly or through another item"
  help: *unfounded
- of: founded_item
  digests: [6f2821b91e26b7ce]
  title: Every founded item is used by a representation item
  heading: A founded item is not used
  message: "{self}, {a self}, is used by no representation item"
  help: use it in an item, or leave it out of the file
- of: geometric_representation_item
  digests: [3820c9d4e8945f17]
  title: Geometry is used only in geometric contexts
  heading: Geometry is used outside a geometric context
  message: "{self} is geometry, but it is used in {found}, whose context {found.context_of_items} is not a geometric_representation_context"
  help: make the context a geometric_representation_context too, with its number of dimensions
- of: mapped_item
  digests: [fec20c6925e10c55, d2af1c06655854aa]
  title: A mapped item does not map a representation into itself
  heading: A representation is mapped into itself
  message: "{self} maps {self.mapping_source.mapped_representation}, which leads back to a representation that holds {self}"
  at: mapping_source
  help: break the cycle of mapped representations
- of: representation_relationship_with_transformation
  digests: [bdf85951d59790d8]
  title: A transformation relates representations in different contexts
  heading: A transformation relates representations in the same context
  message: "{self} places {self.rep_1} in {self.rep_2}, but the two share the context {self.rep_1.context_of_items}"
  help: give each representation a context of its own
- of: measure_with_unit
  digests: [b82bb599a19fce55]
  title: A measure's unit has the dimensions of its kind of measure
  heading: A measure has the wrong kind of unit
  message: "the unit {self.unit_component} does not have the dimensions that the kind of measure in {self} calls for"
  at: unit_component
  help: use a unit of the right kind, or mend the exponents of the unit
- of: length_unit
  digests: [08ee8ee6ce0651d4, 18b1d12026117780, 8582fd1c056e96af]
  title: A unit of length measures lengths
  heading: A unit of length does not measure lengths
  message: "{self} stands as a unit of length, but it is {self.name}, or its dimensions say that it measures something else"
  help: use .METRE. for an SI unit, and the exponents (1.,0.,0.,0.,0.,0.,0.) for any other
- of: plane_angle_unit
  digests: [983122ef76cbea39, 5a50c4f1eedb38c3, a1e0068544640fef]
  title: A unit of plane angle measures angles
  heading: A unit of angle does not measure angles
  message: "{self} stands as a unit of angle, but it is {self.name}, or its dimensions say that it measures something else"
  help: use .RADIAN. for an SI unit, and seven exponents of zero for any other
- of: ifcnamedunit
  digests: [40b386debac91ca4]
  title: A unit has the dimensions of its type
  heading: A unit does not have the dimensions of its type
  when: NOT ((self.unittype = ifcunitenum.electriccapacitanceunit) AND (NVL(self\ifcsiunit.name, ifcsiunitname.metre) = ifcsiunitname.farad))
  message: "the unit {self} does not have the dimensions of its type, {self.unittype}"
  help: choose a name or exponents that fit the unit's type
- of: ifcnamedunit
  digests: [40b386debac91ca4]
  sound: true
  message: "{self} is the farad, the right unit of capacitance, but this edition's rule has the wrong exponents for capacitance"
  help: "there is nothing to mend: the schema is at fault"
- of: uncertainty_measure_with_unit
  digests: [1fb803663ddfa3cc]
  title: An uncertainty is above zero
  heading: An uncertainty is zero or negative
  message: "the uncertainty {self} is {self.value_component}, but must be above zero"
  help: state the distance below which two points count as one
- of: positive_length_measure
  digests: [b061aa68cb094d44, dfe2e626c2030474]
  title: A positive length is above zero
  heading: A length that must be positive is not
  help: give a length above zero
- of: non_negative_length_measure
  digests: [b37910e71c642f53, 442dc0e34dcdb1a2]
  title: A non-negative length is not below zero
  heading: A length is negative
  help: give a length of zero or more
- of: dependent_instantiable_named_unit
  digests: [d28c43eec4130123, d5d3e81ed51760bf, 7ba5d7a26637c947]
  title: Every unit is used
  heading: A unit is not used
  message: &unused "nothing refers to {self}, {a self}, which may not stand alone"
  help: &leaveOut leave it out of the file
- of: dependent_instantiable_measure_with_unit
  digests: [dc5476c6093e7a1b]
  title: Every measure is used
  heading: A measure is not used
  message: *unused
  help: *leaveOut
- of: dependent_instantiable_representation_item
  digests: [6c1f8d0fb509e3be]
  title: Every representation item is used
  heading: A representation item is not used
  message: *unused
  help: *leaveOut

# Presentation and tolerances (ISO 10303-46, -47 and -101)
- of: subtype_mandatory_founded_item
  digests: [646911d391b28cb6]
  title: A founded item is a curve segment, a surface patch or a view volume
  heading: A founded item is not of one of the kinds that the schema lists
  message: "{self} is {a self}, but the rule admits no founded item other than curve segments, surface patches and view volumes"
  help: "where this is a style, there is nothing to mend: the schema makes styles founded items, and its rule forgets them"
- of: annotation_occurrence
  digests: [43829fe787d50773]
  title: An annotation occurrence is also a geometric representation item
  heading: An annotation is not marked as a geometric item
  message: "{self}, {a self}, is not also a geometric_representation_item"
  help: write it as a complex instance with GEOMETRIC_REPRESENTATION_ITEM()
- of: tessellated_item
  digests: [00b6c4e20870780f]
  title: Tessellation is used only in tessellated shape representations
  heading: A tessellation stands outside a tessellated shape
  message: "the tessellated item {self} is used in {found}, {a found}, which is not a tessellated_shape_representation"
  help: make the representation a tessellated_shape_representation too
- of: camera_model
  digests: [699f3a4704ed7f71]
  title: A camera is the origin of a mapping or a transformation
  heading: A camera is not used
  message: "the camera {self} is the origin of no representation_map and no item_defined_transformation"
  help: add a camera_usage that has the camera as its mapping_origin
- of: surface_style_rendering_with_properties
  digests: [fca3d33b244004e4, c37d2d5cce741a03]
  title: The properties of a rendering style are of different types
  heading: A rendering style has two properties of one type
  when: SIZEOF(self.properties) = 1
  key: one-property
  sound: true
  message: "{self} has a single property, which the rule refuses although it is meant to admit it"
  help: "a single property needs no mending: the rule compares it with a second that is not there. Two must differ in type"
- of: styled_item
  digests: [1b31c79b19d8aa1f, 65fe6248341089a9]
  title: An item has one style, or styles that each name a context
  heading: An item has several styles that name no context
  when: SIZEOF(self.styles) > 1
  message: "{self} has {SIZEOF(self.styles)} style assignments, and not every one is a presentation_style_by_context"
  help: merge the styles into one presentation_style_assignment, or give each its context
- of: styled_item
  digests: [1b31c79b19d8aa1f]
  when: SIZEOF(self.styles) = 1
  message: "{self} has a single style assignment that names a context, which this edition's rule admits only beside others"
  help: write it as a plain presentation_style_assignment; later editions admit it as it is
- of: mechanical_design_geometric_presentation_representation
  digests: [613aedbca0f4ece7]
  title: The surface styles of a presentation are fill areas, boundaries or lines
  heading: A surface style is of a kind that is not allowed here
  message: "{self} styles a surface with {found}, {a found}, but the rule admits only fill areas, boundaries and lines"
  help: the rule has no room for transparency or rendering; leave the style out only if a reader insists on the rule
- of: annotation_plane
  digests: [daefe5cec5d3eabd]
  title: An annotation plane has a fill area style, or a curve style if it is a box
  heading: An annotation plane has the wrong kind of style
  message: >-
    the first style of the annotation_plane {self} is {self.styles[1].styles[1]},
    but a plane calls for a fill_area_style and a planar_box for a curve_style
  at: styles
  help: put a style of that kind first in the first style assignment
- of: annotation_to_model_leader_line
  digests: [fcd1a9c476d5516c]
  title: A leader line ends at a point that names its surface
  heading: A leader line does not end at a point that names its surface
  message: &leader "the leader line {self} ends at {self.model_end}, {a self.model_end}, where it needs an apll_point_with_surface"
  help: &leaderHelp write the last point as an apll_point_with_surface, with the face that it touches
- of: auxiliary_leader_line
  digests: [fcd1a9c476d5516c]
  title: An auxiliary leader line ends at a point that names its surface
  heading: An auxiliary leader line does not end at a point that names its surface
  message: *leader
  help: *leaderHelp
- of: annotation_placeholder_occurrence
  digests: [a3ef424e20f1c42b]
  title: A placeholder for GPS data stands for one element, of the kind that it names
  heading: A placeholder for GPS data does not stand for one element of its kind
  when: SIZEOF(self.the_draughting_model_item_association_with_placeholders) <> 1
  message: >-
    the placeholder {self} is in {SIZEOF(self.the_draughting_model_item_association_with_placeholders)} associations,
    but one for GPS data must be in exactly one
  help: tie it to one dimension, tolerance or datum, with one draughting_model_item_association_with_placeholder
- of: annotation_placeholder_occurrence
  digests: [a3ef424e20f1c42b]
  found: self.the_draughting_model_item_association_with_placeholders[1].definition
  message: "the placeholder {self} is named {self.item.name}, but it stands for {found}, {a found}"
  help: name the placeholder's geometric set after the kind of element that it stands for
- of: view_volume
  digests: [e1497410e6ea6abe]
  title: A view's window lies in its view plane
  heading: A view's window lies outside its view plane
  message: >-
    the view plane of {self} is at {self.view_plane_distance},
    but its window is at {self.view_window.placement.location.coordinates[3]}
  at: view_plane_distance
  help: "write the same digits for both: the rule allows no rounding"
- of: default_model_geometric_view
  digests: [8baa51bb0739da02, d1fd1bd7ee877c9a]
  title: A default view has no description
  heading: A default view has a description
  message: "the default view {self} has a description, but must have none"
  help: write $ for both of its descriptions; an empty string counts as one
- of: draughting_annotation_occurrence
  digests: [ee14ae586d46c17b]
  title: A text annotation shows text
  heading: A text annotation shows something other than text
  message: "{self} shows {a self.item}, but this rule admits only text, even where the annotation is not a text occurrence"
  help: "there is nothing to mend: the published rule lacks a NOT, which other protocols have"
- of: draughting_annotation_occurrence
  digests: [07ec6e35d4a18dab]
  title: The curves of a draughting annotation have a width with a unit
  heading: The curves of an annotation have no width with a unit
  message: "{self} is drawn with the style {found}, whose curve width is not a positive length with a unit"
  help: write the width as a length_measure_with_unit that holds a POSITIVE_LENGTH_MEASURE
- of: draughting_model
  digests: [5503115d12ddf623]
  title: A styled mapped item in a draughting model maps a shape, and has curve styles
  heading: A styled mapped item has the wrong source or the wrong styles
  message: >-
    the styled mapped item {found} in the draughting_model {self} maps no shape_representation,
    or does not have the curve styles that the rule calls for
  help: map a shape_representation, and give the item one assignment of curve styles only
- of: draughting_model_items_constraint
  digests: [1dd4389cf1f487f1]
  title: The callouts of a draughting model are draughting elements
  heading: A callout is not a draughting element
  message: "the draughting_model {self} holds {found}, {a found}, which is not also a draughting_elements"
  help: write the callout as a complex instance with DRAUGHTING_ELEMENTS()
- of: draughting_model_items_constraint
  digests: [3187acc9647be06a]
  title: The annotations of a draughting model are draughting annotation occurrences
  heading: An annotation is not of a kind that a draughting model allows
  message: "the draughting_model {self} holds {found}, {a found}, which is not also a draughting_annotation_occurrence"
  help: write the annotation as a complex instance with DRAUGHTING_ANNOTATION_OCCURRENCE()
- of: constructive_geometry_representation
  digests: [c1704509a721ef6a, 18d8efd6f494ee7e, 2770f59a23392af8]
  title: Each item of constructive geometry is of exactly one of the listed types
  heading: An item of constructive geometry is of the wrong type
  message: "{self} holds {found}, {a found}, which is not of exactly one of the types that the rule lists"
  quotes: true
  help: "check the item against the list: a type that is listed beside its own supertype can never pass"
- of: item_identified_representation_usage
  digests: &identified [164b662a6d9219a5, 767cf532d0a90aef, 70dc1c1e2b5918d6]
  title: An identified item is in the representation that is named with it
  heading: An identified item is not in the representation that is named with it
  when: "'REPRESENTATION_ITEM' IN TYPEOF(self.identified_item)"
  message: "{self} identifies {self.identified_item} in the representation {self.used_representation}, which does not hold it"
  at: used_representation
  help: &holder name the representation that holds the item
- of: item_identified_representation_usage
  digests: *identified
  found: QUERY(item <* self.identified_item | NOT (self.used_representation IN using_representations(item)))[1]
  message: "{self} identifies {found}, among others, in the representation {self.used_representation}, which does not hold it"
  at: used_representation
  help: *holder
- of: item_identified_representation_usage
  digests: *identified
  when: SIZEOF(self.identified_item) > 0
  sound: true
  message: >-
    {self} identifies {self.identified_item}, and the representation {self.used_representation} holds them,
    but this edition's rule cannot take a set of items
  at: used_representation
  help: "there is nothing to mend: later editions of the rule admit a set"
- of: datum
  digests: [27cf600e1466fc19]
  title: A datum has an empty name
  heading: A datum has a name, where the schema asks for none
  message: "the datum {self} is named {self.name}, but its name must be empty"
  help: write '' as the name, and the datum's letter as its identification
- of: datum
  digests: [152801bb326a4998]
  title: A datum is not on the part's boundary
  heading: A datum is said to be on the part's boundary
  message: &ideal "{self}, {a self}, is ideal geometry, so product_definitional must be .F., but it is {self.product_definitional}"
  help: &notDefinitional write .F. for product_definitional
- of: datum_system
  digests: [152801bb326a4998]
  title: A datum system is not on the part's boundary
  heading: A datum system is said to be on the part's boundary
  message: *ideal
  help: *notDefinitional
- of: general_datum_reference
  digests: [152801bb326a4998]
  title: A datum reference is not on the part's boundary
  heading: A datum reference is said to be on the part's boundary
  message: *ideal
  help: *notDefinitional
- of: general_datum_reference
  digests: [27cf600e1466fc19]
  title: A datum reference has an empty name
  heading: A datum reference has a name, where the schema asks for none
  message: "the datum reference {self} is named {self.name}, but its name must be empty"
  help: write '' as the name
- of: general_datum_reference
  digests: [d1fd1bd7ee877c9a]
  title: A datum reference has no description
  heading: A datum reference has a description, where the schema asks for none
  message: "the datum reference {self} has the description {self.description}, but must have none"
  help: write $ as the description; an empty string counts as one
- of: general_datum_reference
  digests: [956eebbb223a046b]
  title: A datum reference has no id
  heading: A datum reference has an id, where the schema asks for none
  message: "the datum reference {self} has the id {self.id}, but must have none"
  help: leave out the id_attribute that identifies it
- of: unique_datum_system
  digests: [d74ff0ee8da3b980]
  title: No two datum systems have the same constituents
  heading: Two datum systems have the same constituents
  message: "the datum system {self} has the same constituents as another"
  help: keep one of them, and point the tolerances of the other at it
- of: unique_gdt_element_id_constraint
  digests: [d74ff0ee8da3b980]
  title: The shape aspects, sizes and relationships of one shape have different ids
  heading: Two features of one shape have the same id
  message: "two of the shape aspects, sizes or shape aspect relationships of the shape {self} have the same id"
  help: give each a different id_attribute
- of: dimensional_size
  digests: [d0b68136e84b5d95, bb9fd51a94a3402c]
  title: A size applies to a feature on the part's boundary
  heading: A size applies to a feature that is not on the part's boundary
  message: "the size {self} applies to {self.applies_to}, whose product_definitional is {self.applies_to.product_definitional} and not TRUE"
  help: write .T. for product_definitional in the shape aspect
- of: tolerance_value
  digests: [63af865be898845a, 9323244146e9e327]
  title: A tolerance's upper bound is above its lower bound
  heading: A tolerance's upper bound is not above its lower bound
  message: "the upper bound of {self} is {self.upper_bound.value_component}, which is not above its lower bound of {self.lower_bound.value_component}"
  help: put the lower bound first, with its sign

# Product data
- of: application_protocol_definition_required
  digests: [659e223b042b73e6]
  title: An application_protocol_definition names the schema
  heading: No application_protocol_definition names the schema
  message: no application_protocol_definition names the schema 'AUTOMOTIVE_DESIGN_LF', as the published rule demands
  help: "there is nothing to mend in a file that says 'automotive_design': that is the name that readers expect"
- of: application_protocol_definition_required
  digests: [ca0e57cd54d9fb42, 77a5c2e0977f9507, 3728e1981b6b162a, 45dd1ceef8a56806, ccbfa3ea6694dcf9, db8a3d2256263543, 670c9da761f43f90]
  title: An application_protocol_definition names the schema
  heading: No application_protocol_definition names the schema
  message: &protocol >-
    no application_protocol_definition names the schema as the rule spells it:
    {application_protocol_definition[1]} says {application_protocol_definition[1].application_interpreted_model_schema_name}
  quotes: true
  help: &protocolHelp importers need no change; for a strict check, write the name that the rule quotes, in the same case
- of: application_protocol_definition_required
  digests: [ca0e57cd54d9fb42, 77a5c2e0977f9507, 3728e1981b6b162a, 45dd1ceef8a56806, ccbfa3ea6694dcf9, db8a3d2256263543, 670c9da761f43f90]
  message: &noProtocol the file has no application_protocol_definition to say which protocol it follows
- of: ap242_application_protocol_definition_required
  digests: [2e1dcd032689c8e6]
  title: An application_protocol_definition names the schema
  heading: No application_protocol_definition names the schema
  message: *protocol
  quotes: true
  help: *protocolHelp
- of: ap242_application_protocol_definition_required
  digests: [2e1dcd032689c8e6]
  message: *noProtocol
- of: ap210_application_protocol_definition_required
  digests: [bca53a88c4ec87ae]
  title: An application_protocol_definition names the schema
  heading: No application_protocol_definition names the schema
  message: *protocol
  quotes: true
  help: *protocolHelp
- of: product_requires_id_owner
  digests: [363926567f248e0c]
  title: A part has exactly one 'id owner'
  heading: A part does not have exactly one 'id owner'
  message: "the product {self.id} does not have exactly one organization or person in the role 'id owner'"
  help: assign the organization that issued the part number, with an applied_organization_assignment in the role 'id owner'
- of: restrict_product_category_for_product
  digests: [92c4713fe7a76d8e, c55522aceb5c8f31]
  title: A product is in one of the standard categories
  heading: A product is in none of the standard categories
  message: "the product {self.id} is in none of the standard categories, such as 'part', 'tool' or 'document'"
  help: list the product in a product_related_product_category named 'part'
- of: product_requires_product_category
  digests: [1394ef8f7043e8a3]
  title: A product is in exactly one of the four kinds of part
  heading: A product is not in exactly one of the four kinds of part
  message: >-
    the product {self.id} is not in exactly one of the categories 'assembly', 'inseparable_assembly', 'detail'
    and 'customer_furnished_equipment'
  help: list the product in one product_related_product_category with one of these names, in lower case
- of: restrict_product_definition_context_for_product
  digests: [b1e77fe2c23076ee]
  title: The product of a part definition is a part, a raw material or a tool
  heading: The product of a part definition is not a part, a raw material or a tool
  message: >-
    {self} is a {self.frame_of_reference.name}, but its product {self.formation.of_product.id}
    is in none of the categories 'part', 'raw material' and 'tool'
  help: list the product in a product_related_product_category named 'part'
- of: restrict_product_definitions_for_product_definition_relationship
  digests: [db68efe475ab86a7]
  title: An assembly usage relates two part definitions or two physical occurrences
  heading: An assembly usage relates the wrong kinds of definition
  message: >-
    the usage {self} relates definitions whose contexts are named {self.relating_product_definition.frame_of_reference.name}
    and {self.related_product_definition.frame_of_reference.name}, but both must be 'part definition' or both 'physical occurrence'
  help: name the product_definition_context 'part definition'
- of: restrict_product_definitions_for_definition_usage
  digests: [697b28817b63e4d3]
  title: A definition usage relates a part definition to a part occurrence
  heading: A definition usage relates the wrong kinds of definition
  message: >-
    the 'definition usage' {self} leads from a {self.relating_product_definition.frame_of_reference.name}
    to a {self.related_product_definition.frame_of_reference.name}, and not from a 'part definition' to a 'part occurrence'
  help: give the two definitions contexts with those names
- of: area_component_shape_constraint
  digests: [4ad898a1c69d6eb1]
  title: The 'ac2dsm' shape of an area component has a single boundary
  heading: The 'ac2dsm' shape of an area component does not have a single boundary
  message: >-
    the area component {self} has the 'ac2dsm' shape {found.used_representation}, {a found.used_representation},
    where it needs a single_boundary_csg_2d_shape_representation
  help: write the shape as a single_boundary_csg_2d_shape_representation
- of: packaged_part
  digests: [208c76b37ad0454c]
  title: A packaged part uses exactly one package that is not an altered one
  heading: A packaged part does not use exactly one unaltered package
  message: "{self} uses the packages {self.used_package}, of which {SIZEOF(self.base_package)} are plain packages, but exactly one must be"
  help: >-
    list exactly one package that is not an Altered_package. For an altered part the standard's rules conflict, since WR2 of
    Altered_packaged_part asks for a single altered package: such a part passes both only if it has a function of its own
- of: unique_land_physical_template
  digests: [25bcdbc4f3264ebf]
  title: The land templates have different codes, all from one kind of source
  heading: The codes of land templates clash, or come from different kinds of source
  message: "the land templates, from {land_physical_template[1]} on, share a classification code, or take their codes from different kinds of source"
  help: give each template its own code, and all the codes one source_type
- of: unique_land_physical_template
  digests: [25bcdbc4f3264ebf]
  when: SIZEOF(land_physical_template) = 0
  sound: true
  message: the file has no land_physical_template, and this rule fails on every file that has none
  help: "there is nothing to mend: the rule counts the kinds of source of the templates' codes, and does not admit 0"
- of: compound_features_of_equal_type
  digests: [b7581ac1e80e1d43]
  title: An ordering of compound features relates two members of a compound feature
  heading: An ordering relates features that are not members of a compound feature
  when: self.name = 'compound feature ordering'
  message: "the ordering {self} relates a feature that is no member of a compound feature"
  help: make both features members of a compound feature
- of: compound_features_of_equal_type
  digests: [b7581ac1e80e1d43]
  sound: true
  message: "{self}, {a self}, is no 'compound feature ordering', but this edition's rule takes it for one"
  help: "there is nothing to mend: the rule lacks a pair of parentheses, which later editions have"
- of: valid_product_and_manufacturing_information_view_contexts
  digests: [091eba08b99f89e0]
  title: A context for PMI is added to a definition that is model-based
  heading: A context for PMI is added to a definition that is not model-based
  message: "the context {self} is named {self.name}, but it is not added to a definition whose own context is a model-based one"
  help: importers need no change; for a strict check, tie it to such a definition with a product_definition_context_association
- of: product_requires_version
  digests: [a4aa74cd35ef0a7b, 553a9aa8ec4575d4, 97024cd975ce1ffc]
  title: A product has a version
  heading: A product has no version
  message: "the product {self.id} has no version"
  help: add a product_definition_formation for it

# Configuration control (ISO 10303-203, edition 1)
- of: product_requires_person_organization
  digests: [2052243ffd6e7226]
  title: A product has exactly one design owner
  heading: A product does not have exactly one design owner
  message: "the product {self.id} is not in exactly one cc_design_person_and_organization_assignment"
  help: assign one person and organization to it, in the role 'design_owner'
- of: product_version_requires_approval
  digests: [4e66d86959124068]
  title: A product version has exactly one approval
  heading: A product version does not have exactly one approval
  message: "the version {self} of the product {self.of_product.id} is not in exactly one cc_design_approval"
  help: &approve list it in one cc_design_approval
- of: product_version_requires_security_classification
  digests: [7a7b653a690a7912]
  title: A product version has exactly one security classification
  heading: A product version does not have exactly one security classification
  message: "the version {self} of the product {self.of_product.id} is not in exactly one cc_design_security_classification"
  help: list it in one cc_design_security_classification
- of: product_definition_requires_approval
  digests: [fa0be8f32c7eba9b]
  title: A product definition has exactly one approval
  heading: A product definition does not have exactly one approval
  message: "the definition {self} of the product {self.formation.of_product.id} is not in exactly one cc_design_approval"
  help: *approve
- of: product_definition_requires_date_time
  digests: [4426d5689796dd5d]
  title: A product definition has exactly one creation date
  heading: A product definition does not have exactly one creation date
  message: "the definition {self} of the product {self.formation.of_product.id} is not in exactly one cc_design_date_and_time_assignment"
  help: assign one date and time to it, in the role 'creation_date'
- of: product_definition_requires_person_organization
  digests: [9c27970e802605c1]
  title: A product definition has exactly one creator
  heading: A product definition does not have exactly one creator
  message: >-
    the definition {self} of the product {self.formation.of_product.id} is not in exactly one
    cc_design_person_and_organization_assignment
  help: assign one person and organization to it, in the role 'creator'
- of: product_version_requires_person_organization
  digests: [4b53e0263e99b0fe]
  title: A product version has exactly one creator
  heading: A product version does not have exactly one creator
  message: "the version {self} of the product {self.of_product.id} does not have exactly one person in the role 'creator'"
  help: list it in one cc_design_person_and_organization_assignment with the role 'creator', in lower case
- of: product_version_requires_person_organization
  digests: [38d5a81d268da51f]
  title: A product version has a supplier
  heading: A product version has no supplier
  message: "the version {self} of the product {self.of_product.id} has no 'design_supplier' and no 'part_supplier'"
  help: list it in a cc_design_person_and_organization_assignment with one of these roles, in lower case
- of: security_classification_requires_date_time
  digests: [8b02bdc55eb1573e]
  title: A security classification has exactly one classification date
  heading: A security classification does not have exactly one date
  message: "the security classification {self} does not have exactly one date in the role 'classification_date'"
  help: list it in one cc_design_date_and_time_assignment with that role, in lower case
- of: application_context_requires_ap_definition
  digests: [5266973d238b2ae5]
  title: An application context has exactly one definition of the protocol
  heading: An application context does not have exactly one definition of the protocol
  message: "the application context {self} does not have exactly one application_protocol_definition that says 'config_control_design'"
  help: write one for the context, with the name in lower case
- of: subtype_mandatory_product_context
  digests: [2482b4a47a4af954]
  title: A product context is a mechanical context
  heading: A product context is not a mechanical context
  message: "{self} is {a self}, where the schema admits only a mechanical_context"
  help: write it as a MECHANICAL_CONTEXT, with the discipline 'mechanical'
- of: mechanical_context
  digests: [ac2b90beea5f0de0]
  title: The discipline of a mechanical context is 'mechanical'
  heading: The discipline of a mechanical context is not 'mechanical'
  message: "the discipline of the mechanical_context {self} is {self.discipline_type}, but must be 'mechanical'"
  help: write 'mechanical', in lower case
- of: design_context
  digests: [848aabb337797d4d]
  title: The life cycle stage of a design context is 'design'
  heading: The life cycle stage of a design context is not 'design'
  message: "the life cycle stage of the design_context {self} is {self.life_cycle_stage}, but must be 'design'"
  help: write 'design', in lower case
- of: design_context_for_property
  digests: [ab280fd2bf26a3af]
  title: A product definition with properties is in a design context
  heading: A product definition with properties is not in a design context
  message: "the definition {self} has a shape or another property, but its context {self.frame_of_reference} is not a design_context"
  help: write the context as a DESIGN_CONTEXT, with the life cycle stage 'design'
- of: restrict_approval_status
  digests: [ee4c212df18f4b0a]
  title: An approval status has one of the standard names
  heading: An approval status has a name that is not standard
  message: "the approval status {self} is named {self.name}, which is not one of the names that the rule lists"
  quotes: true
  help: &listedName use one of the listed names, in lower case
- of: restrict_date_time_role
  digests: [9d11b0342e1dd77e]
  title: A date role has one of the standard names
  heading: A date role has a name that is not standard
  message: "the date role {self} is named {self.name}, which is not one of the names that the rule lists"
  quotes: true
  help: *listedName
- of: restrict_person_organization_role
  digests: [986e94889c7bfd65]
  title: A person's role has one of the standard names
  heading: A person's role has a name that is not standard
  message: "the person's role {self} is named {self.name}, which is not one of the names that the rule lists"
  quotes: true
  help: *listedName
- of: restrict_product_category_value
  digests: [0931f4877e64b3ed]
  title: A product category has one of the standard names
  heading: A product category has a name that is not standard
  message: "the product category {self} is named {self.name}, which is not one of the names that the rule lists"
  quotes: true
  help: *listedName
- of: restrict_security_classification_level
  digests: [44785edd8024795a]
  title: A security level has one of the standard names
  heading: A security level has a name that is not standard
  message: "the security level {self} is named {self.name}, which is not one of the names that the rule lists"
  quotes: true
  help: *listedName
