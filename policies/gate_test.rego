package eom.gate_test

import data.eom.gate

edit(class) := {"class": class, "changesGate": false, "file": "sales/order.yaml"}

by(name, role) := {"email": concat("", [name, "@x"]), "grants": [{"role": role, "path": ""}]}

decide(changes) := decision if {
	proposal := object.union(
		{
			"settings": {},
			"edits": [edit("ADDITIVE")],
			"consumers": [],
			"changedFiles": ["sales/order.yaml"],
			"committers": ["author@x"],
			"approvals": [],
			"changeRequests": [],
			"checks": [],
			"confirmed": false,
		},
		changes,
	)
	decision := gate.decision with input as proposal
}

rules(changes) := {refusal.rule | some refusal in decide(changes).refusals}

breaking(changes) := object.union({"edits": [edit("BREAKING")]}, changes)

experimental := {"tier": "experimental"}

test_experimental_needs_only_a_confirmation_to_break if {
	decide({"settings": experimental}).allowed
	rules(breaking({"settings": experimental})) == {"gate.confirm"}
	decide(breaking({"settings": experimental, "confirmed": true})).allowed
}

test_domain_needs_a_steward if {
	rules({}) == {"gate.steward"}
	rules({"approvals": [by("ed", "editor")]}) == {"gate.steward"}
	decide({"approvals": [by("sam", "steward")]}).allowed
}

test_committer_cannot_approve if {
	rules({"approvals": [by("AUTHOR", "admin")]}) == {"gate.steward"}
	gate.may_approve.rule == "gate.self-approval" with input as {"email": "A@x", "committers": ["a@X"]}
	gate.may_approve.allowed with input as {"email": "b@x", "committers": ["a@x"]}
}

test_one_person_fills_one_seat if {
	rules(breaking({"approvals": [by("ann", "architect")]})) == {"gate.steward"}
	decide(breaking({"approvals": [by("ann", "architect"), by("sam", "steward")]})).allowed
	decide(breaking({"approvals": [by("ann", "architect"), by("bo", "architect")]})).allowed
}

test_core_needs_a_second_architect_to_break if {
	two := [by("sam", "steward"), by("ann", "architect")]
	decide({"settings": {"tier": "core"}, "approvals": two}).allowed
	rules(breaking({"settings": {"tier": "core"}, "approvals": two})) == {"gate.architect"}
}

test_named_steward_is_not_replaced_unless_they_cannot_approve if {
	named := {"edits": [object.union(edit("ADDITIVE"), {"steward": "Ana@x"})], "approvals": [by("sam", "steward")]}
	rules(named) == {"gate.steward"}
	decide(object.union(named, {"approvals": [by("ana", "viewer")]})).allowed
	decide(object.union(named, {"absent": ["ana@x"]})).allowed
	decide(object.union(named, {"committers": ["ana@x"]})).allowed
}

test_steward_of_another_folder_does_not_count if {
	rules({"approvals": [{"email": "sam@x", "grants": [{"role": "steward", "path": "hr"}]}]}) == {"gate.steward"}
}

test_owner_of_a_broken_consumer_joins if {
	change := breaking({"consumers": [{"name": "billing", "owner": "bo@x"}]})
	two := [by("sam", "steward"), by("ann", "architect")]
	rules(object.union(change, {"approvals": two})) == {"gate.consumer_owner"}
	decide(object.union(change, {"approvals": array.concat(two, [by("bo", "viewer")])})).allowed
}

test_change_to_the_gates_needs_the_breaking_gate if {
	decide({"edits": [object.union(edit("NON_BREAKING"), {"changesGate": true})]}).level == "breaking"
	decide({"edits": [], "changedFiles": ["policies/own.rego"]}).level == "breaking"
	decide({"edits": [edit("UNHEARD_OF")]}).level == "breaking"
}

test_change_without_edits_still_needs_a_steward if {
	rules({"edits": []}) == {"gate.steward"}
}

test_only_passed_and_skipped_checks_let_through if {
	every status in ["failed", "pending", "error", "unheard-of"] {
		rules({"settings": experimental, "checks": [{"name": "drift", "status": status}]}) == {"gate.check"}
	}
	decide({"settings": experimental, "checks": [{"name": "drift", "status": "skipped"}]}).allowed
}

test_request_for_changes_blocks if {
	rules({"settings": experimental, "changeRequests": ["sam@x"]}) == {"gate.changes-requested"}
}

test_incomplete_input_has_no_decision if {
	not gate.decision with input as {"settings": experimental}
}
