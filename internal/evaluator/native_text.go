package evaluator

import (
	"slices"
	"sync"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// nativeKind is what a function is known to compute.
type nativeKind uint8

const (
	notNative nativeKind = iota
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
	// assemblyShape is AP214's text, and directAssemblyShape AP203's.
	assemblyShape
	directAssemblyShape
)

// knownText is one or more published texts of a function, by their digests.
type knownText struct {
	kind    nativeKind
	digests []string
	// calls names the function that this one calls, which must be known too.
	calls string
}

// knownTexts holds the texts that have been read and found to be of a native kind. Any
// other text under one of these names is interpreted.
var knownTexts = map[string][]knownText{
	"bag_to_set": {
		{bagToSet, []string{"93a4b77e7d6f470f", "ae9b8f2087448770", "845eda198f5456ef", "9c12ddae83c98ccc", "ef50e44f6995b57b"}, ""},
	},
	"using_items": {
		{usingItems, []string{"feeab0eddc210758", "f3a7443e3badf9a7", "8836b5efff520338", "00e55375845ec0a7"}, "bag_to_set"},
		{usingPlainItems, []string{"53b1d5f797165446", "9c2aee72a2e9f4c8"}, "bag_to_set"},
	},
	"using_representations": {
		{usingRepresentations, []string{
			"c4f2c6e4992c634c", "3510a177bc6e2098", "9812f3b1cabdee1f", "d15331e278273b1a", "d2f9b348f68efee3", "9f7d0abb3f47fe75",
		}, "using_items"},
	},
	"item_in_context": {
		{itemInContext, []string{"c8d4a8b318dcaa19", "1a6b2238db8cb4b1", "dc9a364f07449ea5"}, ""},
	},
	"check_geometric_dimension": {
		{checkGeometricDimension, []string{"789a22ea24cb2607", "a56a839669583df7"}, ""},
	},
	"acyclic_point_replica":   {{acyclicReplica, []string{"1e551aacf297c26f"}, ""}},
	"acyclic_curve_replica":   {{acyclicReplica, []string{"222bd2de1f68dbd4"}, ""}},
	"acyclic_surface_replica": {{acyclicReplica, []string{"b4f047e9f43dd5ef"}, ""}},
	"acyclic_solid_replica":   {{acyclicReplica, []string{"4cd855fae20ac053"}, ""}},
	"acyclic_product_definition_relationship": {
		{acyclicRelationship, []string{"58c596a092f73fc3", "6e32c0975735957a", "2e6bfe9e1c6a9a9e", "0244bf54be917232"}, "bag_to_set"},
	},
	"assembly_shape_is_defined": {
		{assemblyShape, []string{"3889beda72fcc245"}, "bag_to_set"},
		{directAssemblyShape, []string{"71b4e5fdc9d6047d"}, "bag_to_set"},
	},
	"acyclic_mapped_representation": {
		{acyclicMappingAbove, []string{"d0811b474f2668b6", "f237b0d12382e723"}, "using_representations"},
		{acyclicMappingBelow, []string{"3ce849727a44d074", "aeb1e5907ab3bfd4"}, "bag_to_set"},
	},
}

// digests holds that of each function that has been asked about, for all the files of a run.
var digests sync.Map

func nativeKindOf(d dictionary.Declaration) nativeKind {
	a, ok := d.(*dictionary.Algorithm)
	if !ok || knownTexts[a.Name] == nil {
		return notNative
	}
	digest, ok := digests.Load(a)
	if !ok {
		digest, _ = digests.LoadOrStore(a, express.Digest(a.Syntax))
	}
	for _, w := range knownTexts[a.Name] {
		if slices.Contains(w.digests, digest.(string)) && (w.calls == "" || nativeKindOf(a.Scope.Lookup(w.calls)) != notNative) {
			return w.kind
		}
	}
	return notNative
}

// nativeKindOfCall returns that of the function which x calls, where x is a call.
func (c *compiler) nativeKindOfCall(x express.Node) nativeKind {
	call, ok := x.(*express.Call)
	if !ok || c.e.unoptimised || knownTexts[call.Name.Name] == nil || c.lookup(call.Name.Name) != nil {
		return notNative
	}
	a, ok := c.scope.Lookup(call.Name.Name).(*dictionary.Algorithm)
	if !ok || len(a.Syntax.Parameters) != len(call.Args) {
		return notNative
	}
	return nativeKindOf(a)
}
