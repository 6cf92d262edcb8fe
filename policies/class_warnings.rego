# What a reviewer should know, whatever the class. `input.today` is an ISO date.
package eom.class

warnings(edit) := {text |
	some concern in ["enum", "undeprecated", "sunset", "exposure", "spent-step"]
	text := warning(concern, edit)
}

warning("enum", edit) := "Readers that switch over every value will meet one that they do not know." if {
	edit.kind == "values_widened"
	edit.member != "parameter"
}

removes(edit) if {
	edit.kind in {"element_removed", "property_removed", "role_removed"}
	not edit.element in records
}

warning("undeprecated", edit) := "It was never deprecated. Mark it `status: deprecated` in one release and remove it in a later one, so that its users have notice." if {
	removes(edit)
	not edit.before.metadata.deprecated
}

warning("sunset", edit) := sprintf("Its sunset is %s, and its users may count on it until then.", [edit.before.metadata.sunset]) if {
	removes(edit)
	edit.before.metadata.sunset > input.today
}

warning("exposure", edit) := "Values that were masked may now be shown to readers without clearance." if {
	edit.kind == "sensitivity_changed"
	sensitivity_rank(edit.after) < sensitivity_rank(edit.before)
}

warning("spent-step", edit) := "To run other statements, add a new step." if edit.kind == "migration_step_changed"
