package reach

import (
	"slices"
	"strings"
	"sync"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/text/glob"
)

// role says how an entity's instances come by their subject.
type role uint8

const (
	// root instances have their subject whether or not anything refers to them.
	root role = iota
	// dependent instances have their subject if anything reaches them, and otherwise none.
	dependent
	// open instances are roots that take a more serious subject from what reaches them.
	open
	// carrier instances, such as points and units, have only the subject of what reaches them.
	carrier
)

type class struct {
	subject finding.Affects
	role    role
	// names are patterns, parted by spaces, for an entity or for any of its supertypes.
	names string
}

// classes is in order of precedence, since an entity may have supertypes in several.
var classes = []class{
	{finding.AffectsAppearance, root, `styled_item draughting_model draughting_callout draughting_title draughting_*_relationship
		draughting_model_item_association* mechanical_design_* presentation_{representation,layer,set,size}* presented_item* invisibility
		drawing_* area_in_set annotation_*{occurrence,plane}* *model_geometric_view camera_usage symbol_representation*
		*constructive_geometry_representation* characterized_item_within_representation`},
	{finding.AffectsAppearance, dependent, `presentation_style_* {curve,point,text,symbol,surface,fill_area}_style* surface_side_style
		surface_rendering_properties *colour colour_* {,externally_defined_,draughting_}pre_defined_* text_font* character_glyph_*
		camera_* view_volume light_source* annotation_* text_literal* composite_text* defined_symbol symbol_target`},

	{finding.AffectsPMI, root, `geometric_tolerance* {dimensional,angular}_{size,location}* dimensional_characteristic_representation
		datum datum_{feature,target,system,reference}* general_datum_reference common_datum placed_datum_target_feature
		tolerance_zone tolerance_zone_definition {projected,runout,non_uniform}_zone_definition plus_minus_tolerance
		dimension_related_tolerance_zone_element shape_dimension_representation`},
	{finding.AffectsPMI, dependent, `tolerance_value limits_and_fits tolerance_zone_form runout_zone_orientation*`},

	{finding.AffectsAdministration, root, `{,applied_,cc_design_}{approval,certification,contract,security_classification}*
		{,applied_,cc_design_}{person_and_organization,organization,organizational_project,date,date_and_time,time_interval}_assignment
		{,applied_}{action,action_request,event_occurrence}_assignment {organization,organizational_project,person_type}_relationship
		{,personal_,organizational_,person_and_organization_}address {,product_related_}product_category* product_type
		application_protocol_definition application_context_relationship product_definition_context_association
		{,start_,change_,versioned_action_}request change start_work action_{directive,status,request_status,request_solution}
		role_association {,applied_}{language,attribute_language,multi_language_attribute}{,_assignment}`},
	{finding.AffectsAdministration, dependent, `person person_and_organization organization organizational_project *_role
		date {calendar,ordinal,week_of_year_and_day}_date date_and_time local_time coordinated_universal_time_offset time_interval*
		application_context application_context_element {product,product_definition,product_concept,mechanical,design,library}_context
		document_type`},

	{finding.AffectsStructure, root, `product product_definition product_definition_{formation,occurrence,relationship,shape}
		product_definition_{formation,occurrence}_relationship generic_product_definition_reference *assembly_usage_occurrence
		context_dependent_shape_representation representation_relationship_with_transformation
		document_file {,applied_}external_identification_assignment {,applied_}document_reference`},
	{finding.AffectsShape, root, `shape_definition_representation shape_representation_relationship`},

	{finding.AffectsNothing, carrier, `representation representation_{item,context,map} founded_item *_defined_transformation
		{named,derived}_unit derived_unit_element dimensional_exponents measure_with_unit *_qualifier`},
}

// unlisted is the class of all other entities, such as properties, materials, groups and documents.
var unlisted = class{subject: finding.AffectsProperties, role: open}

var ranks sync.Map

// rank returns the position of the first class that lists a name, or the number of classes.
func rank(name string) int {
	if known, ok := ranks.Load(name); ok {
		return known.(int)
	}
	n := slices.IndexFunc(classes, func(c class) bool {
		return slices.ContainsFunc(strings.Fields(c.names), func(pattern string) bool { return glob.Rule(pattern, name) })
	})
	if n < 0 {
		n = len(classes)
	}
	ranks.Store(name, n)
	return n
}

// classOf returns the class of an instance that is of all the named entities.
func classOf(names []string) class {
	best := len(classes)
	for _, name := range names {
		best = min(best, rank(name))
	}
	if best == len(classes) {
		return unlisted
	}
	return classes[best]
}
