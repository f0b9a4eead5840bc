# `of` lists rules by their ids without the label, since labels move between editions.
# `why` says what the rules are for, and what the receiver of a file that breaks one loses.

# Geometry and topology.
- of: where/direction
  why: A direction says which way an axis or a line points. With every number zero it points nowhere, so an importer cannot build the curve or the surface that uses it.
- of: where/vector
  why: A vector gives a line or a sweep its direction and its scale. An importer refuses a negative length, or runs the line the wrong way.
- of: where/axis1_placement where/axis2_placement_2d where/axis2_placement_3d
  why: A placement is a coordinate system, from which a circle, a plane or a whole part takes its position. If its axes are parallel or have the wrong number of dimensions, an importer must guess them, and may turn the item.
- of: where/line
  why: A line is a point and a direction. If one is flat and the other in space, an importer cannot build the edge that lies on it.
- of: where/conical_surface where/degenerate_toroidal_surface
  why: The radii of a cone or a torus decide which surface it is. With these values an importer builds another surface, or none, and the face is lost.
- of: where/cartesian_transformation_operator
  why: The operator moves and scales geometry. A scale of zero or less collapses it or turns it inside out.
- of: where/pcurve where/surface_curve
  why: An edge may be given twice, as a curve in space and as a flat curve on its surface. If the two kinds are mixed up, an importer cannot build the edge, or builds it in the wrong place.
- of: where/point_replica where/curve_replica where/surface_replica where/solid_replica where/mapped_item
  why: A copy is defined by pointing at its original. If the chain leads back to the copy, there is no original, and an importer drops the item or never finishes.
- of: where/b_spline_curve_with_knots where/b_spline_surface_with_knots where/rational_b_spline_curve where/rational_b_spline_surface
  why: A free-form curve or surface is computed from its control points, its knots and its weights. If those lists do not fit each other, an importer cannot compute it, and the edge or the face is lost.
- of: global/compatible_dimension
  why: A context says whether its geometry is flat (2D) or in space (3D). An importer cannot place a point or a direction with another number of coordinates, so it drops the edge or the face, or guesses.
- of: where/path where/edge_loop
  why: The edges round a face must form a closed ring. If they do not, an importer must repair the ring by guessing, or drops the face, and the solid then has a hole.
- of: where/oriented_edge where/oriented_face
  why: An oriented edge or face uses another one forwards or backwards. Importers expect the real edge or face one step away, and some follow no further.
- of: where/face
  why: The bounds of a face are its outline and its holes. Importers work out from the geometry which is the outline, but a program that trusts the marking may fill the wrong region.
- of: where/advanced_face
  why: An advanced face promises to use only the kinds of surface, curve and point that every CAD system knows. Most importers read the other kinds too, but one that relies on the promise drops the face.
- of: >-
    where/advanced_brep_shape_representation where/manifold_surface_shape_representation where/faceted_brep_shape_representation
    where/geometrically_bounded_surface_shape_representation where/geometrically_bounded_wireframe_shape_representation
    where/geometrically_bounded_2d_wireframe_representation where/tessellated_shape_representation
    global/subtype_mandatory_shape_representation global/ap242_subtype_mandatory_shape_representation
  why: The type of a shape representation announces what it holds, such as solids, surfaces or curves. Importers read each item by its own type, so they get it all the same. A program that goes by the announcement may pass over the items that do not belong.
- of: where/constructive_geometry_representation
  why: Construction geometry is the planes, axes and sketches that help to model a part, and is no part of its shape. The rule lists the kinds that are allowed. An importer may leave out the others.
- of: where/geometric_representation_item
  why: A geometric context gives geometry its dimensions and its units. In any other context a receiver cannot tell what the coordinates mean.
- of: where/representation_relationship_with_transformation
  why: A transformation moves a component from its own coordinate system into that of the assembly. Importers apply it whatever the contexts are, but if it names coordinate systems of other shapes, the component may land in the wrong place.
- of: unique/product_definition_shape
  why: A part has one shape entry, from which an importer finds all its geometry. If there are two, it takes one and loses whatever hangs on the other.

# Units and measures.
- of: where/length_unit where/plane_angle_unit where/mass_unit where/measure_with_unit
  why: A number means nothing without the right kind of unit. If a length is given in a unit of angle, say, the receiver cannot convert it, and drops the value or reads it at the wrong size.
- of: where/positive_length_measure where/non_negative_length_measure
  why: A radius, a width or a spacing must be above zero. In a shape, an importer cannot build the curve or the surface. In a style, it uses its usual size.
- of: where/uncertainty_measure_with_unit
  why: The uncertainty is the distance below which two points count as one. If it is not above zero, an importer uses its own tolerance.
- of: global/consistent_uncertainty
  why: Two uncertainties of one name would leave an importer to choose between them. The rule of AP214 also compares each uncertainty with itself, so it fails on sound files, and then nothing is lost.
