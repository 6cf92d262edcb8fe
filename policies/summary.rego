# What a Space's settings come to once the defaults are filled in, for showing.
package eom.summary

import data.eom.masking
import data.eom.naming
import data.eom.tiers

rules := {
	"gates": tiers.gates(input.settings),
	"masked": array.slice(masking.levels, masking.threshold(input.settings), count(masking.levels)),
	"reservedPrefixes": naming.prefixes(input.settings),
}
