package catalogue

// The public repositories that hold the schemas, each at a fixed commit.
var (
	ruststep  = Repository{"ricosjp/ruststep", "6b582293dc70dc97bd95397d0ed7ad8e646dce94"}
	stepcode  = Repository{"stepcode/stepcode", "c0d3fac5f73b4ee8cea9c893c26a1f4d1d932aab"}
	blueprint = Repository{"elgar328/step-io-blueprint", "4fe5b42f64c06e4abba9a5ff83f2d814d70871cd"}
	swiftSDAI = Repository{"tsun7170/SwiftSDAIap242ed4", "eded119dc7749afa5c6a0bd7b4ead4ac875cc6ff"}
	smrl      = Repository{"dparitosh/sdd", "fadc0480931d438dae4decda1510d9dcd7b7f802"}
	ap210org  = Repository{"expresslang/ap210.org", "2e9c7b39eedb52df037127448f2d210af642aea3"}
	webIFC    = Repository{"ThatOpen/engine_web-ifc", "233e3aa7118d7364606dcb171206a89b3ed62657"}
)

// entries lists the editions of each protocol from the oldest to the newest.
// After a change here, write the index anew as index_test.go says.
var entries = []*Entry{{
	Name: "ap203", Protocol: "ap203", Title: "AP203 edition 1",
	Schema:     "config_control_design",
	Repository: ruststep, Path: "schemas/APs/10303-203-aim-long.exp",
	Size: 209488, SHA256: "c0243dbcf1d467509f7ff5477dd3994eb5ea64b5d8db39ec505798d8643b9f62",
}, {
	Name: "ap203e2", Protocol: "ap203", Title: "AP203 edition 2",
	Schema:     "ap203_configuration_controlled_3d_design_of_mechanical_parts_and_assemblies_mim_lf",
	Repository: stepcode, Path: "data/ap203e2/ap203e2_mim_lf.exp",
	Size: 665100, SHA256: "c68dd02200e2f4213e311553a4f6295effd168209de1fdc4e8003ce4c9ddd088",
}, {
	Name: "ap209e2", Protocol: "ap209", Title: "AP209 edition 2",
	Schema:     "ap209_multidisciplinary_analysis_and_design_mim_lf",
	Repository: stepcode, Path: "data/ap209/ap209_N8334_mim_lf.exp",
	Size: 1982390, SHA256: "ce339ec544dc7b2afe2a5c761a3c853476fe4e0684138a5ec956fa2594cbc33b",
}, {
	Name: "ap210e2-mim", Protocol: "ap210", Title: "AP210 edition 2", versions: []int{1, 2},
	Schema:     "ap210_electronic_assembly_interconnect_and_packaging_design_mim_lf",
	Repository: stepcode, Path: "data/ap210e2/ap210e2_v1_40_mim_lf.exp",
	Size: 720374, SHA256: "716013f3e69c7280bcb5d252073a1eba43cc51facc56bb26fa8ed171763ad5dd",
}, {
	Name: "ap210e3-mim", Protocol: "ap210", Title: "AP210 edition 3",
	Schema:     "ap210_electronic_assembly_interconnect_and_packaging_design_mim_lf",
	Repository: stepcode, Path: "data/ap210e3/ap210e3_n8232_mim_lf.exp",
	Size: 1923564, SHA256: "f82de432fae719b1d183ed09a5daca467565b3b32b48445a3c339bc0f6a15040",
}, {
	Name: "ap210-mim", Protocol: "ap210", Title: "AP210 of SMRL 12",
	Schema:     "ap210_electronic_assembly_interconnect_and_packaging_design_mim_lf",
	Repository: smrl, Path: "smrlv12/data/modules/ap210_electronic_assembly_interconnect_and_packaging_design/mim_lf.exp",
	Size: 2550824, SHA256: "109f6c822fa96391ebd0140bbcf82d926c45e168f06a199cce5c14e926f09728",
}, {
	Name: "ap210e2-arm", Protocol: "ap210-arm", Title: "AP210 edition 2, ARM",
	Schema:     "ap210_electronic_assembly_interconnect_and_packaging_design_arm_lf",
	Repository: ap210org, Path: "assets/implementation_reference/NIST_AP210_Javadoc_Project/jsdai_queries/wg3n2602_10303_210_ed2_IS/iso10303_210/express/part410ts_wg3n2599arm_lf.exp",
	Size: 704411, SHA256: "e69f3334ffe9caeb66071056b4e75e342374ed421ff6e8cb70d8041200108796",
}, {
	Name: "ap210-arm", Protocol: "ap210-arm", Title: "AP210 of SMRL 12, ARM",
	Schema:     "ap210_electronic_assembly_interconnect_and_packaging_design_arm_lf",
	Repository: smrl, Path: "smrlv12/data/modules/ap210_electronic_assembly_interconnect_and_packaging_design/arm_lf.exp",
	Size: 1464308, SHA256: "0d65903b04468ed8bd437a303f51f0f3a69197b68f3130982afe5fbf50167e08",
}, {
	Name: "ap214e1", Protocol: "ap214", Title: "AP214 edition 1", versions: []int{1},
	Schema:     "automotive_design",
	Repository: ruststep, Path: "schemas/APs/10303-214-aim-long.exp",
	Size: 891865, SHA256: "64137d9cf1302926689c32dac8f370a3969b4282116246e7d3123b5f18da9a6e",
}, {
	Name: "ap214e2", Protocol: "ap214", Title: "AP214 edition 2", versions: []int{2},
	Schema:     "automotive_design",
	Repository: ruststep, Path: "schemas/APs/10303-214e2-aim-long.exp",
	Size: 899879, SHA256: "df57f986d2fee816a4329e41f3156d00c68b164230d4ff982eec1b1c3f6f38b6",
}, {
	Name: "ap214e3", Protocol: "ap214", Title: "AP214 edition 3", versions: []int{3},
	Schema:     "automotive_design",
	Repository: stepcode, Path: "data/ap214e3/AP214E3_2010.exp",
	Size: 860508, SHA256: "71ab140fe7f774321beee6a31e6fee2afc3973fd60350ae2018c74c211fb4295",
}, {
	Name: "ap233-mim", Protocol: "ap233", Title: "AP233 edition 1",
	Schema:     "ap233_systems_engineering_mim_lf",
	Repository: smrl, Path: "smrlv12/data/modules/ap233_systems_engineering/mim_lf.exp",
	Size: 369536, SHA256: "69a21ba6aea85790002d6d94a07d79b3f44279b2f2d4c41c198fb9632db7ea82",
}, {
	Name: "ap233-arm", Protocol: "ap233-arm", Title: "AP233 edition 1, ARM",
	Schema:     "ap233_systems_engineering_arm_lf",
	Repository: smrl, Path: "smrlv12/data/modules/ap233_systems_engineering/arm_lf.exp",
	Size: 292889, SHA256: "7f950a4d1da736703de2af0f889bbadd28251e12be0e3dc1b36c986345c9bdc7",
}, {
	Name: "ap238", Protocol: "ap238", Title: "AP238 edition 1",
	Schema:     "integrated_cnc_schema",
	Repository: stepcode, Path: "data/ap238/ap238-aim-long.exp",
	Size: 616136, SHA256: "1a2c3884135c098102e9b19d81b39c90403d9973f2513800be6db6a0d1afa600",
}, {
	Name: "ap239-mim", Protocol: "ap239", Title: "AP239 of SMRL 12",
	Schema:     "ap239_product_life_cycle_support_mim_lf",
	Repository: smrl, Path: "smrlv12/data/modules/ap239_product_life_cycle_support/mim_lf.exp",
	Size: 771121, SHA256: "bb9d6340f9b3861f5a30dc50e043e20bdc9ec3f7fe4fab524dde3c541d9b2272",
}, {
	Name: "ap239e1-arm", Protocol: "ap239-arm", Title: "AP239 edition 1, ARM",
	Schema:     "ap239_product_life_cycle_support_arm_lf",
	Repository: stepcode, Path: "data/ap239/ap239_arm_lf.exp",
	Size: 202471, SHA256: "96487d8eeac28c4f60381f0a134ce393edb1fe726cd8c44483b2536a662e6210",
}, {
	Name: "ap239-arm", Protocol: "ap239-arm", Title: "AP239 of SMRL 12, ARM",
	Schema:     "ap239_product_life_cycle_support_arm_lf",
	Repository: smrl, Path: "smrlv12/data/modules/ap239_product_life_cycle_support/arm_lf.exp",
	Size: 427471, SHA256: "3697be5bd8bc35cdf82aa30b1f92c6ba234480657dfef138454c4f339d3e9272",
}, {
	Name: "ap242e1", Protocol: "ap242", Title: "AP242 edition 1", versions: []int{1},
	Schema:     "ap242_managed_model_based_3d_engineering_mim_lf",
	Repository: stepcode, Path: "data/ap242/242_n8324_mim_lf.exp",
	Size: 1727575, SHA256: "cbfcb485ddfef7a5583cb1a3d088a27b8a828ac475ef9d17e26972db405abf4f",
}, {
	Name: "ap242e2", Protocol: "ap242", Title: "AP242 edition 2", versions: []int{2, 3},
	Schema:     "ap242_managed_model_based_3d_engineering_mim_lf",
	Repository: blueprint, Path: "schemas/ap242ed2_dis2_mim_lf_v1.101.exp",
	Size: 2343934, SHA256: "ff51beb1be6e78faebd52338da342fd1059da2840beaa7cfd08b4df8e7c5a410",
}, {
	Name: "ap242e3", Protocol: "ap242", Title: "AP242 edition 3", versions: []int{4},
	Schema:     "ap242_managed_model_based_3d_engineering_mim_lf",
	Repository: blueprint, Path: "schemas/ap242ed3_mim_lf_v1.152.exp",
	Size: 2392527, SHA256: "4b43af3041efa5532f33b0d0d99cac48a162c63b25405e1200576294efcf044f",
}, {
	Name: "ap242e4", Protocol: "ap242", Title: "AP242 edition 4", versions: []int{5, 7},
	Schema:     "ap242_managed_model_based_3d_engineering_mim_lf",
	Repository: swiftSDAI, Path: "schema/ap242ed4/ap242ed4_mim_lf.exp",
	Size: 2529983, SHA256: "e7e93cf97880fd87d634e4b9ee58400da0a1be6c06a1de76ec13807ecdc15ccb",
}, {
	Name: "ap242e4-arm", Protocol: "ap242-arm", Title: "AP242 edition 4, ARM",
	Schema:     "ap242_managed_model_based_3d_engineering_arm_lf",
	Repository: smrl, Path: "smrlv12/data/modules/ap242_managed_model_based_3d_engineering/arm_lf.exp",
	Size: 1119931, SHA256: "a68b84abba433c800ee3111cf5590c03a0430bdcd1ea84ee339bcf9b111121e0",
}, {
	Name: "ifc2x3", Protocol: "ifc2x3", Title: "IFC 2x3 TC1",
	Schema:     "ifc2x3",
	Repository: stepcode, Path: "data/ifc2x3/IFC2X3_TC1.exp",
	Size: 266688, SHA256: "3648aa29f85b99e1c5fe374fd0d04b35d4f7da627ce1ac699dc7531fa2fe948e",
}, {
	Name: "ifc4", Protocol: "ifc4", Title: "IFC 4",
	Schema:     "ifc4",
	Repository: webIFC, Path: "src/schema-generator/IFC4.exp",
	Size: 372374, SHA256: "a2704ba20a1b3d0b7d9b61d6fd37d0baa3b4996ba3e90d968a1d2ca2819d1046",
}, {
	Name: "ifc4x3", Protocol: "ifc4x3", Title: "IFC 4.3 ADD2",
	Schema:     "ifc4x3_add2",
	Repository: webIFC, Path: "src/schema-generator/IFC4X3.exp",
	Size: 403825, SHA256: "f67c8762b13a099c28082061e6f16b9ef1284ceec34069792afc702725675860",
}, {
	Name: "header_section_schema", Protocol: "header_section_schema", Title: "The header of an exchange file",
	Schema:     "header_section_schema",
	Repository: ruststep, Path: "schemas/imp-methods/10303-21-header.exp",
	Size: 1426, SHA256: "5ff58b22346d08b802c4a5c8c41933ed287c4a96626ce82349c1cf4dbcef81c7",
}}
