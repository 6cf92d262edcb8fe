package eom.settings_test

import data.eom.masking
import data.eom.summary
import data.eom.tiers

test_default_tier_is_domain if {
	tiers.gates({}) == tiers.gates({"tier": "domain"})
}

test_breaking_gate_is_never_the_weaker if {
	tiers.gates({"approvals": {"nonBreaking": {"stewards": 3}}}).breaking == {"stewards": 3, "architects": 1}
}

test_masking_starts_at_confidential if {
	masking.hidden == ["confidential", "restricted"] with input as {"clearance": false}
}

test_masking_is_tuned_and_lifted_by_clearance if {
	masking.hidden == ["restricted"] with input as {"settings": {"masking": {"from": "restricted"}}}
	masking.hidden == [] with input as {"clearance": true}
}

test_summary_fills_in_the_defaults if {
	rules := summary.rules with input as {"settings": {}}
	rules.gates.tier == "domain"
	rules.masked == ["confidential", "restricted"]
	"tbl_" in rules.reservedPrefixes
}
