//! Jobs that a program builds, and the fields of their errors.

use poverka_engine::{Engine, Given, Inputs, Outcome};
use poverka_foundation::{ErrorKind, Errors, Language, Source};

use crate::support::*;

const BODY: &str = "
inputs:
  x: {title: 'Длина (полная): до края', unit: м, above: 0, default: 1}
  note: {type: text, optional: true}
  runs: {columns: {a: {min: 0}, b: {}}}
steps: [{each: runs, c: {formula: a / b}}, {y: {formula: x}}]
";

fn calculate(inputs: Inputs) -> Result<Outcome, Errors> {
    let engine = Engine::default();
    engine.calculate(&engine.compile(&Source::new("test.yaml", &format!("{HEAD}{BODY}")))?, &inputs.into())
}

fn runs(rows: &[(Given, Given)]) -> Inputs {
    let rows = rows.iter().map(|(a, b)| Inputs::default().with("a", a.clone()).with("b", b.clone()));
    Inputs::default().with("runs", rows.collect::<Vec<_>>())
}

fn one_run() -> Inputs {
    runs(&[(1.0.into(), 2.0.into())])
}

/// Each error as its kind and `input/row/column`.
fn faults(inputs: Inputs) -> Vec<(ErrorKind, String)> {
    let errors = calculate(inputs).unwrap_err().list;
    assert!(errors.iter().all(|error| error.place.is_none()));
    let said = errors.into_iter().map(|error| {
        let field = error.field.unwrap();
        let row = field.row.map_or(String::new(), |row| row.to_string());
        (error.message.kind, format!("{}/{row}/{}", field.input, field.column.unwrap_or_default()))
    });
    said.collect()
}

#[test]
fn numbers_keep_their_bits_and_texts_their_letters() {
    for x in [0.1 + 0.2, 5e-324, 1e300, 1e16, 1234.0, 74.031] {
        let outcome = calculate(one_run().with("x", x)).unwrap();
        assert_eq!(outcome.value_named("y", 0).unwrap().number().unwrap().to_bits(), x.to_bits());
    }
    let result = calculate(one_run().with("x", "2,5").with("note", "null # {\"a\": 1}")).unwrap().to_json();
    assert_eq!(
        (&result["values"]["y"], &result["job"]["inputs"]["note"]),
        (&2.5.into(), &"null # {\"a\": 1}".into())
    );
    assert_eq!(calculate(one_run().with("x", Given::Blank)).unwrap().to_json()["values"]["y"], 1);
}

#[test]
fn each_error_has_its_kind_and_its_field() {
    use ErrorKind::{Missing, NotANumber, Unusable};
    let at = |kind, field: &str| (kind, field.to_owned());
    assert_eq!(faults(Inputs::default()), [at(Missing, "runs//")]);
    assert_eq!(
        faults(one_run().with("x", f64::NAN).with("z", 1.0)),
        [at(NotANumber, "x//"), at(Unusable, "z//")]
    );
    let rows = [((-1.0).into(), 1.0.into()), ((-1.0).into(), Given::Blank), ("один".into(), 1.0.into())];
    assert_eq!(
        faults(runs(&rows)),
        [
            at(Unusable, "runs/0/a"),
            at(Unusable, "runs/1/a"),
            at(Missing, "runs/1/b"),
            at(NotANumber, "runs/2/a")
        ]
    );
    assert_eq!(
        faults(runs(&[(1.0.into(), Given::Blank), (1.0.into(), Given::Blank)])),
        [at(Missing, "runs//b")]
    );
    assert_eq!(
        faults(runs(&[(1.0.into(), 1.0.into()), (1.0.into(), 0.0.into())])),
        [at(Unusable, "runs/1/")]
    );
}

#[test]
fn an_error_can_be_shown_beside_its_field_or_on_its_own() {
    let errors = calculate(one_run().with("x", -2.0)).unwrap_err();
    assert!(errors.list[0].bare_text.as_ref().unwrap().ru.starts_with("значение -2 вне"), "{errors}");
    assert!(
        errors.list[0].message.text.ru.starts_with("x (Длина (полная): до края, м): значение -2"),
        "{errors}"
    );
    let errors = calculate(runs(&[(1.0.into(), 1.0.into()), ((-1.0).into(), 1.0.into())])).unwrap_err();
    assert!(errors.render(Language::Russian).contains("= строка: runs 2\n"), "{errors}");
    let errors = calculate(runs(&[(1.0.into(), 1.0.into()), (1.0.into(), Given::Blank)])).unwrap_err();
    assert!(errors.render(Language::English).contains("= row: runs 2\n"), "{errors}");
}

#[test]
fn a_text_never_names_a_file() {
    let folder = Folder::with(&[("runs.csv", "a,b\n1,2\n")]);
    let path = folder.0.path().join("runs.csv").display().to_string();
    assert_eq!(codes(calculate(Inputs::default().with("runs", path))), ["file_unreadable"]);
}

#[test]
fn an_error_in_a_file_of_rows_has_its_field_too() {
    let folder =
        Folder::with(&[("test.yaml", &format!("{HEAD}{BODY}")), ("runs.csv", "a,b\n1,2\n3,четыре\n-5,6\n")]);
    let errors = folder.run("procedure: test.yaml\ninputs: {runs: runs.csv}").unwrap_err().list;
    let fields = errors.into_iter().map(|error| error.field.map(|own| (own.input, own.row, own.column)));
    assert!(fields.eq([(1, "b"), (2, "a")].map(|(row, column)| Some((
        "runs".into(),
        Some(row),
        Some(column.into())
    )))));
}
