# Which values a property admits, and how many.
package eom.class

widening := compatible("widening", "All that was valid stays valid.")

narrowing(edit) := breaking_member(edit, ["data", "writers"], "narrowing", "Stored values may no longer be valid, and writes that work today may be refused.")

judge("value_type_changed", edit) := breaking_member(
	edit, ["data", "readers", "writers"], "value-type",
	"Stored values must be converted, and readers and writers expect the old type.",
)

judge("pattern_changed", edit) := widening if {
	count(edit.after) == 0
} else := narrowing(edit)

judge("values_widened", _) := widening

judge("range_widened", _) := widening

judge("values_narrowed", edit) := narrowing(edit)

judge("range_narrowed", edit) := narrowing(edit)

judge("unique_changed", edit) := widening if {
	edit.after == false
} else := narrowing(edit)

judge("distinct_changed", edit) := widening if {
	edit.after == false
} else := narrowing(edit)

judge("ordered_changed", edit) := breaking_member(edit, ["data", "readers", "writers"], "cardinality", "A list and a set are stored, read and written differently.")

judge("cardinality_changed", edit) := widening if {
	count(cardinality_faults(edit)) == 0
} else := breaking_member(edit, breaks, "cardinality", reason) if {
	faults := cardinality_faults(edit)
	breaks := {side | some fault in faults; some side in cardinality_effects[fault].breaks}
	reason := concat(" ", sort({cardinality_effects[fault].reason | some fault in faults}))
}

cardinality_effects := {
	"more": {"breaks": ["data", "writers"], "reason": "Existing records may have too few, and writers may not send enough."},
	"fewer": {"breaks": ["data", "writers"], "reason": "Existing records may have too many, and writers may send too many."},
	"optional": {"breaks": ["readers"], "reason": "Readers count on it being there."},
	"reshaped": {"breaks": ["readers", "writers"], "reason": "One and many are read and written differently."},
}

cardinality_faults(edit) := {fault |
	some fault, _ in cardinality_effects
	has_fault(fault, edit)
}

has_fault("more", edit) if edit.after.min > edit.before.min

has_fault("fewer", edit) if {
	edit.after.max != null
	exceeds(edit.before.max, edit.after.max)
}

has_fault("optional", edit) if {
	edit.before.min > 0
	edit.after.min == 0
	edit.member != "parameter"
}

has_fault("reshaped", edit) if exceeds(edit.before.max, 1) != exceeds(edit.after.max, 1)

# `null` is unbounded.
exceeds(most, limit) if {
	most == null
} else := most > limit

judge("default_changed", edit) := breaking(["writers"], "required", "It is required, so writers that relied on the default are refused.") if {
	edit.required
	edit.after == null
} else := compatible("default", "Stored values stay as they are.")

judge("value_map_changed", edit) := breaking(["data", "readers"], "value-map", "Stored values are rewritten, so queries for the old ones find nothing.") if {
	some entry in edit.after
	not entry in {known | some known in edit.before}
} else := descriptive("Its entries have been applied already.")

judge("derivation_changed", edit) := breaking(["data", "writers"], "derivation", "Its stored values are no longer read, and it can no longer be written.") if {
	edit.before == null
} else := breaking(["data", "readers"], "derivation", "Existing records have no stored value for it.") if {
	edit.after == null
} else := compatible("body", "It keeps its type, though its values may differ.")
