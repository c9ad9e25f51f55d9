//! Declared inputs, and jobs that do or do not fit them.

use serde_json::json;

use crate::support::*;

#[test]
fn each_type_is_read_and_stored_in_one_form() {
    let body = "
inputs:
  x: {}
  n: {type: integer}
  ok: {type: boolean}
  tag: {type: text, uppercase: true}
  day: {type: date}
  role: {one_of: {working: рабочий, control: контрольный}}";
    let result = run(body, "x: '1 234,5', n: 3.0, ok: Да, tag: ab, day: 31.05.2025, role: Рабочий");
    assert_eq!(
        result.unwrap()["job"]["inputs"],
        json!({"x": 1234.5, "n": 3, "ok": true, "tag": "AB", "day": "2025-05-31", "role": "working"})
    );
    assert_eq!(
        codes(run(body, "x: .nan, n: 1.5, ok: 2, tag: [a], day: May, role: spare")),
        [
            "expected_number",
            "expected_integer",
            "expected_boolean",
            "expected_scalar",
            "expected_date",
            "expected_choice"
        ]
    );
}

#[test]
fn bounds_include_or_exclude_their_ends() {
    for (bound, inside, outside) in
        [("min", 1.0, 0.999), ("above", 1.001, 1.0), ("max", 1.0, 1.001), ("below", 0.999, 1.0)]
    {
        let with = |x: f64| run(&format!("inputs: {{x: {{{bound}: 1}}}}"), &format!("x: {x}"));
        assert!(with(inside).is_ok(), "{bound}");
        assert_eq!(codes(with(outside)), ["input_out_of_range"], "{bound}");
    }
}

#[test]
fn a_default_serves_a_blank_but_not_a_mistake() {
    let body = format!("inputs: {{x: {{default: 5}}}}\n{}", step("job", "x * 2"));
    for (inputs, y) in [("", 10), ("x: ~", 10), ("x: ''", 10), ("x: 0", 0)] {
        assert_eq!(run(&body, inputs).unwrap()["values"]["y"], y, "{inputs}");
    }
    assert_eq!(codes(run(&body, "x: five")), ["expected_number"]);
}

#[test]
fn an_input_may_be_needed_under_a_condition() {
    let body = "inputs: {x: {}, k: {when: twice > 2}}\nsteps: [{twice: {formula: 2 * x}}]";
    assert!(run(body, "x: 1").is_ok());
    assert!(run(body, "x: 2, k: 1").is_ok());
    assert_eq!(codes(run(body, "x: 2")), ["input_missing_when"]);
}

#[test]
fn a_step_fills_only_the_blanks_of_an_input() {
    let body = "
inputs: {runs: {columns: {t: {when: not(given(t_in))}, t_in: {optional: true}}}}
steps: [{each: runs, t: {formula: t_in + 1}, typed: {formula: given(t)}}]";
    let result = run(body, "runs: [{t: 20}, {t_in: 30}, {t: 40, t_in: 0}]").unwrap();
    assert_eq!(column(&result, "runs", "t"), json!([20, 31, 40]));
    assert_eq!(column(&result, "runs", "typed"), json!([true, false, true]));
    assert_eq!(codes(run(body, "runs: [{t: 20}, {}]")), ["input_missing_when"]);
}

#[test]
fn an_absent_value_stays_absent() {
    for formula in ["x * 0", "x^0", "min(x, 1)", "if(x > 0, 1, 1)", "x == x", "not(x > 0)", "round(x, 1)"] {
        let body = format!("inputs: {{x: {{optional: true}}}}\n{}", step("job", formula));
        assert_eq!(run(&body, "").unwrap()["values"], json!({}), "{formula}");
    }
}

#[test]
fn all_mistakes_come_together_in_the_order_of_the_file() {
    let body = "inputs: {a: {}, b: {max: 1}, c: {}}";
    assert_eq!(
        codes(run(body, "b: 2, c: 1, c: 2, d: 1")),
        ["input_missing", "input_out_of_range", "key_repeated", "input_unknown"]
    );
}

#[test]
fn a_required_table_needs_a_row() {
    for (inputs, code) in [
        ("", "input_missing"),
        ("runs: []", "table_empty"),
        ("runs: [~]", "table_empty"),
        ("runs: {x: 1}", "table_expected"),
    ] {
        assert_eq!(codes(run(LEVELS, inputs)), [code], "{inputs}");
    }
}

#[test]
fn the_job_in_a_result_repeats_it_bit_for_bit() {
    let procedure = format!("{HEAD}{LEVELS}{}", step("points", "exp(mean(x) / 1e22) / 3 + sum(sqrt(x))"));
    let csv = "point;x\n1;0,1\n1;0,30000000000000004\n2;1,2345678901234567e21\n2;5e-324\n";
    let folder = Folder::with(&[("test.yaml", &procedure), ("runs.csv", csv)]);
    let first = folder.run("procedure: test.yaml\ninputs: {runs: runs.csv}").unwrap();
    assert_eq!(first["job"]["inputs"]["runs"][1]["x"], 0.1 + 0.2);
    folder.write("runs.csv", "");
    assert_eq!(folder.run(&first["job"].to_string()).unwrap().to_string(), first.to_string());
}

#[test]
fn a_csv_file_that_could_be_misread_is_refused() {
    for (csv, code) in [
        ("point,x\n1,2,5\n", "csv_row_width"),
        ("point;x\n1;74,031\n1;0.25\n", "csv_number_ambiguous"),
        ("point;x;x\n1;2;3\n", "column_repeated"),
        ("point;x;oot\n1;2;yes\n", "column_unknown"),
        ("point;x;remark\n1;2;\"leak\n1;3;\n2;4;\n", "csv_quote_unclosed"),
    ] {
        let folder = Folder::with(&[("test.yaml", &format!("{HEAD}{LEVELS}")), ("runs.csv", csv)]);
        assert_eq!(codes(folder.run("procedure: test.yaml\ninputs: {runs: runs.csv}")), [code], "{csv}");
    }
}