- of: global/global_unit_assignment global/global_length_and_angle_units_2d_or_3d global/cartesian_coordinate_system_constraint
  why: A context gives the geometry in it its units. Without a unit of length, an importer guesses, and the part may arrive at the wrong size. A missing unit of solid angle does no harm.

# Entries that nothing uses.
- of: >-
    where/representation_item where/founded_item global/dependent_instantiable_representation_item
    global/dependent_instantiable_colour_rgb global/dependent_instantiable_curve_style global/dependent_instantiable_fill_area_style
    global/dependent_instantiable_fill_area_style_colour global/curve_font_usage global/text_font_usage
    global/validate_dependently_instantiable_entity_data_types
  why: Points, curves and styles have a meaning only as part of a shape or a picture. Importers pass over those that nothing uses. They are nearly always left over from the export, and only make the file larger.
- of: >-
    global/dependent_instantiable_named_unit global/dependent_instantiable_measure_with_unit inverse/representation_context
    global/dependent_instantiable_derived_unit inverse/application_context inverse/representation_map
  why: Exporters write units, measures and contexts before they know whether anything will use them. Importers pass over those that nothing uses, so the receiver loses nothing.

# Colours, views and drawn annotation.
- of: global/subtype_mandatory_founded_item
  why: The rule lists the kinds of entry that may be "founded items". The third edition of AP214 made styles into such items and did not add them to the list, so every coloured file breaks it. The receiver loses nothing.
- of: where/colour_rgb where/surface_style_transparent
  why: The parts of a colour, and a transparency, run from 0 to 1. A viewer cuts any other number to that range or uses its usual colour, so the item may look different.
- of: where/styled_item
  why: If an item has several styles, each should say in which view it applies. Otherwise an importer takes the first, so the item may show in another of its colours.
- of: where/surface_style_rendering_with_properties
  why: A surface should not have two transparencies or two reflectances, since a viewer would have to choose. The published rule also fails when there is only one, and then nothing is lost.
- of: where/mechanical_design_geometric_presentation_representation
  why: This entry lists the coloured items of a part, and the rule limits it to the simplest styles. Most viewers read transparency and shading too. One that keeps to the rule shows the plain colour.
- of: where/annotation_occurrence where/tessellated_item
  why: The rule asks for a combination of types that the recommended practices for drawn annotation do not use. Viewers follow those practices, so the receiver loses nothing.
- of: where/draughting_annotation_occurrence global/draughting_model_items_constraint where/draughting_model
  why: These rules were written for 2D drawings, and prescribe the types and the styles of what is drawn. Viewers of 3D annotation draw each item by its own type, with their usual style where one is missing.
- of: where/annotation_plane
  why: An annotation plane carries the notes and dimensions that lie in it, and is not itself drawn. So a viewer has no use for the style that the rule prescribes.
- of: where/annotation_placeholder_occurrence inverse/annotation_placeholder_occurrence
  why: A placeholder marks where the receiving system should draw a dimension or a tolerance. If it stands for several, or is misnamed, the system may draw them elsewhere. Their values are not touched.
- of: where/annotation_to_model_leader_line where/auxiliary_leader_line
  why: A leader line should name the face on which it ends, so that it can follow the face when the model changes. Without that it is still drawn, but stays where it is.
- of: where/camera_model
  why: The rule ties each camera to a picture that is made with it. Saved views list their cameras directly, and viewers read them from there.
- of: where/view_volume
  why: The window of a view must lie exactly in its view plane. A rounding in the last digit breaks the rule, and no viewer notices it.
- of: where/default_model_geometric_view unique/characterized_item_within_representation
  why: These entries give a saved view or an annotation a name, so that properties can be attached to it. Viewers follow each link on its own, and ignore a description or a second such entry.

# Dimensions, tolerances and datums.
- of: where/tolerance_value
  why: The two limits say how much smaller and larger a dimension may be. If the lower one is above the upper, no part can meet the dimension, and a receiving system drops the tolerance or swaps the limits.
- of: where/datum where/datum_feature where/datum_target inverse/datum inverse/datum_feature
  why: A datum is the ideal plane, axis or point that tolerances are measured from, and a datum feature is the real face that establishes it. Receivers go by the datum's letter and by that link, and do not read the name or the flag that the rules also prescribe.
- of: where/datum_system where/general_datum_reference
  why: These entries list the datums of a tolerance in their order. Receivers follow the list, and do not read the name, the description, the id or the flag that the rules prescribe for them.
- of: unique/datum_system global/unique_datum_system
  why: The rule asks for each set of datums to be written once, under its own name. Receivers follow each tolerance to its own set, so a repeat loses nothing.
- of: global/unique_gdt_element_id_constraint
  why: An id lets another file or a later export refer to one feature or dimension. If two share an id, the receiver still gets both, but such a reference may pick the wrong one.
