//! Fragments, jobs inside jobs, and examples.

use poverka_engine::Engine;
use poverka_foundation::Source;
use serde_json::json;

use crate::support::*;

const FRAGMENT: &str = "
id: shared
version: 2.0.0
inputs: {k: {max: 5}, runs: {columns: {x: {}}}}
tables: {t: {match: interpolate, below: error, above: error, rows: {0: 0, 10: 10}}}
functions: {f: {of: a, formula: a}}
steps: [{s: {formula: sum(x)}, u: {formula: t(k) + f(1)}}]
checks: [{id: c, value: s, at_most: 1}]";

fn with_fragment(body: &str, inputs: &str) -> Run {
    let folder = Folder::with(&[
        ("common/shared.yaml", FRAGMENT),
        ("common/again.yaml", "id: again\nversion: 1.0.0\nuse: shared.yaml"),
        ("test.yaml", &format!("{HEAD}use: [common/shared.yaml, common/again.yaml]\n{body}")),
    ]);
    folder.run(&format!("procedure: test.yaml\ninputs: {{{inputs}}}"))
}

#[test]
fn a_fragment_is_included_once_and_its_table_can_grow() {
    let body = format!("inputs: {{runs: {{columns: {{w: {{}}}}}}}}\n{}", step("job", "s + sum(w)"));
    let result = with_fragment(&body, "k: 5, runs: [{x: 2, w: 30}]").unwrap();
    assert_eq!(result["values"], json!({"s": 2, "u": 6, "y": 32}));
    let software: Vec<_> = result["software"].as_array().unwrap().iter().map(|part| &part["id"]).collect();
    assert_eq!(software, ["poverka", "test", "shared", "again"]);
}

#[test]
fn override_changes_each_kind_of_declaration() {
    let body = "
override:
  inputs: {k: {max: ~}, x: {default: 4}}
  tables: {t: {rows: {6: 60}}}
  functions: {f: {formula: a * 100}}
  steps: {s: {formula: max(x)}}
  checks: {c: {at_most: 4}}";
    let result = with_fragment(body, "k: 8, runs: [{x: 2}, {}]").unwrap();
    assert_eq!(result["values"], json!({"s": 4, "u": 135}));
    assert_eq!(result["verdict"], "pass");
}

#[test]
fn a_fragment_is_not_redeclared_by_accident() {
    assert_eq!(codes(with_fragment("inputs: {k: {}}", "")), ["name_taken"]);
    assert_eq!(codes(with_fragment("steps: [{s: {formula: 1}}]", "")), ["step_repeated"]);
}

fn nested() -> Folder {
    let inner = "id: inner\nversion: 1.0.0\ndocument: Inner\ninputs: {x: {}}
steps: [{d: {formula: x / 4}}]\nchecks: [{id: c, value: d, below: 1}]";
    let outer = "
inputs: {parts: {columns: {line: {type: job, procedure: inner.yaml}}}}
steps: [{total: {formula: sum(line.d + line.x)}}]
checks: [{id: c, each: parts, holds: line.verdict == \"pass\"}]";
    Folder::with(&[
        ("inner.yaml", inner),
        ("test.yaml", &format!("{HEAD}{outer}")),
        ("lines/one.yaml", "procedure: ../inner.yaml\ninputs: {x: 1}"),
    ])
}

fn with_line(folder: &Folder, line: &str) -> Run {
    folder.run(&format!("procedure: test.yaml\ninputs: {{parts: [{{line: {line}}}]}}"))
}

#[test]
fn an_inner_job_is_a_file_or_inline_or_a_result() {
    let folder = nested();
    folder.write("stored.json", &folder.run("procedure: inner.yaml\ninputs: {x: 1}").unwrap().to_string());
    for line in ["lines/one.yaml", "{procedure: inner, inputs: {x: 1}}", "stored.json"] {
        let result = with_line(&folder, line).unwrap();
        assert_eq!(
            (&result["values"]["total"], &result["verdict"]),
            (&json!(1.25), &json!("pass")),
            "{line}"
        );
        assert_eq!(folder.run(&result["job"].to_string()).unwrap(), result, "{line}");
    }
    assert_eq!(with_line(&folder, "{procedure: inner, inputs: {x: 8}}").unwrap()["verdict"], "fail");
}

#[test]
fn an_altered_result_is_refused() {
    let folder = nested();
    let stored = folder.run("procedure: inner.yaml\ninputs: {x: 8}").unwrap();
    for (pointer, value, code) in [
        ("/verdict", json!("pass"), "part_altered"),
        ("/values/d", json!(2.000_001), "part_altered"),
        ("/job/inputs/x", json!(1), "part_altered"),
        ("/procedure/version", json!("0.9.0"), "part_other_version"),
        ("/job/procedure", json!("test.yaml"), "part_wrong_procedure"),
        ("/job/inputs", json!({}), "input_missing"),
    ] {
        let mut altered = stored.clone();
        *altered.pointer_mut(pointer).unwrap() = value;
        assert_eq!(codes(with_line(&folder, &altered.to_string())), [code], "{pointer}");
    }
}

#[test]
fn a_procedure_cannot_hold_itself() {
    for body in ["use: test.yaml", "inputs: {j: {type: job, procedure: test.yaml}}"] {
        let folder = Folder::with(&[("test.yaml", &format!("{HEAD}{body}"))]);
        assert_eq!(codes(folder.run("procedure: test.yaml\ninputs: {}")), ["procedure_circular"]);
    }
}

#[test]
fn examples_hold_or_say_what_differs() {
    let engine = Engine::default();
    for (expect, problem) in [
        ("{verdict: pass, values: {y: 32}, tables: {points: [{point: 1}, {}, {}]}, checks: {c: pass}}", None),
        ("{values: {y: 32.0001}}", Some("`values.y`: expected 32.0001, got 32")),
        ("{values: {z: 0}}", Some("`values.z`: expected 0, got null")),
        ("{values: {y: ~}}", Some("`values.y`: expected null, got 32")),
        ("{tables: {points: [{}]}}", Some("`tables.points`: expected 1, got 3")),
        ("{checks: {c: fail}}", Some("`checks.c`: expected fail, got \"pass\"")),
        ("{checks: [{c: fail}]}", Some("`checks`: expected 1, got {\"c\":\"pass\"}")),
        ("{refused: true}", Some("`verdict`: expected refused, got pass")),
    ] {
        let text = format!(
            "{HEAD}{LEVELS}{}checks: [{{id: c, holds: y > 0}}]\nexamples: [{{inputs: {{{RUNS}}}, expect: {expect}}}]",
            step("job", "sum(x)")
        );
        let runs = engine.run_examples(&engine.compile(&Source::new("test.yaml", &text)).unwrap());
        let problems: Vec<&str> = runs[0].problems.list.iter().map(|error| &*error.message.text.en).collect();
        assert_eq!(problems, problem.as_slice());
    }
}
