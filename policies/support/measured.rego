# METADATA
# title: Dimensions that are not what their geometry measures
package support.measured

import data.support.requirements
import data.support.units

# METADATA
# description: The findings about them, by the instance of each.
faults := _faults # regal ignore:pointless-reassignment

# OPA would work out a partial rule anew for each key that is looked up in it.
_faults[dimension.instance] := finding if {
	some dimension in step.pmi("dimensions")
	size := dimension.measured.value
	not _is_nominal(dimension, size)
	not _is_allowed(dimension, size)
	not _has_other_reading(dimension)
	found := $"{dimension.measured.of} measures {_converted(dimension, size)}"
	finding := {
		"instance": dimension.instance,
		"message": $"{dimension.title} is given as {_given(dimension)}, but {found}{_cause(dimension, size)}",
		"related": [{"instance": face, "message": "is measured"} | some face in dimension.measured.items],
	}
}

# Arithmetic is slow in Rego, and most values are met exactly.
_is_nominal(dimension, size) if {
	size == dimension.nominal
} else if {
	abs(size - dimension.nominal) <= _slack(dimension)
}

_has_other_reading(dimension) if _is_nominal(dimension, dimension.measured.alternative)

# A model may be built anywhere between the limits, unless they are too far from the nominal value to be its own.
_is_allowed(dimension, size) if {
	limits := [dimension.minimum, dimension.maximum]
	size >= min(limits) - _slack(dimension)
	size <= max(limits) + _slack(dimension)
	nominal := object.get(dimension, "nominal", size)
	max([min(limits) - nominal, nominal - max(limits)]) <= (abs(nominal) * _widest_fit) + _slack(dimension)
}

_is_allowed(dimension, size) if {
	not dimension.minimum
	size <= dimension.maximum + _slack(dimension)
}

_is_allowed(dimension, size) if {
	not dimension.maximum
	size >= dimension.minimum - _slack(dimension)
}

_is_allowed(dimension, size) if {
	dimension.fit
	abs(size - dimension.nominal) <= abs(dimension.nominal) * _widest_fit
}

# The limits of a common fit lie within this share of its nominal size.
_widest_fit := 0.02

# How far a model may be from a stated value, in the dimension's unit. The factor lets a value on the border pass.
_slack(dimension) := max([_least_slack(dimension) / dimension.unit_size, _rounding(dimension)]) * 1.001

# In millimetres or degrees.
_least_slack(dimension) := 0.05 if {
	dimension.quantity == "angle"
} else := 0.0254 if {
	abs(dimension.unit_size - 25.4) < 0.01
} else := 0.01

# Half the last decimal shown, unless the value has more decimals than that, and so was not rounded.
_rounding(dimension) := last / 2 if {
	dimension.unit_size < 50
	last := to_number(sprintf("1e-%d", [dimension.decimals]))
	steps := object.get(dimension, "nominal", 0) / last
	abs(steps - round(steps)) < 1e-6
} else := 0

_given(dimension) := requirements.amount(dimension.nominal, dimension) if {
	dimension.nominal
} else := concat(" to ", [requirements.amount(limit, dimension) |
	some key in ["minimum", "maximum"]
	limit := dimension[key]
])

_converted(dimension, size) := $"{own} ({units.figure(size * dimension.unit_size)} mm)" if {
	dimension.quantity == "length"
	dimension.unit_size != 1
	own := requirements.amount(size, dimension)
} else := requirements.amount(size, dimension)

_cause(dimension, size) := "; the value is that of the diameter" if {
	endswith(dimension.type, "radius")
	_is_nominal(dimension, size * 2)
} else := "; the value is that of the radius" if {
	endswith(dimension.type, "diameter")
	_is_nominal(dimension, size / 2)
} else := $"; the number fits in {unit}, so the unit is wrong" if {
	unit := min({name |
		some name, times in _usual_units[dimension.quantity]
		abs(((size * dimension.unit_size) / times) - dimension.nominal) <= abs(dimension.nominal) * 0.002
	})
} else := ""

_usual_units := {
	"length": {"millimetres": 1, "inches": 25.4, "metres": 1000},
	"angle": {"degrees": 1, "radians": 57.29578},
}
