//! Arithmetic, functions and names, and the traps of evalexpr and YAML.

use serde_json::json;

use crate::support::*;

#[test]
fn arithmetic_reads_as_on_paper() {
    for (formula, value) in [
        ("1/2", 0.5),
        ("7 / 2 * 2", 7.0),
        ("8 - 3 - 2", 3.0),
        ("8 / 4 / 2", 1.0),
        ("2 + 3 * 4", 14.0),
        ("-2^2", -4.0),
        ("(-2)^2", 4.0),
        ("2^-1", 0.5),
        ("2^-1 * 4", 2.0),
        ("2 * -3^2", -18.0),
        ("(2^3)^2", 64.0),
        ("2^(3^2)", 512.0),
        ("1 - -1", 2.0),
        ("--1", 1.0),
        ("1e-3 * 1E+3", 1.0),
        ("-abs(-3)^2", -9.0),
        ("9223372036854775807 + 1", 2_f64.powi(63)),
        ("010", 10.0),
    ] {
        assert_eq!(evaluate(formula).unwrap().as_f64(), Some(value), "{formula}");
    }
}

#[test]
fn built_in_functions() {
    for (formula, value) in [
        ("sqrt(6.25)", 2.5),
        ("exp(0) + ln(1)", 1.0),
        ("floor(-1.5)", -2.0),
        ("floor(0.29 * 100)", 29.0),
        ("round(2.675, 2)", 2.68),
        ("round(-0.5, 0)", -1.0),
        ("pi()", std::f64::consts::PI),
        ("min(3, 1, 2)", 1.0),
        ("max(3, 1, 2)", 3.0),
        ("round(student(0.95, 4), 3)", 2.776),
        ("if(1 > 2, 1, 2 > 3, 2, 3)", 3.0),
        ("if(true, 1, true, 2, 3)", 1.0),
    ] {
        assert_eq!(evaluate(formula).unwrap().as_f64(), Some(value), "{formula}");
    }
}

#[test]
fn conditions_that_hold() {
    for formula in [
        "1 == 1.0",
        "0.1 + 0.2 == 0.3",
        "0.1 + 0.2 <= 0.3",
        "not(0.1 + 0.2 > 0.3)",
        "1 != 1.000001",
        "true || false && false",
        "!false && !(1 > 2)",
        "1 + 1 < 3 && 2 >= 2",
    ] {
        assert_eq!(evaluate(formula).unwrap(), true, "{formula}");
    }
}

#[test]
fn what_evalexpr_would_misread_is_refused() {
    for (formula, code) in [
        ("2^3^2", "formula_power_chain"),
        ("2^-3^2", "formula_power_chain"),
        ("-2^3^2", "formula_power_chain"),
        ("0,5*2", "formula_decimal_comma"),
        ("max(0,5, 1)", "formula_decimal_comma"),
        ("(1, 2)", "formula_operator_expected"),
        ("+ 1 2", "formula_value_expected"),
        ("1 2 +", "formula_operator_expected"),
        ("abs 2", "formula_operator_expected"),
        ("2(3)", "formula_operator_expected"),
        ("max(1, )", "formula_value_expected"),
        ("()", "formula_value_expected"),
        ("1; 2", "formula_typography"),
        ("a = 1", "formula_typography"),
        ("5 % 2", "formula_typography"),
        ("1 // 2", "formula_value_expected"),
        ("0x10", "formula_number"),
        ("1e999", "formula_number"),
        ("1 < 2 < 3", "type_mismatch"),
        ("true + 1", "type_mismatch"),
        ("inf", "name_unknown"),
        ("1/0.0", "division_by_zero"),
    ] {
        assert_eq!(codes(evaluate(formula)), [code], "{formula}");
    }
}

