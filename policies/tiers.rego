# How many approvals each tier asks for, and how eom.yaml tunes that.
package eom.tiers

defaults := {
	"experimental": {
		"nonBreaking": {"stewards": 0, "architects": 0},
		"breaking": {"stewards": 0, "architects": 0},
	},
	"domain": {
		"nonBreaking": {"stewards": 1, "architects": 0},
		"breaking": {"stewards": 1, "architects": 1},
	},
	"core": {
		"nonBreaking": {"stewards": 1, "architects": 1},
		"breaking": {"stewards": 1, "architects": 2},
	},
}

# The gate of a breaking change is never weaker than the other.
gates(settings) := {"tier": tier, "nonBreaking": non_breaking, "breaking": breaking} if {
	tier := object.get(settings, "tier", "domain")
	tuned := object.union(defaults[tier], object.get(settings, "approvals", {}))
	non_breaking := tuned.nonBreaking
	breaking := {role: max([needed, non_breaking[role]]) | some role, needed in tuned.breaking}
}
