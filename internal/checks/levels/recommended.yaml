# What the general method of grade.go cannot know. Keep the exceptions few: each is a
# fault of a published schema, or a habit that readers are known to take. The first
# entry whose rules and condition match decides. condition.go has the keys of `when`.
# `go test ./cmd/steplint -update` writes the manual's page from this file.
exceptions:
  # The syntax and the header.

  - name: Text in UTF-8
    rules: [syntax/raw-utf-8]
    level: note
    reason: The third edition of the file format allows such text, and today's programs read it in a file of any edition.

  - name: An implementation level that is too low
    rules: [syntax/undeclared-feature]
    level: note
    reason: Programs go by what the file holds, and not by the level that it declares.

  - name: A very long text
    rules: [syntax/long-string]
    level: warning
    reason: A program that relies on the standard's limit may cut the text short.

  - name: Text that a program may garble
    rules: [syntax/raw-8-bit-text, syntax/lone-backslash, syntax/invalid-escape, syntax/control-character]
    level: warning
    reason: The receiver may see other characters in this text than the sender wrote. The rest of the file is not harmed.

  - name: Spelling that some programs refuse
    rules: [syntax/lower-case, syntax/misplaced-resource]
    level: warning
    reason: The meaning is plain, but a program that keeps to the grammar of the file format refuses the entry or the file.

  - name: Text after the end of the file
    rules: [syntax/trailing-text, syntax/byte-order-mark]
    when: {text: the text follows the line that ends the file, except-keys: [start, inside]}
    level: note
    reason: Programs stop reading at the line END-ISO-10303-21, so they never see it.

  - name: A header that names no schema
    rules: [header/schema-name]
    when: {text: no name of a schema can be read from the header, keys: [no-name]}
    level: warning
    reason: A program that picks its translator by the name of the schema refuses the file. OpenCASCADE does not look at the name.

  - name: A header with a record too few
    rules: [header/missing-record]
    when: {text: the missing record is not FILE_SCHEMA, except-keys: [file_schema]}
    level: warning
    reason: The record holds nothing of the model, but a program that keeps to the grammar of the file format refuses the file.

  - name: An untidy header
    rules:
      - header/{time-stamp,implementation-level,schema-name,record-order,repeated-record,repeated-schema,unknown-record}
      - header/{width,attribute-count,data-section,wrong-type}
    when: {text: the header still says which schema the file follows, except-keys: [schema_identifiers]}
    level: note
    reason: The header holds nothing of the model, and programs read past such flaws.

  # Faults of the published schemas.

  - name: The name of the protocol
    rules: ["global/{,ap2??_}application_protocol_definition_required.*", global/application_context_requires_ap_definition.*]
    level: note
    schema-fault: true
    reason: The rule asks for a spelling of the protocol's name that exporters do not write and importers do not look at. The header names the protocol.

  - name: Rules that sound files cannot meet
    rules:
      - global/subtype_mandatory_founded_item.*
      - where/{draughting_annotation_occurrence.wr7,annotation_occurrence.wr1,tessellated_item.wr1}
    level: note
    schema-fault: true
    reason: The published rule refuses colours or annotations that are written just as the recommended practices prescribe.

  - name: Rules that go wrong on one case
    rules:
      - global/{consistent_uncertainty,compound_features_of_equal_type,unique_land_physical_template}.wr1
      - where/{surface_style_rendering_with_properties,item_identified_representation_usage,ifcnamedunit}.wr1
      - where/advanced_brep_shape_representation.*
    when: {text: the finding says that nothing needs mending, predicate: needs no mending}
    level: note
    schema-fault: true
    reason: The published rule has a mistake, and refuses a case that it is meant to allow.

  # Habits of exporters.

  - name: A value that is only a hint
    rules: ["structure/{missing-value,enumeration,wrong-type,misplaced-asterisk}"]
    when:
      text: the value is a hint, such as a shading method or the form of a curve
      attributes:
        - "*.{rendering_method,curve_form,surface_form,closed_curve,u_closed,v_closed,self_intersect,knot_spec}"
        - "*.{product_definitional,make_or_buy}"
    level: note
    reason: Programs work the value out for themselves or use a default, so the receiver loses nothing.

  - name: Hints that disagree with the geometry
    rules:
      - where/{composite_curve,boundary_curve,face}.wr1
      - where/{intersection_curve,seam_curve,coordinates_list,tessellated_face,tessellated_surface_set}.*
      - where/{,complex_}triangulated_{face,surface_set}.*
    level: note
    reason: Programs work out for themselves how curves join, on which surfaces they lie and how long a list is, so the receiver loses nothing.

  - name: A coordinate system that no shape lists
    rules: [where/axis2_placement_3d.wr4, global/compatible_dimension.*]
    when: {text: the rule could not work out the dimension or the length of a direction, keys: [no-direction, unfounded, no-context]}
    level: note
    reason: Importers read the numbers as they stand. A direction that is all zeros has a finding of its own.

  - name: An uncertainty that cannot be read
    rules: ["structure/{missing-value,reference-type,not-in-select,wrong-type}", where/measure_with_unit.wr1]
    when: {text: the value is part of an uncertainty, entities: [uncertainty_measure_with_unit]}
    level: warning
    reason: The receiver loses the accuracy that the file states, and uses its own tolerance.

  - name: The dimensions of a unit
    rules: ["structure/{missing-value,misplaced-asterisk}"]
    when: {text: the value is the dimensions of a unit, attributes: [named_unit.dimensions]}
    level: note
    reason: Programs take the kind and the size of a unit from its type and its conversion factor, and do not read its dimensions.

  - name: The dimensions of a converted unit
    rules: ["where/{length,plane_angle,mass}_unit.wr1"]
    when: {text: the unit is defined by a conversion factor, entities: [conversion_based_unit]}
    level: note
    reason: Programs take the kind and the size of a unit from its type and its conversion factor, and do not read its dimensions.

  - name: A torus with a negative radius
    rules: ["where/{positive,non_negative}_length_measure.wr1"]
    when: {text: it is the major radius of a torus and below zero, attributes: [toroidal_surface.major_radius], predicate: has a negative major radius}
    level: note
    reason: Some CAD systems mark the inner part of a torus that crosses its own axis in this way, and importers know it.

  - name: A density written as a ratio
    rules: [where/measure_with_unit.wr1]
    when: {text: a ratio has a derived unit such as grams per cubic centimetre, predicate: is a ratio with a derived unit}
    level: note
    reason: The older protocols have no type for a density, so exporters write it in this way. The unit says what is meant.

  - name: A measure whose unit has the wrong dimensions written in it
    rules: [where/measure_with_unit.wr1]
    when: {text: the unit is of the right kind for the measure, predicate: has a unit of its kind}
    level: note
    reason: Programs take the kind and the size of a unit from its type and its conversion factor, and do not read its dimensions.

  - name: A style that is left to the receiver
    rules: [structure/missing-value]
    when: {text: it is a list of styles or the style that another replaces, attributes: ["*.styles", over_riding_styled_item.over_ridden_style]}
    level: note
    reason: The item is shown in the program's usual style.

  - name: A line width or a spacing of zero
    rules: ["where/positive_{length,ratio}_measure.*"]
    when: {text: it is a size in a style or an annotation, affects: [appearance]}
    level: note
    reason: Programs use their usual size in its place.

  - name: A colour on a whole shape
    rules: [structure/reference-type]
    when: {text: a style is attached to a whole representation, attributes: [styled_item.item], predicate: styles a representation}
    level: note
    reason: It gives a part its colour. AP242 allows this, and programs read it in the older protocols too.

  - name: A datum reference that names no part
    rules: [structure/missing-value]
    when: {text: it is the of_shape of a datum reference, entities: [general_datum_reference], attributes: [shape_aspect.of_shape]}
    level: note
    reason: Programs find the part through the datum.

  - name: A face with several outer bounds
    rules: [topology/several-outer-bounds, where/face.wr2]
    level: note
    reason: Programs work out from the geometry which loop is the outline. The geometry checks report a face on which that fails.

  - name: Limits that are equal
    rules: [where/tolerance_value.wr1]
    when: {text: the two limits are the same number, predicate: has equal limits}
    level: note
    reason: The receiver gets both limits as they were written.

  - name: Contexts and categories of older editions
    rules: [structure/unknown-entity]
    when:
      text: the entry is a context or a category from a draft or an older protocol
      keys: [mechanical_context, design_context, product_type, product_category_relationship]
    level: note
    reason: Exporters have written these for decades, so programs know them.

  - name: An entity of another protocol
    rules: [structure/unknown-entity]
    when: {text: another protocol has the entity, affects: [shape, structure, pmi], predicate: is borrowed}
    level: warning
    reason: Programs that read several protocols take the entry. One that keeps to the declared protocol skips it, and loses what depends on it.

  - name: A dimension without a tolerance that is attached to nothing
    rules: [practice/tolerance-without-geometry]
    when: {text: it is a dimension with no tolerance of its own, predicate: is an untoleranced dimension}
    level: warning
    reason: The receiver cannot place the dimension, but can read the same value from the model.

  - name: A spare datum that is attached to nothing
    rules: [practice/datum-without-feature]
    when: {text: no tolerance refers to the datum, predicate: is an unused datum}
    level: warning
    reason: The receiver cannot place the datum, but every tolerance can still be inspected.

  - name: An empty shape beside others
    rules: [structure/aggregate-size]
    when:
      text: a shape lists nothing, and every body of the file belongs to another shape
      keys: [empty]
      attributes: [representation.items]
      affects: [shape]
      predicate: no body is lost
    level: warning
    reason: The receiver gets every body that the file holds, but this part or assembly has nothing of its own to show.

  - name: A view of a shape in the wrong context
    rules: [global/compatible_dimension.*]
    when: {text: only a style or a view puts the point or direction in a context of another dimension, predicate: fits its shapes}
    level: warning
    reason: The shape itself is sound. The receiver may lose the colour or the view.

  - name: Flaws of practice that importers pass over
    rules: ["practice/{missing-uncertainty,repeated-unit,repeated-occurrence-id}"]
    level: note
    reason: Programs use a default or tell the entries apart by their numbers, so the receiver gets the same model.

  - name: One part written several times
    rules: [practice/clashing-part-number]
    when: {text: the parts have the same name too, predicate: have one name}
    level: note
    reason: Exporters write a part again for each body or each place where it is used. Importers keep every one of them.

  - name: A part that has a name but no number
    rules: [practice/empty-part-number]
    when: {text: the part has a name, predicate: has a name}
    level: note
    reason: Importers call the part by its name.

  - name: An uncertainty that is too small
    rules: [practice/absurd-uncertainty, where/uncertainty_measure_with_unit.wr1]
    when: {text: the uncertainty is zero or next to it, predicate: is next to zero}
    level: note
    reason: Programs use their own least tolerance in its place.

