package evaluator

import (
	"slices"
	"sync"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// meaning is what a function is known to compute.
type meaning uint8

const (
	unrecognised meaning = iota
	bagToSet
	usingItems
	// usingPlainItems is the form of the ARMs, which have no founded items.
	usingPlainItems
	usingRepresentations
	itemInContext
	checkGeometricDimension
	acyclicReplica
	acyclicRelationship
	// acyclicMappingAbove ascends from a mapped item, and the older acyclicMappingBelow descends.
	acyclicMappingAbove
	acyclicMappingBelow
)

// wording is one or more published texts of a function, by their digests.
type wording struct {
	meaning meaning
	digests []string
	// calls names the function whose meaning this one's rests on.
	calls string
}

// wordings holds the texts that have been read and found to have a meaning. Any
// other text under one of these names is interpreted.
var wordings = map[string][]wording{
	"bag_to_set": {
		{bagToSet, []string{"07760dd764ce1cff", "323db11220a15067", "420a7889ef07741c", "5c09d9af0f67d71b", "72b314c76c8e8e80"}, ""},
	},
	"using_items": {
		{usingItems, []string{"16bbd88e9244c691", "8337645db638d8c2", "9364a20236b93075", "abdeda2a60875867"}, "bag_to_set"},
		{usingPlainItems, []string{"007e95419087e708", "e1949f245132bae4"}, "bag_to_set"},
	},
	"using_representations": {
		{usingRepresentations, []string{
			"0963169aa56eff1c", "17de633d064beed1", "221e17c17e15c509", "4504f92cd447b9d8", "b1828edcc9fdefad", "dc211ea6293cd956",
		}, "using_items"},
	},
	"item_in_context": {
		{itemInContext, []string{"3067313adf285bbd", "e9dd070a6c3e9af3", "fc6d974005287db7"}, ""},
	},
	"check_geometric_dimension": {
		{checkGeometricDimension, []string{"1f883ed4e2b0aa73", "5276a12fc21f228c"}, ""},
	},
	"acyclic_point_replica":   {{acyclicReplica, []string{"89caffc687e024b5"}, ""}},
	"acyclic_curve_replica":   {{acyclicReplica, []string{"381125728622f7fe"}, ""}},
	"acyclic_surface_replica": {{acyclicReplica, []string{"873d3e6055d3968c"}, ""}},
	"acyclic_solid_replica":   {{acyclicReplica, []string{"3540548951688019"}, ""}},
	"acyclic_product_definition_relationship": {
		{acyclicRelationship, []string{"272e1727b710aaa1", "55cd633573b054d5", "787ebb1b739e6396", "bdd8bd54daa051cc"}, "bag_to_set"},
	},
	"acyclic_mapped_representation": {
		{acyclicMappingAbove, []string{"14f8253ccb40c641", "f4585e37c5cc0104"}, "using_representations"},
		{acyclicMappingBelow, []string{"035388eddef32c78", "3ada22fa8f20a655"}, "bag_to_set"},
	},
}

// digests holds that of each function that has been asked about, for all the files of a run.
var digests sync.Map

func meaningOf(d dictionary.Declaration) meaning {
	a, ok := d.(*dictionary.Algorithm)
	if !ok || wordings[a.Name] == nil {
		return unrecognised
	}
	digest, ok := digests.Load(a)
	if !ok {
		digest, _ = digests.LoadOrStore(a, express.Digest(a.Syntax))
	}
	for _, w := range wordings[a.Name] {
		if slices.Contains(w.digests, digest.(string)) && (w.calls == "" || meaningOf(a.Scope.Lookup(w.calls)) != unrecognised) {
			return w.meaning
		}
	}
	return unrecognised
}

// meaningOfCall returns that of the function which x calls, where x is a call.
func (c *compiler) meaningOfCall(x express.Node) meaning {
	call, ok := x.(*express.Call)
	if !ok || c.e.literal || wordings[call.Name.Name] == nil || c.lookup(call.Name.Name) != nil {
		return unrecognised
	}
	a, ok := c.scope.Lookup(call.Name.Name).(*dictionary.Algorithm)
	if !ok || len(a.Syntax.Parameters) != len(call.Args) {
		return unrecognised
	}
	return meaningOf(a)
}
