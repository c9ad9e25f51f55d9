//! A procedure that extends another, and one that is read as printed.

use poverka_engine::Engine;
use poverka_engine::trace::Verification;
use poverka_foundation::Source;
use serde_json::json;

use crate::support::*;

const BASE: &str = "
id: base
version: 1.0.0
document: Base
inputs: {x: {}, k: {optional: true}}
tables: {t: {match: interpolate, below: error, above: error, rows: {0: 0, 10: 10}}}
steps:
  - limit: {formula: 5}
    y: {formula: t(x) * 2, clause: '1', erratum: {printed_formula: t(x) * 200, why: per cent}}
  - {when: x > 1, z: {formula: 1}}
  - {when: x <= 1, z: {formula: 2}}
checks:
  - {id: main, value: y, at_most: limit}
  - {id: range, value: x, at_least: 0, at_most: 8}
protocol:
  - title: Протокол поверки
  - {values: Таблица 1 – Итоги, names: [y]}
  - {values: Таблица 10 – Прочее, names: [x]}
  - conclusion: Не более {limit}
examples: [{inputs: {x: 1}, expect: {verdict: pass}}]";

fn station(body: &str) -> Folder {
    let own = format!("id: own\nversion: 2.0.0\nextends: base.yaml\n{body}");
    Folder::with(&[("base.yaml", BASE), ("own.yaml", &own)])
}

fn extended(body: &str, inputs: &str) -> Run {
    station(body).run(&format!("procedure: own.yaml\ninputs: {{{inputs}}}"))
}

#[test]
fn it_states_only_what_differs_and_the_result_names_both() {
    assert_eq!(extended("", "x: 4").unwrap()["verdict"], "fail");
    let body = "
override:
  inputs: {k: {default: 3}}
  tables: {t: {rows: {10.0: 20}}}
  steps: {limit: {formula: 30}, y: {formula: t(x) * k}}
steps: [{w: {formula: y + 1}}]";
    let result = extended(body, "x: 4").unwrap();
    assert_eq!(result["values"], json!({"limit": 30, "y": 24, "z": 1, "w": 25}));
    assert_eq!(result["verdict"], "pass");
    assert_eq!(result["errata"], json!([]), "the erratum was of the formula that is gone");
    let named = |index: usize| ["kind", "id", "version"].map(|key| result["software"][index][key].clone());
    assert_eq!(
        (named(1), named(2)),
        (["procedure", "own", "2.0.0"].map(Into::into), ["base", "base", "1.0.0"].map(Into::into))
    );
}