#[test]
fn the_deepest_formulas_are_refused_before_the_stack_ends() {
    for (open, close) in [("(", ")"), ("-", ""), ("abs(", ")"), ("1 + ", "")] {
        let nested = |depth: usize| format!("{}1{}", open.repeat(depth), close.repeat(depth));
        assert!(evaluate(&nested(30)).unwrap().is_number());
        for depth in [190, 290, 590, 10_000] {
            assert_eq!(codes(evaluate(&nested(depth))), ["formula_too_complex"], "{open} {depth}");
        }
    }
}

#[test]
fn yaml_does_not_split_numbers_at_decimal_commas() {
    for body in [
        "checks: [{id: c, value: 1, at_most: 0,15}]",
        "tables: {t: {match: range, below: error, above: error, rows: [[0,15, 0,25, 1]]}}",
    ] {
        assert!(codes(run(body, "")).iter().all(|code| code == "yaml_decimal_comma"), "{body}");
    }
    assert_eq!(codes(run("inputs: {x: {}}", "x: 0,15")), ["yaml_decimal_comma"]);
    let in_a_block = run_job(&Default::default(), "inputs: {x: {}}", "inputs:\n  x: 0,15");
    assert_eq!(in_a_block.unwrap()["job"]["inputs"]["x"], 0.15);
}

#[test]
fn yaml_does_not_retype_texts() {
    let body =
        "inputs: {n: {type: text}, y: {one_of: [no, on]}}\nchecks: [{id: c, clause: 4.10, holds: true}]";
    let result = run(body, "n: 04.10, y: no").unwrap();
    assert_eq!(result["job"]["inputs"], json!({"n": "04.10", "y": "no"}));
    assert_eq!(result["checks"][0]["clause"], "4.10");
}

#[test]
fn an_invisible_space_is_named_and_placed() {
    for (job, place) in
        [("inputs:\n  a:\u{a0}1\n\n  b: 2", "job.yaml:2:5"), ("inputs:\n\ta: 1\n\tb: 2", "job.yaml:2:1")]
    {
        let error = run_job(&Default::default(), "", job).unwrap_err().list.remove(0);
        assert_eq!((&*error.message.code, &*error.place.unwrap().to_string()), ("yaml_space", place));
    }
}

#[test]
fn aliases_are_bounded() {
    let level = |n: usize| format!("a{}: &a{} [{}]\n", n + 1, n + 1, format!("*a{n}, ").repeat(200));
    let bomb: String = (0..9).map(level).collect();
    assert_eq!(codes(run(&format!("a0: &a0 [x]\n{bomb}"), "")), ["yaml_too_complex"]);
}

#[test]
fn names_may_be_cyrillic_or_greek_and_steps_in_any_order() {
    let body = "
inputs: {ρ_15: {}, объём: {}}
steps: [{δ: {formula: масса / 100}, масса: {formula: ρ_15 * объём}}]";
    assert_eq!(run(body, "ρ_15: 850, объём: 2").unwrap()["values"], json!({"δ": 17, "масса": 1700}));
}

#[test]
fn functions_bind_their_own_parameters() {
    let body = "
inputs: {a: {}, b: {}}
functions:
  less: {of: [a, c], formula: a - c}
  shifted: {of: c, formula: 'less(c, a) * 2'}
steps: [{y: {formula: 'less(b, a + 1) * 10'}, z: {formula: shifted(b)}}]";
    assert_eq!(run(body, "a: 1, b: 5").unwrap()["values"], json!({"y": 30, "z": 8}));
}

#[test]
fn dates_subtract_to_days_and_compare() {
    let body = "
inputs: {from: {type: date}, to: {type: date}}
steps: [{days: {formula: to - from}, later: {formula: 'max(from, to)'}, ordered: {formula: from < to}}]";
    let result = run(body, "from: 28.02.2024, to: 2024-03-01").unwrap();
    assert_eq!(result["values"], json!({"days": 2, "later": "2024-03-01", "ordered": true}));
    assert_eq!(codes(run(body, "from: 29.02.2025, to: 01.03.99")), ["expected_date"; 2]);
}
