# Roles, and the folders that a grant reaches.
package eom.roles

rank := {"viewer": 1, "editor": 2, "steward": 3, "architect": 4, "admin": 5}

# A grant's path is a directory, empty for the whole Space. It is inherited downward.
covers(grant, _) if grant.path == ""

covers(grant, path) if {
	startswith(concat("", [path, "/"]), concat("", [grant.path, "/"]))
	not ".." in split(path, "/")
}

holds(grants, role, path) if {
	some grant in grants
	rank[grant.role] >= rank[role]
	covers(grant, path)
}

holds_anywhere(grants, role) if {
	some grant in grants
	rank[grant.role] >= rank[role]
}