- of: where/dimensional_size
  why: A size is measured on the surface of the part, and the rule asks the feature to be flagged as lying there. Receivers go by the faces that the feature names, and do not read the flag.
- of: where/item_identified_representation_usage
  why: This entry links a dimension, a tolerance or a datum to faces or edges, and also names the shape that holds them. Receivers go straight to the faces, so a wrong shape beside them loses nothing.
- of: unique/item_identified_representation_usage unique/geometric_item_specific_usage
  why: The rule allows one link for each feature and each face. Exporters write one for each dimension or tolerance, and receivers follow them all, so nothing is lost.
- of: inverse/composite_shape_aspect
  why: A group of features should have at least two members. With one, a tolerance on the group still reaches that feature.
- of: global/valid_product_and_manufacturing_information_view_contexts
  why: The rule asks a part with dimensions and tolerances to say so in its contexts. Receivers find the dimensions and tolerances without that.
- of: global/compound_features_of_equal_type
  why: The rule is meant for ordered groups of machining features. In the first edition of AP214 it lacks a pair of parentheses, so it takes in every link between features, and then nothing is lost.

# Products and their administration.
- of: >-
    global/application_protocol_definition_required global/ap242_application_protocol_definition_required
    global/ap210_application_protocol_definition_required global/application_context_requires_ap_definition
  why: The file is meant to name its protocol a second time, in one exact spelling. Importers take the protocol from the header, so the receiver loses nothing.
- of: global/product_requires_id_owner
  why: Two companies may use the same part number, so the rule asks who issued it. CAD systems do not know that and do not need it. A data management system has to fill it in itself.
- of: >-
    global/restrict_product_category_for_product global/product_requires_product_category global/product_requires_category
    global/restrict_product_definition_context_for_product global/restrict_product_category_value
  why: A category tells a data management system whether a product is a part, a tool or a document. CAD importers take every product with a shape for a part, so they lose nothing.
- of: >-
    global/restrict_product_definitions_for_product_definition_relationship global/restrict_product_definitions_for_definition_usage
    global/design_context_for_property global/subtype_mandatory_product_context where/mechanical_context where/design_context
  why: A context says for which discipline and stage of life a definition is meant, in prescribed words. A data management system may sort by them. CAD importers build the assembly without reading them.
- of: global/product_requires_version
  why: The shape and the place of a product in an assembly hang on its version. A product without one is only a name, and importers pass over it.
- of: unique/product_definition_formation unique/product
  why: Data management systems find a part by its number and its version. If two entries share those, such a system takes them for one. CAD importers keep them apart.
- of: unique/next_assembly_usage_occurrence unique/product_definition_usage
  why: Each use of a part in an assembly should have its own id and its own designator, such as R1 on a circuit board. Importers place every one all the same, but a list of parts may show them under one name.
- of: global/product_definition_requires_approval global/product_version_requires_approval
  why: The first edition of AP203 was made for released designs, and asks for the approval of each. Without one, the receiver gets the whole model, but cannot tell whether it is released.
- of: global/product_definition_requires_date_time global/security_classification_requires_date_time
  why: The first edition of AP203 asks when each definition was made and classified. Without the date, the receiver gets the whole model, but cannot tell how old it is.
- of: >-
    global/product_definition_requires_person_organization global/product_requires_person_organization
    global/product_version_requires_person_organization
  why: The first edition of AP203 asks who owns, made and supplies each part. Without that, the receiver gets the whole model, but cannot tell whom to ask about it.
- of: global/product_version_requires_security_classification
  why: The first edition of AP203 asks how confidential each version is. Without that, the receiver gets the whole model, but cannot tell who may see it.
- of: >-
    global/restrict_approval_status global/restrict_date_time_role global/restrict_person_organization_role
    global/restrict_security_classification_level
  why: The rule prescribes the words for a status, a role or a level, so that programs can sort by them. A person still understands other words, and CAD importers keep whatever is written.
- of: where/calendar_date where/local_time where/coordinated_universal_time_offset where/month_in_year_number where/year_number where/hour_in_day where/minute_in_hour
  why: A date or a time that does not exist cannot be stored. The receiver gets the whole model, but not when it was made or approved.
- of: where/general_property_association
  why: A property should have the name of the kind of property that it is tied to. If the names differ, the receiver gets the value, but may list it under either name.

# Electronics.
- of: global/area_component_shape_constraint
  why: A copper area on a circuit board should be described by one outline. A board tool that expects that may drop an area that is described in another way.
- of: unique/passage_technology
  why: A board tool finds the specification of a hole or a via by its name. If two share a name, it may drill some holes to the wrong one.
- of: global/unique_land_physical_template
  why: The rule asks each land pattern to have its own classification code. As published it also fails on every file that has no land pattern, and then nothing is lost.
- of: where/packaged_part
  why: A packaged part names the package, or housing, that gives it its footprint. The rules ask for exactly one package that is not an altered one, and for terminals if the part has a function.
