//! A fault is an error on a branch that is taken, and nothing on one that is not.

use serde_json::json;

use crate::support::*;

const FAULTS: [(&str, &str); 12] = [
    ("1 / 0", "division_by_zero"),
    ("0 / 0", "division_by_zero"),
    ("0^-1", "division_by_zero"),
    ("sqrt(-1)", "negative_root"),
    ("(-8)^0.5", "negative_root"),
    ("ln(0)", "outside_domain"),
    ("round(1, 0.5)", "outside_domain"),
    ("student(1, 5)", "outside_domain"),
    ("exp(1000)", "overflow"),
    ("1e200^2", "overflow"),
    ("1e308 + 1e308", "overflow"),
    ("1e308 / 0.1", "overflow"),
];

#[test]
fn nothing_around_a_fault_hides_it() {
    for (fault, code) in FAULTS {
        for around in [
            "#",
            "1 / (#)",
            "0 * (#)",
            "(#)^0",
            "1^(#)",
            "min(#, 1)",
            "exp(-(#))",
            "if(# > 0, 1, 1)",
            "# > 0 || true",
        ] {
            let formula = around.replace('#', fault);
            assert_eq!(codes(evaluate(&formula)), [code], "{formula}");
        }
    }
}

#[test]
fn a_fault_on_a_branch_not_taken_is_nothing() {
    for (fault, _) in FAULTS {
        for around in
            ["if(false, #, 7)", "if(true, 7, #)", "if(true || # > 0, 7, 0)", "if(false && # > 0, 0, 7)"]
        {
            assert_eq!(evaluate(&around.replace('#', fault)).unwrap(), 7, "{around} {fault}");
        }
    }
}

#[test]
fn a_fault_names_step_clause_and_row() {
    for (level, formula, row) in [
        ("runs", "1 / (x - 3)", "`runs`, row 4"),
        ("job", "min(1 / (x - 3))", "`runs`, row 4"),
        ("points", "count(where(1 / (x - 3) > 0))", "`runs`, row 4"),
        ("job", "at_max(x, 1 / (x - 3))", "`runs`, row 4"),
        ("points", "1 / (count(runs) - 1)", "`points`, row 3"),
        ("spans", "1 / (first(point) - 2)", "`spans`, row 2"),
    ] {
        assert_eq!(on(level, formula).unwrap_err().list[0].clause.as_deref(), Some("9.1"));
        assert_eq!(complaint(on(level, formula)), format!("{row}: step `y`: division by zero"));
    }
}

#[test]
fn each_row_takes_its_own_branch() {
    assert_eq!(on("points", "if(point == 2, 0, 6 / (point - 2))").unwrap(), json!([-6, 0, 6]));
    assert_eq!(on("job", "sum(if(x == 3, 0, (x - 3) / (x - 3)))").unwrap(), 5);
    assert_eq!(on("job", "sum((x - 3) / (x - 3), where(x != 3))").unwrap(), 5);
    assert_eq!(on("points", "if(point == 1, 0, sum((x - 3) / (x - 3)))").unwrap(), json!([0, 3, 1]));
}

#[test]
fn an_aggregate_that_overflows_is_a_fault() {
    for formula in ["1 / sum(x * 1e307)", "1 / stdev(x * 1e200)"] {
        assert_eq!(codes(on("job", formula)), ["overflow"], "{formula}");
    }
}

#[test]
fn an_excluded_row_has_no_faults() {
    assert_eq!(on("runs", "(x - 100) / (x - 100)").unwrap(), json!([1, 1, null, 1, 1, 1, 1]));
    assert_eq!(on("runs", "max(0 * x / (this(x) - 100))").unwrap(), json!([0, 0, null, 0, 0, 0, 0]));
}

#[test]
fn one_fault_causes_no_others() {
    let body = "steps: [{a: {formula: 1 / 0}, b: {formula: 1 / a}}]\nchecks: [{id: c, value: b, below: 1}]";
    assert_eq!(complaint(run(body, "")), "step `a`: division by zero");
}

#[test]
fn conditional_steps_must_exclude_each_other() {
    let body = "
inputs: {x: {}}
steps: [{when: x > 0, y: {formula: 1 / x}}, {y: {when: x > 4 || x < 0, formula: -x}}]";
    for (x, values) in [(2, json!({"y": 0.5})), (-3, json!({"y": 3})), (0, json!({}))] {
        assert_eq!(run(body, &format!("x: {x}")).unwrap()["values"], values);
    }
    assert_eq!(codes(run(body, "x: 5")), ["formulas_overlap"]);
}