#[test]
fn a_declaration_or_a_key_is_removed_only_in_so_many_words() {
    let ids = |body: &str| {
        let result = extended(body, "x: 9").unwrap();
        result["checks"]
            .as_array()
            .unwrap()
            .iter()
            .map(|check| format!("{} {}", check["id"], check["status"]))
            .collect::<Vec<_>>()
    };
    assert_eq!(ids("override: {checks: {main: remove}}"), [r#""range" "fail""#]);
    assert_eq!(ids("override: {checks: {main: remove, range: {at_most: ~}}}"), [r#""range" "pass""#]);
    let anew = "override: {steps: {z: remove}}\nsteps: [{z: {formula: 7}}]";
    assert_eq!(extended(anew, "x: 1").unwrap()["values"]["z"], 7);
    for (body, code) in [
        ("override:\n  checks:\n    range:\n      at_most:\n", "override_blank"),
        ("override:\n  checks:\n    range:\n", "override_shapeless"),
        ("override: {steps: {limit: 7}}", "override_shapeless"),
        ("override: {steps: {z: {formula: 7}}}", "override_formulas"),
        ("override: {checks: {main: {at_most: 7}}}", "override_limit_printed"),
        ("override: {protocol: {Таблица: remove}}", "override_blocks"),
        ("override: {inputs: {kk: {default: 1}}}", "override_unknown"),
        ("use: base.yaml", "procedure_not_fragment"),
    ] {
        assert_eq!(codes(extended(body, "x: 1")), [code], "{body}");
    }
}

#[test]
fn the_form_is_inherited_changed_by_block_or_wrapped() {
    let blocks = |folder: &Folder, name: &str| {
        let procedure = Engine::default().procedure(folder.0.path().join(name).to_str().unwrap()).unwrap();
        assert!(Engine::default().run_examples(&procedure).is_empty(), "the base's examples are not its own");
        let kinds = procedure.layout.blocks.iter().map(|block| format!("{:?}", block.kind));
        kinds.map(|kind| kind.split('"').nth(1).unwrap().to_owned()).collect::<Vec<_>>()
    };
    let folder = station(
        "override: {protocol: {Таблица 1: remove, Протокол: {title: Акт}}}\nprotocol: [{section: base}, {text: Конец}]",
    );
    assert_eq!(blocks(&folder, "own.yaml"), ["Акт", "Таблица 10 – Прочее", "Не более ", "Конец"]);
    folder.write(
        "third.yaml",
        "id: third\nversion: 1.0.0\nextends: own.yaml\nprotocol: [{text: Начало}, {section: base}]",
    );
    assert_eq!(blocks(&folder, "third.yaml"), ["Начало", "Акт", "Таблица 10 – Прочее", "Не более ", "Конец"]);
}

#[test]
fn it_cannot_pass_for_its_base_or_extend_itself() {
    for (text, code) in [
        ("id: base\nversion: 1.0.0\nextends: base.yaml", "extension_id"),
        ("id: own\nversion: 1.0.0\nextends: own.yaml", "procedure_circular"),
        ("id: own\nversion: 1.0.0\nextends: part.yaml", "procedure_is_fragment"),
    ] {
        let folder = Folder::with(&[
            ("base.yaml", BASE),
            ("own.yaml", text),
            ("part.yaml", "id: part\nversion: 1.0.0"),
        ]);
        assert_eq!(codes(folder.run("procedure: own.yaml\ninputs: {x: 1}")), [code]);
    }
}

#[test]
fn as_printed_computes_the_misprint_and_the_result_verifies() {
    let folder = station("");
    let corrected = folder.run("procedure: base.yaml\ninputs: {x: 1}").unwrap();
    let printed = folder.run("procedure: base.yaml\nas_printed: true\ninputs: {x: 1}").unwrap();
    assert_eq!([&corrected["values"]["y"], &printed["values"]["y"]], [2, 200]);
    assert_eq!([&corrected["verdict"], &printed["verdict"]], ["pass", "fail"]);
    let erratum = json!({"clause": "1", "printed": "t(x) * 200", "used": "t(x) * 2", "why": "per cent", "as_printed": true});
    assert_eq!(printed["errata"], json!([erratum]));

    let verifies = |result: &serde_json::Value| {
        folder.write("result.json", &result.to_string());
        let stored = Source::read(&folder.0.path().join("result.json")).unwrap();
        matches!(Engine::default().verify(&stored).unwrap(), Verification::Agrees(..))
    };
    assert!(verifies(&printed));
    let mut hidden = printed;
    hidden["job"].as_object_mut().unwrap().remove("as_printed");
    assert!(!verifies(&hidden));
    assert_eq!(
        codes(run_job(&Engine::default(), "", "as_printed: true\ninputs: {}")),
        ["as_printed_unasked"]
    );
}

#[test]
fn a_row_that_nothing_asks_for_is_refused() {
    let base = "id: base\nversion: 1.0.0\ndocument: D\ninputs: {wall: {one_of: [steel, brass]}}
tables: {t: {match: exact, otherwise: error, rows: {steel: 1}}}\nsteps: [{y: {formula: t(wall)}}]";
    let run = |key: &str| {
        let own = format!(
            "id: own\nversion: 1.0.0\nextends: base.yaml\noverride: {{tables: {{t: {{rows: {{{key}: 2}}}}}}}}"
        );
        Folder::with(&[("base.yaml", base), ("own.yaml", &own)])
            .run("{procedure: own.yaml, inputs: {wall: brass}}")
    };
    assert!(run("brass").is_ok());
    assert_eq!(codes(run("bras")), ["override_row_unasked"]);
}
