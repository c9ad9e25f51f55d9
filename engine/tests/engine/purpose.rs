//! `kind` and `gives`: what a procedure says of itself.

use poverka_engine::procedure::{Kind, Meaning, Meter};
use poverka_engine::{Engine, Outcome};
use poverka_foundation::{Errors, Source};

use crate::support::*;

const BODY: &str = "
header: {день: Дата}
inputs:
  way: {one_of: [whole, points], default: whole}
  runs: {exclude: out, columns: {k: {unit: имп/л}, out: {type: boolean, default: false}}}
steps:
  - {when: way == \"whole\", k_all: {unit: имп/л, formula: mean(k)}}
  - {low: {unit: л/мин, formula: 1}, bare: {formula: 2}, fine: {formula: low < bare}}
";
const PROVING: &str =
    "kind: proving\nmeter: volume\ngives: {factor: [k_all, k], flow_min: low, date: header.день}";

fn outcome(files: &[(&str, &str)], inputs: &str) -> Result<Outcome, Errors> {
    let folder = Folder::with(files);
    let job = format!(
        "procedure: own.yaml\nheader: {{день: вчера}}\ninputs: {{runs: [{{k: 10}}, {{k: 99, out: true}}, {{k: 20}}], {inputs}}}"
    );
    folder.write("job.yaml", &job);
    Engine::default().run(&Source::read(&folder.0.path().join("job.yaml"))?)
}

fn declaring(purpose: &str, inputs: &str) -> Result<Outcome, Errors> {
    outcome(&[("own.yaml", &format!("{HEAD}{purpose}{BODY}"))], inputs)
}

fn numbers(outcome: &Outcome, meaning: Meaning) -> Vec<f64> {
    outcome.gives(meaning).map_or(Vec::new(), |figure| figure.numbers().collect())
}

#[test]
fn the_first_value_that_the_job_has_is_given_with_its_unit() {
    let whole = declaring(PROVING, "").unwrap();
    let purpose = &whole.procedure.purpose;
    assert_eq!(
        (purpose.kind, purpose.meter, purpose.is_guessed),
        (Kind::Proving, Some(Meter::Volume), false)
    );
    assert_eq!(numbers(&whole, Meaning::Factor), [15.0]);
    assert_eq!(whole.gives(Meaning::FlowMin).unwrap().unit(), Some("л/мин"));
    assert_eq!(whole.gives(Meaning::Date).unwrap().single(), Some(poverka_engine::Value::Text("вчера")));
    assert!(whole.gives(Meaning::Error).is_none());
    assert_eq!(numbers(&declaring(PROVING, "way: points").unwrap(), Meaning::Factor), [10.0, 20.0]);
}

#[test]
fn a_choice_can_pick_the_value() {
    let purpose = "kind: kmh\ngives: {error: {way: {whole: low, points: bare}}}";
    let errors =
        ["", "way: points"].map(|inputs| numbers(&declaring(purpose, inputs).unwrap(), Meaning::Error));
    assert_eq!(errors, [[1.0], [2.0]]);
}

#[test]
fn a_declaration_that_a_host_could_misread_is_refused() {
    for (purpose, code) in [
        ("kind: поверка", "expected_choice"),
        ("gives: {factor: k}", "key_missing"),
        ("meter: mass", "key_missing"),
        ("kind: proving\ngives: {factr: k}", "expected_choice"),
        ("kind: proving\ngives: {factor: K_all}", "name_unknown"),
        ("kind: proving\ngives: {factor: fine}", "gives_type"),
        ("kind: proving\ngives: {factor: header.день}", "gives_type"),
        ("kind: proving\ngives: {date: header.date}", "layout_unknown"),
        ("kind: proving\ngives: {date: low}", "gives_type"),
        ("kind: proving\ngives: {flow_min: k}", "gives_rows"),
        ("kind: proving\ngives: {flow_min: bare}", "gives_unitless"),
        ("kind: proving\ngives: {error: {low: {whole: bare}}}", "gives_not_choice"),
        ("kind: proving\ngives: {error: {way: {hole: bare}}}", "expected_choice"),
    ] {
        assert_eq!(codes(declaring(purpose, "")), [code], "{purpose}");
    }
}

#[test]
fn an_extension_inherits_each_meaning_until_it_changes_or_loses_it() {
    let extended = |more: &str| {
        let own = format!("id: own\nversion: 1.0.0\nextends: base.yaml\n{more}");
        outcome(&[("base.yaml", &format!("{HEAD}{PROVING}{BODY}")), ("own.yaml", &own)], "").unwrap()
    };
    let both =
        |outcome: Outcome| [Meaning::Factor, Meaning::FlowMin].map(|meaning| numbers(&outcome, meaning));
    assert_eq!(extended("").procedure.purpose.kind, Kind::Proving);
    assert_eq!(both(extended("gives: {factor: bare}")), [vec![2.0], vec![1.0]]);
    assert_eq!(both(extended("gives: {factor: ~}")), [vec![], vec![1.0]]);
    assert_eq!(
        both(extended("override: {steps: {k_all: remove, low: {unit: ~}}}")),
        [vec![10.0, 20.0], vec![]]
    );
}

#[test]
fn only_a_procedure_that_declares_nothing_is_guessed_at() {
    let kind = |declared: &str| {
        let text = format!("{HEAD}{declared}\ninputs: {{runs: {{columns: {{point: {{}}, N: {{}}}}}}}}");
        Engine::default().compile(&Source::new("own.yaml", &text)).unwrap().purpose.kind
    };
    assert_eq!([kind(""), kind("kind: calculation")], [Kind::Proving, Kind::Calculation]);
}
