# Whether a proposal may merge. `input.settings` are main's, so no proposal can loosen its own gate.
package eom.gate

import data.eom.tiers

gates := tiers.gates(input.settings)

policy_files contains file if {
	some file in input.changedFiles
	regex.match(`(?is)^policies/.*\.(rego|wasm)$`, file)
}

default level := "nonBreaking"

level := "breaking" if count(policy_files) > 0

level := "breaking" if {
	some edit in input.edits
	not edit.class in {"NONE", "ADDITIVE", "NON_BREAKING"}
}

level := "breaking" if {
	some edit in input.edits
	edit.changesGate == true
}

needed := gates[level]

default needs_confirmation := false

needs_confirmation if {
	gates.tier == "experimental"
	level == "breaking"
}

committers := {lower(email) | some email in input.committers}

refusals contains {"rule": "gate.check", "message": sprintf(message, [check.name])} if {
	some check in input.checks
	not check.status in {"passed", "skipped"}
	message := object.get(check_messages, check.status, check_messages.error)
}

check_messages := {
	"failed": "The %s check failed. Fix what it reports.",
	"pending": "The %s check has not finished. Wait for it.",
	"error": "The %s check could not run. Remove the cause that it names, then run the checks again.",
}

refusals contains {"rule": "gate.changes-requested", "message": message} if {
	some email in input.changeRequests
	message := sprintf("%s asked for changes. Make them, then ask for another review.", [email])
}

refusals contains {"rule": concat("", ["gate.", seat.kind]), "message": message} if {
	some seat in seats
	not seat.filledBy
	message := sprintf("Needs the approval of %s.", [seat.label])
}

refusals contains {"rule": "gate.confirm", "message": "This change is breaking, or changes the gates. Confirm it to merge (`--yes` on the command line)."} if {
	needs_confirmation
	not input.confirmed == true
}

decision := {
	"allowed": count(refusals) == 0,
	"tier": gates.tier,
	"level": level,
	"needsConfirmation": needs_confirmation,
	"seats": seats,
	"refusals": refusals,
} if {
	every field in ["edits", "consumers", "changedFiles", "committers", "approvals", "changeRequests", "checks"] {
		is_array(input[field])
	}
}

may_approve := {
	"allowed": false,
	"rule": "gate.self-approval",
	"reason": "You committed to this branch, so you cannot approve it. Ask someone else to review it.",
} if {
	lower(input.email) in committers
} else := {"allowed": true, "rule": "gate.reviewer", "reason": "Allowed."} if {
	is_string(input.email)
	is_array(input.committers)
}
