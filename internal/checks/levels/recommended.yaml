# The recommended profile. A breach is an error unless an entry here lowers it:
# to a note where the schema is at fault or nearly every exporter does the same,
# to a warning where readers cope and no data is lost. Being frequent is not enough.
# The first entry whose rules and condition match decides. condition.go has the
# keys of `when`. `go test ./cmd/steplint -update` writes the manual's page from this file.
lower:
  # Text and the header.

  - name: Raw UTF-8
    rules: [syntax/raw-utf-8]
    level: note
    reason: Edition 3 of Part 21 allows it, and current readers take it in any edition.

  - name: An implementation level that is too low
    rules: [syntax/undeclared-feature]
    level: note
    reason: Programs go by what the file holds, and not by the level that it declares.

  - name: A very long text
    rules: [syntax/long-string]
    level: warning
    reason: A program that relies on the standard's limit may cut the text short.

  - name: Text that bends the syntax
    rules: [syntax/raw-8-bit-text, syntax/lone-backslash, syntax/invalid-escape, syntax/control-character]
    level: warning
    reason: At worst a reader garbles a name. The model is read whole.

  - name: Spelling that readers forgive
    rules: [syntax/lower-case, syntax/misplaced-resource]
    level: warning
    reason: The meaning is plain, and readers take it.

  - name: Bytes after the end
    rules: [syntax/trailing-text]
    level: warning
    reason: Readers stop at the end marker.

  - name: A byte-order mark after the end
    rules: [syntax/byte-order-mark]
    when: {text: the mark follows the end marker, keys: [trailing]}
    level: warning
    reason: Readers stop at the end marker.

  - name: Header fields that no reader uses
    rules: [header/time-stamp, header/implementation-level]
    level: note
    reason: No reader needs the field to read the data, and many exporters fill it in their own way.

  - name: An untidy header
    rules:
      - header/{record-order,repeated-record,repeated-schema,unknown-record}
      - header/{width,attribute-count,data-section}
    level: warning
    reason: The header holds no model data, and the schema can still be told.

  - name: A header without its description
    rules: [header/missing-record, header/wrong-type]
    when: {text: it is not about FILE_SCHEMA, except-keys: [file_schema, schema_identifiers]}
    level: warning
    reason: The header holds no model data, and the schema can still be told.

  - name: An odd schema name
    rules: [header/schema-name]
    when: {text: the header names a schema at all, except-keys: [no-name]}
    level: warning
    reason: Readers know the common variants, or ignore the name.

  # Structure.

  - name: Records out of order
    rules: [structure/part-order]
    level: warning
    reason: Readers sort the records of a complex instance themselves.

  - name: A whole number for a real
    rules: [structure/integer-for-real]
    level: warning
    reason: Readers convert it, and the value is the same.

  - name: A missing supertype with no attributes
    rules: [structure/missing-supertype]
    when: {text: the missing record would be empty, keys: [no-attributes]}
    level: warning
    reason: No value is lost, and readers infer the supertype.

  - name: A repeat in a set
    rules: [structure/duplicate-member]
    when:
      text: a set of styles, items, products or assignments lists a member twice
      keys: [set]
      attributes: ["*.{styles,items,assigned_items,invisible_items,products,frame_of_reference}"]
    level: warning
    reason: Readers take the member once, or to the same effect twice.

  - name: A value where * belongs
    rules: [structure/derived-value]
    when:
      text: it is a unit's dimensions, an oriented edge's ends or a view's name
      attributes: [named_unit.dimensions, "edge.edge_{start,end}", "characterized_object.{name,description}"]
    level: warning
    reason: Readers work the value out and ignore what is written.

  - name: The dimensions of a converted unit
    rules: [structure/misplaced-asterisk]
    when: {text: it stands for the dimensions of a conversion_based_unit, keys: [unit-dimensions]}
    level: warning
    reason: AP214 edition 3 derives them and the other protocols do not, so readers take both.

  - name: An unset name or description
    rules: [structure/missing-value]
    when: {text: "the value is a name, a description or a remark", keys: [text], attributes: ["*.{name,description,source,purpose}"]}
    level: warning
    reason: Readers take $ for an empty string.

  - name: A datum reference with no shape
    rules: [structure/missing-value]
    when: {text: it is the of_shape of a datum reference, entities: [general_datum_reference], attributes: [shape_aspect.of_shape]}
    level: warning
    reason: Readers reach the shape through the datum.

  - name: An empty or absent style
    rules: [structure/missing-value, structure/aggregate-size]
    when: {text: it is a style, attributes: ["*.styles", over_riding_styled_item.over_ridden_style]}
    level: warning
    reason: The item is shown in the reader's default style.

  - name: A category, layer or presentation with nothing in it
    rules: [structure/aggregate-size]
    when:
      text: a category, a layer or a presentation lists nothing
      keys: [empty]
      entities:
        - product_related_product_category
        - presentation_layer_assignment
        - invisibility
        - mechanical_design_geometric_presentation_representation
        - draughting_model
    level: warning
    reason: A reader that drops the instance loses nothing.

  - name: A style on a whole representation
    rules: [structure/reference-type]
    when: {text: a styled_item styles a representation, attributes: [styled_item.item], predicate: styles a representation}
    level: warning
    reason: It gives a part its colour. AP242 made it legal, and readers take it in the older protocols too.

  - name: A bare null style
    rules: [structure/typed-parameter]
    when: {text: it is a style, attributes: [presentation_style_assignment.styles]}
    level: warning
    reason: The bare .NULL. can only be the null style.

  - name: A property's value with no type
    rules: [structure/typed-parameter]
    when:
      text: it is the value of a measure_representation_item
      entities: [measure_representation_item]
      attributes: [measure_with_unit.value_component]
    level: warning
    reason: The unit beside the number says what it measures.

  - name: An annotation with properties
    rules: [structure/illegal-combination]
    when: {text: an annotation is also a characterized_object, entities: [annotation_occurrence, draughting_callout, draughting_model], predicate: is characterized}
    level: warning
    reason: Early recommended practices attached validation properties to PMI in this way, and readers know it.

  - name: PMI linked to a presentation of another kind
    rules: [structure/not-in-select]
    when:
      text: a PMI link names the mechanical design presentation as its model
      keys: [mechanical_design_geometric_presentation_representation]
      entities: [draughting_model_item_association]
    level: warning
    reason: Readers follow the link to the annotation, and do not need the model.

  - name: Approvals as AP203 edition 1 wrote them
    rules: [structure/not-in-select]
    when:
      text: a cc_design_approval is for a version or a definition of a product
      keys: ["product_definition{,_with_associated_documents}", "product_definition_formation{,_with_specified_source}"]
      attributes: [cc_design_approval.items]
    level: note
    reason: Edition 1 demands these approvals. The later schemas keep the entity for old files, but left the two out of its select.

  - name: Administrative entities of older editions
    rules: [structure/unknown-entity]
    when:
      text: it is a context or a category from a draft or an older protocol
      keys: [mechanical_context, design_context, product_type, product_category_relationship]
    level: warning
    reason: Exporters have written these for decades, so readers know them, and they hold no shape.

  # Faults of the published schemas.

  - name: The protocol's own name
    rules: ["global/{,ap242_}application_protocol_definition_required.*", global/application_context_requires_ap_definition.*]
    level: note
    reason: AP214 asks for 'AUTOMOTIVE_DESIGN_LF', which no exporter writes, and the others for an exact spelling that no reader looks at. FILE_SCHEMA names the protocol.

  - name: Styles as founded items
    rules: [global/subtype_mandatory_founded_item.*]
    level: note
    reason: AP214 edition 3 made styles founded items and did not add them to this rule, so it refuses every colour.

  - name: An uncertainty compared with itself
    rules: [global/consistent_uncertainty.*]
    when: {text: no context has two uncertainties of one name, predicate: uncertainty names differ}
    level: note
    reason: AP214 compares each uncertainty with itself, so the rule fails on sound files.

  - name: Any relationship taken for a compound feature
    rules: [global/compound_features_of_equal_type.wr1]
    when: {text: the relationship is no 'compound feature ordering', predicate: orders no compound feature}
    level: note
    reason: AP214 edition 1 lacks a pair of parentheses, so the rule takes in every shape_aspect_relationship.

  - name: Annotation rules that no PMI can meet
    rules: [where/draughting_annotation_occurrence.wr7, where/annotation_occurrence.wr1, where/tessellated_item.wr1]
    level: note
    reason: Graphic PMI written as the recommended practices prescribe breaks these, from every exporter.

  - name: Density as a ratio
    rules: [where/measure_with_unit.wr1]
    when: {text: a ratio measure has a derived unit, predicate: is a ratio with a derived unit}
    level: note
    reason: The older protocols have no measure for a density, so exporters write it this way. The unit says what is meant.

  # Unused instances.

  - name: Faces and curves that nothing reaches
    rules: [where/representation_item.wr1]
    when: {text: it is a shell or a set of curves, with: [practice/unreached-geometry]}
    level: warning
    reason: Readers pass over it. It is no body, so it is most often left over from construction.

  - name: Unused instances
    rules:
      - where/representation_item.wr1
      - where/founded_item.wr1
      - global/dependent_instantiable_*
      - global/validate_dependently_instantiable_entity_data_types.*
      - global/{curve,text}_font_usage.*
    when:
      text: the instance is no body and no shape
      unless: [solid_model, shell_based_surface_model, tessellated_solid, tessellated_shell, shape_representation]
    level: note
    reason: Nearly every exporter leaves a few points, units or styles behind, and readers pass over them.

  - name: Unused contexts and maps
    rules:
      - inverse/application_context.context_elements
      - inverse/representation_context.representations_in_context
      - inverse/representation_map.map_usage
    level: note
    reason: Exporters write them ahead of need, and readers pass over them.

  # Administrative data.

  - name: The owner of a part number
    rules: [global/product_requires_id_owner.*]
    level: note
    reason: CAD systems do not know who owns a part number, so nearly every export leaves it out.

  - name: Missing administrative data
    rules:
      - global/*_requires_{approval,approval_*,date_time,person_organization,person_and_organization}.*
      - global/*_requires_{security_classification,security_classification_assignment,status,action_status}.*
      - global/*_requires_date_and_person_or_organization.*
      - global/product_requires_{category,product_category}.*
      - global/{approvals_are_assigned,security_classification_optional_date_time}.*
      - global/approval_{date_time,person_organization}_constraints.*
    level: warning
    reason: Approvals, dates, people and categories are for a PDM system. CAD readers import the model without them.

  - name: Administrative vocabulary
    rules:
      - global/restrict_{approval,approval_status,action_request_status,security_classification_level}.*
      - global/restrict_{date_time,person_organization}_role.*
      - global/restrict_{certification,contract,document}_type.*
      - global/restrict_product_{category_value,category_for_product,definition_context_for_product}.*
      - global/restrict_{multi_language,class_system_assignment,version_assignment}_for_*
      - global/restrict_{properties_of,representation_for}_document_*
      - global/restrict_product_definitions_for_product_definition_relationship.wr3
      - global/{design_context_for_property,restrict_assembly_category,valid_product_and_manufacturing_information_view_contexts}.*
      - global/subtype_mandatory_{address,product_context,product_definition_formation}.*
      - where/{mechanical,design}_context.wr1
    level: warning
    reason: The rule prescribes the words for a status, a role, a category or a context. Readers keep whatever is written.

  - name: People, addresses and dates
    rules:
      - where/{person,address,person_and_organization_address,cc_design_person_and_organization_assignment,cc_design_date_and_time_assignment}.*
      - where/applied_{date,date_and_time,organization,person_and_organization}_assignment.*
      - where/{calendar_date,ordinal_date,week_of_year_and_day_date,local_time,coordinated_universal_time_offset}.*
      - where/{day_in_month_number,day_in_week_number,day_in_year_number,week_in_year_number,month_in_year_number,year_number}.*
      - where/{hour_in_day,minute_in_hour,second_in_minute}.*
      - unique/person.*
    level: warning
    reason: They say who made the model and when. Readers copy or ignore them.

  - name: Occurrences with no designator
    rules: [unique/next_assembly_usage_occurrence.ur1]
    when: {text: the reference designator is blank, predicate: has a blank designator}
    level: warning
    reason: The exporter writes '' for $. No two parts claim one real designator.

  - name: Repeated occurrence ids
    rules: [unique/product_definition_usage.ur1]
    level: warning
    reason: Readers tell occurrences apart by instance, and place them all.

  # Presentation.

  - name: Presentation
    rules:
      - "{where,unique,inverse}/{annotation,draughting,drawing,presentation,camera,light_source}_*"
      - "{where,unique,inverse}/{text,symbol,fill_area_style,surface_style,character_glyph}_*"
      - "{where,unique,inverse}/{,over_riding_,context_dependent_over_riding_,hidden_element_over_riding_}styled_item.*"
      - "{where,unique,inverse}/{curve,point,fill_area,surface_side}_style.*"
      - "{where,unique,inverse}/{dimension,structured_dimension,leader_directed,projection_directed,surface_condition}_callout*"
      - "{where,unique,inverse}/{dimension_curve,leader_curve,leader_terminator,leader_directed_dimension,dimension_text_associativity}*"
      - "{where,unique,inverse}/mechanical_design_{geometric_presentation,shaded_presentation,and_draughting}_*"
      - "{where,unique,inverse}/{auxiliary_leader_line,default_model_geometric_view,view_volume,light_source}.*"
      - where/{colour_rgb,background_colour,composite_text,presentable_text,styled_tessellated_item_with_colours}.*
      - where/pre_defined_*_symbol.*
      - global/{draughting,drawing,presentation,fill_area_style,terminator_symbol}_*
      - global/{styled_curve,sheets_belong_to_one_drawing,restrict_drawing,restrict_camera_image_in_view,restrict_viewing_plane_usage}.*
      - global/subtype_{mandatory,exclusiveness}_{annotation_occurrence,camera_*,colour*,draughting_callout,pre_defined_*,presentation_*,symbol_representation}.*
    level: warning
    reason: It concerns colours, views or the look of annotations. Readers fall back on a default, and shape and tolerances are untouched.

  - name: Sizes in presentation
    rules: ["where/{positive_length,non_negative_length,positive_ratio}_measure.*"]
    when:
      text: it is a width, a size or a spacing in a style or an annotation
      entities: [styled_item, curve_style, curve_style_font_pattern, point_style, text_style, planar_extent, camera_model]
    level: warning
    reason: Readers fall back on a default size.

  - name: A draughting model that is also tessellated
    rules: [where/tessellated_shape_representation.*]
    when: {text: the representation is a draughting model, entities: [draughting_model]}
    level: warning
    reason: Exporters add the type to let a model hold tessellated PMI. It holds annotations, and no shape is missing.

  # PMI.

  - name: Fixed values in PMI
    rules:
      - where/datum.{wr3,wr4}
      - where/{datum_feature,datum_target}.wr2
      - where/datum_target.{wr4,wr5}
      - where/{datum_system,dimensional_size}.wr1
      - where/general_datum_reference.{wr1,wr2,wr3,wr4}
    level: warning
    reason: The rule fixes a name, a description or the product_definitional flag, which readers of PMI do not use.

  - name: Names and links of PMI that repeat
    rules:
      - unique/{datum_system,shape_aspect,dimensional_size,characterized_item_within_representation}.ur1
      - unique/{item_identified_representation_usage,geometric_item_specific_usage}.*
      - global/unique_{gdt_element_id_constraint,datum_system}.*
    level: warning
    reason: Readers follow each link by instance, so two that are alike lose nothing.

  - name: A PMI link through the wrong representation
    rules: [where/item_identified_representation_usage.*]
    level: warning
    reason: Readers go straight to the face or edge that is named, and ignore the representation beside it.

  - name: A group of one feature
    rules: [inverse/composite_shape_aspect.component_relationships]
    when: {text: the group has a member, predicate: has a component}
    level: warning
    reason: The tolerance still reaches its feature.

  # Geometry that is sound, but filed in the wrong way.

  - name: The class of a shape representation
    rules:
      - global/{,ap242_}subtype_mandatory_shape_representation.*
      - global/subtype_mandatory_representation{,_context}.*
      - where/advanced_brep_shape_representation.{wr1,wr2,wr3,wr6}
      - where/manifold_surface_shape_representation.{wr1,wr2,wr3}
      - where/geometrically_bounded_surface_shape_representation.{wr1,wr2,wr3,wr7}
      - where/geometrically_bounded_wireframe_shape_representation.{wr1,wr2,wr3,wr4,wr7}
      - where/constructive_geometry_representation.wr2
    level: warning
    reason: The rule says which sorts of item a representation of this class holds. Readers import each item by its own type.

  - name: Several outer bounds
    rules: [where/face.wr2]
    level: warning
    reason: Readers work out the outer bound from the geometry.

  - name: A loop that closes through twin vertices
    rules: [where/path.wr1, where/edge_loop.wr1]
    when: {text: the edges meet at separate vertices in one place, with: [topology/unshared-vertex]}
    level: warning
    reason: Readers merge the vertices.

  - name: Knots that repeat
    rules: ["where/b_spline_{curve,surface}_with_knots.*"]
    when: {text: the knots are irregular but define the same curve, with: [topology/b-spline-irregular-knots]}
    level: warning
    reason: Readers merge the knots.

  - name: A wrong count in a tessellation
    rules: ["where/{coordinates_list,tessellated_face,tessellated_surface_set}.wr1"]
    when: {text: every index is in range, with: [topology/tessellation-count]}
    level: warning
    reason: Readers count the lists themselves.

  - name: One context on both sides of a placement
    rules: [where/representation_relationship_with_transformation.wr1]
    when: {text: the two representations differ, predicate: relates two representations}
    level: warning
    reason: Sharing a context means sharing units. Readers apply the transformation all the same.

  - name: A placement that runs the wrong way
    rules: [global/coordinated_assembly_and_shape.wr1]
    when: {text: the placement relates the right shapes in the wrong order, with: [practice/reversed-placement]}
    level: warning
    reason: The occurrence says which product is the parent, so readers turn the placement round.

  - name: No unit of solid angle
    rules: [global/global_unit_assignment.*]
    when: {text: the context has one unit of length and one of plane angle, predicate: has length and angle units}
    level: warning
    reason: No geometry is measured in solid angles.

  - name: Derived units
    rules: [where/derived_unit.wr1, where/si_unit.wr1]
    level: warning
    reason: The rule prescribes how to spell a derived unit. Its size is plain either way.

# Each of these rules of ours is left out where one of the schema's rules reports the same cause.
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
  - {rule: practice/reversed-limits, of: [where/tolerance_value.wr1]}
  - {rule: practice/datum-without-feature, of: [inverse/datum.established_by_relationships, where/datum.wr1]}
  - {rule: practice/repeated-datum-label, of: [unique/datum.ur1]}
  - {rule: practice/void-datum-reference, of: [where/general_datum_reference.wr5]}
