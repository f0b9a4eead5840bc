package custom.levels

deny contains {"instance": product, "message": "is a product"} if some product in step.refs("product")

# METADATA
# custom: {level: note, parameters: {entity: product_definition}}
deny contains {"instance": x, "message": data.words.message} if {
	some entity in ["product", input.parameters.entity]
	some x in step.refs(entity)
}
