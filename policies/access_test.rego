package eom.access_test

import data.eom.access

member(action, role, path) := {
	"action": action,
	"actor": {"isAdmin": false, "scope": "admin"},
	"space": {"visibility": "private", "archived": false},
	"grants": [{"role": role, "path": path}],
	"clearance": false,
}

rule_for(request, changes) := decision.rule if {
	asked := object.union(request, changes)
	decision := access.decision with input as asked
}

test_unknown_action_is_refused_even_to_an_admin if {
	rule_for(member("space.explode", "admin", ""), {"actor": {"isAdmin": true}}) == "access.unknown-action"
}

test_empty_input_is_refused if {
	access.decision.allowed == false with input as {}
}

test_stranger_sees_only_a_visible_space if {
	stranger := object.union(member("space.read", "viewer", ""), {"grants": []})
	rule_for(stranger, {}) == "access.member"
	rule_for(stranger, {"space": {"visibility": "members"}}) == "access.granted"
	rule_for(stranger, {"space": {"visibility": "members"}, "action": "branch.write"}) == "access.role"
}

test_each_role_includes_those_below if {
	rule_for(member("release.rollback", "steward", ""), {}) == "access.role"
	rule_for(member("release.rollback", "architect", ""), {}) == "access.granted"
	rule_for(member("release.rollback", "admin", ""), {}) == "access.granted"
}

test_grant_is_inherited_downward_only if {
	editor := member("branch.write", "editor", "sales")
	rule_for(editor, {"paths": ["sales/eu/order.yaml"]}) == "access.granted"
	every path in ["order.yaml", "sales-2/order.yaml", "sales/../eom.yaml"] {
		rule_for(editor, {"paths": ["sales/a.yaml", path]}) == "access.role"
	}
}

test_folder_admin_does_not_manage_the_space if {
	rule_for(member("space.manage", "admin", "sales"), {}) == "access.role"
}

test_folder_admin_manages_members_of_that_folder_alone if {
	admin := member("member.manage", "admin", "sales")
	rule_for(admin, {"paths": ["sales/eu"]}) == "access.granted"
	rule_for(admin, {"paths": [""]}) == "access.role"
}

test_token_scope_limits_an_admin if {
	rule_for(member("data.write", "admin", ""), {"actor": {"isAdmin": true, "scope": "read"}}) == "access.scope"
}

test_archived_space_is_read_only_but_can_be_restored if {
	archived := {"space": {"archived": true}}
	rule_for(member("branch.write", "admin", ""), archived) == "access.archived"
	rule_for(member("data.read", "admin", ""), archived) == "access.granted"
	rule_for(member("space.manage", "admin", ""), archived) == "access.granted"
}

test_free_queries_need_clearance if {
	rule_for(member("data.query", "admin", ""), {}) == "access.clearance"
	rule_for(member("data.query", "viewer", ""), {"clearance": true}) == "access.granted"
}

test_action_asks_for_the_least_of_its_roles if {
	rule_for(member("action.invoke", "steward", ""), {"requiredRoles": ["architect", "steward"]}) == "access.granted"
	rule_for(member("action.invoke", "editor", ""), {"requiredRoles": ["steward"]}) == "access.role"
	rule_for(member("action.invoke", "architect", ""), {"requiredRoles": ["wizard"]}) == "access.role"
}

test_installation_is_for_its_admins if {
	rule_for(member("studio.admin", "admin", ""), {}) == "access.studio-admin"
}
