# METADATA
# title: Every part is certified
# description: Goods inwards refuses a part that has no certificate. An assembly needs none of its own.
# custom:
#   level: warning
#   help: assign a certification to the part, to a version of it or to a definition
#   entities: [product]
package custom.certified_parts

import data.lib.assembly
import data.lib.products

deny contains {"instance": part, "message": $"part '{products.number(part)}' has no certification"} if {
	some part in assembly.leaves
	products.certifications(part) == set()
}
