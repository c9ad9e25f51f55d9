//! The `doubts` of a procedure: what they tell, and what they leave alone.

use poverka_engine::Engine;
use poverka_engine::trace::Verification;
use poverka_foundation::Source;
use serde_json::{Value as Json, json};

use crate::support::*;

const BASE: &str = "
inputs:
  limit: {default: 100}
  runs:
    exclude: out
    columns:
      P: {title: Давление, unit: МПа}
      why: {type: text, optional: true, yields: true}
      out: {type: boolean, default: false}
steps: [{total: {formula: sum(P)}}]
checks: [{id: total, value: total, at_most: limit}]
header: {date: Дата}
doubts:
  - id: high
    title: Давление
    about: P
    each: runs
    value: P
    at_most: 6.3
    unit: МПа
    likely: [{when: P > 100, say: килопаскали}, бары]
    source: опыт
  - {id: share, title: Доля, about: limit, unless: high, with: {total: 1 / min(P)}, holds: total < 10, source: опыт}
  - {id: twice, title: Повтор, about: runs, each: runs, holds: copies() == 1, source: опыт}
  - {id: silent, title: Без причины, about: why, each: runs, excluded: true, holds: given(why), source: опыт}
  - {id: ahead, title: Будущее, about: header.date, holds: header.date <= today, source: опыт}
";

fn doubted(result: Run) -> Vec<String> {
    let result = result.unwrap();
    result["warnings"]
        .as_array()
        .unwrap()
        .iter()
        .map(|own| own["doubt"].as_str().unwrap().to_owned())
        .collect()
}

fn extended(body: &str, inputs: &str) -> Run {
    let own = format!("id: own\nversion: 1.0.0\nextends: base.yaml\n{body}");
    let folder = Folder::with(&[("base.yaml", &format!("{HEAD}{BASE}")), ("own.yaml", &own)]);
    folder.run(&format!("procedure: own.yaml\ninputs: {{{inputs}}}"))
}

#[test]
fn a_doubt_names_the_input_the_row_and_the_slip_and_changes_nothing_else() {
    let result = run(BASE, "runs: [{P: 1}, {P: 6.3004}]").unwrap();
    let warning = json!({
        "code": "data_doubtful",
        "text": {
            "en": "Давление (P), row 2: 6.3004\u{a0}МПа, usually at most 6.3\u{a0}МПа; бары",
            "ru": "Давление (P), строка 2: 6,3004\u{a0}МПа, обычно не больше 6,3\u{a0}МПа; бары",
        },
        "table": "runs",
        "rows": [2],
        "doubt": "high",
        "field": {"input": "runs", "row": 2, "column": "P"},
    });
    assert_eq!(result["warnings"], json!([warning]));
    let without = run(BASE.split("doubts:").next().unwrap(), "runs: [{P: 1}, {P: 6.3004}]").unwrap();
    for key in ["verdict", "values", "tables", "checks"] {
        assert_eq!(result[key], without[key], "{key}");
    }
}

#[test]
fn rows_are_gathered_under_their_slips() {
    let result = run(BASE, "runs: [{P: 7}, {P: 700}, {P: 8}, {P: 1}, {P: 1}, {P: 9, out: true}]").unwrap();
    let rows = result["warnings"].as_array().unwrap().iter().map(|own| json!([own["doubt"], own["rows"]]));
    assert_eq!(
        rows.collect::<Json>(),
        json!([["high", [1, 3]], ["high", [2]], ["twice", [4, 5]], ["silent", [6]]])
    );
}

#[test]
fn a_doubt_is_silent_where_it_cannot_be_computed_or_is_already_explained() {
    assert_eq!(doubted(run(BASE, "runs: [{P: 0.01}]")), ["share"]);
    assert_eq!(doubted(run(BASE, "runs: [{P: 0}]")), [""; 0]);
    assert_eq!(doubted(run(BASE, "runs: [{P: 0.01}, {P: 7}]")), ["high"]);
}

#[test]
fn a_result_verifies_after_its_future_date_has_come() {
    let folder = Folder::with(&[("test.yaml", &format!("{HEAD}{BASE}"))]);
    let dated = |date| {
        folder.run(&format!("procedure: test.yaml\nheader: {{date: {date}}}\ninputs: {{runs: [{{P: 7}}]}}"))
    };
    assert_eq!(doubted(dated("01.01.2999")), ["high", "ahead"]);
    // As it would have been stored on a day before 2020.
    let mut stored = dated("01.01.2999").unwrap();
    (stored["job"]["header"]["date"], stored["warnings"][1]["today"]) =
        ("01.01.2020".into(), "2019-12-01".into());
    let agrees = |stored: &Json| {
        folder.write("result.json", &stored.to_string());
        let found = Engine::default().verify(&Source::read(&folder.0.path().join("result.json")).unwrap());
        matches!(found.unwrap(), Verification::Agrees(..))
    };
    assert!(agrees(&stored));
    stored["warnings"].as_array_mut().unwrap().remove(0);
    assert!(!agrees(&stored), "any other doubt cannot be taken out");
}

#[test]
fn an_extension_changes_a_doubt_or_loses_it_with_what_it_reads() {
    for (body, expected) in [
        ("", &["high"][..]),
        ("override: {doubts: {high: {at_most: 10}}}", &[]),
        ("override: {doubts: {high: remove}}", &[]),
        ("override: {inputs: {P: {unit: бар}}}", &[]),
        ("override: {inputs: {P: {unit: бар}}, doubts: {high: {at_most: 6}}}", &["high"]),
        ("override: {inputs: {P: {type: text}}, steps: {total: {formula: 1}}}", &[]),
        ("override: {inputs: {P: remove}}\ninputs: {runs: {columns: {P: {}}}}", &[]),
        ("steps: [{why: {formula: 1}, today: {formula: 2}, high: {formula: 3}}]", &["high"]),
    ] {
        assert_eq!(doubted(extended(body, "runs: [{P: 7}]")), expected, "{body}");
    }
    assert_eq!(codes(extended("override: {doubts: {high: {value: Q}}}", "runs: [{P: 7}]")), ["name_unknown"]);
}

#[test]
fn an_input_that_yields_stands_last_and_gives_way() {
    let procedure = Engine::default().compile(&Source::new("test.yaml", &format!("{HEAD}{BASE}"))).unwrap();
    assert_eq!(Vec::from_iter(procedure.inputs.iter().map(|own| &own.name)), ["limit", "P", "out", "why"]);
    let own = "inputs: {runs: {columns: {why: {min: 5, optional: true}}}}";
    assert_eq!(codes(extended(own, "runs: [{P: 1, why: 4}]")), ["input_out_of_range"]);
}

#[test]
fn mistakes_in_a_procedures_own_doubts_are_errors() {
    for (doubt, code) in [
        ("about: x, holds: y > 0", "name_unknown"),
        ("about: y, holds: true", "layout_unknown"),
        ("about: x, holds: x > 0, each: points", "doubt_level"),
        ("about: x, holds: true, unless: other", "doubt_unknown"),
        ("about: x, holds: true, likely: {when: 1, say: s}", "type_mismatch"),
        ("about: x, each: runs, holds: plain(x) == 1", "function_arguments"),
    ] {
        let body = format!("{LEVELS}doubts: [{{id: d, title: t, source: s, {doubt}}}]");
        assert_eq!(codes(run(&body, RUNS)), [code], "{doubt}");
    }
}
