package eom.naming_test

import data.eom.naming

found(name, rules, established) := {[finding.severity, finding.rule] | some finding in findings} if {
	request := {"settings": {"naming": rules}, "established": established, "names": [{"kind": "objectType", "name": name}]}
	findings := naming.findings with input as request
}

stating(convention) := {"conventions": {"objectType": convention}}

examples := {
	"snake_case": "order_line",
	"kebab-case": "order-line",
	"camelCase": "orderLine",
	"PascalCase": "OrderLine",
	"UPPER_SNAKE_CASE": "ORDER_LINE",
}

test_stated_convention_admits_its_own_example_alone if {
	every convention, own in examples {
		{name | some name in examples; count(found(name, stating(convention), {})) == 0} == {own}
	}
	found("Order-line_2", stating("any"), {"objectType": ["a_b"]}) == set()
}

test_letters_without_case_fit_every_convention if {
	every convention, _ in examples {
		found("顧客", stating(convention), {}) == set()
	}
}

test_habit_only_warns if {
	found("order_line", {}, {"objectType": ["line-item", "order"]}) == {["warning", "naming.convention"]}
	found("order-line", {}, {"objectType": ["line-item", "order"]}) == set()
}

test_single_words_leave_the_convention_open if {
	found("order-line", {}, {"objectType": ["order"]}) == set()
}

test_reserved_prefix_is_an_error_except_in_what_is_brought_in if {
	found("tbl_order", {}, {"objectType": ["order"]}) == {["error", "naming.reserved-prefix"]}
	found("TBL-order", {}, {}) == {["warning", "naming.reserved-prefix"]}
	found("tbl_order", {"reservedPrefixes": ["x_"]}, {"objectType": ["order"]}) == set()
}
