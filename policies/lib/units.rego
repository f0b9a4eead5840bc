# METADATA
# title: Units, by name and by size
package lib.units

# METADATA
# description: The set of the length units that geometry is in.
lengths := assigned("length_unit")

# METADATA
# description: The set of the plane angle units that geometry is in.
angles := assigned("plane_angle_unit")

# METADATA
# description: The set of the units of an entity that contexts assign. One that only defines another is left out.
assigned(entity) := {step.instance(unit) | some unit in step.assigned_units(entity)}

# METADATA
# description: The name in lower case, such as "millimetre", "inch" or "millimetre^3".
name(unit) := concat(" ", [$"{simple_name(step.get(element, "unit"))}^{step.get(element, "exponent")}" |
	some element in elements
]) if {
	elements := step.get(unit, "derived_unit.elements")
} else := simple_name(unit)

# METADATA
# description: The size in SI units without a prefix, such as 0.0254 for an inch and 1000 for a kilogram.
size(unit) := step.unit_size(unit).times

# METADATA
# description: True where a unit has a size, to one part in a million.
has_size(unit, wanted) if abs(size(unit) - wanted) <= wanted / 1000000

simple_name(unit) := lower(step.unit_name(unit))

# No policy here uses what follows. A released house rule may, so it stays.

prefix(unit) := step.get(unit, "prefix.enum") if step.get(unit, "prefix")

else := ""

prefixed(unit) := prefixes[prefix(unit)]

base(unit) := step.get(unit, "conversion_factor.unit_component")

factor(unit) := step.get(unit, "conversion_factor.value_component.value")

prefixes := {
	"exa": 1e18, "peta": 1e15, "tera": 1e12, "giga": 1e9, "mega": 1e6, "kilo": 1000, "hecto": 100, "deca": 10, "": 1,
	"deci": 0.1, "centi": 0.01, "milli": 0.001, "micro": 1e-6, "nano": 1e-9, "pico": 1e-12, "femto": 1e-15, "atto": 1e-18,
}
