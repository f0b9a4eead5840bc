# METADATA
# title: Units and measures
# description: A size is `{"base", "times"}`, the name of an SI unit without prefix and a multiple of it.
package support.units

# A name is listed under its base, since a 'mil' or a 'second' may be a length or a time as well as an angle.
_named := {
	"metre": {
		"inch": 0.0254, "inche": 0.0254, "in": 0.0254, "foot": 0.3048, "feet": 0.3048, "ft": 0.3048,
		"yard": 0.9144, "yd": 0.9144, "mile": 1609.344, "mil": 2.54e-5, "thou": 2.54e-5, "microinch": 2.54e-8,
		"kilometre": 1e3, "km": 1e3, "metre": 1, "m": 1, "decimetre": 0.1, "centimetre": 0.01, "cm": 0.01,
		"millimetre": 1e-3, "mm": 1e-3, "micrometre": 1e-6, "micron": 1e-6, "nanometre": 1e-9,
	},
	"radian": {
		"radian": 1, "degree": 0.017453292519943295, "deg": 0.017453292519943295, "gon": 0.015707963267948967,
		"minute": 2.908882086657216e-4, "second": 4.84813681109536e-6,
	},
	"gram": {"pound": 453.59237, "lb": 453.59237, "ounce": 28.349523125, "gram": 1, "kilogram": 1e3, "tonne": 1e6},
	"second": {"minute": 60, "hour": 3600, "day": 86400},
}

# METADATA
# description: The multiple of an SI unit that the name of a conversion_based_unit promises, in singular or plural.
promised(unit, base) := _named[base][replace(trim_suffix(lower(trim_space(name(unit))), "s"), "meter", "metre")]

# METADATA
# description: The size of a unit as the file defines it.
size(unit) := step.unit_size(unit)

# METADATA
# description: The number in a measure_with_unit.
amount(measure) := value if {
	value := step.get(measure, "value_component.value")
	is_number(value)
}

# METADATA
# description: The size of a measure_with_unit.
magnitude(measure) := {"base": unit.base, "times": amount(measure) * unit.times} if {
	unit := size(step.get(measure, "unit_component"))
}

# METADATA
# description: The name of a unit, such as "millimetre" or "INCH".
name(unit) := text if {
	text := step.unit_name(unit)
} else := step.id(unit)

# METADATA
# description: A measure_with_unit as the file states it, such as "0.2 millimetre".
stated(measure) := $"{figure(amount(measure))} {name(step.get(measure, "unit_component"))}"

# METADATA
# description: A multiple of an SI unit in the unit that an engineer would use, such as "25.4 mm".
spelt(base, times) := $"{figure(times * 1000)} mm" if {
	base == "metre"
} else := $"{figure(times)} {{"radian": "rad", "gram": "g", "second": "s"}[base]}"

# METADATA
# description: A number to seven digits.
figure(x) := sprintf("%d", [floor(x)]) if {
	x == floor(x)
	abs(x) < 1e9
} else := sprintf("%.7g", [x * 1.000000000001])
