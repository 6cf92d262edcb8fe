# The class of each edit, from its facts alone. What no rule answers for is BREAKING.
package eom.class

verdicts := [verdict(edit) | some edit in input.edits]

verdict(edit) := object.union(ruling(edit), {"warnings": sort(warnings(edit)), "changesGate": changes_gate(edit)})

ruling(edit) := absorbed(edit) if {
	edit.absorbed == true
} else := known if {
	known := judge(edit.kind, edit)
} else := breaking(
	["data", "readers", "writers"], "unknown",
	"The policy knows no such edit, so it assumes the worst.",
)

outcome(class, bump, breaks, rule, reason) := {
	"class": class,
	"bump": bump,
	"breaks": breaks,
	"rule": concat(".", ["class", rule]),
	"reason": reason,
}

unchanged(reason) := outcome("NONE", "none", [], "same", reason)

additive(reason) := outcome("ADDITIVE", "minor", [], "addition", reason)

descriptive(reason) := outcome("NON_BREAKING", "patch", [], "metadata", reason)

compatible(rule, reason) := outcome("NON_BREAKING", "minor", [], rule, reason)

breaking(breaks, rule, reason) := outcome("BREAKING", "major", sort(breaks), rule, reason)

# A parameter is never stored and never read, so only its callers can be hurt.
breaking_member(edit, breaks, rule, reason) := breaking(["writers"], rule, "Calls that work today would be refused, or would mean something else.") if {
	edit.member == "parameter"
} else := breaking(breaks, rule, reason)

# Every type that holds data already says the same itself.
absorbed(edit) := breaking(["readers"], "removal", "The types below keep it, but what reads it through this one stops working.") if {
	edit.kind == "property_removed"
} else := additive("Every type below already had it.") if {
	edit.kind in {"property_added", "role_added", "player_added"}
} else := compatible("absorbed", "Every type that holds data states this itself, so none of them changes.")
