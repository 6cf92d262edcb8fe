# Seats, and who fills them: one person, one seat.
#
# The assignment is a maximum matching, whatever the order of the approvals. A named seat admits one
# person, so it takes that person at no loss. An architect fits every other seat and a steward only a
# steward's, so stewards sit first, and architects take a steward's seat only once their own are full.
package eom.gate

import data.eom.roles

seats := array.concat(
	array.concat(named_steward_seats, open_steward_seats),
	array.concat(architect_seats, owner_seats),
)

approvers := {lower(approval.email): approval.grants |
	some approval in input.approvals
	not lower(approval.email) in committers
}

# Someone else stands in for a named person who cannot approve.
unavailable := committers | {lower(email) | some email in input.absent}

available(email) if {
	email != ""
	not lower(email) in unavailable
}

edited_files := {edit.file | some edit in input.edits}

# Files that need a steward although no edit lies in them.
other_files := policy_files if {
	count(edited_files) > 0
} else := {file | some file in input.changedFiles} if {
	count(input.changedFiles) > 0
} else := {""}

touched_files := edited_files | other_files

named_seat(kind, email, label) := object.union(seat, {"filledBy": email}) if {
	approvers[email]
	seat := {"kind": kind, "label": label, "named": email}
} else := {"kind": kind, "label": label, "named": email}

open_seat(kind, label, people, index) := {"kind": kind, "label": label, "filledBy": people[index]} if {
	index < count(people)
} else := {"kind": kind, "label": label}

indices(size) := [index | size > 0; some index in numbers.range(0, size - 1)]

# Named people

named_stewards contains lower(edit.steward) if {
	needed.stewards > 0
	some edit in input.edits
	available(edit.steward)
}

named_steward_seats := [named_seat("steward", email, sprintf("%s, the steward of what is touched", [email])) |
	some email in sort(named_stewards)
]

consumers contains consumer if {
	level == "breaking"
	gates.tier != "experimental"
	some consumer in input.consumers
}

# Someone who is named twice has one seat, or the gate could never be passed.
named_owners contains lower(consumer.owner) if {
	some consumer in consumers
	available(consumer.owner)
	not lower(consumer.owner) in named_stewards
}

owned_by(email) := concat(", ", sort({consumer.name | some consumer in consumers; lower(consumer.owner) == email}))

owner_seats := [named_seat("consumer_owner", email, sprintf("%s, the owner of %s", [email, owned_by(email)])) |
	some email in sort(named_owners)
]

# Architects

unseated := (object.keys(approvers) - named_stewards) - named_owners

architects contains email if {
	some email in unseated
	every file in touched_files {
		roles.holds(approvers[email], "architect", file)
	}
}

ownerless := {consumer.name | some consumer in consumers; not has_owner(consumer)}

has_owner(consumer) if available(consumer.owner)

architect_posts := array.concat(
	[{"kind": "architect", "label": ordinal_label("an architect", "architect", index)} | some index in indices(needed.architects)],
	[{"kind": "consumer_owner", "label": label} |
		count(ownerless) > 0
		label := sprintf("an architect, in place of the owner of %s", [concat(", ", sort(ownerless))])
	],
)

ordinal_label(first, _, 0) := first

ordinal_label(_, role, 1) := sprintf("a second %s", [role])

ordinal_label(_, role, index) := sprintf("%s number %d", [role, index + 1]) if index > 1

architect_seats := [open_seat(post.kind, post.label, sort(architects), index) | some index, post in architect_posts]

spare_architects := array.slice(sort(architects), count(architect_posts), count(architects))

# Stewards where none is named

has_steward(edit) if available(edit.steward)

stewards_file(people, file) if {
	some email in people
	roles.holds(approvers[email], "steward", file)
}

# A named steward's approval also answers for the other files that their grants reach.
open_files contains file if {
	needed.stewards > 0
	some file in ({edit.file | some edit in input.edits; not has_steward(edit)} | other_files)
	not stewards_file(named_stewards, file)
}

stewards contains email if {
	some email in (unseated - architects)
	some file in touched_files
	stewards_file({email}, file)
}

unstewarded := {file | some file in open_files; not stewards_file(stewards, file)}

# The first open seat answers for all open files. Stewards of different folders may do so together.
first_steward := min({email | some email in stewards; some file in open_files; stewards_file({email}, file)}) if {
	count(unstewarded) == 0
} else := spare_architects[0]

first_label := sprintf("a steward of `%s`", [min(unstewarded)]) if {
	count(stewards) > 0
	min(unstewarded) != ""
} else := "a steward"

first_steward_seats := [open_seat("steward", first_label, [email | email := first_steward], 0) | count(open_files) > 0]

further_stewards := [email |
	some email in array.concat(sort(stewards), spare_architects)
	not email in {seat.filledBy | some seat in first_steward_seats}
]

seated_stewards := count(named_stewards) + count(first_steward_seats)

open_steward_seats := array.concat(first_steward_seats, [open_seat("steward", label, further_stewards, index) |
	some index in indices(needed.stewards - seated_stewards)
	label := ordinal_label("a steward", "steward", seated_stewards + index)
])
