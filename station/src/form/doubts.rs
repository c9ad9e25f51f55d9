//! Puts each doubt about a calculation beside the field that it is about.

use std::collections::BTreeMap;

use poverka_engine::procedure::JOB;
use poverka_engine::{Outcome, Warning};
use poverka_foundation::{Field, Message};

use super::{Typed, sentence};

/// The words of the doubts by the name of a field, a row or a table. A cell has no room for words, so it
/// gets a mark, and its row gets them.
pub fn beside_fields(outcome: &Outcome, typed: &Typed) -> BTreeMap<String, String> {
    let mut found = BTreeMap::<String, String>::new();
    for warning in outcome.warnings.iter().filter(|warning| warning.doubt.is_some()) {
        for (field, text) in places(outcome, warning, typed) {
            let known = found.entry(field).or_default();
            if !known.contains(&text) {
                *known = [known.as_str(), &text].join("\n").trim_start().to_owned();
            }
        }
    }
    found
}

fn places(outcome: &Outcome, warning: &Warning, typed: &Typed) -> Vec<(String, String)> {
    const MARK: &str = "проверьте";
    let (procedure, diagnostic) = (&outcome.procedure, &warning.diagnostic);
    let Some(Field { input, row, column }) = &diagnostic.field else { return Vec::new() };
    let text = diagnostic.bare_text.clone().unwrap_or(diagnostic.message.text.clone());
    let said = sentence(&Message { text, hint: None, ..diagnostic.message.clone() });
    let Some(level) = procedure.level(input).filter(|&level| level != JOB) else {
        return vec![(
            if input.starts_with("header.") { input.clone() } else { format!("in.{input}") },
            said,
        )];
    };
    // Blank rows of the form are not in the job.
    let in_form: Vec<usize> =
        (0..typed.rows(input).len()).filter(|&own| !typed.rows(input)[own].is_empty()).collect();
    let rows: Vec<usize> = match row {
        Some(_) if warning.level == level => {
            warning.rows.iter().filter_map(|&own| in_form.get(own).copied()).collect()
        }
        _ => Vec::new(),
    };
    let title =
        column.as_ref().and_then(|name| procedure.description(procedure.quantity(name)?)?.title.as_ref());
    let said = title.map_or(said.clone(), |title| format!("{title}. {said}"));
    // The figures in its words are those of its first row.
    let worded = rows.first().map_or(format!("in.{input}"), |row| format!("in.{input}.{row}"));
    let marked = if rows.is_empty() { &in_form } else { &rows };
    let marks = marked.iter().filter_map(|row| match column {
        Some(column) => Some((format!("in.{input}.{row}.{column}"), MARK.to_owned())),
        None => rows.contains(row).then(|| (format!("in.{input}.{row}"), said.clone())),
    });
    [(worded, said.clone())].into_iter().chain(marks).collect()
}
