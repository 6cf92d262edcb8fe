# Who may do what. The first refusal that applies is the answer.
package eom.access

import data.eom.roles

# `scope` is the least token scope. `role` marks an action within a Space. Given no paths, the role
# is needed on the whole Space, unless `anywhere` lets a grant on any folder do.
actions := {
	"account.read": {"scope": "read"},
	"account.write": {"scope": "write"},
	"account.tokens": {"scope": "admin"},
	"studio.admin": {"scope": "admin"},
	"space.create": {"scope": "write"},
	"space.read": {"scope": "read", "role": "viewer", "anywhere": true},
	"space.manage": {"scope": "admin", "role": "admin"},
	"member.manage": {"scope": "admin", "role": "admin", "anywhere": true},
	"audit.read": {"scope": "read", "role": "steward"},
	"branch.write": {"scope": "write", "role": "editor", "anywhere": true},
	"branch.manage": {"scope": "write", "role": "steward", "anywhere": true},
	"proposal.comment": {"scope": "write", "role": "viewer", "anywhere": true},
	"proposal.review": {"scope": "write", "role": "viewer", "anywhere": true},
	"proposal.reject": {"scope": "write", "role": "steward", "anywhere": true},
	"proposal.merge": {"scope": "write", "role": "editor", "anywhere": true},
	"release.rollback": {"scope": "write", "role": "architect"},
	"release.retry": {"scope": "write", "role": "steward"},
	"data.read": {"scope": "read", "role": "viewer", "anywhere": true},
	"data.write": {"scope": "write", "role": "editor"},
	"data.query": {"scope": "read", "role": "viewer", "anywhere": true},
	"action.invoke": {"scope": "write", "role": "editor"},
}

scope_rank := {"read": 1, "write": 2, "admin": 3}

action := actions[input.action]

refuse(rule, reason) := {"allowed": false, "rule": rule, "reason": reason}

decision := refuse("access.unknown-action", "The policy knows no such action.") if {
	not action
} else := refuse("access.member", "You are not a member of this Space. Ask one of its admins to add you.") if {
	action.role
	not is_member
} else := refuse("access.scope", sprintf("This needs a token with the %s scope. Create one in your account settings.", [action.scope])) if {
	not has_scope
} else := refuse("access.studio-admin", "Only an admin of this installation may do this. Ask one to do it for you.") if {
	input.action == "studio.admin"
	not is_admin
} else := refuse("access.archived", "This Space is archived, so it is read-only. One of its admins can restore it in Settings.") if {
	input.space.archived == true
	action.role
	action.scope == "write"
} else := refuse("access.role", sprintf("This needs the %s role on %s. Ask an admin of the Space to grant it.", [needed_role, place])) if {
	action.role
	not has_role
} else := refuse("access.clearance", "This needs elevated clearance. Ask an admin of the Space to grant it.") if {
	input.action == "data.query"
	not input.clearance == true
} else := {"allowed": true, "rule": "access.granted", "reason": "Allowed."}

is_admin if input.actor.isAdmin == true

has_scope if scope_rank[input.actor.scope] >= scope_rank[action.scope]

is_member if {
	input.space
	is_admin
}

is_member if input.space.visibility == "members"

is_member if {
	input.space
	roles.holds_anywhere(input.grants, "viewer")
}

# The least of an action type's roles is enough. A name that is no role admits only admins.
needed_role := role if {
	input.action == "action.invoke"
	count(input.requiredRoles) > 0
	least := min({object.get(roles.rank, name, roles.rank.admin) | some name in input.requiredRoles})
	some role, position in roles.rank
	position == least
} else := action.role

paths := object.get(input, "paths", [])

uncovered contains path if {
	some path in paths
	not roles.holds(input.grants, needed_role, path)
}

has_role if is_admin

has_role if needed_role == "viewer"

has_role if {
	count(paths) > 0
	count(uncovered) == 0
}

has_role if roles.holds(input.grants, needed_role, "")

has_role if {
	count(paths) == 0
	action.anywhere
	roles.holds_anywhere(input.grants, needed_role)
}

place := sprintf("`%s`", [min(uncovered)]) if {
	min(uncovered) != ""
} else := "this Space"
