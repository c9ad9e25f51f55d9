//! Levels and aggregates, mostly over [`RUNS`].

use serde_json::{Value as Json, json};

use crate::support::*;

#[track_caller]
fn assert_on(level: &str, cases: &[(&str, Json)]) {
    for (formula, expected) in cases {
        assert_eq!(&on(level, formula).unwrap_or_else(|errors| panic!("{errors}")), expected, "{formula}");
    }
}

#[test]
fn aggregates_over_the_job_leave_out_excluded_rows() {
    assert_on(
        "job",
        &[
            ("count(runs)", json!(6)),
            ("count(points)", json!(3)),
            ("count(spans)", json!(2)),
            ("sum(x)", json!(32)),
            ("min(x)", json!(1)),
            ("max(x)", json!(10)),
            ("any(x > 10)", json!(false)),
            ("all(x <= 10)", json!(true)),
            ("at_max(point, x)", json!(3)),
            ("at_min(x, -point)", json!(10)),
        ],
    );
}

#[test]
fn every_aggregate_takes_a_filter() {
    for (call, value) in [
        ("count(runs", json!(3)),
        ("sum(x", json!(18)),
        ("mean(x", json!(6)),
        ("min(x", json!(4)),
        ("max(x", json!(8)),
        ("stdev(x", json!(2)),
        ("any(x < 4", json!(false)),
        ("all(x >= 4", json!(true)),
        ("at_max(x, -x", json!(4)),
        ("at_min(x, -x", json!(8)),
        ("at_max(x, point", json!(4)),
    ] {
        assert_on("job", &[(&format!("{call}, where(point == 2))"), value)]);
    }
}

#[test]
fn too_few_rows_give_no_value() {
    assert_on(
        "job",
        &[
            ("mean(x, where(x > 10))", Json::Null),
            ("max(x, where(x > 10))", Json::Null),
            ("stdev(x, where(x > 9))", Json::Null),
            ("count(where(x > 10))", json!(0)),
        ],
    );
}

#[test]
fn groups_are_in_the_order_of_their_keys() {
    assert_on(
        "points",
        &[
            ("point * 10 + row()", json!([11, 22, 33])),
            ("mean(x)", json!([2, 6, 10])),
            ("sum((x - mean(x))^2)", json!([2, 8, 0])),
            ("count(spans)", json!([1, 2, 1])),
            ("stdev(x, where(point > 1))", json!([null, 2, null])),
            ("count(points, where(point < this(point)))", json!([0, 1, 2])),
        ],
    );
}

#[test]
fn rows_keep_their_order_and_their_numbers() {
    assert_on(
        "runs",
        &[
            ("row()", json!([1, 2, 3, 4, 5, 6, 7])),
            ("row(points)", json!([1, 1, 2, 2, 3, 4, 1])),
            ("count(where(x < this(x)))", json!([2, 0, 6, 1, 3, 4, 5])),
            ("sum(x, where(point == this(point)))", json!([18, 4, 18, 4, 18, 18, 10])),
        ],
    );
}

#[test]
fn neighbours_see_both_groups() {
    assert_on(
        "spans",
        &[
            ("first(point) * 10 + second(point)", json!([12, 23])),
            ("sum(x)", json!([22, 28])),
            ("sum(x, where(point == second(point)))", json!([18, 10])),
            ("second(row())", json!([2, 3])),
        ],
    );
}

#[test]
fn an_aggregate_inside_first_is_not_taken_over_both_groups() {
    assert_eq!(codes(on("spans", "first(mean(x))")), ["aggregate_of_neighbour"]);
}

#[test]
fn values_pass_up_and_down_all_four_levels() {
    let steps = "
steps:
  - {each: points, m: {formula: mean(x)}}
  - {each: runs, d: {formula: x - m + widest}}
  - {each: spans, rise: {formula: second(m) / first(m)}, low: {formula: min(m)}}
  - widest: {formula: max(rise)}";
    let result = run(&format!("{LEVELS}{steps}"), RUNS).unwrap();
    assert_eq!(column(&result, "runs", "d"), json!([1, 2, 97, 4, 3, 5, 3]));
    assert_eq!(column(&result, "spans", "low"), json!([2, 6]));
}

#[test]
fn a_wholly_excluded_group_is_gone() {
    let steps = "steps: [{each: points, m: {formula: mean(x)}}, {each: runs, d: {formula: x - m}}]";
    let runs = "runs: [{point: 1, x: 1, out: true}, {point: -2, x: 5}, {point: -10, x: 7}]";
    let result = run(&format!("{LEVELS}{steps}"), runs).unwrap();
    assert_eq!(column(&result, "points", "point"), json!([-10, -2]));
    assert_eq!(column(&result, "runs", "d"), json!([null, 0, 0]));
}

#[test]
fn groups_by_text_keep_the_order_of_first_appearance() {
    let body = "
inputs: {runs: {columns: {line: {type: text}, n: {}, x: {}}}}
levels: {cells: {group: runs, by: [line, n]}}
steps: [{each: cells, s: {formula: sum(x)}}]";
    let runs =
        "runs: [{line: b, n: 2, x: 1}, {line: a, n: 1, x: 2}, {line: b, n: 1, x: 4}, {line: b, n: 2, x: 8}]";
    assert_eq!(column(&run(body, runs).unwrap(), "cells", "s"), json!([4, 9, 2]));
}

#[test]
fn one_absent_row_leaves_an_aggregate_absent() {
    let body = "
inputs: {runs: {columns: {x: {optional: true}}}}
steps: [{a: {formula: sum(x)}, b: {formula: count(where(x > 0))}, c: {formula: 'sum(x, where(given(x)))'}}]";
    assert_eq!(run(body, "runs: [{x: 1}, {}, {x: 2}]").unwrap()["values"], json!({"c": 3}));
}

/// NIST StRD NumAcc4.
#[test]
fn standard_deviation_survives_a_large_mean() {
    let rows = "{point: 1, x: 10000000.1}, {point: 1, x: 10000000.3}, ".repeat(500);
    let runs = format!("runs: [{rows}{{point: 1, x: 10000000.2}}]");
    let result = run(&format!("{LEVELS}{}", step("job", "stdev(x)")), &runs).unwrap();
    assert!((result["values"]["y"].as_f64().unwrap() - 0.1).abs() < 1e-9);
}
