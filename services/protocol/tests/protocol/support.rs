use std::path::{Path, PathBuf};
use std::sync::Arc;

use poverka_engine::Outcome;
use poverka_engine::procedure::Procedure;
use poverka_foundation::{Errors, Source};
use poverka_protocol::{compose, to_html, to_pdf, to_text};
use serde_json::{Value, json};

/// It declares no form; a test adds the one that it needs.
const PROCEDURE: &str = r#"
id: test/weighing
version: 1.0.0
document: Тестовая методика
title: Взвешивание
header: {place: Место}
inputs:
  runs:
    title: Измерения
    exclude: dropped
    columns:
      load: {title: Нагрузка, symbol: m_эт^ном, unit: кг}
      error: {title: Погрешность, symbol: δ_i, unit: "%", decimals: 3}
      remark: {title: Заметка, type: text, optional: true}
      dropped: {title: Исключено, type: boolean, default: false}
steps:
  - worst: {title: Наибольшая погрешность, symbol: δ, unit: "%", decimals: 2, formula: max(error), clause: 5.1 (2)}
checks:
  - {id: limit, title: Погрешность весов, value: worst, at_most: 0.25, clause: "6", advice: Повторите измерения.}
"#;

pub fn compile(form: &str) -> Result<Arc<Procedure>, Errors> {
    poverka_procedures::engine()?.compile(&Source::new("weighing.yaml", &format!("{PROCEDURE}{form}")))
}

pub fn weigh_at(place: &str, form: &str, runs: Value) -> Outcome {
    let job = json!({"procedure": "test/weighing", "header": {"place": place}, "inputs": {"runs": runs}});
    let job = Source::new("job.json", &job.to_string());
    poverka_procedures::engine().unwrap().run_with(&compile(form).unwrap(), &job).unwrap()
}

pub fn weigh(form: &str, runs: Value) -> Outcome {
    weigh_at("цех", form, runs)
}

pub fn examples() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../examples")
}

pub fn run(job: &Path) -> Outcome {
    poverka_procedures::engine().unwrap().run(&Source::read(job).unwrap()).unwrap()
}

pub fn pdf(outcome: &Outcome) -> lopdf::Document {
    lopdf::Document::load_mem(&to_pdf(&compose(outcome)).unwrap()).unwrap()
}

/// The text of each page as another library reads it, on one line.
pub fn pages(outcome: &Outcome) -> Vec<String> {
    let pdf = pdf(outcome);
    let text =
        |&page: &u32| pdf.extract_text(&[page]).unwrap().split_whitespace().collect::<Vec<_>>().join(" ");
    pdf.get_pages().keys().map(text).collect()
}

/// The text, the HTML without its explanations, and the text of the PDF.
pub fn in_every_format(outcome: &Outcome) -> [String; 3] {
    let document = compose(outcome);
    let html = to_html(&document).split("<dialog").next().unwrap().replace('\u{a0}', " ");
    [to_text(&document), html, pages(outcome).join(" ")]
}
