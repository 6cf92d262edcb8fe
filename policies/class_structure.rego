# What comes, goes and is renamed, and how types stand to each other.
package eom.class

judge("element_added", edit) := breaking(["data"], "migration-step", "A hand-written step can do anything to the data, and the policy cannot tell what.") if {
	edit.element == "migrationStep"
} else := must_play if {
	some role in edit.after.roles
	binds_existing_player(role)
} else := additive("Nothing that exists depends on it.")

must_play := breaking(["data", "writers"], "required", "Existing objects would have to take part in a link that none of them has.")

binds_existing_player(role) if {
	some player in role.players
	binds(player[1])
}

binds(player) if {
	player.cardinality.min > 0
	not player.isNew
}

removal_breaks := {
	"objectType": ["data", "readers", "writers"],
	"linkType": ["data", "readers", "writers"],
	"sharedProperty": ["data", "readers", "writers"],
	"valueType": ["readers"],
	"struct": ["readers"],
	"interface": ["readers"],
	"function": ["readers"],
	"rule": ["readers"],
	"actionType": ["writers"],
	"source": ["writers"],
}

# Nothing is stored under these, and nothing calls them.
records := {"consumer", "migrationStep", "ontology"}

judge("element_removed", edit) := compatible("record", "No data and no caller depends on it.") if {
	edit.element in records
} else := breaking(removal_breaks[edit.element], "removal", "Whatever still uses it stops working.")

judge("element_renamed", edit) := descriptive("No data and no caller depends on the name.") if {
	edit.element in records
} else := breaking({side | some side in removal_breaks[edit.element]; side != "data"}, "rename", rename_reason)

rename_reason := "The data moves with the name, but whatever uses the old name stops working."

judge("property_renamed", edit) := breaking_member(edit, ["readers", "writers"], "rename", rename_reason)

judge("role_renamed", _) := breaking(["readers", "writers"], "rename", rename_reason)

judge("property_added", edit) := additive("It is computed, so nothing has to supply it.") if {
	edit.after.derivation
} else := additive("It is optional, so existing records and writers need not know of it.") if {
	edit.after.cardinality.min == 0
} else := compatible("default", "It is required, but its default fills it wherever it is missing.") if {
	edit.after["default"]
	edit.after.cardinality.min == 1
	not edit.after.unique
} else := breaking_member(
	edit, ["data", "writers"], "required",
	"Existing records have no value for it, and writers do not send one. Make it optional, or, unless it is unique, give it a default.",
)

judge("property_removed", edit) := breaking(["readers"], "removal", "Whatever still reads it stops working.") if {
	edit.before.derivation
} else := breaking_member(edit, ["data", "readers", "writers"], "removal", "Its values go, and whatever still uses it stops working.")

judge("role_added", edit) := breaking(["data", "writers"], "required", "Existing links have no player in it, and writers do not send one. Make it optional.") if {
	edit.after.cardinality.min > 0
} else := must_play if {
	binds_existing_player(edit.after)
} else := additive("It is optional, so existing links and writers need not know of it.")

judge("role_removed", _) := breaking(["data", "readers", "writers"], "removal", "Links lose their players in it, and whatever still uses it stops working.")

judge("player_added", edit) := must_play if {
	binds(edit.after)
} else := additive("Existing links stay as they are.")

judge("player_removed", _) := breaking(["data", "readers", "writers"], "removal", "Links with such a player become invalid, and no more can be written.")

judge("parent_changed", _) := breaking(["data", "readers"], "parent", "Its records are filed under other types, so queries for a parent find other results.")

judge("specialisation_changed", _) := breaking(["data", "readers"], "parent", "Queries by the parent role find other players.")

judge("abstract_changed", edit) := compatible("widening", "It may now have instances of its own.") if {
	edit.after == false
} else := breaking(["data", "writers"], "narrowing", "Its existing instances become invalid, and no more can be written.")

judge("independent_changed", edit) := compatible("widening", "Values are now kept when their last owner goes.") if {
	edit.after == true
} else := breaking(["data", "writers"], "narrowing", "Values that have no owner are deleted.")

judge("interface_added", _) := additive("It can stand wherever the interface is asked for.")

judge("interface_removed", _) := breaking(["readers", "writers"], "removal", "Whatever reaches it through the interface no longer does.")

judge("key_changed", edit) := breaking(["readers", "writers"], "key", "Whatever finds a record by this key can no longer rely on it.") if {
	count(edit.after) == 0
} else := breaking(["data", "readers", "writers"], "key", "Records are identified differently, and existing ones may lack the key or share it.")
