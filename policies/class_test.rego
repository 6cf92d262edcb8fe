package eom.class_test

import data.eom.class

verdict(kind, before, after, facts) := result if {
	edit := object.union({"kind": kind, "element": "objectType", "member": "property", "before": before, "after": after}, facts)
	[result] := class.verdicts with input as {"edits": [edit], "today": "2030-01-01"}
}

counts(least, most) := {"min": least, "max": most}

recount(before, after) := verdict("cardinality_changed", before, after, {}).breaks

test_unknown_kind_breaks_everything if {
	result := verdict("teleported", 1, 2, {})
	[result.class, result.bump, result.breaks] == ["BREAKING", "major", ["data", "readers", "writers"]]
}

test_removal_of_an_unknown_element_is_breaking if {
	verdict("element_removed", {}, null, {"element": "gadget"}).class == "BREAKING"
}

test_new_property_is_classed_by_what_it_demands if {
	verdict("property_added", null, {"cardinality": counts(0, 1)}, {}).class == "ADDITIVE"
	verdict("property_added", null, {"cardinality": counts(1, 1)}, {}).breaks == ["data", "writers"]
	verdict("property_added", null, {"cardinality": counts(1, 1), "default": ""}, {}).class == "NON_BREAKING"
	verdict("property_added", null, {"cardinality": counts(1, 1), "default": "x", "unique": true}, {}).class == "BREAKING"
	verdict("property_added", null, {"cardinality": counts(1, 1)}, {"absorbed": true}).class == "ADDITIVE"
}

test_new_entry_of_a_value_map_rewrites_data if {
	verdict("value_map_changed", null, [["a", "b"]], {}).breaks == ["data", "readers"]
	verdict("value_map_changed", [["a", "b"]], [["a", "b"], ["c", "d"]], {}).class == "BREAKING"
	verdict("value_map_changed", [["a", "b"], ["c", "d"]], [["a", "b"]], {}).bump == "patch"
	verdict("value_map_changed", [["a", "b"]], null, {}).bump == "patch"
}

test_parameter_breaks_only_its_callers if {
	verdict("property_added", null, {"cardinality": counts(1, 1)}, {"member": "parameter"}).breaks == ["writers"]
	verdict("cardinality_changed", counts(1, 1), counts(0, 1), {"member": "parameter"}).class == "NON_BREAKING"
}

test_cardinality_says_whom_it_breaks if {
	recount(counts(0, 1), counts(1, 1)) == ["data", "writers"]
	recount(counts(1, 1), counts(0, 1)) == ["readers"]
	recount(counts(0, 1), counts(0, null)) == ["readers", "writers"]
	recount(counts(0, null), counts(0, 1)) == ["data", "readers", "writers"]
	recount(counts(0, 5), counts(0, 3)) == ["data", "writers"]
	recount(counts(2, 3), counts(1, null)) == []
}

test_only_an_existing_player_that_must_play_breaks if {
	verdict("player_added", null, {"cardinality": counts(1, 1)}, {}).class == "BREAKING"
	verdict("player_added", null, {"cardinality": counts(1, 1), "isNew": true}, {}).class == "ADDITIVE"
}

test_metadata_alone_is_a_patch if {
	verdict("description_changed", true, true, {}).bump == "patch"
	verdict("range_widened", {"max": "1"}, {}, {}).bump == "minor"
}

test_sensitivity_breaks_upward_and_warns_downward if {
	verdict("sensitivity_changed", null, "confidential", {}).breaks == ["readers"]
	verdict("sensitivity_changed", null, "public", {}).class == "NON_BREAKING"
	count(verdict("sensitivity_changed", "restricted", null, {}).warnings) == 1
}

test_wider_enum_warns if {
	result := verdict("values_widened", ["a"], ["a", "b"], {})
	[result.class, count(result.warnings)] == ["NON_BREAKING", 1]
}

removal_warnings(metadata) := verdict("property_removed", {"metadata": metadata}, null, {}).warnings

test_removal_without_notice_is_called_out if {
	contains(removal_warnings({})[0], "never deprecated")
	contains(removal_warnings({"deprecated": true, "sunset": "2030-01-02"})[0], "2030-01-02")
	removal_warnings({"deprecated": true, "sunset": "2030-01-01"}) == []
}

test_gates_change_only_when_they_come_to_something_else if {
	verdict("gates_changed", {}, {"tier": "experimental"}, {}).changesGate
	verdict("gates_changed", {}, {"tier": "domain"}, {}).class == "NONE"
	verdict("masking_changed", {}, {"masking": {"from": "restricted"}}, {}).changesGate
}

test_consumer_cannot_be_quietly_taken_out_of_the_gate if {
	verdict("element_removed", {}, null, {"element": "consumer"}).changesGate
	verdict("consumer_owner_changed", "a@x", "b@x", {"element": "consumer"}).changesGate
	verdict("consumer_uses_changed", ["a", "b"], ["a"], {"element": "consumer"}).changesGate
	not verdict("consumer_uses_changed", ["a"], ["a", "b"], {"element": "consumer"}).changesGate
}

test_action_breaks_when_it_asks_for_a_higher_role if {
	verdict("action_roles_changed", [], ["steward"], {}).class == "BREAKING"
	verdict("action_roles_changed", ["steward"], [], {}).class == "NON_BREAKING"
}
