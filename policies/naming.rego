# Names. A convention that eom.yaml states is enforced. Otherwise a schema is held to its own habit,
# with warnings only, so that one which is brought in keeps its names.
package eom.naming

# A convention is about case and separators. Letters that have no case fit them all.
conventions := [
	{"name": "snake_case", "forbids": `[\p{Lu}-]`},
	{"name": "kebab-case", "forbids": `[\p{Lu}_]`},
	{"name": "camelCase", "forbids": `^\p{Lu}|[_-]`},
	{"name": "UPPER_SNAKE_CASE", "forbids": `[\p{Ll}-]`},
	{"name": "PascalCase", "forbids": `^\p{Ll}|[_-]`},
]

forbidden := {convention.name: convention.forbids | some convention in conventions}

default_prefixes := ["tbl_", "tmp_"]

stated(settings, kind) := settings.naming.conventions[kind]

prefixes(settings) := object.get(settings, ["naming", "reservedPrefixes"], default_prefixes)

misfits(names, convention) := [name | some name in names; regex.match(forbidden[convention], name)]

# The convention that most of main's names of a kind follow. Names such as `order` fit several.
habits[kind] := best if {
	some kind, names in input.established
	count(names) > 0
	faults := {convention.name: count(misfits(names, convention.name)) | some convention in conventions}
	fewest := min({number | some number in faults})
	fewest * 2 < count(names)
	best := [convention.name | some convention in conventions; faults[convention.name] == fewest]
}

finding(index, severity, rule, message) := {"index": index, "severity": severity, "rule": rule, "message": message}

findings contains finding(index, "error", "naming.convention", message) if {
	some index, item in input.names
	convention := stated(input.settings, item.kind)
	regex.match(forbidden[convention], item.name)
	message := sprintf("`%s` is not %s, which eom.yaml asks for. Rename it.", [item.name, convention])
}

findings contains finding(index, "warning", "naming.convention", message) if {
	some index, item in input.names
	not stated(input.settings, item.kind)
	habit := habits[item.kind]
	every convention in habit {
		regex.match(forbidden[convention], item.name)
	}
	message := sprintf("`%s` is not %s, as others of its kind are. Rename it, or state the convention in eom.yaml.", [item.name, habit[0]])
}

# A schema that is brought in was not written under the default prefixes.
prefix_severity := "warning" if {
	count(input.established) == 0
	not input.settings.naming.reservedPrefixes
} else := "error"

reserved := prefixes(input.settings)

findings contains finding(index, prefix_severity, "naming.reserved-prefix", message) if {
	some index, item in input.names
	some prefix in reserved
	startswith(replace(lower(item.name), "-", "_"), replace(lower(prefix), "-", "_"))
	message := sprintf("`%s` starts with the reserved prefix `%s`. Name it for what it means, not for how it is stored.", [item.name, prefix])
}

findings contains finding(index, "warning", "naming.repeats-shared", message) if {
	some index, item in input.names
	message := sprintf("`%s` repeats the shared property `%s`. Use that one with `shared: true`, or choose another name.", [item.name, item.sharedNamesake])
}
