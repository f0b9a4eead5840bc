package main

warn[msg] {
	instance := input.instances[_]
	instance.type == "product"
	msg := sprintf("%s %s", [instance.id, data.words.message])
}
