# Descriptions, sensitivity and the Space's settings.
package eom.class

import data.eom.masking
import data.eom.tiers

descriptive_kinds := {
	"display_name_changed",
	"description_changed",
	"steward_changed",
	"deprecation_changed",
	"sunset_changed",
	"skos_changed",
	"annotations_changed",
	"action_messages_changed",
	"source_interval_changed",
	"consumer_owner_changed",
	"consumer_uses_changed",
	"ontology_version_changed",
	"naming_changed",
}

judge(kind, _) := descriptive("It describes the schema, and changes nothing that is stored, read or written.") if kind in descriptive_kinds

# What is not marked is masked from nobody, like what is public.
sensitivity_rank(level) := object.get(masking.rank, level, 0)

judge("sensitivity_changed", edit) := breaking(["readers"], "sensitivity", "Readers without clearance may no longer see it.") if {
	sensitivity_rank(edit.after) > sensitivity_rank(edit.before)
} else := descriptive("Whoever could read it still can.")

judge("masking_changed", edit) := unchanged("It only writes out the default.") if {
	masking.threshold(edit.after) == masking.threshold(edit.before)
} else := breaking(["readers"], "sensitivity", "Readers without clearance see fewer values.") if {
	masking.threshold(edit.after) < masking.threshold(edit.before)
} else := compatible("gate", "Readers without clearance see more values.")

judge("gates_changed", edit) := unchanged("It only writes out the default.") if {
	tiers.gates(edit.after) == tiers.gates(edit.before)
} else := descriptive("It changes who must approve, so it needs the approvals of a breaking change.")

default changes_gate(_) := false

changes_gate(edit) if {
	edit.kind in {"gates_changed", "masking_changed"}
	ruling(edit).class != "NONE"
}

# Otherwise one proposal could take a consumer's owner out of the gate, and the next break it.
changes_gate(edit) if {
	edit.element == "consumer"
	edit.kind in {"element_removed", "consumer_owner_changed"}
	edit.before != null
}

changes_gate(edit) if {
	edit.kind == "consumer_uses_changed"
	some use in edit.before
	not use in edit.after
}
