message: is a product
