# Which values a caller may not see.
package eom.masking

levels := ["public", "internal", "confidential", "restricted"]

rank := {level: index | some index, level in levels}

threshold(settings) := object.get(rank, object.get(settings, ["masking", "from"], ""), rank.confidential)

hidden := [] if {
	input.clearance == true
} else := array.slice(levels, threshold(object.get(input, "settings", {})), count(levels))
