# Functions, rules, actions, sources and hand-written steps.
package eom.class

import data.eom.roles

judge("signature_changed", _) := breaking(["readers"], "signature", "Callers pass the old arguments and expect the old result.")

judge("body_changed", _) := compatible("body", "It is called as before, though its results may differ.")

judge("action_target_changed", _) := breaking(["writers"], "signature", "Callers invoke it on objects of the old type.")

judge("action_conditions_changed", edit) := compatible("widening", "Every call that was accepted still is.") if {
	count(edit.after) == 0
} else := breaking(["writers"], "narrowing", "Calls that work today may be refused.")

# As in the access rules: the least of the roles is enough, and no list means an editor.
least_rank(names) := roles.rank.editor if {
	count(names) == 0
} else := min({object.get(roles.rank, name, roles.rank.admin) | some name in names})

judge("action_roles_changed", edit) := breaking(["writers"], "narrowing", "Some who may invoke it today no longer may.") if {
	least_rank(edit.after) > least_rank(edit.before)
} else := compatible("widening", "Whoever could invoke it still can.")

judge("action_edits_changed", _) := compatible("body", "It is called as before, though it writes something else.")

judge("action_side_effects_changed", _) := compatible("body", "It is called as before, though others hear of it.")

judge("source_target_changed", _) := breaking(["writers"], "signature", "The same file now fills another type.")

judge("source_mapping_changed", _) := compatible("body", "Loaded data stays as it is. The next load reads its file in the new way.")

judge("migration_step_changed", _) := descriptive("The step ran with the release that added it, and does not run again.")