# What a rule's findings affect, where the instance that they point at does not say.
subjects:
  file: [house/file-size, house/schema]
  administration: [house/anonymous-header]
  shape:
    - house/{largest-size,length-unit,near-origin,resting-plane,solids-only}
    - practice/{unowned-shape,unreached-body,unreached-geometry,part-without-shape,no-geometry,misattached-shape}
  structure: ["practice/{missing-file,file-name-case,unchecked-reference,child-count}"]
  pmi: ["practice/{semantic-pmi-count,reversed-limits}"]
  properties:
    - house/{part-number,unique-part-number}
    - practice/{missing-document,empty-part-number,clashing-part-number,facet-count}
    - syntax/{raw-utf-8,raw-8-bit-text,lone-backslash,invalid-escape,control-character,long-string}
  appearance: [house/colours, practice/annotation-count, practice/invisible-body]

# Each of these rules of ours names the same cause as some of a schema's.
echoes:
  - {rule: topology/open-loop, of: [where/path.wr1, where/edge_loop.wr1]}
  - {rule: topology/unshared-vertex, of: [where/path.wr1, where/edge_loop.wr1]}
  - {rule: topology/several-outer-bounds, of: [where/face.wr2]}
  - rule: topology/circular-element
    of:
      - where/oriented_edge.wr1
      - where/oriented_face.wr1
      - where/oriented_closed_shell.wr1
      - where/oriented_open_shell.wr1
      - where/point_replica.wr2
      - where/curve_replica.wr2
      - where/surface_replica.wr1
  - rule: topology/b-spline-knots
    of: &knots
      - where/b_spline_curve_with_knots.wr1
      - where/b_spline_curve_with_knots.wr2
      - where/b_spline_surface_with_knots.wr1
      - where/b_spline_surface_with_knots.wr2
      - where/b_spline_surface_with_knots.wr3
      - where/b_spline_surface_with_knots.wr4
  - {rule: topology/b-spline-irregular-knots, of: *knots}
  - {rule: topology/b-spline-control-points, of: *knots}
  - rule: topology/b-spline-weights
    of: [where/rational_b_spline_curve.wr1, where/rational_b_spline_curve.wr2, where/rational_b_spline_surface.wr1, where/rational_b_spline_surface.wr2]
  - {rule: topology/tessellation-count, of: [where/coordinates_list.wr1, where/tessellated_face.wr1, where/tessellated_surface_set.wr1]}
  - {rule: topology/tessellation-index, of: [where/coordinates_list.wr1]}
  - rule: practice/missing-length-unit
    of: &units
      - global/global_unit_assignment.wr2
      - global/global_length_and_angle_units_2d_or_3d.wr2
      - global/cartesian_coordinate_system_constraint.wr2
  - {rule: practice/missing-angle-unit, of: *units}
  - {rule: practice/conflicting-units, of: *units}
  - {rule: practice/repeated-unit, of: *units}
  - {rule: practice/absurd-uncertainty, of: [where/uncertainty_measure_with_unit.wr1]}
  - {rule: practice/unowned-shape, of: [global/dependent_instantiable_shape_representation.wr1]}
  - {rule: practice/unreached-body, of: [where/representation_item.wr1]}
  - {rule: practice/unreached-geometry, of: [where/representation_item.wr1]}
  - {rule: practice/clashing-part-number, of: [unique/product.ur1]}
  - {rule: practice/assembly-cycle, of: [where/product_definition_usage.wr1]}
  - {rule: practice/repeated-occurrence-id, of: [unique/product_definition_usage.ur1]}
  - {rule: practice/unplaced-occurrence, of: [global/coordinated_assembly_and_shape.wr1]}
  - rule: practice/reversed-placement
    of: [global/coordinated_assembly_and_shape.wr1, where/representation_relationship_with_transformation.wr2]
  - rule: practice/placement-of-wrong-shape
    of:
      - global/coordinated_assembly_and_shape.wr1
      - where/representation_relationship_with_transformation.wr1
      - where/representation_relationship_with_transformation.wr2
  - {rule: practice/swapped-transformation, of: [where/representation_relationship_with_transformation.wr2]}
  - {rule: pmi/equal-limits, of: [where/tolerance_value.wr1]}
  - {rule: pmi/conflicting-tolerances, of: [unique/plus_minus_tolerance.ur1]}
  - {rule: pmi/dimension-to-itself, of: [where/dimensional_location.wr1]}
  - {rule: pmi/unknown-name, of: [global/tolerance_zone_form_name_constraint.wr1]}
  - {rule: pmi/empty-zone, of: [where/geometric_tolerance.wr1, where/geometric_tolerance_with_defined_unit.wr1]}
  - rule: pmi/form-with-datum
    of: [where/flatness_tolerance.wr1, where/straightness_tolerance.wr1, where/roundness_tolerance.wr1, where/cylindricity_tolerance.wr1]
  - {rule: pmi/missing-datum, of: [structure/aggregate-size]}
  - {rule: pmi/position-without-datum, of: [structure/aggregate-size]}
  - {rule: pmi/projected-zone, of: [where/projected_zone_definition.wr1]}
  - {rule: pmi/composite-mismatch, of: [where/geometric_tolerance_relationship.wr1, where/geometric_tolerance_relationship.wr2]}
  - {rule: pmi/wrong-measure, of: [where/length_measure_with_unit.wr1, where/plane_angle_measure_with_unit.wr1, where/measure_with_unit.wr1]}
  - rule: pmi/incomplete-target
    of:
      - inverse/datum_target.target_basis_relationship
      - where/datum_target.wr1
      - where/datum_target.wr3
      - where/placed_datum_target_feature.wr1
      - where/placed_datum_target_feature.wr2
      - where/placed_datum_target_feature.wr3
  - {rule: practice/reversed-limits, of: [where/tolerance_value.wr1]}
  - {rule: practice/datum-without-feature, of: [inverse/datum.established_by_relationships, where/datum.wr1]}
  - {rule: practice/repeated-datum-label, of: [unique/datum.ur1]}
  - {rule: practice/void-datum-reference, of: [where/general_datum_reference.wr5]}
  - {rule: practice/misattached-shape, of: [where/shape_definition_representation.wr1]}
  - {rule: geometry/wrong-dimension, of: [global/compatible_dimension.wr1, global/compatible_dimension.wr2]}
  - {rule: practice/part-without-shape, of: [practice/no-geometry]}
  - {rule: practice/foreign-placement, of: [where/representation_relationship_with_transformation.wr2]}
